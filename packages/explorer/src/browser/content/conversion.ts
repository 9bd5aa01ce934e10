import {
  type Codec,
  EppError,
  encodeJsonText,
  type Inspection,
  type Issue,
  inspectResource,
  isBareResource,
  isObject,
  type Json,
  locateIssues,
  type Message,
  type Resource,
} from "@eppjson/core";
import { encodePrefixed, inspectPrefixed } from "eppjson/prefixed";

/** Which JSON: eppjson's messages, or that of xmltodict. */
export type Dialect = "flat" | "prefixed";

/** What became of a text. */
export interface Conversion {
  /** The other side's text; absent where nothing could be made. */
  output?: string;
  /** With their places in the text that was given. */
  issues: Issue[];
  /** The same, with their places in the output, where those are known. */
  outputIssues: Issue[];
}

function inspect(codec: Codec, dialect: Dialect, xml: string): Inspection<unknown> {
  if (dialect === "prefixed") return inspectPrefixed(codec, xml);
  return isBareResource(codec.profile, xml) ? inspectResource(codec, xml) : codec.inspect(xml);
}

/** The JSON of a frame, with all that can be read of an imperfect one. */
export function toJson(codec: Codec, dialect: Dialect, xml: string): Conversion {
  if (xml.trim() === "") return { output: "", issues: [], outputIssues: [] };
  const { message, issues } = inspect(codec, dialect, xml);
  if (message === undefined) return { issues, outputIssues: [] };
  const output = JSON.stringify(message, null, 2);
  const placed = issues.filter(({ path }) => path !== "");
  return { output, issues, outputIssues: locateIssues(output, placed) };
}

function encode(codec: Codec, dialect: Dialect, json: Json, validate: boolean): string {
  if (dialect === "prefixed") return encodePrefixed(codec, json, { pretty: true, validate });
  const options = { coerce: true, pretty: true, validate };
  const { kind, type, resource, ...others } = isObject(json) ? json : ({} as Record<string, Json>);
  const alone = kind === undefined && typeof type === "string" && Object.keys(others).length === 0;
  if (alone && isObject(resource)) return codec.encodeResource(type, resource as Resource, options);
  return codec.encode(json as unknown as Message, options);
}

/** The frame of a JSON text, which is read as `eppjson to-xml --lenient` reads it. */
export function toXml(codec: Codec, dialect: Dialect, text: string): Conversion {
  if (text.trim() === "") return { output: "", issues: [], outputIssues: [] };
  let issues: Issue[] | undefined;
  try {
    const strictly = (json: Json): string => encode(codec, dialect, json, true);
    const { json, result } = encodeJsonText(text, codec.limits.depth, strictly);
    if (typeof result === "string") return { output: result, issues: [], outputIssues: [] };
    issues = locateIssues(text, result);
    const output = encode(codec, dialect, json, false);
    return { output, issues, outputIssues: inspect(codec, dialect, output).issues };
  } catch (error) {
    if (!(error instanceof EppError)) throw error;
    return { issues: issues ?? error.issues, outputIssues: [] };
  }
}
