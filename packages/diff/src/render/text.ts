import { printable } from "@eppjson/core";
import type { Change, DiffReport, ReplayedFrame } from "../report.js";
import {
  audienceOf,
  captionOf,
  counted,
  impactOf,
  NO_WITNESS,
  type Presentation,
  placeOf,
  refusalOf,
  refusedFrames,
  replaySummaryOf,
  summaryOf,
  unlistedOf,
} from "./wording.js";

const CODES = { breaking: "1;31", warning: "1;33", info: "1;36", bold: "1", faint: "2" };
const INDENT = "    ";
const PLACES_SHOWN = 8;
const LINES_SHOWN = 24;
const COLUMNS_SHOWN = 160;

type Paint = (style: keyof typeof CODES | undefined, text: string) => string;

function abridged(xml: string): string[] {
  const lines = xml.split("\n").map((line, index) => {
    const long = index > 0 && line.length > COLUMNS_SHOWN;
    return long ? `${line.slice(0, COLUMNS_SHOWN - 40)}…${line.slice(-39)}` : line;
  });
  const left = lines.length - LINES_SHOWN;
  return left > 1 ? [...lines.slice(0, LINES_SHOWN), `… ${left} more lines (--verbose)`] : lines;
}

function changeLines(change: Change, paint: Paint, verbose = false): string[] {
  const { level, path, rule, message, witness } = change;
  const tags = [rule, audienceOf(change)].filter(Boolean).join(", ");
  const lines = [paint(undefined, message)];
  const others = change.places.slice(1).map((place) => placeOf(change, place));
  const shown = verbose ? others : others.slice(0, PLACES_SHOWN);
  const more =
    others.length > shown.length
      ? ` and ${counted(others.length - shown.length, "more place")}`
      : "";
  if (shown.length > 0) lines.push(paint(undefined, `Also at ${shown.join(", ")}${more}.`));
  if (change.frames) lines.push(impactOf(change, printable));
  if (!witness && change.affectsValidity) lines.push(NO_WITNESS);
  if (witness && (verbose || level === "breaking")) {
    const xml = verbose ? witness.xml.split("\n") : abridged(witness.xml);
    lines.push(`${captionOf(change)}:`, ...xml.map((line) => paint("faint", `  ${line}`)));
  }
  const head = `${paint(level, level)} ${paint("bold", path)} ${paint("faint", `(${tags})`)}`;
  return [head, ...lines.map((line) => INDENT + line), ""];
}

function frameLines(frame: ReplayedFrame, changes: Change[], paint: Paint): string[] {
  const causes = frame.causes.map(({ change, path }) => `${path}: ${changes[change].message}`);
  const reasons = causes.length > 0 ? causes : [refusalOf(frame)];
  const outcome = paint(frame.outcome === "fails" ? "breaking" : "faint", frame.outcome);
  return [
    `${outcome} ${paint("bold", frame.name)}`,
    ...reasons.map((one) => INDENT + paint(undefined, one)),
  ];
}

/** For a terminal. */
export function renderText(report: DiffReport, { colour, verbose }: Presentation): string {
  const { changes, frames } = report;
  const paint: Paint = (style, text) =>
    colour && style ? `\x1b[${CODES[style]}m${printable(text)}\x1b[0m` : printable(text);
  const lines = changes.flatMap((change) => changeLines(change, paint, verbose));
  const refused = refusedFrames(frames ?? []).flatMap((frame) => frameLines(frame, changes, paint));
  if (refused.length > 0) lines.push(...refused, ...[unlistedOf(report)].filter(Boolean), "");
  const hidden = changes.filter(({ witness, level }) => witness && level !== "breaking").length;
  const hint = hidden > 0 && !verbose ? paint("faint", " --verbose shows every witness.") : "";
  lines.push(summaryOf(report) + hint, ...(frames ? [replaySummaryOf(report)] : []));
  return `${lines.join("\n")}\n`;
}
