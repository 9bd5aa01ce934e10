import { findForbidden } from "@eppjson/core";
import { fail, type Location } from "../schema-error.js";

const REFERENCE = /&(?:(#\d+;|#x[\da-fA-F]+;)|[^\s;&#]+;)?/g;
const PREDEFINED = new Map([
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&amp;", "&"],
  ["&quot;", '"'],
  ["&apos;", "'"],
]);

function characterOf(reference: string, at: Location): string {
  const code = Number(reference.slice(2, -1).replace("x", "0x"));
  const character = code <= 0x10ffff ? String.fromCodePoint(code) : "\0";
  if (findForbidden(character) < 0) return character;
  return fail(at, `Not well-formed XML: ${reference} is a character that XML cannot carry`);
}

/** Replaces character references alone. */
export function expandCharacters(text: string, at: Location): string {
  return text.replace(/&#(?:\d+|x[\da-fA-F]+);/g, (reference) => characterOf(reference, at));
}

/** Replaces character references and XML's five entities. Any other `&` is an error. */
export function expandReferences(text: string, locate: (offset: number) => Location): string {
  if (!text.includes("&")) return text;
  return text.replace(REFERENCE, (reference, numeric: string | undefined, offset: number) => {
    const at = locate(offset);
    if (numeric) return characterOf(reference, at);
    const fault = reference === "&" ? 'write "&" as "&amp;"' : `${reference} is not declared`;
    return PREDEFINED.get(reference) ?? fail(at, `Not well-formed XML: ${fault}`);
  });
}
