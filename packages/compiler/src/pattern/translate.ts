import type { Pattern } from "@eppjson/core";
import {
  type CharacterClass,
  type CharacterSet,
  eitherOf,
  subtract,
  unionOf,
  writeSet,
} from "./character-set.js";
import { characterEscape, classEscape, ofCharacters, ofRanges, propertyEscape } from "./escapes.js";

/** Groups and subtractions nest no deeper, so that nothing that walks a pattern runs out of stack. */
const MAX_DEPTH = 200;

/** A part of an expression: its source, or the set that it matches one character of. */
type Term = string | CharacterSet;

function write(term: Term): string {
  return typeof term === "string" ? term : writeSet(term);
}

/** `(\w|\d)` becomes one class, so that a JSON Schema validator has nothing to backtrack over. */
function group(branches: Term[]): Term {
  const set = branches.every((branch) => typeof branch !== "string") && eitherOf(branches);
  return set || `(?:${branches.map(write).join("|")})`;
}

/** Reads the grammar of XSD 1.0 part 2, appendix F, and writes the subset that `parseRegex` reads. */
class Translator {
  #at = 0;
  #depth = 0;

  constructor(readonly xsd: string) {}

  /** The pattern's top-level alternatives. */
  translate(): Term[] {
    const branches = this.#branches();
    if (this.#at < this.xsd.length) this.#fail('")" closes no group');
    return branches;
  }

  #fail(cause: string): never {
    throw new SyntaxError(`Invalid pattern "${this.xsd}": ${cause}`);
  }

  #sees(text: string): boolean {
    return this.xsd.startsWith(text, this.#at);
  }

  #skip(text: string): boolean {
    const found = this.#sees(text);
    if (found) this.#at += text.length;
    return found;
  }

  #next(missing: string): string {
    const code = this.xsd.codePointAt(this.#at) ?? this.#fail(missing);
    const character = String.fromCodePoint(code);
    this.#at += character.length;
    return character;
  }

  #match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.#at;
    const match = sticky.exec(this.xsd);
    if (match) this.#at = sticky.lastIndex;
    return match;
  }

  #nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) this.#fail(`it nests deeper than ${MAX_DEPTH} levels`);
    const result = read();
    this.#depth--;
    return result;
  }

  #branches(): Term[] {
    const branches: Term[] = [];
    do {
      const pieces: Term[] = [];
      while (this.#at < this.xsd.length && !this.#sees("|") && !this.#sees(")")) {
        const atom = this.#atom();
        const quantifier = this.#quantifier();
        pieces.push(quantifier ? write(atom) + quantifier : atom);
      }
      branches.push(pieces.length === 1 ? pieces[0] : pieces.map(write).join(""));
    } while (this.#skip("|"));
    return branches;
  }

  #atom(): Term {
    const character = this.#next("it ends early");
    if (character === "(") {
      if (this.#sees("?")) this.#fail('XSD has no groups that start with "(?"');
      const branches = this.#nested(() => this.#branches());
      if (!this.#skip(")")) this.#fail('a group lacks its ")"');
      return group(branches);
    }
    if (character === "[") return this.#class();
    if (character === ".") return { ...ofCharacters("\n\r"), negated: true };
    if (character === "]") this.#fail('"]" closes no class; write \\] for the character');
    if ("?*+".includes(character)) this.#fail(`"${character}" has nothing to repeat`);
    const member = character === "\\" ? this.#escape() : character;
    return typeof member === "string" ? ofCharacters(member) : member;
  }

  #quantifier(): string {
    if (!this.#sees("{")) return this.#match(/[?*+]/y)?.[0] ?? "";
    const [written, min, max] =
      this.#match(/\{(\d+)(?:,(\d*))?\}/y) ??
      this.#fail('"{" starts no count such as {2}, {2,} or {2,5}; write \\{ for the character');
    if (max && BigInt(max) < BigInt(min)) this.#fail(`the count ${written} is out of order`);
    return written;
  }

  /** What follows a backslash: one character, or a class. */
  #escape(): string | CharacterClass {
    const letter = this.#next("it ends with a backslash");
    if (letter !== "p" && letter !== "P") {
      const member = characterEscape(letter) ?? classEscape(letter);
      return member ?? this.#fail(`XSD has no escape \\${letter}`);
    }
    const [, name] =
      this.#match(/\{([^}]*)\}/y) ?? this.#fail(`\\${letter} lacks a name in braces`);
    const set = propertyEscape(name) ?? this.#fail(`"${name}" is no category or block of XSD 1.0`);
    return { ...set, negated: letter === "P" };
  }

  /** What follows `[`. */
  #class(): CharacterSet {
    const negated = this.#skip("^");
    const members: CharacterClass[] = [];
    while (!this.#sees("]") && !this.#sees("-[")) members.push(this.#member());
    if (members.length === 0) this.#fail("a class is empty");
    const from = unionOf(members, negated);
    const without = this.#skip("-[") && this.#nested(() => this.#class());
    if (!this.#skip("]")) this.#fail('a subtraction must be followed by the "]" of its class');
    return without ? subtract(from, without) : from;
  }

  #classCharacter(): string | CharacterClass {
    const character = this.#next('a class lacks its "]"');
    if (character === "[") this.#fail('"[" inside a class must be written \\[');
    return character === "\\" ? this.#escape() : character;
  }

  /**
   * A character, range or escape. A hyphen that makes no range is itself anywhere: the grammar has
   * it only first or last, but published schemas write `[a-z-_]`, and libxml2 reads them.
   */
  #member(): CharacterClass {
    const start = this.#at;
    const first = this.#classCharacter();
    if (typeof first !== "string") return first;
    if (this.xsd[start] === "-" || !this.#match(/-(?![[\]]|-\[)/y)) return ofCharacters(first);
    const last = this.#classCharacter();
    const written = this.xsd.slice(start, this.#at);
    if (typeof last !== "string") this.#fail(`the range ${written} must end with one character`);
    const [from, to] = [first, last].map((character) => character.codePointAt(0) as number);
    if (from > to) this.#fail(`the range ${written} is out of order`);
    return ofRanges([[from, to]]);
  }
}

function anchor(branches: Term[]): string {
  return `^${write(branches.length === 1 ? branches[0] : group(branches))}$`;
}

/**
 * An XSD pattern as the source of an anchored ECMAScript expression for the `u` flag, in the subset
 * that `parseRegex` documents. Throws a SyntaxError that names the cause for a bad pattern.
 */
export function translatePattern(xsd: string): string {
  return anchor(new Translator(xsd).translate());
}

/** The `pattern` facets of one derivation step, of which a value must match one. */
export function toPattern(alternatives: string[]): Pattern {
  const branches = alternatives.flatMap((xsd) => new Translator(xsd).translate());
  return { xsd: alternatives.join("|"), regex: anchor(branches) };
}
