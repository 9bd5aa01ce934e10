import { printableLines } from "@eppjson/core";
import { type Change, type DiffReport, LEVELS, type ReplayedFrame } from "../report.js";
import { SCRIPT, STYLE } from "./html-assets.js";
import {
  audienceOf,
  captionOf,
  counted,
  impactOf,
  NO_WITNESS,
  type Presentation,
  placeOf,
  reasonOf,
  refusalOf,
  refusedFrames,
  replaySummaryOf,
  summaryOf,
  unlistedOf,
} from "./wording.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

function text(value: string): string {
  return printableLines(value).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function list(items: string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join("")}</ul>`;
}

function changeCard(change: Change, index: number): string {
  const { level, path, rule, message, witness } = change;
  const tags = [rule, audienceOf(change)].filter(Boolean).join(" · ");
  const others = change.places.slice(1).map((one) => `<code>${text(placeOf(change, one))}</code>`);
  const parts = [
    `<h3><span class="level">${level}</span> <code>${text(path)}</code>`,
    `<span class="aside" title="${text(reasonOf(change))}">${text(tags)}</span></h3>`,
    `<p>${text(message)}</p>`,
  ];
  if (change.frames)
    parts.push(`<p>${impactOf(change, (name) => `<code>${text(name)}</code>`)}</p>`);
  if (others.length > 0) {
    const summary = `Also at ${counted(others.length, "other place")}`;
    parts.push(`<details><summary>${summary}</summary>${list(others)}</details>`);
  }
  if (witness) {
    const start = level === "breaking" ? "<details open>" : "<details>";
    parts.push(
      `${start}<summary>${captionOf(change)}</summary><pre>${text(witness.xml)}</pre></details>`,
    );
  } else if (change.affectsValidity) {
    parts.push(`<p class="aside">${NO_WITNESS}</p>`);
  }
  return `<article id="change-${index}" class="${level}">\n${parts.join("\n")}\n</article>`;
}

function frameCard(frame: ReplayedFrame, changes: Change[]): string {
  const causes = frame.causes.map(({ change, path }) => {
    const link = `<a href="#change-${change}"><code>${text(path)}</code></a>`;
    return `${link} ${text(changes[change].message)}`;
  });
  const reasons = list(causes.length > 0 ? causes : [text(refusalOf(frame))]);
  const head = `<h3><span class="level">${frame.outcome}</span> <code>${text(frame.name)}</code></h3>`;
  return `<article${frame.outcome === "fails" ? ' class="breaking"' : ""}>${head}${reasons}</article>`;
}

/** One page that needs nothing else. */
export function renderHtml(report: DiffReport, names: Presentation): string {
  const { changes, frames } = report;
  const title = text(`From ${names.old} to ${names.new}`);
  const boxes = LEVELS.map((level) => {
    const box = `<input type="checkbox" name="${level}" checked>`;
    return `<label class="${level}">${box} <span class="level">${level}</span></label>`;
  });
  const cards = refusedFrames(frames ?? []).map((frame) => frameCard(frame, changes));
  if (unlistedOf(report)) cards.push(`<p>${unlistedOf(report)}</p>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p>${summaryOf(report)} ${frames ? `<a href="#frames">${replaySummaryOf(report)}</a>` : ""}</p>
<form hidden role="search">
<input type="search" name="words" aria-label="Filter" placeholder="Filter by path, rule or message">
${boxes.join("\n")}
<output></output>
</form>
<main id="changes">
${changes.map(changeCard).join("\n")}
</main>
${frames ? `<section id="frames">\n<h2>${replaySummaryOf(report)}</h2>\n${cards.join("\n")}\n</section>` : ""}
<script>${SCRIPT}</script>
</body>
</html>
`;
}
