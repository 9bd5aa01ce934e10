import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { printable } from "@eppjson/core";
import { explorerPage } from "@eppjson/explorer";
import type { Io } from "../io.js";
import { codecFor, compileProfile } from "../load-codec.js";
import { loadSettings } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { reasonOf, Status, UsageError } from "../status.js";

/** The options of `explore`. */
export interface ExploreFlags extends SharedFlags {
  out: string;
  title?: string;
}

/** Writes the explorer's page for the schemas. */
export async function explore(flags: ExploreFlags, io: Io): Promise<Status> {
  const { out, title } = flags;
  if (out === "") throw new UsageError("--out was given an empty name");
  // Compiled afresh, since the bundled profile lacks its documentation.
  const codec = await codecFor(await loadSettings(flags, io), compileProfile);
  const page = await explorerPage(codec, { title });
  if (out === "-") {
    io.stdout.write(page);
    return Status.ok;
  }
  const file = resolve(io.cwd, out);
  if (/\.(?:xsd|xml|json)$/i.test(file) && existsSync(file)) {
    throw new UsageError(
      `${out} would be overwritten with HTML: give --out a name such as epp.html`,
    );
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, page);
  } catch (error) {
    throw new UsageError(`Cannot write ${out}: ${reasonOf(error)}`, { cause: error });
  }
  io.stderr.write(`Wrote ${printable(out)}. Open it in a browser.\n`);
  return Status.ok;
}
