import type { Profile } from "@eppjson/core";
import type { Aliases } from "../aliases.js";
import { type Compiled, compileChoices } from "../compile.js";
import type { SchemaDocument } from "../read/node.js";
import { skim } from "../read/skim.js";
import { fail } from "../schema-error.js";
import { bundledSchemas } from "../select/bundle.js";
import type { Contest } from "../select/contest.js";
import { findSchemaFiles } from "../select/disk.js";
import { definesEnvelope } from "../select/envelope.js";
import { excluding } from "../select/exclusions.js";
import type { Family } from "../select/family.js";
import { type Choices, selectSchemas } from "../select/select.js";
import { type Candidate, type Court, inOrderOfNeed, narrow } from "./contests.js";
import { type Cost, costOf } from "./costs.js";
import { Evidence } from "./evidence.js";
import { dropFragments, trimmedStandards } from "./fragments.js";
import type { Judges } from "./judges.js";
import { betterAliases, type Pin } from "./pins.js";
import { type LeftOut, Sieve } from "./sieve.js";
import { decide } from "./true-rivals.js";

/** What the user has settled already. */
export interface SurveyOptions {
  exclude?: readonly string[];
  /** Namespace URIs by alias. One for a namespace that does not load is passed over. */
  aliases?: Record<string, string>;
  ietf?: boolean;
}

/** What to load of a folder, and how. */
export interface Survey {
  /** The files that load, apart from the bundled ones. */
  kept: string[];
  leftOut: (LeftOut & { cost: Cost | undefined })[];
  /** The aliases to pin besides the user's. */
  pins: Pin[];
  /** The `ietf` option to load with. */
  ietf: boolean | undefined;
  warnings: string[];
  profile: Profile;
}

/** Settles every contest that has a right answer, and gives the others. */
function narrowAll(court: Court, ietf: boolean | undefined): Candidate[][] {
  const { sieve, judges } = court;
  const open = new Map<SchemaDocument, Candidate[]>();
  for (;;) {
    const choices = { ietf, preferred: [...open.keys()] };
    const selection = sieve.settle((library) => selectSchemas(library, choices));
    // Without the bundled schemas, no standard would take a fragment's place.
    if (ietf !== false && dropFragments(sieve, selection, judges)) continue;
    const contests = inOrderOfNeed(selection);
    const isOpen = (contest: Contest): boolean =>
      open.get(contest[0].head)?.length === contest.length;
    const next = contests.find((contest) => !isOpen(contest));
    if (next === undefined) return contests.map(([{ head }]) => open.get(head) as Candidate[]);
    for (const { head } of next) open.delete(head);
    const rivals = narrow(court, next, choices);
    if (rivals && rivals.length > 1) open.set(rivals[0].family.head, rivals);
  }
}

/**
 * Why all the bundled schemas must be asked for, if they must: files with an envelope load alone.
 * They are never added to another envelope than the RFC's, which they would displace.
 */
function needForBundle(
  { sieve, judges }: Court,
  { selection, profile }: Compiled,
): string | undefined {
  const own = [...selection.values()].filter(({ origin }) => origin !== "bundled");
  const envelopes = own.filter(({ documents }) => definesEnvelope(documents));
  if (envelopes.length !== 1 || !bundledSchemas().has(envelopes[0].namespace)) return undefined;
  const isLacking = (uri = ""): boolean => bundledSchemas().has(uri) && !selection.has(uri);
  if (sieve.leftOut.some(({ file }) => isLacking(skim(file).namespace))) {
    return "they stand in for files that are left out";
  }
  const needy = sieve.leftOut.find(({ need }) => isLacking(need?.namespace));
  if (needy) return `${needy.file} uses one of them without importing it`;
  // The RFCs' objects that are never renewed only serve those that are.
  const hasObject = ({ namespace }: Family): boolean =>
    judges
      .objectsIn(profile, bundledSchemas().has(namespace) ? "renew" : "create")
      .includes(namespace);
  if (own.some(hasObject)) return undefined;
  return "the files have an envelope but no domains, nor objects of their own";
}

/**
 * Works out which files of a published folder make a usable profile. It changes no file.
 * @throws SchemaError where a path holds no XSD
 */
export async function surveySchemas(
  paths: readonly string[],
  judges: Judges,
  options: SurveyOptions = {},
): Promise<Survey> {
  const files = paths.flatMap(findSchemaFiles);
  const saved = files.find((file) => /\.json$/i.test(file));
  if (saved) fail({ file: saved }, "A saved profile is complete as it is: expected XSD files");
  const sieve = new Sieve(files, excluding(options.exclude));
  const court = { sieve, judges, evidence: sieve.settle((library) => new Evidence(library)) };
  const warnings: string[] = [];
  const choices: Choices = { ietf: options.ietf };

  // Each file that goes may lay bare another contest, among its parts or what it imported.
  let compiled: Compiled;
  for (;;) {
    const contests = narrowAll(court, choices.ietf);
    const preferred = contests.map(([{ family }]) => family.head);
    const before = sieve.library;
    warnings.push(...(await decide(court, contests, { ...choices, preferred })));
    compiled = sieve.settle((library) => compileChoices(library, choices));
    const need = choices.ietf === undefined && needForBundle(court, compiled);
    if (need) {
      choices.ietf = true;
      sieve.retryNeedy();
      warnings.push(`"ietf" is set, which adds the bundled schemas, since ${need}.`);
    } else if (sieve.library === before) break;
  }

  const { selection } = compiled;
  const families = [...selection.values()];
  const pinned = Object.entries(options.aliases ?? {}).filter(([, uri]) => selection.has(uri));
  const own: Aliases = new Map(pinned.map(([alias, uri]) => [uri, alias]));
  const pins = betterAliases(selection, own, {
    envelope: await judges.envelope(compiled.profile),
    objects: judges.objectsIn(compiled.profile, "create"),
  });
  const aliases = Object.fromEntries([...own, ...pins.map(({ uri, alias }) => [uri, alias])]);
  const { profile } = compileChoices(sieve.library, choices, aliases);
  const members = families.flatMap(({ origin, members }) =>
    origin === "bundled" ? [] : [...members],
  );
  return {
    kept: [...new Set(members.map(({ file }) => file))].sort(),
    leftOut: sieve.leftOut.map((one) => ({ ...one, cost: costOf(one.file, profile, selection) })),
    pins,
    ietf: choices.ietf,
    warnings: [...warnings, ...trimmedStandards(selection)],
    profile,
  };
}
