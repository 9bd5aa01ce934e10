import { resolve, sep } from "node:path";
import {
  DEFAULT_LIMITS,
  didYouMean,
  type Limits,
  type Style,
  type UsageTable,
} from "@eppjson/core";
import { findConfig } from "./config/find-config.js";
import type { Config } from "./config/read-config.js";
import type { Io } from "./io.js";
import type { SharedFlags } from "./shared-options.js";
import { UsageError } from "./status.js";

/** The flags over the config file over the defaults. Paths are absolute. */
export interface Settings {
  /** Empty for the bundled profile. */
  schemas: string[];
  /** Files and folders that never load. */
  exclude: string[];
  /** What the config file itself loads. Flags that name a part of it may need files that it excludes. */
  configured?: { schemas: string[]; exclude: string[] };
  /** Namespace URIs by alias. */
  aliases: Record<string, string>;
  /** The config file's aliases, where flags have changed the schemas that they were pinned for. */
  spareAliases?: string[];
  ietf: boolean | undefined;
  /** Where global elements travel. */
  usage?: UsageTable;
  /** Flags have changed the schemas or their aliases, so `usage` may name elements that they lack. */
  usageIsPartial?: boolean;
  style: Style;
  limits: Limits;
  /** The config file's output folder for `generate`. */
  out: string | undefined;
}

const UNITS: Record<string, number> = { "": 1, kb: 1e3, mb: 1e6, kib: 2 ** 10, mib: 2 ** 20 };

function parseLimit(flag: string): [name: string, value: number] {
  const [name, ...rest] = flag.split("=");
  const names = Object.keys(DEFAULT_LIMITS);
  if (!names.includes(name)) {
    const hint = didYouMean(name, names) || `; the limits are ${names.join(", ")}`;
    throw new UsageError(`--limit ${flag}: there is no limit "${name}"${hint}`);
  }
  const [, digits, unit = ""] = /^(\d+) ?([km]i?b)?$/i.exec(rest.join("=")) ?? [];
  const value = Number(digits) * UNITS[unit.toLowerCase()];
  if (!Number.isSafeInteger(value) || value < 1) {
    const forms = "as in depth=200 or frameBytes=64MiB";
    throw new UsageError(`--limit ${flag}: expected a whole number from 1, ${forms}`);
  }
  return [name, value];
}

function parseAliases(flags: string[]): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const flag of flags) {
    const [, alias, uri] = /^([^=:]+)=(.+)$/.exec(flag) ?? [];
    if (alias === undefined) {
      const form = "as in fee=urn:ietf:params:xml:ns:fee-0.11";
      throw new UsageError(`--alias ${flag}: expected an alias and a namespace URI, ${form}`);
    }
    if ((aliases.get(alias) ?? uri) !== uri) {
      throw new UsageError(`--alias gives "${alias}" to both ${aliases.get(alias)} and ${uri}`);
    }
    aliases.set(alias, uri);
  }
  return aliases;
}

/** The config file that a flag names, or else the nearest. @throws UsageError */
export async function loadConfig(flag: SharedFlags["config"], io: Io): Promise<Config> {
  const path = flag === undefined ? findConfig(io.cwd) : flag;
  if (path === undefined || path === false) return {};
  const { readConfig } = await import("./config/read-config.js");
  return readConfig(resolve(io.cwd, path), io.cwd);
}

/** Whether an absolute path is another, or lies below it. */
export function isWithin(path: string, outer: string): boolean {
  return (path + sep).startsWith(outer + sep);
}

/** The exclusions that still hold where the command line names some schemas itself. */
export function excludedBeside(exclude: string[], named: string[]): string[] {
  return exclude.filter((path) => !named.some((one) => isWithin(one, path)));
}

/** Reads the config file, if there is one, and lays the flags over it. @throws UsageError */
export async function loadSettings(flags: SharedFlags, io: Io): Promise<Settings> {
  return settingsOf(await loadConfig(flags.config, io), flags, io);
}

/** Lays the flags over what a config file says. @throws UsageError */
export function settingsOf(config: Config, flags: SharedFlags, io: Io): Settings {
  if (flags.schemas?.includes("")) throw new UsageError("--schemas was given an empty path");
  if (flags.exclude?.includes("")) throw new UsageError("--exclude was given an empty path");
  const absolute = (path: string): string => resolve(io.cwd, path);
  const named = flags.schemas?.map(absolute);
  const unwanted = (flags.exclude ?? []).map(absolute);
  const pinned = parseAliases(flags.alias ?? []);
  const renamed = new Set(pinned.values());
  const kept = Object.entries(config.aliases ?? {}).filter(([, uri]) => !renamed.has(uri));
  const otherSchemas = (flags.schemas ?? flags.exclude ?? flags.ietf) !== undefined;
  const spare = kept.map(([alias]) => alias).filter((alias) => !pinned.has(alias));
  const limits = Object.fromEntries((flags.limit ?? []).map(parseLimit));
  return {
    schemas: named ?? config.schemas ?? [],
    exclude: [...excludedBeside(config.exclude ?? [], named ?? []), ...unwanted],
    configured: {
      schemas: config.schemas ?? [],
      exclude: (config.exclude ?? []).filter((path) => !unwanted.includes(path)),
    },
    aliases: Object.fromEntries([...kept, ...pinned]),
    spareAliases: otherSchemas ? spare : [],
    ietf: flags.ietf ?? config.ietf,
    usage: config.usage,
    usageIsPartial: otherSchemas || flags.alias !== undefined,
    style: flags.style ?? config.style ?? "flat",
    limits: { ...DEFAULT_LIMITS, ...config.limits, ...limits },
    out: config.out,
  };
}
