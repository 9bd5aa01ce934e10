import { fingerprint } from "../forms/names.js";
import type { Outline } from "../forms/outline.js";

/** The file that holds the parts of a message, which belong to no namespace. */
export const MESSAGE_FILE = "message";

/** Names that Windows refuses whatever their extension. */
const DEVICES = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** Which file holds what. A name is without folder and extension. */
export interface FileNames {
  /** By alias: every namespace of the profile, and the built-in ones that are in use. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** The file of a definition. */
  of(name: string): string;
}

/** Names a file after its alias, unless some file system would refuse that or mistake it. */
export function fileNamesOf({ profile, definitions }: Outline): FileNames {
  const used = [...definitions.values()].flatMap(({ alias }) => alias ?? []);
  const aliases = [...new Set([...Object.keys(profile.namespaces), ...used])].sort();
  const plain = (alias: string): string => alias.replace(/[^\w.-]/g, "_") || "no-namespace";
  const folded = [MESSAGE_FILE, ...aliases.map((alias) => plain(alias).toLowerCase())];
  const namespaces = new Map(
    aliases.map((alias) => {
      const name = plain(alias);
      const shared = folded.filter((other) => other === name.toLowerCase()).length > 1;
      // TypeScript takes `x.d.ts` for declarations alone.
      const special = DEVICES.test(name) || /\.d(?:\.|$)/.test(name);
      return [
        alias,
        shared || special ? `${name.replaceAll(".", "_")}_${fingerprint(alias)}` : name,
      ];
    }),
  );
  return {
    namespaces,
    of(name) {
      const alias = definitions.get(name)?.alias;
      return alias === undefined ? MESSAGE_FILE : (namespaces.get(alias) as string);
    },
  };
}
