import { itemsOf, type Json, memberOf, type Profile, type Resource, textOf } from "@eppjson/core";

/** RFC 9038's practice. It has no schema, so every profile can take part. */
const UNHANDLED_NAMESPACES = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0";

/** What a greeting offers. */
export interface Menu {
  lang: string[];
  objURI: string[];
  extURI: string[];
}

function textsOf(parent: Json | undefined, key: string): string[] {
  return [...new Set(itemsOf(memberOf(parent, key)).map((item) => textOf(item)?.trim() ?? ""))];
}

/** The menu of a greeting's resource. */
export function menuOf(greeting: Resource): Menu {
  const menu = memberOf(greeting, "svcMenu");
  const extURI = textsOf(memberOf(menu, "svcExtension"), "extURI");
  return { lang: textsOf(menu, "lang"), objURI: textsOf(menu, "objURI"), extURI };
}

/** Whether a profile has all that a service needs. */
export function handles({ namespaces }: Profile, service: string): boolean {
  if (service === UNHANDLED_NAMESPACES) return true;
  return Object.values(namespaces).some(({ uri }) => uri === service);
}
