// What every format says in the same words.
import { type Change, type DiffReport, LEVELS, type Place, type ReplayedFrame } from "../report.js";
import { RULES, type RuleName } from "../rules.js";

/** What a renderer is told beside the report. */
export interface Presentation {
  /** The two versions, as the user named them. */
  old: string;
  new: string;
  /** Use a terminal's colours. */
  colour?: boolean;
  /** Leave nothing out for brevity. */
  verbose?: boolean;
}

/** Said where a change in validity lacks its proof. */
export const NO_WITNESS = "No witness was found.";

/** `1 place`, `2 places`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** How many changes there are of each level. */
export function summaryOf({ changes }: DiffReport): string {
  if (changes.length === 0) return "No changes in meaning.";
  const [breaking, warnings, infos] = LEVELS.map((level) => {
    return changes.filter((change) => change.level === level).length;
  });
  const levels = `${breaking} breaking, ${counted(warnings, "warning")}, ${infos} info`;
  return `${counted(changes.length, "change")}: ${levels}.`;
}

/** Who is affected at a change's level; nothing for a namespace. */
export function audienceOf({ rule, places, level }: Change): string {
  if (/^(?:namespace|alias)-/.test(rule)) return "";
  const directions = new Set(
    places.filter((one) => one.level === level).map((one) => one.direction),
  );
  if (directions.has("unknown")) return "direction unknown";
  return [...directions]
    .map((direction) => `${direction}s`)
    .sort()
    .join(" and ");
}

/** A further place of a change, with its level where that is another. */
export function placeOf(change: Change, { path, level }: Place): string {
  return level === change.level ? path : `${path} (${level})`;
}

/** The reason of a change's rule. */
export function reasonOf({ rule }: Change): string {
  return RULES[rule as RuleName].reason;
}

/** What a witness proves. */
export function captionOf({ witness }: Change): string {
  return witness?.validIn === "old" ? "Valid before, refused now" : "Refused before, valid now";
}

/** How many frames have each outcome; nothing where none were given. */
export function replaySummaryOf({ outcomes }: DiffReport): string {
  if (outcomes === undefined) return "";
  const { fails, passes, invalid } = outcomes;
  const rest = invalid > 0 ? `, ${invalid} invalid in both versions` : "";
  return `${counted(fails + passes + invalid, "frame")}: ${fails} would fail, ${passes} would pass${rest}.`;
}

/** How many of the refused frames a report does not list; nothing where it lists all. */
export function unlistedOf({ outcomes, frames = [] }: DiffReport): string {
  const count = outcomes ? outcomes.fails + outcomes.invalid - refusedFrames(frames).length : 0;
  return count > 0
    ? `${counted(count, "more refused frame")} ${count === 1 ? "is" : "are"} not listed.`
    : "";
}

/** How many of the user's frames a change would break, and which. `show` marks up the user's text. */
export function impactOf({ frames }: Change, show: (text: string) => string): string {
  if (frames === undefined) return "";
  const { count, examples } = frames;
  if (count === 0) return "It would break none of your frames.";
  const shown = examples.map(({ name, clTRID }) => {
    return show(name) + (clTRID === undefined ? "" : ` (clTRID ${show(clTRID)})`);
  });
  return `It would break ${count} of your frames${count > shown.length ? ", such as" : ":"} ${shown.join(", ")}.`;
}

/** The frames that are refused, those that a change breaks first. */
export function refusedFrames(frames: ReplayedFrame[]): ReplayedFrame[] {
  return ["fails", "invalid"].flatMap((outcome) => frames.filter((one) => one.outcome === outcome));
}

/** Why a frame is refused, where no change is known as the cause. */
export function refusalOf({ outcome, issues }: ReplayedFrame): string {
  const [{ line, message }] = issues;
  const verdict = outcome === "invalid" ? "Invalid in both versions" : "Refused";
  return `${verdict}${line === undefined ? "" : `, line ${line}`}: ${message}`;
}
