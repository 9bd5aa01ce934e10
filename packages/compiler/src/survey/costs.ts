import { aliasOf, localOf, type Profile } from "@eppjson/core";
import { aliasFromUri } from "../aliases.js";
import { descendantsOf } from "../read/node.js";
import { skim } from "../read/skim.js";
import type { Selection } from "../select/select.js";

/** What is lost with a file, because no file that loads has it. */
export interface Cost {
  /** Global elements, as `alias:name`: commands, responses and extensions. */
  types: string[];
  /** The names of elements inside others, where the namespace itself is still served. */
  fields: string[];
  /** Whether a bundled schema serves its namespace instead. */
  bundled: boolean;
}

/** What leaving a file out costs. It is read loosely; undefined where even so it has no schema. */
export function costOf(file: string, profile: Profile, selection: Selection): Cost | undefined {
  const { namespace, elements, locals } = skim(file);
  if (namespace === undefined) return undefined;
  const alias = Object.entries(profile.namespaces).find(([, { uri }]) => uri === namespace)?.[0];
  const served = selection.get(namespace)?.documents.flatMap(({ root }) => descendantsOf(root));
  const declared = new Set(
    served?.flatMap((node) => (node.kind === "element" ? [node.attributes.name] : [])),
  );
  // A file without a namespace takes that of whichever file includes it.
  const globals = Object.keys(profile.elements)
    .filter((name) => namespace === "" || aliasOf(name) === alias)
    .map(localOf);
  const prefix = namespace && `${alias ?? aliasFromUri(namespace)}:`;
  const isLost = (name: string): boolean => !globals.includes(name);
  return {
    types: [...new Set(elements)].filter(isLost).map((name) => prefix + name),
    fields: served ? [...new Set(locals)].filter((name) => !declared.has(name)) : [],
    bundled: selection.get(namespace)?.origin === "bundled",
  };
}
