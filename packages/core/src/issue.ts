import { brand } from "./brand.js";
import type { ResponseMessage } from "./message.js";

/** Each kind of issue, with the result code of RFC 5730, section 3, that answers it. */
const RESULT_CODES = {
  encoding: 2001,
  "malformed-xml": 2001,
  "malformed-json": 2001,
  doctype: 2001,
  limit: 2001,
  "unknown-root": 2001,
  "unexpected-element": 2001,
  "unexpected-attribute": 2001,
  "unexpected-text": 2001,
  "misplaced-element": 2001,
  "too-many": 2001,
  conflict: 2001,
  "unknown-key": 2001,
  "wrong-shape": 2001,
  "missing-element": 2003,
  "missing-attribute": 2003,
  "out-of-range": 2004,
  "invalid-value": 2005,
  identity: 2005,
  "unknown-extension": 2103,
  "unknown-object": 2307,
} as const;

const RESULT_TEXTS = {
  2001: "Command syntax error",
  2003: "Required parameter missing",
  2004: "Parameter value range error",
  2005: "Parameter value syntax error",
  2103: "Unimplemented extension",
  2307: "Unimplemented object service",
} as const;

/** The kind of an issue. Later releases may add more. */
export type IssueCode = keyof typeof RESULT_CODES;

/** One fault in a frame or a message. */
export interface Issue {
  code: IssueCode;
  /** What was found and what was expected. It never quotes authorisation data. */
  message: string;
  /** A JSON Pointer into the message. */
  path: string;
  /** From 1, for XML input. */
  line?: number;
  /** From 1, in UTF-16 units, for XML input. */
  column?: number;
}

function describe(issue: Issue): string {
  const position = issue.line === undefined ? "" : `line ${issue.line}, column ${issue.column}`;
  const place = [issue.path, position].filter(Boolean).join(", ");
  return place ? `${issue.message} (${place})` : issue.message;
}

/** Input that the codec refuses. */
export class EppError extends Error {
  static {
    brand(EppError, "EppError");
  }

  override readonly name = "EppError";
  /** Every issue, up to the codec's limit. */
  readonly issues: Issue[];
  /** The result code that a server would answer with, by the first issue. */
  readonly resultCode: keyof typeof RESULT_TEXTS;
  /** The refused command's `clTRID`, where it has a usable one. */
  readonly clTRID: string | undefined;

  constructor(issues: Issue[], clTRID?: string) {
    const lines = issues.slice(0, 10).map(describe);
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
    super(lines.join("\n"));
    this.issues = issues;
    this.resultCode = RESULT_CODES[issues[0]?.code] ?? 2001;
    this.clTRID = clTRID;
  }

  /** The response that a server would send, in the flat style: one result for each issue. */
  toResponse(trID: { svTRID: string; clTRID?: string }): ResponseMessage {
    const { svTRID, clTRID = this.clTRID } = trID;
    const result = this.issues.map((issue) => {
      const code = RESULT_CODES[issue.code];
      // RFC 5730 wants an element in <value>; echoing the real one could echo a password.
      const reason = describe(issue).replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, " ");
      const extValue = [{ value: { undef: null }, reason }];
      return { "@code": String(code), msg: RESULT_TEXTS[code], extValue };
    });
    return { kind: "response", result, trID: clTRID ? { clTRID, svTRID } : { svTRID } };
  }
}
