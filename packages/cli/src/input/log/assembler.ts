import type { Parts } from "../splitter.js";
import { cleanFrame, type Draft, type Prolog } from "./clean-frame.js";
import type { Landmarks } from "./landmarks.js";
import { Spellings } from "./white-space.js";
import { COMPARED_LINES, type Writer, writerOf } from "./writers.js";

const ESCAPE = "\x1b";
/** Colours, which a logger for a terminal may have written around anything. */
const COLOUR = new RegExp(`(?:${ESCAPE}|#033)\\[[\\d;]*m`, "g");
const LONGEST_LEAD = 1000;
const LONGEST_PROLOG = 16 * 1024;
/** Past so many lines, a frame's lines are taken to follow each other. */
const NUMBERED_LINES = 100_000;
/** For how many frames the rest of an unfinished one is expected to turn up. */
const RIVALRY = 3;
/** A frame that follows one of these is quoted by the frame in hand. */
const QUOTING = /(?:<!\[CDATA\[|<!--|<(?:\w+:)?value(?: [^<>]*)?(?<!\/)>)\s*$/;
const CUT_SHORT = "This frame is skipped: it was cut short";

/** Gathers the lines from each frame's start to its end, and reports the frames that lack either. */
export class Assembler {
  readonly spellings = new Spellings();
  /** The text around the string that is being taken, if any. */
  record = "";
  #draft: Draft | undefined;
  /** The draft's newest pieces, which are joined from time to time. */
  #pieces: string[] = [];
  #size = 0;
  /** The declaration that waits for its root. */
  #prolog: Prolog | undefined;
  /** Earlier ones, whose threads may yet write their roots. */
  #overtaken: Prolog[] = [];
  /** Frames within the draft that have not ended, and whether a quoted one is about to start. */
  #quoted = 0;
  #quotesNext = false;
  /** Who wrote the frames that another interrupted, and how many frames they are still feared for. */
  #rivals: { writer: Writer; frames: number }[] = [];
  /** How many frames were reported whose ends may still come. */
  #endsOwed = 0;
  #previous = "";

  constructor(
    readonly parts: Parts,
    readonly landmarks: Landmarks,
  ) {}

  get state(): "outside" | "prolog" | "inside" {
    return this.#draft ? "inside" : this.#prolog ? "prolog" : "outside";
  }

  /** Takes a line or a piece of one. `verbatim` says that it stands so in the file. */
  take(piece: string, ends: boolean, line: number, verbatim: boolean): void {
    const text = piece.includes("[") ? piece.replace(COLOUR, "") : piece;
    const { plain } = this.landmarks.patterns;
    let lead: string | undefined;
    let from = 0;
    plain.lastIndex = 0;
    for (let found = plain.exec(text); found; found = plain.exec(text)) {
      const { 0: mark, 1: root, 2: endTag, index } = found;
      const before = text.slice(Math.max(0, index - 200), index);
      const to = endTag ? index + mark.length : index;
      lead ??= text.slice(0, Math.min(index, LONGEST_LEAD));
      this.#append(text.slice(from, to), line);
      from = to;
      if (endTag) this.#takeEnd(before, text.slice(to, to + 200), line);
      else if (!this.#isQuoted(before, root !== undefined)) {
        this.#takeStart(root !== undefined, lead, line, verbatim ? index : undefined);
      }
    }
    this.#append(ends ? `${text.slice(from)}\n` : text.slice(from), line);
    if (!ends) return;
    this.#previous = text.slice(-200);
    if (this.#draft) this.#draft.lineEnds++;
    else if (this.#prolog && isForeign(this.#prolog)) this.#prolog = undefined;
  }

  /** The frame in hand is past the limit. */
  overflow(): void {
    if (this.#draft === undefined) return;
    this.parts.refuseSize("xml", this.#close().firstLine);
    this.#endsOwed++;
  }

  end(): void {
    this.#overtake();
    this.#dropOvertaken();
    if (this.#draft) this.#skip(this.#close().firstLine, `${CUT_SHORT} by the end of the file`);
  }

  #append(text: string, line: number): void {
    const draft = this.#draft;
    if (draft === undefined) {
      const prolog = this.#prolog;
      if (prolog === undefined) return;
      prolog.text += text.slice(0, LONGEST_PROLOG);
      if (prolog.text.length >= LONGEST_PROLOG) this.#overtake();
      return;
    }
    if (draft.lineEnds < NUMBERED_LINES) draft.lines[draft.lineEnds] ??= line;
    if (draft.lineEnds < COMPARED_LINES) draft.records[draft.lineEnds] ??= this.record;
    this.#size += text.length;
    if (this.#pieces.push(text) > 999) draft.text += this.#pieces.splice(0).join("");
    if (this.#size > this.parts.limit) this.overflow();
  }

  #close(): Draft {
    const draft = this.#draft as Draft;
    draft.text += this.#pieces.join("");
    [this.#draft, this.#pieces, this.#size] = [undefined, [], 0];
    [this.#quoted, this.#quotesNext] = [0, false];
    return draft;
  }

  #isQuoted(before: string, isRoot: boolean): boolean {
    if (this.#draft === undefined) return false;
    const isIndented = isRoot && /^[^<]*(?: {3}|\t)$/.test(before);
    const quoted =
      (isRoot && this.#quotesNext) ||
      QUOTING.test(before) ||
      (isIndented && QUOTING.test(this.#previous));
    this.#quotesNext = quoted && !isRoot;
    if (quoted && isRoot) this.#quoted++;
    return quoted;
  }

  #takeStart(isRoot: boolean, lead: string, line: number, column: number | undefined): void {
    if (this.#draft) {
      const draft = this.#close();
      this.#skip(draft.firstLine, `${CUT_SHORT}, or interleaved with the one at line ${line}`);
      this.#rivals = [...this.#rivals.slice(-7), { writer: writerOf(draft), frames: RIVALRY }];
      this.#endsOwed++;
    }
    if (!isRoot) {
      if (this.#prolog === undefined || this.#overtaken.length > 7) this.#dropOvertaken();
      this.#overtake();
      this.#prolog = { text: "", lead, line };
      return;
    }
    if (this.#prolog && !this.#prolog.text.includes("?>")) this.#overtake();
    const own = this.#prolog && !isForeign(this.#prolog) ? this.#prolog : undefined;
    const prolog =
      own ?? (this.#overtaken.at(-1)?.text.includes("?>") ? this.#overtaken.pop() : undefined);
    this.#prolog = undefined;
    const firstLine = prolog?.line ?? line;
    this.#draft = {
      text: "",
      prolog,
      lead,
      column,
      firstLine,
      lines: [line],
      records: [],
      lineEnds: 0,
    };
  }

  #takeEnd(before: string, after: string, line: number): void {
    if (this.#quoted > 0) {
      this.#quoted--;
    } else if (this.#draft) {
      const draft = this.#close();
      const rivals = this.#rivals.map(({ writer }) => writer);
      if (rivals.length > 0) this.#rivals = this.#rivals.filter((rival) => --rival.frames > 0);
      if (cleanFrame(draft, after, rivals, this)) return;
      this.#skip(draft.firstLine, "This frame is skipped: it is interleaved with other lines");
    } else if (this.#endsOwed > 0) {
      this.#endsOwed--;
    } else if (/<\/[\w:]+>|\/>/.test(before + this.#previous) && !/["'`]$/.test(before)) {
      this.#skip(line, "This frame is skipped: its start is missing, or its root has no namespace");
    }
  }

  #overtake(): void {
    if (this.#prolog && !isForeign(this.#prolog)) this.#overtaken.push(this.#prolog);
    this.#prolog = undefined;
  }

  #dropOvertaken(): void {
    for (const { line } of this.#overtaken.splice(0))
      this.#skip(line, `${CUT_SHORT} before its root`);
  }

  #skip(line: number, message: string): void {
    this.parts.refuse("malformed-xml", message, line);
  }
}

/** Whether a declaration turned out to be that of another kind of document. */
function isForeign({ text }: Prolog): boolean {
  return /<\/|\/>|xmlns/.test(text.replace(/<!--.*?(?:-->|$)/gs, ""));
}
