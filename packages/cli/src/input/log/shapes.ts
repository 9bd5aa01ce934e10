// A prefix varies from line to line in its words and numbers, but keeps its shape.

const WORD = String.raw`[\w\x80-\xff]+`;
const COMPOUND = `${WORD}(?:[.:,+/@$#-]${WORD})*`;
const BRACKETS = String.raw`\[[^\]]*\]`;
const TOKENS = new RegExp(String.raw`${WORD}|[ \t]+|.`, "gs");
const WORDS = new RegExp(`${BRACKETS}|${TOKENS.source}`, "gs");
const FIELDS = new RegExp(String.raw`(${BRACKETS})|(${COMPOUND})|([ \t]+)|.`, "gs");
const IS_WORD = new RegExp(`^${WORD}`);
const ID = /^[\da-f]{4,}$|^(?=.*\d)\w{6,}$/i;
/** Numbers that look like times, but name a writer. */
const NUMBERED = new RegExp(
  [
    String.raw`\b\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?`, // an address with its port
    String.raw`<\d+\.\d+\.\d+>`, // a process of Erlang
    String.raw`[a-z]-\d+(?:[./-]\d+)+(?![\d:])`, // exec-3-1
    String.raw`(?<![\d:.,/+-])\d+(?:[/-]\d+|:\d|:\d{3,})(?![\d:.,/+-])`, // 3-1, 3/1 or 412:7
  ].join("|"),
  "g",
);
/** A fraction of a second, which Go leaves out where it is zero. */
const FRACTION = /(?<=\d:\d\d:\d\d)\.\d+(?=Z\W|[+-]\d)/g;
const TIMES =
  /\d+(?:[:.,/T+-]\d+)+Z?|\b(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec) +\d+|\b1\d{9}(?:\d{3})?\b/g;

/** A time of day, as nearly every log's line has near its start. */
export const STAMP = /^.{0,40}?\d\d:\d\d:\d\d/;

/** The level of a message. */
export const LEVEL =
  /\b(?:trace|debug|dbg|info?|notice|warn(?:ing)?|wrn|err(?:or)?|fatal|severe|fine)\b/i;

function literal(sign: string): string {
  return `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`;
}

/** The pattern of a text with any other words and numbers in the places of its own. */
export function exactShape(sample: string): string {
  const text = sample.replace(FRACTION, "");
  return text.replace(TOKENS, (token, at) => {
    if (!IS_WORD.test(token)) return token.replace(/./gs, literal);
    // Nothing but its length tells a last word from the text that touches it.
    if (at + token.length === text.length) return `.{${token.length}}`;
    const isSeconds = /\d:\d\d:$/.test(text.slice(0, at).slice(-5));
    return isSeconds ? String.raw`(?:\d\d\.)?${WORD}` : WORD;
  });
}

/** As {@link exactShape}, for a prefix that white space ends: padding and names may vary freely. */
export function looseShape(prefix: string): string {
  const fields = prefix.replace(FIELDS, (token, brackets, compound, space) => {
    return brackets ? BRACKETS : compound ? COMPOUND : space ? "[ \\t]+" : literal(token);
  });
  return `${fields}(?=[ \\t]|$)`;
}

/** A prefix without its time: what tells one process or thread from another. */
export function identityOf(prefix: string): string {
  const named = prefix.replace(NUMBERED, (name) => name.replace(/[.:/-]/g, "_"));
  return named.replace(TIMES, "").replace(/\s+/g, " ").trim();
}

/** Whether two words differ only as numbers do, as levels, or as the ids of requests. */
function isAlike(one: string, other: string): boolean {
  if (one.replace(/\d+/g, "0") === other.replace(/\d+/g, "0")) return true;
  if (LEVEL.test(one) && LEVEL.test(other)) return true;
  return one.length === other.length && ID.test(one) && ID.test(other);
}

/** Tokens of one kind may take each other's place in a prefix. A line's end counts as a space. */
function kindOf(token: string): string {
  if (/^(?:[ \t]|$)/.test(token)) return "space";
  return IS_WORD.test(token) ? "word" : token.length > 1 ? "brackets" : token;
}

/**
 * The start of `lead` that a line has too, but for its numbers. Other words may differ only before
 * a sign such as the colon of "epp[412]: ", since the words after the last may be the frame's.
 */
export function sharedStart(lead: string, line: string): string {
  const theirs = line.slice(0, 2 * lead.length).match(WORDS) ?? [];
  let [shared, passed] = ["", ""];
  let differs = false;
  for (const [index, token] of (lead.match(WORDS) ?? []).entries()) {
    const other = theirs[index] ?? "";
    const isSpace = kindOf(token) === "space";
    if (kindOf(token) !== kindOf(other)) break;
    differs ||= !isSpace && !isAlike(token, other);
    const endsInSign = !IS_WORD.test(passed.slice(-1));
    passed += token;
    const isBoundary = isSpace || passed.length === lead.length;
    if (isBoundary && (!differs || ((endsInSign || !isSpace) && /\d/.test(passed))))
      shared = passed;
  }
  return shared;
}
