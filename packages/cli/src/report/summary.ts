import {
  type Issue,
  itemsOf,
  type Json,
  memberOf,
  type Profile,
  textOf,
  XML,
  XSI,
} from "@eppjson/core";
import type { InputFile } from "../input/files.js";
import type { Tally } from "../input/frames.js";
import { labelOf, placeIn, type Source } from "../input/source.js";
import { type Counted, Counter } from "./counter.js";
import { reworded } from "./format-issues.js";

/** What `validate --summary --format json` prints. */
export interface Summary {
  frames: Omit<Tally, "status">;
  issues: Counted<{ type: string; path: string; code: string; cause: string }>[];
  types: Counted<{ type: string }>[];
  results: Counted<{ code: string }>[];
  unknownNamespaces: Counted<{ namespace: string }>[];
  /** For each list, the sum of the counts that were too rare to keep. */
  unlisted: Record<"issues" | "types" | "results" | "unknownNamespaces", number>;
}

const NO_TYPE = "(unknown)";
const VALUE = / is "(?:[^"\\]|\\.)*"(?=: )/;
const DECLARATIONS = /\sxmlns(?::([^\s=]+))?\s*=\s*(?:"([^"<]+)"|'([^'<]+)')/g;

/** An issue's message without what differs from frame to frame. No value stays, and so no secret. */
function causeOf(issue: Issue): string {
  return reworded(issue)
    .replace(VALUE, " has a wrong value")
    .replace(/, but it has .*|(?<= has a wrong value: .*); did you mean .*/, "")
    .replace(/the one at line \d+/, "another")
    .replace(/\bline \d+(?:, column \d+)?/, "another line");
}

/** Groups and counts what `validate` finds. */
export class Summarizer {
  readonly #issues = new Counter<{ type: string; path: string; code: string; cause: string }>();
  readonly #types = new Counter<{ type: string }>();
  readonly #results = new Counter<{ code: string }>();
  readonly #namespaces = new Counter<{ namespace: string }>();
  readonly #known: Set<string>;
  #last: { source: Source; type: string } | undefined;

  constructor(profile: Profile) {
    this.#known = new Set([XML, XSI, ...Object.values(profile.namespaces).map(({ uri }) => uri)]);
  }

  /** Counts a frame or a message, by as much of it as could be read. */
  see(source: Source, message: Json | undefined): void {
    const place = (): string => labelOf(source);
    const type = textOf(memberOf(message, "type") ?? memberOf(message, "kind")) ?? NO_TYPE;
    this.#last = { source, type };
    this.#types.add({ type }, place);
    const codes = itemsOf(memberOf(message, "result")).map((result) => {
      return /^\d{4}$/.exec(textOf(memberOf(result, "@code")) ?? "")?.[0] ?? NO_TYPE;
    });
    for (const code of new Set(codes)) this.#results.add({ code }, place);
    if (source.syntax === "json") return;
    const unknown = new Set<string>();
    for (const [, prefix, double, single] of source.text.matchAll(DECLARATIONS)) {
      const uri = double ?? single;
      if (this.#known.has(uri) || unknown.has(uri) || unknown.size > 99) continue;
      if (prefix === undefined || source.text.includes(`<${prefix}:`)) unknown.add(uri);
    }
    for (const namespace of unknown) this.#namespaces.add({ namespace }, place);
  }

  /** Counts the issues of the frame that was last seen, or of a part of a file that gave none. */
  collect(origin: Source | InputFile, issues: readonly Issue[]): void {
    const type = this.#last?.source === origin ? this.#last.type : NO_TYPE;
    for (const issue of issues) {
      const path = issue.path.replace(/\/\d+(?=\/|$)/g, "/*");
      const place = (): string => [origin.name, ...placeIn(origin, issue)].join(":");
      this.#issues.add({ type, path, code: issue.code, cause: causeOf(issue) }, place);
    }
  }

  summary({ status: _, ...frames }: Tally): Summary {
    return {
      frames,
      issues: this.#issues.sorted(),
      types: this.#types.sorted(),
      results: this.#results.sorted(),
      unknownNamespaces: this.#namespaces.sorted(),
      unlisted: {
        issues: this.#issues.others,
        types: this.#types.others,
        results: this.#results.others,
        unknownNamespaces: this.#namespaces.others,
      },
    };
  }
}
