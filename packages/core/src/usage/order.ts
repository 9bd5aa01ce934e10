import type { Model } from "../model/model.js";

const FIRST = [/^domain(?![A-Za-z])/, /^contact(?![A-Za-z])/, /^host(?![A-Za-z])/, /^/];

/**
 * The order in which to show namespaces to people: domains, contacts, hosts, and then the others.
 * Among each, a registry's own come before the bundled ones.
 */
export function compareAliases({ profile }: Model, a: string, b: string): number {
  const rank = (alias: string): number =>
    2 * FIRST.findIndex((name) => name.test(alias)) + (profile.namespaces[alias]?.origin ? 1 : 0);
  return rank(a) - rank(b) || a.localeCompare(b, "en");
}
