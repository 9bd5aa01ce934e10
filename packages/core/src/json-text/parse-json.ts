import { type Json, type JsonObject, pointerTo, put } from "../json/value.js";
import { DEFAULT_LIMITS } from "../options.js";
import { Positions } from "../text/positions.js";
import { Scanner } from "./scanner.js";

/** A value in a JSON text, by its offsets. */
export interface JsonSpan {
  /** The keys and indexes that lead to it. The list changes as the parser goes on. */
  readonly keys: readonly (string | number)[];
  /** Where its key starts; `start` for an item of a list, and for the whole. */
  readonly keyStart: number;
  readonly start: number;
  /** For an object or a list, the end of its opening bracket. */
  readonly end: number;
}

/** Options of `parseJson`. */
export interface ParseJsonOptions {
  /** The levels of elements that the JSON may stand for, as in a codec's limits. Default: 100. */
  depth?: number;
  /** The value of a number, given as it is written. Default: {@link exactNumber}. */
  number?: (numeral: string, keys: JsonSpan["keys"]) => Json;
  /** Called with each value, in the order of the text. */
  visit?: (span: JsonSpan) => void;
}

/** What a message has around its elements, such as `extensions`, an alias and `#more`. */
const SPARE_LEVELS = 8;

/**
 * A number, or its digits as a string where a number would come back written otherwise: `10.50`
 * is an amount, and `12345678901234567890` has no double. An exponent is only a way of writing.
 */
export function exactNumber(numeral: string): number | string {
  const value = Number(numeral);
  if (String(value) === numeral) return value;
  const digits = (text: string): string => text.replace(/e.*|[-.]/gi, "").replace(/^0+/, "");
  const [written, kept] = [digits(numeral), digits(String(value))];
  const length = Math.max(written.length, kept.length);
  const same = written.padEnd(length, "0") === kept.padEnd(length, "0");
  return same && /e/i.test(numeral) ? value : numeral;
}

/** Keeps its own stack, so that no depth can overflow the engine's. */
class Parser {
  readonly #scanner: Scanner;
  readonly #options: ParseJsonOptions;
  /** The objects and lists that are open, and the member that each is at. */
  readonly #open: (JsonObject | Json[])[] = [];
  readonly #keys: (string | number)[] = [];

  constructor(text: string, options: ParseJsonOptions) {
    this.#scanner = new Scanner(text);
    this.#options = options;
  }

  parse(): Json {
    const whole = this.#value();
    while (this.#open.length > 0) this.#step();
    if (this.#scanner.peek() !== "") this.#scanner.expected("nothing after the value");
    return whole;
  }

  /** Reads the next member of the innermost object or list, or its end. */
  #step(): void {
    const scanner = this.#scanner;
    const parent = this.#open[this.#open.length - 1];
    const closer = Array.isArray(parent) ? "]" : "}";
    const first = this.#keys.length < this.#open.length;
    if (!first) this.#keys.pop();
    if (scanner.take(closer)) {
      this.#open.pop();
      return;
    }
    const comma = scanner.offset;
    if (!first && !scanner.take(",")) scanner.expected(`"," or "${closer}"`);
    if (scanner.peek() === closer) {
      scanner.refuse("malformed-json", `Not valid JSON: a comma before "${closer}"`, "", comma);
    }
    if (Array.isArray(parent)) {
      this.#keys.push(parent.length);
      parent.push(this.#value());
    } else {
      this.#member(parent);
    }
  }

  #member(parent: JsonObject): void {
    const scanner = this.#scanner;
    if (scanner.peek() !== '"') scanner.expected("a key in double quotes");
    const keyStart = scanner.offset;
    const key = scanner.string();
    if (!scanner.take(":")) scanner.expected('":" after the key');
    this.#keys.push(key);
    if (Object.hasOwn(parent, key)) {
      const twice = `The key ${JSON.stringify(key.slice(0, 80))} is given twice`;
      const message = `${twice}: keep one, or write a list for an element that repeats`;
      scanner.refuse("conflict", message, pointerOf(this.#keys), keyStart);
    }
    put(parent, key, this.#value(keyStart));
  }

  #value(keyStart?: number): Json {
    const scanner = this.#scanner;
    const next = scanner.peek();
    const start = scanner.offset;
    const value = next === "{" || next === "[" ? this.#begin(next) : this.#scalar(next);
    const { visit } = this.#options;
    visit?.({ keys: this.#keys, keyStart: keyStart ?? start, start, end: scanner.offset });
    return value;
  }

  #begin(bracket: "{" | "["): Json {
    // A level of elements is at most a list and an object.
    const levels = 2 * (this.#options.depth ?? DEFAULT_LIMITS.depth) + SPARE_LEVELS;
    if (this.#open.length >= levels) {
      const message = `More than ${levels} levels of JSON; the option limits.depth allows more`;
      this.#scanner.refuse("limit", message);
    }
    const value = bracket === "{" ? {} : [];
    this.#open.push(value);
    this.#scanner.offset++;
    return value;
  }

  #scalar(next: string): Json {
    const scanner = this.#scanner;
    if (next === '"') return scanner.string();
    if (scanner.take("null")) return null;
    if (scanner.take("true")) return true;
    if (scanner.take("false")) return false;
    const numeral = scanner.numeral() ?? scanner.expected("a value", "text needs double quotes");
    return (this.#options.number ?? exactNumber)(numeral, this.#keys);
  }
}

/** The JSON Pointer of a span's keys. */
export function pointerOf(keys: JsonSpan["keys"]): string {
  return keys.map((key) => pointerTo(String(key))).join("");
}

/**
 * Parses JSON and loses nothing: a key given twice is refused, and numbers keep their digits.
 * Unlike those of `JSON.parse`, its errors have a line and a column and never quote a value.
 * @throws EppError
 */
export function parseJson(text: string, options: ParseJsonOptions = {}): Json {
  return new Parser(text, options).parse();
}

/** Where a JSON Pointer leads in a text. */
export interface JsonPlace {
  key: { line: number; column: number };
  value: { line: number; column: number };
}

interface Step {
  next: Map<string, Step>;
  place?: JsonPlace;
}

/**
 * Finds JSON Pointers in a valid text. One that leads nowhere, as that of a missing key, gets the
 * place of its nearest ancestor.
 */
export function locateInJson(text: string, pointers: readonly string[]): JsonPlace[] {
  const root: Step = { next: new Map() };
  const trails = pointers.map((pointer) => {
    const trail = [root];
    for (const part of pointer.split("/").slice(1)) {
      const { next } = trail[trail.length - 1];
      const key = part.replaceAll("~1", "/").replaceAll("~0", "~");
      const step = next.get(key) ?? { next: new Map() };
      next.set(key, step);
      trail.push(step);
    }
    return trail;
  });
  const positions = new Positions(text);
  const steps: (Step | undefined)[] = [];
  const visit = ({ keys, keyStart, start, end }: JsonSpan): void => {
    const level = keys.length;
    const step = level === 0 ? root : steps[level - 1]?.next.get(String(keys[level - 1]));
    if (step) step.place = { key: positions.at(keyStart), value: positions.at(start) };
    // Coercion takes one item for a list, and its issues then have an index that the text lacks.
    const item = text[end - 1] === "{" ? step?.next.get("0") : undefined;
    steps[level] = step && item ? { next: new Map([...item.next, ...step.next]) } : step;
  };
  parseJson(text, { depth: Infinity, visit });
  return trails.map((trail) => trail.findLast((step) => step.place)?.place as JsonPlace);
}
