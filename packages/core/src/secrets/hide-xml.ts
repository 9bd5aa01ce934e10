import { localOf } from "../text/names.js";
import { isSecretName } from "./names.js";
import { ATTRIBUTES, NAME, nextTag, type Tag } from "./tags.js";
import {
  isDeclaration,
  labelsSecret,
  mentionsSecret,
  type Span,
  type Vocabulary,
} from "./vocabulary.js";

const END_TAGS = new RegExp(`</(${NAME})`, "g");
const PROLOG = /^\s*(?:<\?xml\s[^<>]{0,200}>\s*)?(?:<!DOCTYPE)?/;
const BROKEN_TAG = new RegExp(`^</?(${NAME})\\s*`);

class Hider {
  readonly spans: Span[] = [];
  readonly #open: { name: string; hidden: boolean }[] = [];
  /** The names that some end tag has. */
  readonly #closed = new Set<string>();

  constructor(
    readonly text: string,
    readonly vocabulary: Vocabulary,
  ) {
    for (const [, name] of text.matchAll(END_TAGS)) this.#closed.add(name);
  }

  get #hidden(): boolean {
    return this.#open.at(-1)?.hidden ?? false;
  }

  run(horizon: number): void {
    let at = PROLOG.exec(this.text)?.[0].length ?? 0;
    let previous: Tag | undefined;
    while (at <= horizon) {
      const tag = this.#passText(at, previous);
      if (tag === undefined) return;
      this.#passTag(tag);
      [at, previous] = [tag.end, tag];
    }
    this.#hide(at, this.text.length);
  }

  #hide(start: number, end: number): void {
    const stretch = this.text.slice(start, end);
    const length = stretch.trim().length;
    const first = start + stretch.length - stretch.trimStart().length;
    if (length > 0) this.spans.push([first, first + length]);
  }

  /** Judges the text from an offset on, and gives the tag that ends it. */
  #passText(at: number, previous: Tag | undefined): Tag | undefined {
    let tag = nextTag(this.text, at);
    const run = this.text.slice(at, tag?.start).trim();
    const markup = /[<>]/.test(run.replace(/^<!--[^<>]*-->$/, ""));
    const leaf = previous?.kind === "start" && tag?.kind === "end";
    if (leaf && tag && !this.#hidden && !/[<>]/.test(run) && !mentionsSecret(run)) {
      const parent = this.#open.at(-2);
      if (parent && labelsSecret(previous.name, run)) parent.hidden = true;
      if (!isSecretName(localOf(tag.name))) return tag;
    }
    // From here to an element's end, what looks like a tag may be a part of an unescaped password.
    if (markup || (this.#hidden && (run !== "" || !this.#isCredible(tag)))) {
      while (tag && !this.#closesOpen(tag)) tag = nextTag(this.text, tag.end);
    }
    const start = this.text.indexOf(run, at);
    const [opening = "", name = ""] = (!this.#hidden && BROKEN_TAG.exec(run)) || [];
    const shown = this.vocabulary.knows(name) ? opening.length : 0;
    this.#hide(start + shown, tag?.start ?? this.text.length);
    return tag;
  }

  #isCredible(tag: Tag | undefined): boolean {
    if (tag === undefined || this.vocabulary.knows(tag.name)) return true;
    return tag.kind === "start" && this.#closed.has(tag.name);
  }

  #closesOpen({ kind, name }: Tag): boolean {
    return kind === "end" && this.#open.some((element) => element.name === name);
  }

  #passTag(tag: Tag): void {
    const { kind, name, start, end } = tag;
    if (kind === "end") {
      if (this.#closesOpen(tag)) {
        this.#open.length = this.#open.findLastIndex((element) => element.name === name);
      }
    }
    const attributes = [...this.text.slice(start, end).matchAll(ATTRIBUTES)];
    const hidden =
      this.#hidden ||
      !this.vocabulary.isHarmless(name) ||
      attributes.some(([, key, quoted]) => labelsSecret(key, quoted.slice(1, -1)));
    for (const { 0: whole, 1: key, 2: quoted, index } of attributes) {
      const value = quoted.slice(1, -1);
      const harmless = this.vocabulary.isHarmless(key) && !mentionsSecret(value);
      if (harmless && (!hidden || isDeclaration(key))) continue;
      const valueEnd = start + index + whole.length - 1;
      this.#hide(valueEnd - value.length, valueEnd);
    }
    if (kind === "start") this.#open.push({ name, hidden });
  }
}

/** The stretches of XML that an excerpt must not show, in order; past `horizon`, all of it. */
export function hiddenInXml(text: string, vocabulary: Vocabulary, horizon: number): Span[] {
  const hider = new Hider(text, vocabulary);
  hider.run(horizon);
  return hider.spans;
}
