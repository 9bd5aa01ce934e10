import { compileChoices } from "../compile.js";
import { placeInWords } from "../rivals/isolate.js";
import { bestFirst } from "../select/contest.js";
import type { Choices } from "../select/select.js";
import type { Candidate, Court } from "./contests.js";
import { Sieve } from "./sieve.js";

/** What a choice between true rivals goes by, the weightiest first. */
const GROUNDS = [
  "your frames fit it better",
  "an index file names it",
  "more of the other files compile with it",
  "more of the other files name it",
  "it defines more",
];

/**
 * Decides each contest in which no file accepts all that the others do, and leaves the losers out.
 * Gives a warning for each.
 */
export async function decide(
  { sieve, evidence, judges }: Court,
  contests: Candidate[][],
  choices: Choices,
): Promise<string[]> {
  const trials = contests.flat().map((candidate) => {
    const trial = new Sieve(sieve.files, sieve.excludes, sieve);
    const preferred = [candidate.family.head, ...(choices.preferred ?? [])];
    const { profile } = trial.settle((library) =>
      compileChoices(library, { ...choices, preferred }),
    );
    return { candidate, profile, losses: trial.leftOut.length };
  });
  const misfits = trials.length > 0 ? await judges.misfits?.(trials.map((one) => one.profile)) : [];
  const meritsOf = (candidate: Candidate): number[] => {
    const index = trials.findIndex((trial) => trial.candidate === candidate);
    const { family, profile } = candidate;
    const rivals = contests.find((contest) => contest.includes(candidate)) as Candidate[];
    const families = rivals.map((rival) => rival.family);
    return [
      -(misfits?.[index] ?? 0),
      evidence.indexes(family, families).length,
      -trials[index].losses,
      evidence.namers(family).length,
      JSON.stringify(profile, (key, value) => (key === "doc" ? undefined : value)).length,
    ];
  };

  return contests.flatMap((candidates) => {
    const [winner, ...losers] = bestFirst(candidates, meritsOf);
    const { file } = winner.family.head;
    return losers.map((loser) => {
      const [won, lost] = [meritsOf(winner), meritsOf(loser)];
      const ground = GROUNDS.findIndex((_, index) => won[index] !== lost[index]);
      const why = GROUNDS[ground] ?? "nothing else tells them apart";
      const { refusal, shift } = judges.compare(loser.profile, winner.profile);
      const reason = `Its rival ${file} is kept, since ${why}`;
      sieve.leaveOutFamily(loser.family, reason, [winner.family]);
      const prize = winner.family.namespace || "the same names";
      const rivals = `${file} and ${loser.family.head.file} are true rivals for ${prize}`;
      const advice = judges.misfits ? "" : ", or give real frames with --frames";
      return (
        `${rivals}: they disagree at ${placeInWords(refusal ?? shift)}. The first is kept, since ${why}. ` +
        `Ask the registry which is current${advice}.`
      );
    });
  });
}
