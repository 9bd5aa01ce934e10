import type { Aliases } from "../aliases.js";
import { childrenOf } from "../read/node.js";
import { SchemaError } from "../schema-error.js";
import type { Selection } from "./select.js";

/** The namespaces of RFC 5730 to 5733, without which a profile is of no use. */
const BASE = /^urn:ietf:params:xml:ns:(?:epp|eppcom|domain|host|contact)-1\.0$/;

/**
 * The bundled extension in which an error lies, and the bundled schemas that build on it. A registry
 * that trims an RFC's schema need not keep the types that only such extensions use.
 */
export function unfitExtensions(error: unknown, selection: Selection): string[] {
  if (!(error instanceof SchemaError)) return [];
  const bundled = [...selection.values()].filter(({ origin }) => origin === "bundled");
  const unfit = new Set(bundled.filter(({ head }) => head.file === error.file));
  for (const { namespace } of unfit) {
    for (const family of bundled) {
      const imports = childrenOf(family.head.root, "import");
      if (imports.some((node) => node.attributes.namespace === namespace)) unfit.add(family);
    }
  }
  const uris = [...unfit].map(({ namespace }) => namespace);
  return uris.some((uri) => BASE.test(uri)) ? [] : uris;
}

/**
 * The bundled schemas compile together. So an error in one of them comes from a file that replaces
 * a namespace which it imports, and is reported there.
 */
export function blameReplacements(error: unknown, selection: Selection, aliases: Aliases): unknown {
  if (!(error instanceof SchemaError)) return error;
  const families = [...selection.values()];
  const broken = families.find(
    ({ origin, head }) => origin === "bundled" && head.file === error.file,
  );
  if (broken === undefined) return error;

  const needed = new Set([broken]);
  for (const { head, origin } of needed) {
    for (const node of origin === "bundled" ? childrenOf(head.root, "import") : []) {
      const family = selection.get(node.attributes.namespace ?? "");
      if (family) needed.add(family);
    }
  }
  const replacements = [...needed].filter(({ origin }) => origin !== "bundled");
  if (replacements.length === 0) return error;
  // The one whose name the error has is the likely cause.
  const named = replacements.filter(({ namespace }) =>
    error.message.includes(` ${aliases.get(namespace)}:`),
  );
  const [first, ...others] = new Set([...named, ...replacements]);
  const also = others.map(({ head, namespace }) => ` (as ${head.file} does ${namespace})`).join("");
  const reason =
    `This file replaces the bundled ${first.namespace}${also}, and with it the bundled ` +
    `${broken.namespace} no longer compiles. Give your own XSD for that namespace too, or set ` +
    `"ietf" to false so that bundled schemas load only where they are imported. ${error.message}`;
  return new SchemaError(reason, first.head.root);
}
