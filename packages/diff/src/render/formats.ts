import type { DiffReport } from "../report.js";
import { renderHtml } from "./html.js";
import { renderMarkdown } from "./markdown.js";
import { renderText } from "./text.js";
import type { Presentation } from "./wording.js";

/** The renderer of each format. */
export const FORMATS = {
  text: renderText,
  markdown: renderMarkdown,
  html: renderHtml,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
} satisfies Record<string, (report: DiffReport, presentation: Presentation) => string>;

/** The name of a format. */
export type Format = keyof typeof FORMATS;
