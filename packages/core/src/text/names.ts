import type { Name, Wildcard } from "../profile.js";

export const XSD = "http://www.w3.org/2001/XMLSchema";
export const XSI = "http://www.w3.org/2001/XMLSchema-instance";
export const XML = "http://www.w3.org/XML/1998/namespace";
export const XMLNS = "http://www.w3.org/2000/xmlns/";
export const XML_SIGNATURE = "http://www.w3.org/2000/09/xmldsig#";

/** The alias of a profile name; empty in no namespace. */
export function aliasOf(name: Name): string {
  return name.slice(0, Math.max(0, name.indexOf(":")));
}

/** A profile name without its alias. */
export function localOf(name: Name): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Whether a wildcard admits a namespace. */
export function admits(wildcard: Wildcard, uri: string): boolean {
  return wildcard.only ? wildcard.only.includes(uri) : !wildcard.not?.includes(uri);
}

/** Splits `{uri}local`; undefined for any other form. */
export function splitExpanded(name: string): [uri: string, local: string] | undefined {
  const end = name[0] === "{" ? name.lastIndexOf("}") : -1;
  return end < 0 ? undefined : [name.slice(1, end), name.slice(end + 1)];
}
