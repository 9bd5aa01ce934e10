import {
  type Codec,
  EppError,
  encodeJsonText,
  type Issue,
  type Json,
  locateIssues,
  type Message,
  modelOf,
  type Resource,
} from "@eppjson/core";
import { UsageError } from "../status.js";
import { refuseFlatFlags } from "./dialect.js";
import { flagAt, messageBuilder } from "./message-builder.js";
import type { WriteFlags } from "./message-flags.js";
import { isResourceDocument, mistakenForm } from "./mistaken-form.js";

/** Encodes parsed JSON. Its issues' paths point into that JSON. */
type Encode = (json: Json, validate: boolean) => string;

/** Gives the frame of a JSON text, and under `--lenient` its issues. @throws EppError */
export type FrameWriter = (text: string) => { xml: string; issues: Issue[] };

function flatEncoder(codec: Codec, flags: WriteFlags): Encode {
  const { pretty, envelope, type } = flags;
  const build = messageBuilder(modelOf(codec.profile), flags);
  return (json, validate) => {
    const options = { coerce: true, pretty, validate };
    const message = build(json);
    try {
      if (envelope === "none" && type === undefined && isResourceDocument(json)) {
        const document = json as { type: string; resource: Resource };
        return codec.encodeResource(document.type, document.resource, options);
      }
      return codec.encode(message as unknown as Message, { ...options, envelope });
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      const issues = error.issues.map((issue) => {
        const flag = flagAt(issue.path, message, flags);
        if (flag && validate && !flags.lenient) throw new UsageError(`${flag}: ${issue.message}`);
        if (type === undefined) return issue;
        if (type === "poll" && issue.code === "missing-attribute") {
          return { ...issue, message: `${issue.message}: give --op req or --op ack`, path: "" };
        }
        return { ...issue, path: /^\/resource(\/.*)?$/s.exec(issue.path)?.[1] ?? "" };
      });
      throw new EppError(issues);
    }
  };
}

async function prefixedEncoder(codec: Codec, flags: WriteFlags): Promise<Encode> {
  refuseFlatFlags(flags);
  const { encodePrefixed } = await import("eppjson/prefixed");
  return (json, validate) => encodePrefixed(codec, json, { pretty: flags.pretty, validate });
}

/** Prepares to turn JSON text into frames, as the flags say. @throws UsageError */
export async function frameWriter(codec: Codec, flags: WriteFlags): Promise<FrameWriter> {
  const prefixed = flags.dialect === "prefixed";
  const encode = prefixed ? await prefixedEncoder(codec, flags) : flatEncoder(codec, flags);
  const { frameBytes, depth } = codec.limits;
  return (text) => {
    if (text.length > frameBytes) {
      const message = `More than ${frameBytes} bytes of JSON; --limit frameBytes=N allows more`;
      throw new EppError([{ code: "limit", message, path: "" }]);
    }
    const { json, result } = encodeJsonText(text, depth, (value) => encode(value, true));
    if (typeof result === "string") return { xml: result, issues: [] };
    const message = mistakenForm(json, modelOf(codec.profile), flags);
    if (message)
      throw new EppError(locateIssues(text, [{ code: "wrong-shape", message, path: "" }]));
    if (!flags.lenient) throw new EppError(locateIssues(text, result));
    try {
      return { xml: encode(json, false), issues: locateIssues(text, result) };
    } catch (error) {
      throw error instanceof EppError ? new EppError(locateIssues(text, error.issues)) : error;
    }
  };
}
