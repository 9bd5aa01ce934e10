// The well-formed text that mending writes, with a record of what it changed.
import { XML, XMLNS } from "../text/names.js";
import { codePointName, FORBIDDEN, findForbidden } from "../xml/characters.js";
import { resolveReference } from "../xml/scanner.js";
import { type LooseText, MOST_PARTS } from "./bytes.js";
import type { LooseAttribute, Tag } from "./tags.js";

/** What an issue says of each fault. None quotes the frame, where anything may be a password. */
export const FAULTS = {
  ampersand: 'An "&" that starts no entity of XML, or no allowed reference, was read as text',
  bracket: 'A "<" that starts no element, or a "]]>", was read as text',
  character: "A character that XML cannot carry was read as U+FFFD",
  bytes: "Bytes that are not valid UTF-8 were read as Windows-1252",
  tag: "The syntax of a tag is wrong, and it was read as it seems to be meant",
  attribute: "An attribute that is given twice, or a declaration that XML forbids, was left out",
  aside: "A comment or an XML declaration that is not well-formed was left out",
  unclosed: "An end tag is missing here, and was supplied",
  misnamed: "An end tag has the wrong name, and was taken to close the open element",
  unopened: "An end tag that closes nothing was left out",
  cut: "The document ends too early, so its last value may be cut short and more may be missing",
  outside: "Text outside the root element was left out",
} as const;

/** One kind of fault in one element. */
export interface Repair {
  readonly fault: keyof typeof FAULTS;
  /** Its first place in the source. */
  readonly offset: number;
  /** A place within its element in the draft. */
  readonly place: number;
  /** The bytes or the characters at fault, by their numbers. */
  readonly details: Set<string>;
  /** It is in an element that may hold authorisation data. */
  readonly secret: boolean;
}

/** The element in hand, as far as a record of repairs needs it. */
export interface Site {
  readonly secret: boolean;
  repairs?: Repair[];
}

const SUSPECT = new RegExp(`&(?:#?\\w+;)?|<|\\]\\]>|"|${FORBIDDEN.source}`, "gu");
const EACH_FORBIDDEN = new RegExp(FORBIDDEN, "gu");

/** Namespaces in XML 1.0, section 3. */
function isForbiddenDeclaration({ name, value }: LooseAttribute): boolean {
  if (name !== "xmlns" && !name.startsWith("xmlns:")) return false;
  if (name === "xmlns:xmlns" || value === XMLNS) return true;
  return (name === "xmlns:xml") !== (value === XML) || (value === "" && name !== "xmlns");
}

/** A well-formed copy of a source, in the making. */
export class Draft {
  text = "";
  readonly repairs: Repair[] = [];
  /** There were so many faults that the source is taken for noise. */
  overrun = false;
  readonly #source: string;
  readonly #strayBytes: [offset: number, byte: number][];
  /** For the start of each stretch that was copied, its place here and in the source. */
  readonly #places: number[] = [];
  readonly #offsets: number[] = [];
  #faults = 0;

  constructor({ text, strayBytes }: LooseText) {
    this.#source = text;
    this.#strayBytes = [...strayBytes].reverse();
  }

  /** Records a fault. The same again in the same element only adds its detail. */
  note(site: Site, fault: Repair["fault"], offset: number, detail?: string): void {
    this.overrun ||= ++this.#faults > MOST_PARTS;
    site.repairs ??= [];
    let repair = site.repairs.find((earlier) => earlier.fault === fault);
    if (repair === undefined) {
      const { secret } = site;
      repair = { fault, offset, place: this.text.length, details: new Set(), secret };
      site.repairs.push(repair);
      this.repairs.push(repair);
    }
    if (detail !== undefined && repair.details.size < 8) repair.details.add(detail);
  }

  /** Records the stray bytes before an offset of the source. */
  noteBytes(site: Site, end: number): void {
    while ((this.#strayBytes.at(-1)?.[0] ?? end) < end) {
      const [offset, byte] = this.#strayBytes.pop() as [number, number];
      this.note(site, "bytes", offset, `0x${byte.toString(16).toUpperCase()}`);
    }
  }

  /** Adds markup that stands for what is at an offset of the source. */
  add(markup: string, offset: number): void {
    this.#places.push(this.text.length);
    this.#offsets.push(offset);
    this.text += markup;
  }

  /** Adds a stretch of the source as character data, whatever it holds. */
  addText(site: Site, start: number, end: number): void {
    this.noteBytes(site, end);
    if (start < end) this.add(this.#escaped(site, this.#source.slice(start, end), start), start);
  }

  addCdata(site: Site, { start, end }: Tag): void {
    this.noteBytes(site, end);
    const section = this.#source.slice(start, end);
    const at = findForbidden(section);
    if (at >= 0) this.note(site, "character", start + at, codePointName(section, at));
    this.add(section.replace(EACH_FORBIDDEN, "\uFFFD"), start);
  }

  /** Adds a start tag without its closing bracket. */
  addStart(site: Site, tag: Tag): void {
    this.add(`<${tag.name}`, tag.start);
    this.noteBytes(site, tag.end);
    if (tag.flawed) this.note(site, "tag", tag.start);
    const seen = new Set<string>();
    for (const attribute of tag.attributes) {
      const { name, value, offset } = attribute;
      if (seen.has(name) || isForbiddenDeclaration(attribute)) {
        this.note(site, "attribute", offset);
      } else {
        this.add(` ${name}="${this.#escaped(site, value, offset + name.length + 2)}"`, offset - 1);
      }
      seen.add(name);
    }
  }

  #escaped(site: Site, text: string, offset: number): string {
    let escaped = "";
    let done = 0;
    for (const { 0: found, index } of text.matchAll(SUSPECT)) {
      if (this.overrun) break;
      const mended = this.#mended(site, found, offset + index);
      if (mended === found) continue;
      escaped += text.slice(done, index) + mended;
      done = index + found.length;
    }
    return escaped + text.slice(done);
  }

  #mended(site: Site, found: string, offset: number): string {
    if (found === '"') return "&quot;";
    if (found === "<" || found === "]]>") {
      this.note(site, "bracket", offset);
      return found === "<" ? "&lt;" : "]]&gt;";
    }
    if (found[0] !== "&") {
      this.note(site, "character", offset, codePointName(found, 0));
      return "\uFFFD";
    }
    const meaning = resolveReference(found.slice(1, -1));
    if (meaning !== undefined && findForbidden(meaning) < 0) return found;
    this.note(site, "ampersand", offset);
    return `&amp;${found.slice(1)}`;
  }

  /** The offset in the source of a place here. */
  offsetOf(place: number): number {
    const places = this.#places;
    let low = 0;
    for (let high = places.length; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (places[middle] <= place) low = middle;
      else high = middle;
    }
    const next = this.#offsets[low + 1] ?? this.#source.length;
    return Math.min(this.#offsets[low] + place - places[low], next);
  }
}
