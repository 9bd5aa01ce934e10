import { EppError, type Issue, type IssueCode } from "../issue.js";
import { Trail } from "../json/trail.js";
import { isObject, type JsonObject } from "../json/value.js";
import type { Model } from "../model/model.js";
import type { Settings } from "../model/settings.js";
import type { EncodeOptions, Limits } from "../options.js";
import { isSecretName } from "../secrets/names.js";
import { CYCLIC, overLimit } from "../text/phrases.js";
import type { Bytes } from "../xml/codes.js";
import { Writer } from "./writer.js";

/** A codec's settings, with the encoding that waits for its next message. */
export interface EncodingSettings extends Settings {
  idleEncoding: Encoding | undefined;
}

/** What kind of JSON value was found, without the value, which may be a password. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return "a list";
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Object.getPrototypeOf(value) === Object.prototype) return "an object";
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return kind === "Object" ? "an object" : `a ${kind}`;
}

/** Whether a value is an object that JSON could hold, unlike a Date or a Map. */
export function isPlainObject(value: unknown): value is JsonObject {
  return isObject(value) && (value.constructor === Object || kindOf(value) === "an object");
}

/**
 * The state of writing one document. A codec keeps it for the next, since making it anew would take
 * a tenth of a frame's time.
 */
export class Encoding {
  readonly model: Model;
  readonly typed: boolean;
  readonly limits: Limits;
  coerce = false;
  validating = true;
  readonly writer: Writer;
  readonly trail = new Trail();
  readonly issues: Issue[] = [];
  /** The resource whose `extensions` the envelope writes. */
  resource: unknown = undefined;
  /** Some rule was met that only reading the result can check: IDs, keys, or open content. */
  needsReading = false;
  /** The objects around the place in hand whose children are held in a list. */
  readonly #listed: JsonObject[] = [];

  /** `buffer` is where the writer starts, if not in one of its own. */
  constructor(settings: Settings, buffer?: Bytes) {
    this.model = settings.model;
    this.typed = settings.typed;
    this.limits = settings.limits;
    this.writer = new Writer(settings.model, buffer);
  }

  /** A getter in a message may start another encoding meanwhile, which then gets its own. */
  static begin(settings: EncodingSettings, options: EncodeOptions | undefined): Encoding {
    const encoding = settings.idleEncoding ?? new Encoding(settings);
    settings.idleEncoding = undefined;
    encoding.restart(
      options?.coerce === true,
      options?.validate !== false,
      options?.pretty === true,
    );
    return encoding;
  }

  /** Starts a document. */
  restart(coerce: boolean, validating: boolean, pretty: boolean): void {
    this.coerce = coerce;
    this.validating = validating;
    this.needsReading = false;
    this.trail.depth = 0;
    this.writer.begin(pretty);
  }

  /** Only reading the document can tell whether it is valid. */
  get unsure(): boolean {
    return this.needsReading || this.writer.declarations > this.limits.namespaces;
  }

  /** Parts of the input that cannot be valid may be left out: empty lists, and a date's time. */
  get omitting(): boolean {
    return this.coerce && this.validating;
  }

  /** Whether a key of an object holds the extensions that the envelope writes. */
  isExtensions(object: unknown, key: string): boolean {
    return object === this.resource && key === "extensions";
  }

  /** Records an issue that leaves nothing to write, whether validating or not. */
  refuse(code: IssueCode, message: string, pointer = ""): void {
    this.issues.push({ code, message, path: this.trail.path() + pointer });
    if (this.issues.length >= this.limits.issues) throw new EppError(this.issues);
  }

  /** Records an issue of validity. */
  report(code: IssueCode, message: string, pointer = ""): void {
    if (this.validating) this.refuse(code, message, pointer);
  }

  /** Ends the encoding where the element in hand is too deep or too much, as with cyclic JSON. */
  checkLimits(): void {
    if (this.trail.depth > this.limits.depth) this.stop("depth");
    if (this.writer.totalSize > this.limits.frameBytes) this.stop("frameBytes");
  }

  /** Before an object's children are listed. In a cycle, each level would hold them all again. */
  enterListed(object: JsonObject): void {
    if (this.#listed.includes(object)) this.#end(CYCLIC);
    this.#listed.push(object);
  }

  leaveListed(): void {
    this.#listed.pop();
  }

  stop(limit: keyof Limits): never {
    this.#end(overLimit(this.limits, limit));
  }

  #end(message: string): never {
    this.refuse("limit", message);
    throw new EppError(this.issues);
  }

  /** Whether the place in hand, or one of the given names, may hold authorisation data. */
  inSecret(...names: string[]): boolean {
    return [...this.trail.path().split("/"), ...names].some(isSecretName);
  }
}
