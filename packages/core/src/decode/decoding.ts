import type { Issue, IssueCode } from "../issue.js";
import { Trail } from "../json/trail.js";
import type { Model } from "../model/model.js";
import type { Settings } from "../model/settings.js";
import type { Limits } from "../options.js";
import { XML } from "../text/names.js";
import { Positions } from "../text/positions.js";
import type { NameScope } from "../values/datatype.js";
import { isNcName } from "../xml/characters.js";
import type { Bytes } from "../xml/codes.js";
import type { Lexicon, Named } from "../xml/lexicon.js";
import { Reader, type ReaderHost } from "../xml/reader.js";
import type { XmlFault } from "../xml/scanner.js";
import type { Child } from "./children.js";
import type { IdentityNode, References } from "./identity.js";

/** An issue whose place is still an offset. */
export interface Finding extends Issue {
  /** The place that the issue points at. */
  offset: number;
  /** The place at which a reader could first tell, which orders the issues. */
  noticed: number;
}

/** The issues of a text, in its order. */
export function toIssues(findings: Finding[], text: string): Issue[] {
  if (findings.length === 0) return [];
  const positions = new Positions(text);
  return findings
    .sort((a, b) => a.offset - b.offset)
    .map((finding) => ({ ...finding, ...positions.at(finding.offset) }))
    .sort((a, b) => a.noticed - b.noticed)
    .map(({ code, message, path, line, column }) => ({ code, message, path, line, column }));
}

// Reading runs none of the user's code, so documents are read one at a time and share the stacks.
const trail = new Trail();
const children: Child[] = [];
const offsets: number[] = [];

/** The state of reading one document. */
export class Decoding implements ReaderHost {
  readonly model: Model;
  readonly typed: boolean;
  readonly limits: Limits;
  readonly reader: Reader;
  /** One step for each open element, so its depth is that of the element in hand. */
  readonly trail = trail;
  readonly findings: Finding[] = [];
  /** The children read so far of every open element, and where each starts. */
  readonly children = children;
  readonly offsets = offsets;
  childCount = 0;
  /** Set while content is only being validated: the path that its issues get. */
  checking: string | undefined = undefined;
  /** The element in hand, while an ancestor has identity constraints. */
  node: IdentityNode | undefined = undefined;
  references: References | undefined = undefined;
  /** The JSON form of the QName values that checking has met, by offset, for the open form. */
  qualifiedValues: Map<number, string> | undefined = undefined;
  /** Where the signed elements of the open content in hand start. */
  signed: Set<number> | undefined = undefined;
  /** Called at the end of each declared element, while the path is still its own. */
  afterElement: ((tagStart: number) => void) | undefined = undefined;
  #unboundUpTo = -1;

  /** `codes` are those of the source, where they are made already. */
  constructor(settings: Settings, source: string, codes?: Bytes) {
    this.model = settings.model;
    this.typed = settings.typed;
    this.limits = settings.limits;
    this.reader = new Reader(source, settings.limits, this, codes);
    trail.depth = 0;
  }

  /** Lets go of the room that a large document took. */
  release(): void {
    if (children.length > 256) children.length = offsets.length = 0;
  }

  /** No more issues are kept, so none need be worded. */
  get full(): boolean {
    return this.findings.length >= this.limits.issues;
  }

  /** The path of the element in hand, or of one of its keys. */
  path(pointer = ""): string {
    return this.checking ?? this.trail.path() + pointer;
  }

  report(code: IssueCode, message: string, offset: number, pointer = "", noticed = offset): void {
    if (!this.full)
      this.findings.push({ code, message, path: this.path(pointer), offset, noticed });
  }

  /** Records the fault that ended the reading, even past the limit. */
  reportFatal({ code, message, offset }: XmlFault): void {
    let depth = this.trail.depth;
    while (depth > 1 && this.reader.inSecret(depth - 1)) depth--;
    // What seemed to be elements before it, as in an unescaped password, is no news.
    this.findings.length = 0;
    const path = this.checking ?? this.trail.path(depth);
    this.findings.push({ code, message, path, offset, noticed: offset });
  }

  /** Resolves QNames with the declarations of the element at a depth. */
  scope(depth: number): NameScope {
    return (qname) => {
      const colon = qname.indexOf(":");
      const prefix = qname.slice(0, Math.max(colon, 0));
      const local = qname.slice(colon + 1);
      if (colon === 0 || !isNcName(local)) return undefined;
      const implied = prefix === "" ? "" : prefix === "xml" ? XML : undefined;
      const uri = this.reader.lookup(prefix, depth)?.uri ?? implied;
      return uri === undefined ? undefined : this.model.nameOf(uri, local);
    };
  }

  namespaces(length: number): Lexicon<Named> | undefined {
    return this.model.urisOfLength(length);
  }

  /** Registries echo a command's element without its declaration; its prefix is mostly the alias. */
  unbound(prefix: string, fault: XmlFault): string | undefined {
    if (prefix === "xmlns") return undefined;
    // Content that is validated and then read in the open form passes here twice.
    if (fault.offset > this.#unboundUpTo) this.report(fault.code, fault.message, fault.offset);
    this.#unboundUpTo = Math.max(this.#unboundUpTo, fault.offset);
    return this.model.uriOf(prefix) ?? `unbound:${prefix}`;
  }
}
