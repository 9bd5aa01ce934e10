// Decides which tags of an ill-formed frame are meant, which are quoted, and which are missing. The
// schema says where text belongs and whose child a name is, as HTML's rules do for a browser.
import type { Model } from "../model/model.js";
import type { Settings } from "../model/settings.js";
import type { Shape } from "../model/shape.js";
import { isSecretName } from "../secrets/names.js";
import { aliasOf, localOf } from "../text/names.js";
import { isBlank } from "../xml/characters.js";
import { DECLARATION } from "../xml/reader.js";
import type { LooseText } from "./bytes.js";
import { Draft, type Site } from "./draft.js";
import { findTags, type Tag } from "./tags.js";

/** An element whose start tag is written. */
interface Open extends Site {
  readonly tag: Tag;
  /** Undefined where no schema declares it. */
  readonly shape: Shape | undefined;
  /** Its end tag, if it has one within its parent. */
  readonly closer: Tag | undefined;
  /** Where it ends at the latest. */
  readonly limit: number;
  /** It holds text that is not white space. */
  worded: boolean;
}

/** A frame that was made well-formed. */
export interface Mended {
  readonly draft: Draft;
  /** What stood around the root element. */
  readonly outside: string;
}

function takesText({ shape, worded }: Open): boolean {
  return shape ? shape.form === "text" || shape.mixed : worded;
}

class Mender {
  readonly draft: Draft;
  /** What was met is no frame, or more than one, or has a DOCTYPE. */
  hopeless = false;
  outside = "";
  readonly #source: string;
  readonly #open: Open[] = [];
  /** The latest namespace of each prefix. Scopes would not make a guess any better. */
  readonly #uris = new Map<string, string>();
  /** How far the source is dealt with. */
  #at = 0;

  constructor(
    readonly model: Model,
    readonly depth: number,
    loose: LooseText,
  ) {
    this.#source = loose.text;
    this.draft = new Draft(loose);
  }

  run(tags: Tag[]): void {
    const envelopeOf = ({ kind, name }: Tag) =>
      this.model.envelopes.find(({ root }) => kind === "start" && root.local === localOf(name));
    const root = tags.find(envelopeOf);
    this.hopeless = root === undefined;
    if (root === undefined) return;
    this.#passOutside(tags, root.start);
    this.#declare(root);
    const uri = this.#uris.get(aliasOf(root.name));
    const envelope = this.model.envelopes.find((one) => one.root.uri === uri) ?? envelopeOf(root);
    this.#start(root, envelope?.root.shape, root.closer);
    for (const tag of tags) {
      if (this.hopeless || this.draft.overrun) return;
      if (tag.start < this.#at) continue;
      if (this.#open.length > 0) this.#pass(tag);
      else this.hopeless = envelopeOf(tag) !== undefined;
    }
    if (this.#open.length > 0) this.#endEarly();
    this.#passOutside(tags, this.#source.length);
  }

  get #top(): Open {
    return this.#open[this.#open.length - 1];
  }

  /** Leaves out what stands before or after the root, up to an offset. */
  #passOutside(tags: Tag[], end: number): void {
    const site = { secret: false };
    const start = this.#at;
    let text = "";
    for (const tag of tags) {
      if (tag.kind !== "aside" || tag.start < start || tag.end > end) continue;
      if (tag.flawed) this.draft.note(site, "aside", tag.start);
      text += this.#source.slice(this.#at, tag.start);
      this.#at = tag.end;
    }
    text += this.#source.slice(this.#at, end);
    this.#at = end;
    this.draft.noteBytes(site, end);
    const declaration = start === 0 ? /<\?xml[^<>]*>/i.exec(text) : null;
    if (declaration && !DECLARATION.test(declaration[0])) {
      this.draft.note(site, "aside", declaration.index);
    }
    const before = text.slice(0, declaration?.index).replace(/^\uFEFF/, "");
    const after = declaration ? text.slice(declaration.index + declaration[0].length) : "";
    if (!isBlank(before + after)) this.draft.note(site, "outside", start);
    // In a transcript every line has a prefix, which would end up in the values.
    const prefixed = before.trim() !== "" && after.trim() === before.trim();
    this.hopeless ||= prefixed || text.includes("<!DOCTYPE");
    this.outside += before + after;
  }

  /** Writes the source up to an offset as text of the element in hand. */
  #passText(end: number): void {
    const top = this.#top;
    const text = this.#source.slice(this.#at, end);
    top.worded ||= !isBlank(text);
    this.hopeless ||= !takesText(top) && text.includes("<!DOCTYPE");
    this.draft.addText(top, this.#at, end);
    this.#at = end;
  }

  #pass(tag: Tag): void {
    this.#passText(tag.start);
    if (tag.kind === "cdata") {
      this.draft.addCdata(this.#top, tag);
    } else if (tag.kind === "aside") {
      if (tag.flawed) this.draft.note(this.#top, "aside", tag.start);
    } else if (!(tag.kind === "end" ? this.#takeEnd(tag) : this.#take(tag))) {
      this.#passText(tag.end);
    }
    this.#at = tag.end;
  }

  #declare({ attributes }: Tag): void {
    for (const { name, value } of attributes) {
      if (name === "xmlns" || name.startsWith("xmlns:")) this.#uris.set(name.slice(6), value);
    }
  }

  /** The shape of a tag as a declared child of an element; `previous` is the child before it. */
  #childShape({ shape }: Open, { name }: Tag, previous?: Open): Shape | undefined {
    const local = localOf(name);
    const field = shape?.fields.find(({ element }) => element.local === local);
    if (field) return field.list || previous?.tag.name !== name ? field.element.shape : undefined;
    if (!shape?.carrier) return undefined;
    const uri = this.#uris.get(aliasOf(name)) ?? this.model.uriOf(aliasOf(name)) ?? "";
    return this.model.element(this.model.nameOf(uri, local))?.shape;
  }

  /** Closes the elements without an end tag that stand between a start tag and its parent. */
  #closeBefore(tag: Tag): void {
    const open = this.#open;
    for (let at = open.length - 1; at >= 0; at--) {
      if (this.#childShape(open[at], tag, open[at + 1])) {
        this.#closeDownTo(at + 1, tag.start);
        return;
      }
      if (open[at].closer) break;
    }
    const { shape, closer, worded } = this.#top;
    if (!shape && !closer && worded && tag.closer) this.#closeDownTo(open.length - 1, tag.start);
  }

  /** Writes a start tag or an empty element; false where it is quoted. */
  #take(tag: Tag): boolean {
    this.#declare(tag);
    this.#closeBefore(tag);
    const parent = this.#top;
    const closer = tag.closer && tag.closer.start < parent.limit ? tag.closer : undefined;
    const shape = this.#childShape(parent, tag);
    // A namesake has only taken its parent's end tag.
    const own = closer !== undefined && (parent.closer || parent.tag.name !== tag.name);
    const whole = own || tag.kind === "empty";
    if (parent.shape?.form === "text" || (!shape && !whole && takesText(parent))) return false;
    this.#start(tag, shape, closer);
    return true;
  }

  #start(tag: Tag, shape: Shape | undefined, closer: Tag | undefined): void {
    const parent = this.#open.at(-1);
    const secret = parent?.secret === true || isSecretName(localOf(tag.name));
    const limit = closer?.start ?? parent?.limit ?? this.#source.length;
    const element = { tag, shape, closer, limit, secret, worded: false };
    this.draft.addStart(element, tag);
    this.draft.add(tag.kind === "empty" ? "/>" : ">", tag.end - 1);
    if (tag.kind === "start") this.#open.push(element);
    this.hopeless ||= this.#open.length > this.depth;
    this.#at = tag.end;
  }

  /** Deals with an end tag; false where it is quoted. */
  #takeEnd(tag: Tag): boolean {
    const open = this.#open;
    const top = this.#top;
    const closed = open.findLastIndex(({ closer }) => closer !== undefined);
    const named = open.findLastIndex((one, at) => at > closed && one.tag.name === tag.name);
    const at = open[closed]?.closer === tag ? closed : named;
    if (at >= 0) {
      this.#closeDownTo(at + 1, tag.start);
      if (tag.flawed) this.draft.note(this.#top, "tag", tag.start);
      this.#close(tag.start);
    } else if (!top.closer && isBlank(this.#textAfter(tag))) {
      this.draft.note(top, "misnamed", tag.start);
      this.#close(tag.start);
    } else if (takesText(top)) {
      return false;
    } else {
      this.draft.note(top, "unopened", tag.start);
    }
    return true;
  }

  #textAfter({ end }: Tag): string {
    const next = this.#source.indexOf("<", end);
    return this.#source.slice(end, next < 0 ? undefined : next);
  }

  #close(offset: number): void {
    this.draft.add(`</${this.#open.pop()?.tag.name}>`, offset);
  }

  #closeDownTo(depth: number, offset: number): void {
    while (this.#open.length > depth) {
      this.draft.note(this.#top, "unclosed", offset);
      this.#close(offset);
    }
  }

  #endEarly(): void {
    const end = this.#source.length;
    const lastTag = this.#source.lastIndexOf("<");
    // The first half of a tag is no text.
    this.#passText(lastTag >= this.#at && !this.#source.includes(">", lastTag) ? lastTag : end);
    this.draft.note(this.#top, "cut", end);
    while (this.#open.length > 0) this.#close(end);
    this.#at = end;
  }
}

/** Makes a frame well-formed, in linear time; undefined where it does not look like one frame. */
export function mend({ model, limits }: Settings, loose: LooseText): Mended | undefined {
  const tags = findTags(loose.text);
  if (tags === undefined) return undefined;
  const mender = new Mender(model, limits.depth, loose);
  mender.run(tags);
  return mender.hopeless || mender.draft.overrun ? undefined : mender;
}
