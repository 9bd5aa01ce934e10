import { printable } from "@eppjson/core";
import { type Change, type DiffReport, LEVELS, type ReplayedFrame } from "../report.js";
import {
  audienceOf,
  captionOf,
  impactOf,
  NO_WITNESS,
  type Presentation,
  refusalOf,
  refusedFrames,
  replaySummaryOf,
  summaryOf,
  unlistedOf,
} from "./wording.js";

const HEADINGS = { breaking: "Breaking", warning: "Warnings", info: "Info" };

/** More backticks than any run of them in a text. */
function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const [fence, pad] = [fenceFor(text, 1), text.includes("`") ? " " : ""];
  return `${fence}${pad}${printable(text)}${pad}${fence}`;
}

/** Names of elements and attributes become code, so that `@name` mentions nobody. */
function prose(text: string): string {
  const parts = printable(text).split(/(<[^\s<>`]+>|@[\w:-]+)/);
  return parts
    .map((part, index) => (index % 2 ? code(part) : part.replace(/[\\`*_[\]<>&~$|#]/g, "\\$&")))
    .join("");
}

function changeLines(change: Change): string[] {
  const { path, rule, message, witness, level } = change;
  const tags = [rule, audienceOf(change)].filter(Boolean).join(", ");
  const body: string[] = [];
  const others = change.places.slice(1).map((place) => {
    return code(place.path) + (place.level === level ? "" : ` (${place.level})`);
  });
  if (others.length > 0) body.push("", `Also at ${others.join(", ")}.`);
  if (change.frames) body.push("", impactOf(change, code));
  if (witness) {
    const fence = fenceFor(witness.xml, 3);
    const xml = [`${fence}xml`, ...witness.xml.split("\n").map(printable), fence];
    body.push("", `<details><summary>${captionOf(change)}</summary>`, "", ...xml, "", "</details>");
  } else if (change.affectsValidity) {
    body.push("", NO_WITNESS);
  }
  return [
    `- ${code(path)}: ${prose(message)} *(${tags})*`,
    ...body.map((line) => line && `  ${line}`),
    "",
  ];
}

function frameLines(frame: ReplayedFrame, changes: Change[]): string[] {
  const causes = frame.causes.map(
    ({ change, path }) => `${code(path)}: ${prose(changes[change].message)}`,
  );
  const reasons = causes.length > 0 ? causes : [prose(refusalOf(frame))];
  return [`- ${code(frame.name)}`, ...reasons.map((reason) => `  - ${reason}`)];
}

/** For a pull request or a ticket. */
export function renderMarkdown(report: DiffReport, names: Presentation): string {
  const { changes, frames } = report;
  const lines = [`# From ${code(names.old)} to ${code(names.new)}`, "", summaryOf(report), ""];
  for (const level of LEVELS) {
    const own = changes.filter((change) => change.level === level);
    if (own.length > 0) lines.push(`## ${HEADINGS[level]}`, "", ...own.flatMap(changeLines));
  }
  const refused = refusedFrames(frames ?? []).flatMap((frame) => frameLines(frame, changes));
  const replayed = frames
    ? ["## Frames", "", replaySummaryOf(report), "", ...refused, "", unlistedOf(report)]
    : [];
  return `${[...lines, ...replayed].join("\n").trimEnd()}\n`;
}
