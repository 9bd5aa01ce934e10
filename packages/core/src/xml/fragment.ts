import { XSI } from "../text/names.js";
import { declareNamespace } from "./escape.js";
import type { Reader } from "./reader.js";
import { normalizeLineEnds } from "./scanner.js";

function prefixOf(qname: string): string {
  return qname.slice(0, Math.max(0, qname.indexOf(":"))).trim();
}

/** The prefixes that the current start tag depends on; `""` is the default namespace. */
function usedPrefixes(reader: Reader): string[] {
  const prefixes = [prefixOf(reader.slice(reader.tagStart + 1, reader.nameEnd))];
  for (const attribute of reader.attributes.slice(0, reader.attributeCount)) {
    const { start, localStart, end, uri, value } = attribute;
    if (localStart !== start) prefixes.push(reader.slice(start, localStart - 1));
    if (uri === XSI && reader.holds(localStart, end, "type")) prefixes.push(prefixOf(value));
    // Exclusive canonicalisation signs the declarations that this attribute lists, used or not.
    if (!reader.holds(start, end, "PrefixList")) continue;
    for (const prefix of value.match(/\S+/g) ?? []) prefixes.push(prefix.replace("#default", ""));
  }
  return prefixes;
}

/**
 * Reads the current element as its source text, with the declarations that it takes from its
 * ancestors added to its start tag. Its exclusive canonical form is then the same anywhere.
 */
export function readFragment(reader: Reader): string {
  const { tagStart, nameEnd, depth } = reader;
  const inherited = new Map<string, string>();
  let started = true;
  while (reader.depth >= depth) {
    for (const prefix of started ? usedPrefixes(reader) : []) {
      const binding = reader.lookup(prefix, reader.depth);
      if (binding ? binding.depth < depth : prefix === "")
        inherited.set(prefix, binding?.uri ?? "");
    }
    started = reader.nextChild();
  }
  const declarations = [...inherited].map((binding) => declareNamespace(...binding)).join("");
  const rest = normalizeLineEnds(reader.slice(nameEnd, reader.at));
  return reader.slice(tagStart, nameEnd) + declarations + rest;
}
