import { fail, type Location } from "../schema-error.js";
import { expandCharacters } from "./references.js";

/** A file without its DOCTYPE, and with what that declares applied. Lines keep their numbers. */
export interface PlainText {
  text: string;
  /** Default attributes by element name, both as written. */
  defaults: Map<string, Record<string, string>>;
}

const QUOTED = `"[^"]*"|'[^']*'`;
const ASIDE = "<!--[^]*?-->|<\\?[^]*?\\?>";
const PROLOG_PART = new RegExp(`\\s+|${ASIDE}`, "y");
const DOCTYPE_START = new RegExp(`<!DOCTYPE\\s(?:[^"'[>]|${QUOTED})*([[>])`, "y");
const DECLARATION = new RegExp(`\\s+|${ASIDE}|%[^\\s;]+;|<![A-Z]+\\s(?:[^"'>]|${QUOTED})*>`, "y");
const ENTITY = new RegExp(`^<!ENTITY\\s+(%\\s+)?(\\S+)\\s+(${QUOTED})?`);
const ATTRIBUTE = new RegExp(
  `([^\\s>]+)\\s+(?:(?:NOTATION\\s+)?\\([^)]*\\)|[A-Z]+)\\s+` +
    `(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?(${QUOTED}))`,
  "g",
);
const REFERENCE = new RegExp(`${ASIDE}|<!\\[CDATA\\[[^]*?\\]\\]>|(&[^\\s;&#<]+;)`, "g");
const PREDEFINED = /^&(?:lt|gt|amp|quot|apos);$/;
/** Entities that refer to one another can multiply without bound. */
const MAX_EXPANSION = 10_000_000;
const MAX_DEPTH = 40;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The internal subset of a DOCTYPE. An external one is never fetched. */
class Subset {
  readonly defaults: PlainText["defaults"] = new Map();
  /** By reference, `&a;` or `%a;`. An external entity has no text. */
  readonly #entities = new Map<string, string | undefined>();
  #expanded = 0;

  /** Reads declarations, and gives the offset after the last. */
  read(text: string, start: number, locate: (offset: number) => Location, depth = 0): number {
    for (let offset = start; ; ) {
      const declaration = matchAt(DECLARATION, text, offset)?.[0];
      if (declaration === undefined) return offset;
      const at = offset;
      if (declaration.startsWith("%")) {
        const replacement = this.#entities.get(declaration) ?? "";
        this.#charge(declaration, replacement, depth, () => locate(at));
        this.read(replacement, 0, () => locate(at), depth + 1);
      }
      if (declaration.startsWith("<!ENTITY")) this.#declareEntity(declaration, locate(at));
      if (declaration.startsWith("<!ATTLIST")) this.#declareDefaults(declaration, locate(at));
      offset += declaration.length;
    }
  }

  #declareEntity(declaration: string, at: Location): void {
    const [, parameter, name, quoted] =
      ENTITY.exec(declaration) ?? fail(at, "Not well-formed XML: this ENTITY cannot be read");
    const reference = `${parameter ? "%" : "&"}${name};`;
    if (this.#entities.has(reference) || PREDEFINED.test(reference)) return;
    this.#entities.set(reference, quoted && expandCharacters(quoted.slice(1, -1), at));
  }

  #declareDefaults(declaration: string, at: Location): void {
    const [start, element] = /^<!ATTLIST\s+([^\s>]*)/.exec(declaration) ?? ["", ""];
    for (const [, name, quoted] of declaration.slice(start.length).matchAll(ATTRIBUTE)) {
      if (quoted === undefined) continue;
      const value = this.expand(quoted.slice(1, -1), () => at);
      this.defaults.set(element, { [name]: value, ...this.defaults.get(element) });
    }
  }

  #charge(reference: string, replacement: string, depth: number, at: () => Location): void {
    this.#expanded += replacement.length + 10;
    if (depth <= MAX_DEPTH && this.#expanded <= MAX_EXPANSION) return;
    fail(at(), `The entity ${reference} refers to itself, or expands to too much text`);
  }

  /** Replaces the references to declared entities. */
  expand(text: string, locate: (offset: number) => Location, depth = 0): string {
    return text.replace(REFERENCE, (whole, reference: string | undefined, offset: number) => {
      if (reference === undefined || !this.#entities.has(reference)) return whole;
      const at = (): Location => locate(offset);
      const value =
        this.#entities.get(reference) ??
        fail(at(), `The entity ${reference} is external, which is not supported`);
      this.#charge(reference, value, depth, at);
      // A quote that comes from an entity does not end an attribute's value.
      const safe = value.includes("<")
        ? value
        : value.replaceAll('"', "&quot;").replaceAll("'", "&apos;");
      return this.expand(safe.replaceAll("\n", " "), at, depth + 1);
    });
  }
}

/** Applies and removes the DOCTYPE: its entities, and its defaults for attributes. */
export function applyDoctype(file: string, text: string): PlainText {
  let start = 0;
  while (matchAt(PROLOG_PART, text, start)) start = PROLOG_PART.lastIndex;
  if (!text.startsWith("<!DOCTYPE", start)) return { text, defaults: new Map() };

  const locate = (offset: number): Location => {
    return { file, line: text.slice(0, offset).split("\n").length };
  };
  const unreadable = "Not well-formed XML: the DOCTYPE cannot be read from here on";
  const [head, last] = matchAt(DOCTYPE_START, text, start) ?? fail(locate(start), unreadable);
  const subset = new Subset();
  let end = start + head.length;
  if (last === "[") {
    end = subset.read(text, end, locate);
    end += (matchAt(/\]\s*>/y, text, end) ?? fail(locate(end), unreadable))[0].length;
  }
  const gap = text.slice(start, end).replace(/[^\n]/g, "");
  const body = subset.expand(text.slice(end), (offset) => locate(end + offset));
  return { text: text.slice(0, start) + gap + body, defaults: subset.defaults };
}
