import { type Answer, describeRefusal, type Prepared, SessionError } from "@eppjson/client";
import { printable, secretsOf, textOf } from "@eppjson/core";
import type { Source } from "../input/source.js";
import type { Io } from "../io.js";
import { OutputClosed, Status, UsageError, worst } from "../status.js";
import type { AnswerPrinter } from "./print-answer.js";

/** A command that is ready to go, and where it came from. */
export interface Step {
  source: Source;
  prepared: Prepared;
}

/** What may become of a command, in the words of the summary. */
const FATES = {
  succeeded: Status.ok,
  refused: Status.invalid,
  "without a response": Status.unanswered,
  "with an unknown outcome": Status.unknown,
} as const;

type Fate = keyof typeof FATES;

function placeOf({ source }: Step): string {
  return `${source.name}:${source.linesBefore + 1}`;
}

function titleOf({ prepared: { command, clTRID } }: Step): string {
  const { name, id } = command.resource ?? {};
  const type = command.kind === "command" ? command.type : command.kind;
  return [type, textOf(name ?? id), clTRID && `(clTRID ${clTRID})`].filter(Boolean).join(" ");
}

function span(first: number, last: number): string {
  return first === last ? `${first}` : `${first} to ${last}`;
}

/** Sends commands in order, and keeps account of what became of each. */
export class Batch {
  /** Of the commands that were sent, which are always the first ones. */
  readonly #fates: Fate[] = [];
  /** Why nothing more is printed, and so nothing more is sent. */
  #outputFault: OutputClosed | UsageError | undefined;

  constructor(
    readonly steps: Step[],
    readonly print: AnswerPrinter,
    readonly io: Io,
  ) {}

  /** How many commands were sent. */
  get sent(): number {
    return this.#fates.length;
  }

  /** Stops at the first command that is not sent; and without `keepGoing`, at any failure. */
  async run(keepGoing: boolean, signal: AbortSignal): Promise<Status> {
    let status: Status = Status.ok;
    for (const step of this.steps) {
      const fate = this.#outputFault ? undefined : await this.#send(step, signal);
      if (fate) this.#fates.push(fate);
      status = worst(status, fate ? FATES[fate] : Status.unanswered);
      if (fate === undefined || (status !== Status.ok && !keepGoing)) break;
    }
    if (status !== Status.ok || this.#outputFault instanceof UsageError) this.#summarise();
    if (this.#outputFault instanceof UsageError) throw this.#outputFault;
    return status;
  }

  /** Undefined for a command that was not sent. */
  async #send(step: Step, signal: AbortSignal): Promise<Fate | undefined> {
    let answer: Answer;
    try {
      answer = await step.prepared.send({ signal });
    } catch (error) {
      if (!(error instanceof SessionError)) throw error;
      const sent = error.outcome !== "not-sent";
      this.#complain(step, `${sent ? "got no response" : "was not sent"}: ${error.message}`);
      if (!sent) return undefined;
      return error.outcome === "unknown" ? "with an unknown outcome" : "without a response";
    }
    const secrets = secretsOf(step.prepared.command);
    try {
      this.print(answer, secrets);
    } catch (error) {
      if (!(error instanceof OutputClosed || error instanceof UsageError)) throw error;
      this.#outputFault = error;
    }
    if (!("code" in answer) || answer.ok) return "succeeded";
    const lost = answer.sessionLost ? " since the session was lost, and may be sent again" : "";
    this.#complain(step, `was refused${lost}: ${describeRefusal(answer.message, secrets)}`);
    return "refused";
  }

  #complain(step: Step, what: string): void {
    this.io.stderr.write(`${printable(`${placeOf(step)}: error: ${titleOf(step)} ${what}`)}\n`);
  }

  #summarise(): void {
    const [sent, all] = [this.sent, this.steps.length];
    const counts = Object.keys(FATES).flatMap((fate) => {
      const count = this.#fates.filter((one) => one === fate).length;
      return count > 0 ? `${count} ${fate}` : [];
    });
    const lines = [
      sent === 0 ? "Nothing was sent." : `Sent: ${span(1, sent)} of ${all} (${counts.join(", ")}).`,
    ];
    if (sent > 0 && sent < all) {
      lines.push(`Not sent: ${span(sent + 1, all)}, from ${placeOf(this.steps[sent])} on.`);
    }
    for (const line of lines) this.io.stderr.write(`${printable(line)}\n`);
  }
}
