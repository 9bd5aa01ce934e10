import { type Codec, EppError, type Issue, printable } from "@eppjson/core";
import type { Io } from "../io.js";
import type { SecondThread } from "../parallel/second-thread.js";
import { printIssues } from "../report/print-issues.js";
import { Printer } from "../report/printer.js";
import { OutputClosed, reasonOf, Status, worst } from "../status.js";
import { type Expectation, splitterFor } from "./choose-splitter.js";
import { chunksOf, PAUSE, type Reading } from "./chunks.js";
import { type InputFile, listFiles } from "./files.js";
import { ADD_LOG_FLAG, Landmarks } from "./log/landmarks.js";
import type { Damage, Source, Syntaxes } from "./source.js";
import { Parts } from "./splitter.js";

/** What reading input and reporting its issues need. */
export interface Context {
  codec: Pick<Codec, "profile" | "limits">;
  io: Io;
  /** What an empty input stands for, where a command needs none. */
  whenEmpty?: string;
  /** The inputs are logs: frames amid other text. */
  log?: boolean;
  /** Takes the issues of what is refused or skipped, which are then not printed. */
  collect?(origin: Source | InputFile, issues: readonly Issue[]): void;
  /** A frame with bytes that are not of its encoding is reported, and then visited all the same. */
  lenient?: boolean;
  /** Is offered the frames of a large input some time before they are visited. */
  ahead?: Pick<SecondThread, "wants" | "offer"> | undefined;
}

/**
 * Does a command's work on one input. `alone` says that the call names no other. What is written
 * to `io` goes out in large writes, and past the progress line.
 */
export type Visit = (source: Source, alone: boolean, io: Io) => void | Promise<void>;

/** How a command fared with its inputs. */
export interface Tally {
  status: Status;
  valid: number;
  invalid: number;
  /** Frames of a log that were cut short, interleaved or too large. */
  skipped: number;
  unreadable: number;
}

/** The milliseconds that a pipe gets to end after its first frame, which is then alone. */
const FIRST_PATIENCE = 500;
const PATIENCE = 10;
/** How many batches are read before their turn, for a second thread to work on. */
const READ_AHEAD = 16;

class Run {
  readonly tally: Tally = { status: Status.ok, valid: 0, invalid: 0, skipped: 0, unreadable: 0 };
  readonly printer: Printer;
  strayLines = 0;
  readonly doubts: string[] = [];
  #hinted: InputFile | undefined;

  constructor(
    readonly context: Context,
    readonly expectation: Expectation,
    readonly visit: Visit,
  ) {
    this.printer = new Printer(context.io);
  }

  /** Each batch is what one chunk completed. The last is followed by the file's end. */
  async *#batches(file: InputFile, reading: Reading): AsyncGenerator<Batch> {
    const parts = new Parts(file.name, this.context.codec.limits.frameBytes);
    const splitter = splitterFor(parts, this.expectation);
    const chunks = chunksOf(file, this.context.io, reading);
    try {
      while (!parts.stopped) {
        const { value: chunk, done } = await chunks.next().catch((error) => {
          return { value: error as Error, done: true as const };
        });
        if (done && chunk) {
          splitter.pause();
          return yield { found: parts.take(), next: chunk };
        }
        if (done) break;
        if (chunk === PAUSE) splitter.pause();
        else splitter.push(chunk.toString("latin1"));
        yield { found: parts.take(), next: chunk === PAUSE ? "pause" : "more" };
      }
      if (!parts.stopped) splitter.end();
      yield { found: parts.take(), next: "end" };
    } finally {
      this.strayLines += parts.strayLines;
      if (parts.doubts) this.doubts.push(doubtNote(file.name, parts.doubts));
      await chunks.return(undefined);
    }
  }

  async *#readAhead(file: InputFile, reading: Reading): AsyncGenerator<Batch> {
    const { ahead } = this.context;
    const queue: Batch[] = [];
    for await (const batch of this.#batches(file, reading)) {
      const isShared = batch.next === "more" && ahead !== undefined && (await ahead.wants(reading));
      if (isShared) ahead.offer(batch.found.filter((part) => "text" in part));
      queue.push(batch);
      while (queue.length > (isShared ? READ_AHEAD : 0)) yield queue.shift() as Batch;
    }
  }

  async read(file: InputFile, onlyFile: boolean): Promise<void> {
    const { tally, printer } = this;
    let mayBeAlone = onlyFile && !file.found && !this.context.log;
    const reading: Reading = { patience: mayBeAlone ? FIRST_PATIENCE : PATIENCE, bytes: 0 };
    let waiting: (Source | Damage)[] = [];
    let seen = false;
    for await (const { found, next } of this.#readAhead(file, reading)) {
      waiting = waiting.concat(found);
      if (next === "end" && !seen && waiting.length === 0) waiting = this.#whenEmpty(file);
      if (waiting.length > 1 || (next !== "more" && waiting.length > 0) || !mayBeAlone) {
        const alone = mayBeAlone && next === "end" && waiting.length === 1;
        seen ||= waiting.length > 0;
        [mayBeAlone, reading.patience] = [false, PATIENCE];
        await this.#visitAll(file, waiting.splice(0), alone);
      }
      printer.flush();
      printer.progress(file.name, reading, tally.valid + tally.invalid);
      if (!(next instanceof Error)) continue;
      this.#count("unreadable", Status.usage);
      printer.io.stderr.write(
        `error: ${printable(`Cannot read ${file.name}: ${reasonOf(next)}`)}\n`,
      );
    }
  }

  #whenEmpty({ name, path }: InputFile): (Source | Damage)[] {
    const { whenEmpty, log } = this.context;
    if (log) return [];
    if (whenEmpty !== undefined) return [{ name, syntax: "json", text: whenEmpty, linesBefore: 0 }];
    const code = this.expectation.wanted === "json" ? "malformed-json" : "malformed-xml";
    const message = path ? "The file is empty" : "The input is empty: name a file, or pipe one in";
    return [{ issue: { code, message, path: "" } }];
  }

  async #visitAll(file: InputFile, parts: (Source | Damage)[], alone: boolean): Promise<void> {
    for (const found of parts) {
      const part = "issue" in found ? await this.#salvage(file, found) : found;
      if (part === undefined) continue;
      try {
        // Most visits give no promise, and an `await` for each frame would show in the time.
        const work = this.visit(part, alone, this.printer.io);
        if (work) await work;
        this.tally.valid++;
      } catch (error) {
        if (!(error instanceof EppError)) throw error;
        this.#count("invalid", Status.invalid);
        await this.#report(part, error.issues);
        this.#suggestLog(file, part);
      }
    }
  }

  /** Reports a damaged part, and gives what can still be read of it. */
  async #salvage(file: InputFile, { issue, mend }: Damage): Promise<Source | undefined> {
    const mended = this.context.lenient ? mend?.() : undefined;
    const isSkipped = this.context.log && !mend && issue.line !== undefined;
    if (mended === undefined) this.#count(isSkipped ? "skipped" : "invalid", Status.invalid);
    await this.#report(file, [issue]);
    return mended;
  }

  #count(verdict: Exclude<keyof Tally, "status">, status: Status): void {
    this.tally[verdict]++;
    this.tally.status = worst(this.tally.status, status);
  }

  async #report(origin: Source | InputFile, issues: readonly Issue[]): Promise<void> {
    const { codec, collect } = this.context;
    if (collect) collect(origin, issues);
    else await printIssues(origin, issues, { codec, io: this.printer.io });
  }

  #suggestLog(file: InputFile, { syntax, text }: Source): void {
    if (this.context.log || this.#hinted === file || syntax !== "xml") return;
    if (!this.expectation.landmarks.hasFrameAmidText(text)) return;
    this.#hinted = file;
    this.printer.io.stderr.write(`${printable(file.name)}: ${ADD_LOG_FLAG}\n`);
  }
}

interface Batch {
  found: (Source | Damage)[];
  /** An error ends the file. */
  next: "more" | "pause" | "end" | Error;
}

function doubtNote(name: string, { count, line }: { count: number; line: number }): string {
  const frames = count === 1 ? "This frame" : `This frame, like ${count - 1} more,`;
  return `${printable(name)}:${line}: ${frames} keeps text that may be the log's escape, such as \\n, \\\\ or #012\n`;
}

function logSummary({ tally: { valid, invalid, skipped }, strayLines, doubts }: Run): string {
  const found = valid + invalid;
  const counts = `${found} ${found === 1 ? "frame" : "frames"} found, ${skipped} skipped`;
  const lines =
    strayLines === 1 ? "1 line of other text was" : `${strayLines} lines of other text were`;
  const strays = strayLines > 0 ? `${lines} left out from within frames\n` : "";
  return `${doubts.join("")}${strays}${counts}\n`;
}

/**
 * Visits each frame or message of some files and folders, or of standard input, as it is read. A
 * file that cannot be read, and an `EppError` from `visit`, are reported and do not stop the rest.
 */
export async function forEachSource(
  paths: readonly string[],
  wanted: Syntaxes,
  context: Context,
  visit: Visit,
): Promise<Tally> {
  const files = listFiles(paths, context.log ? "log" : wanted, context.io);
  const landmarks = new Landmarks(context.codec.profile);
  const expectation: Expectation = { wanted, landmarks };
  if (context.log) {
    const { LogSplitter } = await import("./log/log-splitter.js");
    expectation.logSplitter = (parts) => new LogSplitter(parts, landmarks);
  }
  const run = new Run(context, expectation, visit);
  try {
    try {
      for (const file of files) await run.read(file, files.length === 1);
    } finally {
      run.printer.finish();
    }
    if (context.log) context.io.stderr.write(logSummary(run));
  } catch (error) {
    // What was found until then still decides the status.
    if (!(error instanceof OutputClosed)) throw error;
  }
  return run.tally;
}

/** As {@link forEachSource}, for a command that learns from XML: a skipped frame is no failure. */
export async function forEachFrame(
  paths: readonly string[],
  context: Context,
  visit: Visit,
): Promise<Status> {
  const { status, invalid, unreadable } = await forEachSource(paths, "xml", context, visit);
  return invalid + unreadable > 0 ? status : Status.ok;
}
