import type { JsonSchema, JsonSchemas } from "@eppjson/codegen";
import { PROBLEM_TYPE } from "../media.js";
import { PROBLEMS } from "../problem.js";
import { type ResponseObject, SCHEMAS } from "./types.js";

/** A string, with what it means. */
export const text = (description?: string): JsonSchema => ({ type: "string", description });

/** Any object. Without `additionalProperties`, generators of types take it to be empty. */
export const ANY_OBJECT: JsonSchema = { type: "object", additionalProperties: true };

/** An object that has at least these members, all but the `optional` ones always. */
export function record(properties: Record<string, unknown>, optional: string[] = []): JsonSchema {
  const required = Object.keys(properties).filter((key) => !optional.includes(key));
  return { type: "object", properties, required };
}

const HEADERS = {
  "REPP-Eppcode": "The registry's result code.",
  "REPP-Cltrid": "The command's clTRID.",
  "REPP-Svtrid": "The registry's svTRID.",
  "REPP-Queue-Size": "How many messages wait. Absent where the registry does not say.",
  "REPP-Check-Avail": "1 if the object is available, else 0.",
  "REPP-Check-Reason": "Why it is not, percent-encoded where it is not printable ASCII.",
  Location: "The path of the object, or of its transfer.",
  "Content-Language": "The language of the result's message.",
  "Idempotent-Replayed": "`true` if this repeats the response to an earlier request with the key.",
};

/** The name of a response's header. */
export type HeaderName = keyof typeof HEADERS;

/** The Header Objects of the document. */
export const headerComponents = Object.fromEntries(
  Object.entries(HEADERS).map(([name, description]) => [name, { description, schema: text() }]),
);

/** References to some of {@link headerComponents}. */
export function headerReferences(names: HeaderName[]): ResponseObject["headers"] {
  return Object.fromEntries(names.map((name) => [name, { $ref: `#/components/headers/${name}` }]));
}

/** The dot keeps it apart from the names of a profile's types. */
export const PROBLEM_SCHEMA = "Gateway.Problem";

/** The schema of every error. */
export function problemSchema({ responseParts }: JsonSchemas): JsonSchema {
  const position = { line: { type: "integer" }, column: { type: "integer" } };
  const issue = { code: text(), message: text(), path: text("A JSON Pointer into the body.") };
  const always = {
    type: text("`urn:eppjson:problem:` and the kind of problem."),
    title: text(),
    status: { type: "integer" },
    detail: text(),
  };
  const sometimes = {
    issues: {
      description: "With 400: each fault in the body.",
      type: "array",
      items: record({ ...issue, ...position }, Object.keys(position)),
    },
    code: { description: "With 422: the first result code.", type: "integer" },
    result: {
      description: "With 422: the registry's results.",
      ...(responseParts.result as JsonSchema),
    },
    resource: { description: "With 422: any data or extensions beside them.", ...ANY_OBJECT },
    reason: text("With 502, 503 and 504: what happened to the line."),
    outcome: {
      description: "After `unknown`, ask the registry what happened before you try again.",
      enum: ["not-sent", "unchanged", "unknown"],
    },
    clTRID: text(),
    svTRID: text(),
    sessionLost: {
      description: "With 422: the registry had forgotten the login.",
      type: "boolean",
    },
  };
  const schema = record({ ...always, ...sometimes }, Object.keys(sometimes));
  return { description: "An error, as in RFC 9457.", ...schema };
}

const LISTED = [
  "invalid-request",
  "not-permitted",
  "key-in-use",
  "refused",
  "no-response",
  "not-sent",
  "timeout",
] as const;
const ERRORS = [
  ...LISTED.map((kind) => ({ kind, status: PROBLEMS[kind][0], description: PROBLEMS[kind][1] })),
  { kind: "other", status: "default", description: "Any other error, such as 401" },
];
const content = { [PROBLEM_TYPE]: { schema: { $ref: SCHEMAS + PROBLEM_SCHEMA } } };

/** The Response Objects of the document. */
export const responseComponents = Object.fromEntries(
  ERRORS.map(({ kind, description }) => [kind, { description, content }]),
);

/** References to {@link responseComponents}, by status. */
export const errorReferences = Object.fromEntries(
  ERRORS.map(({ kind, status }) => [status, { $ref: `#/components/responses/${kind}` }]),
);
