// `inspect`: a frame that is not well-formed is mended, and then read as strictly as any other.
import { Decoding, toIssues } from "../decode/decoding.js";
import { type Reading, readDocument, readSource } from "../decode/document.js";
import type { Issue } from "../issue.js";
import type { Settings } from "../model/settings.js";
import { decodeLoosely, type LooseText } from "./bytes.js";
import { Discretion } from "./discretion.js";
import type { Repair } from "./draft.js";
import { mend } from "./mend.js";
import { hasSureResult } from "./result-code.js";

function toLooseText(xml: string | ArrayBufferView): LooseText | undefined {
  if (typeof xml === "string") return { text: xml, strayBytes: new Map() };
  return decodeLoosely(new Uint8Array(xml.buffer, xml.byteOffset, xml.byteLength));
}

/** Has a decoding give each repair the path of the innermost declared element around it. */
function trackPaths(decoding: Decoding, repairs: Repair[]): Map<Repair, string> {
  const paths = new Map<Repair, string>();
  const passed: Repair[] = [];
  let next = 0;
  decoding.afterElement = (tagStart) => {
    while (repairs[next]?.place < decoding.reader.at) passed.push(repairs[next++]);
    while ((passed.at(-1)?.place ?? 0) > tagStart)
      paths.set(passed.pop() as Repair, decoding.path());
  };
  return paths;
}

function recover(
  settings: Settings,
  loose: LooseText,
  strictIssue: Issue,
  op: string | undefined,
): Reading | undefined {
  const mended = mend(settings, loose);
  if (mended === undefined) return undefined;
  const { draft, outside } = mended;
  const decoding = new Decoding(settings, draft.text);
  const paths = trackPaths(decoding, draft.repairs);
  const message = readSource(decoding, "envelope", op);
  if (message === undefined || message.kind === "unknown") return undefined;
  if (message.kind === "response" && !hasSureResult(message, loose.text, outside)) return undefined;

  const discretion = new Discretion(settings.model.profile, loose.text, draft.repairs);
  const most = settings.limits.issues;
  const repaired = draft.repairs
    .slice(0, most)
    .map((repair) => discretion.ofRepair(repair, paths.get(repair) ?? ""));
  const found = decoding.findings.map((finding) => ({
    ...discretion.ofFinding(finding),
    offset: draft.offsetOf(finding.offset),
  }));
  const issues = [...toIssues(repaired, loose.text), ...toIssues(found, loose.text)];
  if (loose.mislabelled || repaired.length === 0) issues.unshift(strictIssue);
  return { message, issues: issues.slice(0, most) };
}

/** Reads all that it can of a frame, well-formed or not. */
export function inspectFrame(settings: Settings, xml: unknown, op?: string): Reading {
  const strict = readDocument(settings, xml, "envelope", op);
  if (strict.message !== undefined) return strict;
  const [fault] = strict.issues;
  if (fault.code === "limit" || fault.code === "wrong-shape") return strict;
  const loose = toLooseText(xml as string | ArrayBufferView);
  return (loose && recover(settings, loose, fault, op)) ?? strict;
}
