import {
  type Codec,
  EppError,
  exactNumber,
  type Issue,
  isObject,
  type Json,
  locateInJson,
  type Message,
  modelOf,
  parseJson,
  pointerOf,
  type Resource,
} from "@eppjson/core";
import { encodePrefixed } from "eppjson/prefixed";
import type { ToXmlFlags } from "../commands/to-xml.js";
import { UsageError } from "../status.js";
import { flagAt, messageBuilder } from "./message-builder.js";

/** Encodes parsed JSON. Its issues' paths point into that JSON. */
type Encode = (json: Json, validate: boolean) => string;

/** Issues about a key, not about its value. */
const ABOUT_KEYS =
  /^(?:unknown|unexpected|missing|misplaced)-|^conflict$|^too-many$|^malformed-xml$/;

function flatEncoder(codec: Codec, flags: ToXmlFlags): Encode {
  const { pretty, envelope, type } = flags;
  const build = messageBuilder(modelOf(codec.profile), flags);
  return (json, validate) => {
    const options = { coerce: true, pretty, validate };
    let message: Json = null;
    try {
      message = build(json);
      // What `to-json` prints for a document without an envelope.
      if (envelope === "none" && isResourceDocument(json)) {
        return codec.encodeResource(json.type, json.resource, options);
      }
      return codec.encode(message as unknown as Message, { ...options, envelope });
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      const issues = error.issues.map((issue) => {
        const flag = flagAt(issue.path, message, flags);
        if (flag && validate && !flags.lenient) throw new UsageError(`${flag}: ${issue.message}`);
        if (type === undefined) return issue;
        return { ...issue, path: /^\/resource(\/.*)?$/s.exec(issue.path)?.[1] ?? "" };
      });
      throw new EppError(issues);
    }
  };
}

function isResourceDocument(json: Json): json is { type: string; resource: Resource } {
  if (!isObject(json) || Object.keys(json).length !== 2) return false;
  return typeof json.type === "string" && isObject(json.resource);
}

function prefixedEncoder(codec: Codec, flags: ToXmlFlags): Encode {
  const flat = (["type", "op", "cltrid", "envelope"] as const).find(
    (flag) => flags[flag] !== undefined,
  );
  if (flat)
    throw new UsageError(`--${flat} is for the flat dialect: the prefixed one mirrors the frame`);
  return (json, validate) => encodePrefixed(codec, json, { pretty: flags.pretty, validate });
}

function located(text: string, issues: Issue[]): Issue[] {
  const paths = issues.map(({ path }) => path);
  const places = locateInJson(text, paths);
  return issues.map((issue, index) => {
    return { ...issue, ...places[index][ABOUT_KEYS.test(issue.code) ? "key" : "value"] };
  });
}

function tryEncoding(encode: Encode, json: Json, validate: boolean): string | Issue[] {
  try {
    return encode(json, validate);
  } catch (error) {
    if (error instanceof EppError) return error.issues;
    throw error;
  }
}

/** Where coercion has added to a path: an index for one item, `#text` for a value alone. */
const essence = (path: string): string => path.replace(/(?:\/0|\/#text)(?=\/|$)/g, "");

/**
 * `10.00` keeps its zeros, as an amount should. Where the codec then refuses it, it was meant as the
 * whole number that it also is, as Python writes a period of `2.0`.
 */
function parseAndEncode(
  text: string,
  depth: number,
  encode: Encode,
): { json: Json; result: string | Issue[] } {
  const refused = new Set<string>();
  for (;;) {
    const padded = new Set<string>();
    const json = parseJson(text, {
      depth,
      number: (numeral, keys) => {
        if (!/^-?\d{1,15}\.0+$/.test(numeral)) return exactNumber(numeral);
        const path = essence(pointerOf(keys));
        if (refused.has(path)) return Number(numeral);
        padded.add(path);
        return numeral;
      },
    });
    const result = tryEncoding(encode, json, true);
    const paths = typeof result === "string" ? [] : result.map(({ path }) => essence(path));
    const again = paths.filter((path) => padded.has(path));
    if (again.length === 0 || refused.size > 0) return { json, result };
    for (const path of again) refused.add(path);
  }
}

/**
 * Prepares to turn JSON text into frames, as the flags say. Issues have their places in that text;
 * they are returned under `--lenient`, and otherwise thrown. @throws UsageError
 */
export function frameWriter(
  codec: Codec,
  flags: ToXmlFlags,
): (text: string) => { xml: string; issues: Issue[] } {
  const encode = (flags.dialect === "prefixed" ? prefixedEncoder : flatEncoder)(codec, flags);
  const { frameBytes, depth } = codec.limits;
  const needsNoInput = ["hello", "logout", "poll"].includes(flags.type ?? "");
  return (given) => {
    if (given.length > frameBytes) {
      const message = `More than ${frameBytes} bytes of JSON; --limit frameBytes=N allows more`;
      throw new EppError([{ code: "limit", message, path: "" }]);
    }
    const text = needsNoInput && given.trim() === "" ? "{}" : given;
    const { json, result } = parseAndEncode(text, depth, encode);
    if (typeof result === "string") return { xml: result, issues: [] };
    const written = flags.lenient ? tryEncoding(encode, json, false) : result;
    if (typeof written !== "string") throw new EppError(located(text, written));
    return { xml: written, issues: located(text, result) };
  };
}
