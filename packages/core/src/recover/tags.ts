// Finds what looks like markup in a text that is not well-formed, and pairs the tags.
import { findForbidden, isBlank, isNcName } from "../xml/characters.js";
import { MOST_PARTS } from "./bytes.js";

/** An attribute as it was written, without its quotes. */
export interface LooseAttribute {
  readonly name: string;
  readonly value: string;
  /** Where its name starts. */
  readonly offset: number;
}

/** A tag, a CDATA section, or an aside: a comment or a processing instruction. */
export interface Tag {
  readonly kind: "start" | "empty" | "end" | "cdata" | "aside";
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly attributes: readonly LooseAttribute[];
  /** Its syntax is wrong, but its meaning is plain. */
  readonly flawed: boolean;
  /** The end tag of a start tag, going by the tags of that name alone. */
  closer?: Tag;
}

const NAME = `[^\\s<>/="'&]+`;
const START = new RegExp(`<(${NAME})`, "y");
const END = new RegExp(`</(\\s*)(${NAME})\\s*(>|(?=<)|$)`, "y");
/** A value ends at its closing quote only where the tag can go on from there. */
const QUOTED = `(?:"([^"]*)"|'([^']*)')(?=[\\s<]|/?>|${NAME}=["'])`;
const UNQUOTED = `([^<>]*?)(?=\\s${NAME}=|\\s?/?>)`;
const ATTRIBUTE = new RegExp(`(\\s*)(${NAME})(?:\\s*=\\s*(?!\\s)(?:${QUOTED}|${UNQUOTED}))?`, "y");
const TAG_END = /\s*(?:(\/?)\s?>|(?=<))/y;
const COMMENT = /<!--[^<]*?-->/y;
const INSTRUCTION = /<\?(?!xml[\s?])[a-z_][\w.-]*(?:\s[^<]*?)?\?>/iy;
const NONE: LooseAttribute[] = [];

function matchAt(expression: RegExp, text: string, at: number): RegExpExecArray | null {
  expression.lastIndex = at;
  return expression.exec(text);
}

function isQName(name: string): boolean {
  const parts = name.split(":", 3);
  return parts.length < 3 && parts.every(isNcName);
}

class TagFinder {
  /** The characters that were read in vain. A value may hold `<`, so attempts can overlap. */
  wasted = 0;
  #lastCdataEnd: number;

  constructor(readonly text: string) {
    this.#lastCdataEnd = text.lastIndexOf("]]>");
  }

  tagAt(start: number): Tag | undefined {
    const second = this.text[start + 1];
    if (second === "!" || second === "?") return this.#other(start);
    return second === "/" ? this.#endTag(start) : this.#startTag(start);
  }

  #other(start: number): Tag | undefined {
    const { text } = this;
    const tag = (kind: Tag["kind"], end: number, flawed = false): Tag => {
      return { kind, name: "", start, end, attributes: NONE, flawed };
    };
    if (text.startsWith("<![CDATA[", start)) {
      return start < this.#lastCdataEnd ? tag("cdata", text.indexOf("]]>", start) + 3) : undefined;
    }
    const dashes = text.startsWith("<!--", start) ? text.indexOf("--", start + 4) : -1;
    const proper = dashes > 0 && text[dashes + 2] === ">";
    const aside = proper
      ? text.slice(start, dashes + 3)
      : (matchAt(COMMENT, text, start) ?? matchAt(INSTRUCTION, text, start))?.[0];
    if (aside === undefined) return undefined;
    const flawed = (!proper && aside[1] === "!") || findForbidden(aside) >= 0;
    return tag("aside", start + aside.length, flawed);
  }

  #endTag(start: number): Tag | undefined {
    const [whole, space, name, closing] = matchAt(END, this.text, start) ?? [];
    if (whole === undefined || !isQName(name)) return undefined;
    const flawed = space !== "" || closing === "" || /[^\S \t\n\r]/.test(whole);
    return { kind: "end", name, start, end: start + whole.length, attributes: NONE, flawed };
  }

  #startTag(start: number): Tag | undefined {
    const { text } = this;
    const name = matchAt(START, text, start)?.[1];
    if (name === undefined || !isQName(name) || name.startsWith("xmlns:")) return undefined;
    const attributes: LooseAttribute[] = [];
    let at = start + 1 + name.length;
    let flawed = false;
    let wordy = false;
    for (let found = matchAt(ATTRIBUTE, text, at); found; found = matchAt(ATTRIBUTE, text, at)) {
      const [whole, space, key, double, single, unquoted] = found;
      if (!isQName(key) || attributes.length > MOST_PARTS) break;
      const value = double ?? single ?? unquoted?.replace(/^["']|["']$/g, "");
      attributes.push({ name: key, value: value ?? "", offset: at + space.length });
      flawed ||= space === "" || !isBlank(space) || (double ?? single) === undefined;
      wordy ||= value === undefined;
      at += whole.length;
    }
    const [ending, slash] = matchAt(TAG_END, text, at) ?? [];
    // Words without an end, as in "a <b and c", are a sentence.
    if (ending === undefined || (wordy && slash === undefined)) {
      this.wasted += at - start;
      return undefined;
    }
    flawed ||= !/^[ \t\n\r]*\/?>$/.test(ending);
    const kind = slash ? "empty" : "start";
    return { kind, name, start, end: at + ending.length, attributes, flawed };
  }
}

/** Whether an end tag stands amid words, and so may be quoted, not meant. */
function isAmidText(text: string, tags: Tag[], opener: Tag, place: number): boolean {
  const [before, tag, after] = [tags[place - 1], tags[place], tags[place + 1]];
  if (!isBlank(text.slice(tag.end, after?.start))) return true;
  return before !== opener && !isBlank(text.slice(before.end, tag.start));
}

function pair(text: string, tags: Tag[]): void {
  const byName = new Map<string, { open: Tag[]; last?: { opener: Tag; place: number } }>();
  tags.forEach((tag, place) => {
    if (tag.kind !== "start" && tag.kind !== "end") return;
    const named = byName.get(tag.name) ?? { open: [] };
    byName.set(tag.name, named);
    if (tag.kind === "start") {
      named.open.push(tag);
      return;
    }
    const { last } = named;
    const opener =
      named.open.pop() ??
      (last && isAmidText(text, tags, last.opener, last.place) ? last.opener : undefined);
    if (opener) opener.closer = tag;
    named.last = opener && { opener, place };
  });
}

/** The markup of a text, in order; undefined for noise. Any other `<` is a part of the text. */
export function findTags(text: string): Tag[] | undefined {
  const finder = new TagFinder(text);
  const tags: Tag[] = [];
  for (let at = text.indexOf("<"); at >= 0; ) {
    const tag = finder.tagAt(at);
    if (tag) tags.push(tag);
    if (tags.length > MOST_PARTS || finder.wasted > 4 * text.length) return undefined;
    at = text.indexOf("<", tag?.end ?? at + 1);
  }
  pair(text, tags);
  return tags;
}
