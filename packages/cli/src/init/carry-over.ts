// What becomes of the settings that name things in the schemas, when the schemas are surveyed anew.
import type { Survey } from "@eppjson/compiler";
import { aliasOf, localOf, type UsageTable, withUsage } from "@eppjson/core";

/** Settings that still apply, and a warning for each that does not. */
export interface Carried<T> {
  value: T;
  warnings: string[];
}

/** The user's aliases for the namespaces that load, and the survey's. */
export function carryAliases(
  earlier: Record<string, string>,
  { profile, pins }: Survey,
): Carried<Record<string, string>> {
  const uris = Object.values(profile.namespaces).map(({ uri }) => uri);
  const kept = Object.entries(earlier).filter(([, uri]) => uris.includes(uri));
  const lost = Object.entries(earlier).filter(([, uri]) => !uris.includes(uri));
  return {
    value: Object.fromEntries([...kept, ...pins.map(({ alias, uri }) => [alias, uri])]),
    warnings: lost.map(([alias, uri]) => `The alias "${alias}" is dropped: no schema has ${uri}.`),
  };
}

/** The user's `usage` for the elements that load, under their new aliases. */
export function carryUsage(earlier: UsageTable, { profile, pins }: Survey): Carried<UsageTable> {
  const renamed = (name: string): string => {
    const pin = pins.find(({ was }) => was === aliasOf(name));
    return pin ? `${pin.alias}:${localOf(name)}` : name;
  };
  const carried: Carried<UsageTable> = { value: {}, warnings: [] };
  for (const [name, { response, ...rest }] of Object.entries(earlier)) {
    const entry = { [renamed(name)]: response ? { ...rest, response: renamed(response) } : rest };
    try {
      withUsage(profile, entry);
      Object.assign(carried.value, entry);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      const lost = JSON.stringify({ [name]: earlier[name] });
      carried.warnings.push(`${lost} is dropped from "usage". ${error.message}.`);
    }
  }
  return carried;
}
