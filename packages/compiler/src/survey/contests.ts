import type { Profile } from "@eppjson/core";
import { sameDefinitions, sameMarkup } from "../rivals/copies.js";
import { isolate, placeInWords } from "../rivals/isolate.js";
import { bestFirst, type Contest } from "../select/contest.js";
import type { Family } from "../select/family.js";
import { referencesOf } from "../select/references.js";
import { type Choices, contestsOf, type Selection } from "../select/select.js";
import type { Evidence } from "./evidence.js";
import type { Comparison, Judges } from "./judges.js";
import type { Sieve } from "./sieve.js";

/** A file for a contested namespace that compiles. */
export interface Candidate {
  family: Family;
  /** It and what it needs. */
  profile: Profile;
}

/** What a contest is decided with. */
export interface Court {
  sieve: Sieve;
  evidence: Evidence;
  judges: Judges;
}

/** The contests, each after those for the namespaces that it uses, as far as circles allow. */
export function inOrderOfNeed(selection: Selection): Contest[] {
  const ordered: Contest[] = [];
  const seen = new Set<string>();
  const visit = (uri: string): void => {
    const family = selection.get(uri);
    if (family === undefined || seen.has(uri)) return;
    seen.add(uri);
    const documents = [family, ...family.contests.flat()].flatMap((one) => one.documents);
    for (const reference of documents.flatMap(referencesOf)) visit(reference.uri);
    ordered.push(...family.contests);
  };
  for (const [{ namespace }] of contestsOf(selection)) visit(namespace);
  return ordered;
}

const ALIKE: Comparison = { refusal: undefined, shift: undefined };

/** Why one candidate makes another needless, if it does. */
function outdoes(winner: Candidate, loser: Candidate, judges: Judges): string | undefined {
  const same = sameDefinitions(winner.profile, loser.profile);
  const forward = same ? ALIKE : judges.compare(loser.profile, winner.profile);
  if (forward.refusal) return undefined;
  const back = same ? ALIKE : judges.compare(winner.profile, loser.profile);
  const { file } = winner.family.head;
  if (back.refusal)
    return `${file} accepts all that it does, and more: see ${placeInWords(back.refusal)}`;
  return forward.shift ? undefined : `It means the same as ${file}`;
}

/**
 * Leaves out the files of a contest that another makes needless. Gives the true rivals that
 * remain; or nothing where a file turned out to be broken, which may have changed the contests.
 */
export function narrow(court: Court, contest: Contest, choices: Choices): Candidate[] | undefined {
  const { sieve, evidence, judges } = court;
  // Of files that mean the same, the first stays.
  const ranked = bestFirst(contest, (family) => [
    evidence.indexes(family, contest).length,
    evidence.namers(family).length,
  ]);
  const candidates: Candidate[] = [];
  try {
    for (const family of ranked) {
      const twin = candidates.find((other) => sameMarkup(other.family, family));
      candidates.push({
        family,
        profile: twin?.profile ?? isolate(sieve.library, family, choices),
      });
    }
  } catch (error) {
    sieve.blame(error);
    return undefined;
  }

  const remaining = new Set(candidates);
  for (const loser of candidates.toReversed()) {
    for (const winner of remaining) {
      const reason = winner !== loser && outdoes(winner, loser, judges);
      if (!reason) continue;
      remaining.delete(loser);
      const families = [...remaining].map(({ family }) => family);
      sieve.leaveOutFamily(loser.family, reason, families);
      break;
    }
  }
  return [...remaining];
}
