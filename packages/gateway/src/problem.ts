import { SessionError } from "@eppjson/client";
import { EppError, type Issue, type JsonObject } from "@eppjson/core";

/** Each kind of problem, with its status and its title. */
export const PROBLEMS = {
  "invalid-request": [400, "The request is invalid, and was not sent to the registry"],
  unauthenticated: [401, "The request lacks valid credentials"],
  forbidden: [403, "The request comes from a place that is not served"],
  "not-permitted": [403, "The caller may not do this, and nothing was sent to the registry"],
  "not-found": [404, "There is no such route"],
  "method-not-allowed": [405, "The route does not take this method"],
  "not-acceptable": [406, "None of the accepted media types is available"],
  "key-in-use": [409, "A request with this Idempotency-Key is still under way"],
  "precondition-failed": [412, "The request's condition cannot hold, and it was not sent"],
  "too-large": [413, "The body is too large"],
  "unsupported-media-type": [415, "The body's media type is not supported"],
  refused: [422, "The registry refused the command"],
  "key-reused": [422, "This Idempotency-Key was used for another request"],
  "too-many-logins": [429, "Too many logins have failed"],
  "headers-too-large": [431, "The headers are too large"],
  internal: [500, "The gateway failed"],
  "no-response": [502, "The command was sent, and no usable response came"],
  "not-sent": [503, "The registry is not available, and the command was not sent"],
  timeout: [504, "The command was sent, and no response came in time"],
} as const;

/** The last part of a problem's `type`. */
export type ProblemKind = keyof typeof PROBLEMS;

/** What a problem says beyond the members of RFC 9457. */
interface Members {
  issues?: Issue[];
  outcome?: string;
  clTRID?: string;
  [name: string]: unknown;
}

/** A request that ends in an error, in the terms of RFC 9457. */
export class Problem extends Error {
  readonly status: number;
  /** What a registry would have answered to a command that the codec refuses. */
  resultCode: number | undefined;

  constructor(
    readonly kind: ProblemKind,
    detail: string,
    readonly members: Members = {},
    readonly headers: Record<string, string | string[]> = {},
  ) {
    super(detail);
    this.status = PROBLEMS[kind][0];
  }

  toJSON(): JsonObject {
    const [status, title] = PROBLEMS[this.kind];
    const type = `urn:eppjson:problem:${this.kind}`;
    return { type, title, status, detail: this.message, ...(this.members as object) };
  }
}

/** A fault in a request that the gateway finds by itself. */
export function invalid(detail: string, issue?: Pick<Issue, "code" | "path">): Problem {
  const issues = issue ? [{ ...issue, message: detail }] : [];
  return new Problem("invalid-request", detail, { issues });
}

/** The problem for a path that exists, but not with the request's method. */
export function notAllowed(methods: string[]): Problem {
  const allow = methods.join(", ");
  return new Problem("method-not-allowed", `This path takes ${allow}`, {}, { allow });
}

/** The problem for a caller that lacks a right. */
export function notPermitted(detail: string): Problem {
  return new Problem("not-permitted", detail);
}

/** The problem for a command that was not sent, and may be tried again. */
export function notSent(detail: string, reason: string, clTRID?: string, seconds = 5): Problem {
  const members = { reason, outcome: "not-sent", clTRID };
  return new Problem("not-sent", detail, members, { "retry-after": String(seconds) });
}

function fromCodec(error: EppError): Problem {
  // A body is a message's resource, so its pointers start there.
  const issues = error.issues.map((issue) => ({
    ...issue,
    path: issue.path.replace(/^\/resource(?=\/|$)/, ""),
  }));
  const problem = new Problem("invalid-request", new EppError(issues).message, { issues });
  problem.resultCode = error.resultCode;
  return problem;
}

function fromLine({ code, outcome, clTRID, message, retryAfter = 0 }: SessionError): Problem {
  if (code === "paused") return notSent(message, code, clTRID, Math.ceil(retryAfter / 1000));
  if (outcome === "not-sent") return notSent(message, code, clTRID);
  const members = { reason: code, outcome, clTRID };
  return new Problem(code === "timeout" ? "timeout" : "no-response", message, members);
}

/** The problem for anything that a route throws. */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof EppError) return fromCodec(error);
  if (error instanceof SessionError) return fromLine(error);
  // Fastify's own errors, whose messages may quote the request.
  const { statusCode = 500 } = error as { statusCode?: number };
  if (statusCode === 413) return new Problem("too-large", "The body is over the gateway's limit");
  if (statusCode === 415) return new Problem("unsupported-media-type", "Content-Type is malformed");
  if (statusCode < 500) return invalid("The URL or the body cannot be read as HTTP");
  return new Problem("internal", "The gateway's log has the cause");
}
