import { type Role, rolesOf } from "./line-roles.js";
import { exactShape, identityOf, looseShape, STAMP, sharedStart } from "./shapes.js";

/** A frame from its root's `<` on, with the log's text still in its lines. */
export interface Logged {
  text: string;
  /** What the root's line starts with. */
  lead: string;
  /** The same, of the declaration's line. */
  prolog?: { lead: string };
}

/** A frame without the log's text. */
export interface Stripped {
  text: string;
  /** For each line: which of the logged lines it was, and how much was cut from its start. */
  origins?: number[];
  widths?: number[];
  /** How many lines were left out. */
  strayLines?: number;
}

/** How much to cut from a line: a width, all of it, or undefined where that cannot be told. */
type Cut = (line: string, role: Role) => number | "all" | undefined;

const NOT_ONLY_TAGS = /\n[ \t]*(?:[^<\s]|<(?![A-Za-z_/!?]))/;
/** So many lines with the same writer show that a line with another is not the frame's. */
const CONVINCING = 5;
const MOST_SHAPES = 8;

const isBlank = (text: string): boolean => !/[^ \t\r]/.test(text);

function trailingBlanks(text: string): number {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.length - end;
}

/** What stands before the first tag of the lines that are between elements. */
function headsOf(lines: string[], roles: Role[]): string[] {
  return lines.flatMap((line, at) =>
    roles[at].kind === "tag" ? line.slice(0, roles[at].markup) : [],
  );
}

/** journalctl lines a message's further lines up under its first. */
function paddingOf({ text, lead, prolog }: Logged): number {
  const first = prolog?.lead ?? lead;
  const widths = isBlank(first)
    ? [first.length]
    : Array.from(first.matchAll(/\S: /g), ({ index }) => index + 3);
  const fits = (width: number): boolean =>
    width > 20 && !new RegExp(`\\n(?! {${width}}|\\n)`).test(text);
  return widths.findLast(fits) ?? 0;
}

/** For a frame with no prefix, but perhaps with other threads' lines between its own. */
function unprefixed(logged: Logged): Cut {
  const first = logged.prolog?.lead ?? logged.lead;
  const padding = paddingOf(logged);
  // The lines of a stack trace follow one that has a time.
  let isOthers = false;
  return (line, { kind, markup }) => {
    const isLikeFirst = markup < 0 && STAMP.test(first) && STAMP.test(sharedStart(first, line));
    isOthers = isLikeFirst || (kind === "stray" && (isOthers || STAMP.test(line)));
    return isOthers ? "all" : Math.min(padding, line.length);
  };
}

/** The patterns of the prefixes, the most frequent first, and the white space that follows them. */
function patternsOf(heads: string[], leads: string[]): { patterns: RegExp[]; gap: number } {
  const least = heads.reduce((most, head) => Math.min(most, trailingBlanks(head)), Infinity);
  const isSpaced = least > 0 && leads.every((lead) => lead === "" || trailingBlanks(lead) > 0);
  const counts = new Map<string, number>();
  for (const head of heads.slice(-999)) {
    const prefix = head.slice(0, head.length - trailingBlanks(head)).replace(/^[ \t]+/, "");
    const shape = isSpaced ? looseShape(prefix) : exactShape(prefix);
    counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  const patterns = [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_SHAPES)
    .map(([shape]) => new RegExp(`^[ \\t]*${shape}`));
  // The whole frame may be indented, but not the first word of the message that holds it.
  const gaps = leads.flatMap((lead) => {
    const width = widthBy(patterns, lead);
    return width === undefined ? [] : lead.slice(width).search(/[^ \t]|$/);
  });
  return { patterns, gap: Math.min(least, ...gaps) };
}

function widthBy(patterns: RegExp[], line: string): number | undefined {
  const start = line.slice(0, 2000);
  return patterns.find((pattern) => pattern.test(start))?.exec(start)?.[0].length;
}

/** For a frame with a prefix on each line, of which `heads` are samples. */
function prefixed(heads: string[], leads: string[]): Cut {
  let known: ReturnType<typeof patternsOf> | undefined;
  let writers: Set<string> | undefined;
  return (line, { kind, markup }) => {
    if (kind === "tag") return markup - Math.max(0, trailingBlanks(line.slice(0, markup)) - 1);
    if (line === "") return "all";
    known ??= patternsOf(heads, leads);
    writers ??= new Set(heads.map(identityOf));
    const width = widthBy(known.patterns, line);
    if (kind === "stray") return width !== undefined && isBlank(line.slice(width)) ? width : "all";
    if (width === undefined) return markup < 0 && STAMP.test(line) ? "all" : undefined;
    const isSure = markup < 0 && writers.size === 1 && heads.length >= CONVINCING;
    if (isSure && !writers.has(identityOf(line.slice(0, width)))) return "all";
    return width + line.slice(width, width + known.gap).search(/[^ \t]|$/);
  };
}

/** The lines without what each ends with, if that is like what follows the frame. */
function withoutSuffix(lines: string[], after: string): string[] {
  if (isBlank(after) || after.length > 199) return lines;
  const suffix = new RegExp(`${exactShape(`${after} `).slice(0, -4)}$`);
  const starts: number[] = [];
  for (const line of lines.slice(0, -1)) {
    const width = suffix.exec(line.slice(-2 * after.length))?.[0].length;
    if (width === undefined) return lines;
    starts.push(line.length - width);
  }
  return lines.map((line, index) => line.slice(0, starts[index]));
}

/** Whether some lines are those of a rival, and the others those of the frame's own writer. */
function hasRivalLines(heads: string[], lead: string, rivals: (string | undefined)[]): boolean {
  const own = identityOf(lead);
  const others = heads.map(identityOf).filter((writer) => !own.startsWith(writer));
  const isRival = (writer: string): boolean => rivals.some((rival) => rival?.startsWith(writer));
  return others.length > 0 && others.every(isRival);
}

/** The process or thread that wrote an unfinished frame, if all its lines name the same. */
export function writerOf({ text, lead }: Logged): string | undefined {
  const start = text.slice(0, 9999);
  const lines = start.split("\n").slice(0, -1);
  const own = identityOf(lead);
  const heads = headsOf(lines, rolesOf(lines, start, lead));
  return heads.every((head) => own.startsWith(identityOf(head))) ? own : undefined;
}

/**
 * Takes the log's text out of a frame's lines. Between two elements, whatever stands before a tag
 * is a prefix; those lines then show where the prefix ends in the lines of a long value. It gives
 * undefined where a line may or may not be the frame's.
 */
export function withoutPrefixes(
  logged: Logged,
  after: string,
  rivals: (string | undefined)[],
): Stripped | undefined {
  const { text, lead, prolog } = logged;
  if (!text.includes("\n")) return { text };
  if (!NOT_ONLY_TAGS.test(text) && !lead.startsWith("<") && isBlank(after)) return { text };
  const lines = withoutSuffix(text.split("\n"), after);
  const roles = rolesOf(lines, text, lead);
  const heads = headsOf(lines, roles);
  if (heads.length === 0 && !isBlank(lead)) {
    const shared = lines
      .slice(1)
      .reduce((rest, line) => (line ? sharedStart(rest, line) : rest), lead);
    heads.push(shared);
  }
  const prefixes = heads.filter((head) => !isBlank(head));
  const isPrefixed = prefixes.length * 2 > heads.length;
  if (isPrefixed && rivals.length > 0 && hasRivalLines(prefixes, lead, rivals)) return undefined;
  const cutOf = isPrefixed ? prefixed(prefixes, [lead, prolog?.lead ?? ""]) : unprefixed(logged);

  const [kept, origins, widths] = [[lines[0]], [0], [0]];
  let strayLines = 0;
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index];
    const cut = cutOf(line, roles[index]);
    if (cut === undefined) return undefined;
    if (cut === "all") {
      if (!isBlank(line)) strayLines++;
      continue;
    }
    kept.push(line.slice(cut));
    origins.push(index);
    widths.push(cut);
  }
  return { text: kept.join("\n"), origins, widths, strayLines };
}
