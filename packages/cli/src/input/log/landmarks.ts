import { modelOf, type Profile } from "@eppjson/core";

/** What is said of a log that was given as something else. */
export const ADD_LOG_FLAG =
  "This looks like a log: add --log to find the frames amid its other text";

/** White space, as it is or as a logger has escaped it. */
export const GAP = String.raw`(?:\s|\\{1,16}(?:[nrt]|x0[9aAdD]|01[125]|u00[02][09aAdD])|#01[125]|\^[IJM]|%0[9AD])`;

const PREFIX = String.raw`(?:[^\s<>/:"'\\&=]{1,99}:)?`;
const CHILD = "(?:command|response|hello|greeting|extension|request)";
/** `<`, `>` and `/`, as they are or as JSON may have them, at any depth. */
const LESS = String.raw`(?:<|\\(?:u00|x)3[cC])`;
const GREATER = String.raw`(?:>|\\{1,16}(?:u00|x)3[eE])`;
const SLASH = String.raw`(?:\\{0,16}/|\\{1,16}u002[fF])`;

interface Patterns {
  /** A declaration, a root's start (group 1), or a root's end tag (group 2). */
  plain: RegExp;
  /** A declaration or a root's start, or an escape (group 1) that may hide one. */
  candidate: RegExp;
  /** A start, and an end, however often they were escaped. */
  anyStart: RegExp;
  anyEnd: RegExp;
}

function patternsOf(profile: Profile): Patterns {
  const locals = modelOf(profile).envelopes.map(({ root }) => root.local);
  const names = [...new Set(["epp", "repp", ...locals.filter((name) => /^[\w-]+$/.test(name))])];
  const root = `${PREFIX}(?:${names.join("|")})`;
  // `<epp>` alone is more likely the name of a thread, or a word of an error message.
  const attribute = String.raw`${GAP}{1,999}(?:xml|[\w:.-]{1,99} ?=)|${GAP}[^<>]{1,200}(?:$|xmlns)|${GAP}{0,9}(?:$|\\*",)|${GAP}{1,9}\\*"`;
  const opens = `(?=${attribute}|>${GAP}{0,999}<${PREFIX}${CHILD})`;
  const declaration = String.raw`\?xml(?=${GAP}|$)`;
  return {
    plain: new RegExp(`<(?:${declaration}|(${root})${opens}|(/${root}${GAP}{0,999}>))`, "g"),
    candidate: new RegExp(
      String.raw`<(?:${declaration}|${root}${opens})|(\\u00[2-7]|\\x3[cC])`,
      "g",
    ),
    anyStart: new RegExp(`${LESS}(?:${declaration}|${root}${GAP})`, "g"),
    anyEnd: new RegExp(`${LESS}${SLASH}${root}${GREATER}`, "g"),
  };
}

/** The places where the frames of a profile start and end in a text. */
export class Landmarks {
  #patterns: Patterns | undefined;

  constructor(readonly profile: Profile) {}

  get patterns(): Patterns {
    this.#patterns ??= patternsOf(this.profile);
    return this.#patterns;
  }

  /** Whether a frame starts in a text, escaped or not. */
  mentionsFrame(text: string): boolean {
    return text.search(this.patterns.anyStart) >= 0;
  }

  /** Whether a text that was read as one document has a frame with other text or frames around it. */
  hasFrameAmidText(text: string): boolean {
    const { plain } = this.patterns;
    plain.lastIndex = 0;
    let found = plain.exec(text);
    if (found === null) return false;
    if (/[^\s>]\s*$/.test(text.slice(Math.max(0, found.index - 99), found.index))) return true;
    while (found && found[2] === undefined) found = plain.exec(text);
    if (found === null) return false;
    const after = text.slice(plain.lastIndex, plain.lastIndex + 999);
    return /^\s*[^\s<]/.test(after) || after.search(plain) >= 0;
  }
}
