import { type Role, rolesOf } from "./line-roles.js";
import { exactShape, identityOf, LEVEL, STAMP, sharedStart } from "./shapes.js";
import { Template, withoutTrailingBlanks } from "./template.js";

/** A frame from its root's `<` on, with the log's text still in its lines. */
export interface Logged {
  text: string;
  /** What the root's line starts with. */
  lead: string;
  /** The same, of the declaration's line. */
  prolog?: { lead: string };
  /** For each line that stood in a string, the text around that string. */
  records: string[];
  /** Its lines were strings of several records, as may be those of other messages. */
  inRecords?: boolean;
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

const isBlank = (text: string): boolean => !/[^ \t\r]/.test(text);

/** What stands before the first tag of the lines that are between elements. */
function headsOf(lines: string[], roles: Role[]): string[] {
  return lines.flatMap((line, at) =>
    roles[at].kind === "tag" ? line.slice(0, roles[at].markup) : [],
  );
}

/**
 * How far a logger has indented a message's further lines: as far as its first, as .NET does, by a
 * tab, as PostgreSQL does, or up to where the message starts, as journalctl does.
 */
function paddingOf({ text, lead, prolog }: Logged): number {
  const first = prolog?.lead ?? lead;
  const indent = first.slice(0, first.search(/[^ \t]|$/));
  // A frame may be indented as a whole, but not as far as a log's prefix is wide.
  const aligned = Array.from(first.matchAll(/\S: |^ +\w+=$/g), (one) => one.index + one[0].length)
    .filter((width) => width > 20 || first[width - 1] === "=")
    .map((width) => " ".repeat(width));
  const tab = STAMP.test(first) && !text.includes("\n\t\t") ? "\t" : "";
  const fits = (padding: string): boolean =>
    padding !== "" && !new RegExp(`\\n(?!${padding}|\\n)`).test(text);
  return [tab, indent, ...aligned].findLast(fits)?.length ?? 0;
}

/** Whether a line starts as another does: with a time, and with a level if that has one. */
function isMessageLike(first: string, line: string): boolean {
  if (!STAMP.test(first) || !STAMP.test(sharedStart(first, line))) return false;
  return !LEVEL.test(first) || LEVEL.test(line.slice(0, first.length + 20));
}

/** For a frame with no prefix, but perhaps with other threads' lines between its own. */
function unprefixed(logged: Logged): Cut {
  const first = logged.prolog?.lead ?? logged.lead;
  const padding = paddingOf(logged);
  // The lines of a stack trace follow one that has a time.
  let isOthers = false;
  return (line, { kind, markup }) => {
    const isLikeFirst = markup < 0 && isMessageLike(first, line);
    const isMessage = STAMP.test(line) || (logged.inRecords === true && /^\S/.test(line));
    isOthers = isLikeFirst || (kind === "stray" && (isOthers || isMessage));
    return isOthers ? "all" : Math.min(padding, line.length);
  };
}

/** For a frame with a prefix on each line, of which `heads` are samples. */
function prefixed(heads: string[], leads: string[]): Cut {
  let template: Template | undefined;
  let writers: Set<string> | undefined;
  let isOthers = false;
  const usual = withoutTrailingBlanks(heads[heads.length - 1]).length;
  return (line, { kind, markup }) => {
    const head = kind === "tag" ? withoutTrailingBlanks(line.slice(0, markup)) : "";
    const followsOthers = isOthers;
    isOthers = false;
    // Indentation in the middle of a head shows text of the frame's own.
    const mayHaveText = head.length > usual + 2 && line.startsWith("  ", usual);
    if (kind === "tag" && !mayHaveText) return Math.min(markup, head.length + 1);
    if (line === "") return "all";
    template ??= new Template(heads, leads);
    writers ??= new Set(heads.map(identityOf));
    const cut = template.cutOf(line);
    if (kind === "tag") return cut !== undefined && /\s/.test(line[cut]) ? cut : markup;
    const isSure = markup < 0 && writers.size === 1 && heads.length >= CONVINCING;
    if (cut === undefined) {
      if (kind === "text" && !(markup < 0 && STAMP.test(line))) return undefined;
      isOthers = true;
    } else if (isSure && !writers.has(identityOf(line.slice(0, cut)))) {
      isOthers = true;
    } else if (kind === "stray" && !isBlank(line.slice(cut))) {
      // A frame's own stray text is indented, and so is the stack trace of another message.
      isOthers = followsOthers || !/\s/.test(line[cut]);
    }
    return isOthers ? "all" : cut;
  };
}

/** The lines without what each ends with, if that is like what follows the frame. */
function withoutSuffix(lines: string[], after: string): string[] {
  if (isBlank(after) || after.length > 199) return lines;
  // A logger may pad short messages, to line up what follows them.
  const padding = after.startsWith("  ") ? " +" : "";
  const shape = exactShape(`${padding ? after.trimStart() : after} `).slice(0, -4);
  const suffix = new RegExp(`${padding}${shape}$`);
  const starts: number[] = [];
  for (const line of lines.slice(0, -1)) {
    const width = suffix.exec(line.slice(-2 * after.length - 99))?.[0].length;
    if (width === undefined) return lines;
    starts.push(line.length - width);
  }
  return lines.map((line, index) => line.slice(0, starts[index]));
}

/**
 * Takes the log's text out of a frame's lines. Between two elements, whatever stands before a tag
 * is a prefix; those lines then show where the prefix ends in the lines of a long value. It gives
 * undefined where a line may or may not be the frame's.
 */
export function withoutPrefixes(logged: Logged, after: string): Stripped | undefined {
  const { text, lead, prolog } = logged;
  if (!text.includes("\n")) return { text };
  const isBare = !NOT_ONLY_TAGS.test(text) && !lead.startsWith("<") && isBlank(after);
  if (isBare && paddingOf(logged) === 0) return { text };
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
