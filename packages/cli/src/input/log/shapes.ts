// A prefix varies from line to line in its words and numbers, but keeps its shape.

const WORD = String.raw`[\w\x80-\xff]+`;
const COMPOUND = `${WORD}(?:[.:,+/@$#-]${WORD})*`;
const BRACKETS = String.raw`\[[^\]]*\]`;
const TOKENS = new RegExp(String.raw`${WORD}|[ \t]+|.`, "gs");
const FIELDS = new RegExp(String.raw`(${BRACKETS})|(${COMPOUND})|([ \t]+)|.`, "gs");
const IS_WORD = new RegExp(`^${WORD}`);
const ID = /^[\da-f]{4,}$|^(?=.*\d)\w{6,}$/i;
/** An address with its port, or a process of Erlang, which look like times and are none. */
const PEER = /\b\d{1,3}(?:\.\d{1,3}){3}(?::\d+)?|<\d+\.\d+\.\d+>/g;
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
export function exactShape(text: string): string {
  return text.replace(TOKENS, (token, at) => {
    if (!IS_WORD.test(token)) return token.replace(/./gs, literal);
    // Nothing but its length tells a last word from the text that touches it.
    return at + token.length === text.length ? `.{${token.length}}` : WORD;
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
  const named = prefix.replace(PEER, (peer) => peer.replace(/[.:]/g, "_"));
  return named.replace(TIMES, "").replace(/\s+/g, " ").trim();
}

/** Whether two words differ only as numbers do, or as the ids of requests. */
function isAlike(one: string, other: string): boolean {
  if (one.replace(/\d+/g, "0") === other.replace(/\d+/g, "0")) return true;
  return one.length === other.length && ID.test(one) && ID.test(other);
}

/**
 * The start of `lead` that a line has too, but for its numbers. Other words may differ only before
 * a sign such as the colon of "epp[412]: ", since the words after the last may be the frame's.
 */
export function sharedStart(lead: string, line: string): string {
  const theirs = line.slice(0, 2 * lead.length).match(TOKENS) ?? [];
  let [shared, passed] = ["", ""];
  let differs = false;
  for (const [index, token] of (lead.match(TOKENS) ?? []).entries()) {
    const other = theirs[index] ?? "";
    const isSpace = /^[ \t]/.test(token);
    if (isSpace ? !/^(?:[ \t]|$)/.test(other) : !IS_WORD.test(token) && token !== other) break;
    if (IS_WORD.test(token)) {
      if (!IS_WORD.test(other)) break;
      differs ||= !isAlike(token, other);
    }
    const endsInSign = !IS_WORD.test(passed.slice(-1));
    passed += token;
    const isBoundary = isSpace || passed.length === lead.length;
    if (isBoundary && (!differs || ((endsInSign || !isSpace) && /\d/.test(passed))))
      shared = passed;
  }
  return shared;
}
