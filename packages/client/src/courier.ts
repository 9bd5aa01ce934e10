import type { Answer } from "./answer.js";
import type { Connection } from "./connection.js";
import { MINUTE } from "./pauses.js";
import type { Request, Requests } from "./request.js";
import type { Scheduler } from "./scheduler.js";
import { checkSignal, SessionError } from "./session-error.js";

/** How often a request is tried before its caller hears of a broken line. */
const ATTEMPTS = 3;

/** How registries say that they have forgotten a login. They are ordinary refusals too. */
const SUSPECT_CODES = new Set([2002, 2200, 2201]);

/** Where no probe can tell, a session that gets nothing but those codes for so long is replaced. */
const BLIND_PATIENCE = MINUTE;

const PROBE = { type: "poll", resource: { "@op": "req" } };

function isSuspect(answer: Answer): boolean {
  return "code" in answer && SUSPECT_CODES.has(answer.code);
}

/** Whether trying again can neither repeat a change nor keep the caller waiting a second time. */
function mayRetry(error: unknown): boolean {
  if (!(error instanceof SessionError) || error.outcome === "unknown") return false;
  return ["disconnected", "protocol", "paused"].includes(error.code);
}

/** Takes the requests of a pool to the registry. It alone decides what is sent again. */
export class Courier {
  readonly requests: Requests;
  /** How many more new sessions may refuse the probe before the account counts as unable to poll. */
  #credit = 1;
  /** Since when each session has had nothing but suspect refusals. */
  readonly #refusedSince = new WeakMap<Connection, number>();

  constructor(readonly scheduler: Scheduler) {
    this.requests = scheduler.dialer.line.requests;
  }

  /** Writes a request once; or a query again, if the line broke or the login was forgotten. */
  async deliver(request: Request, signal?: AbortSignal): Promise<Answer> {
    for (let attempt = 1; ; attempt++) {
      const connection = await this.scheduler.borrow(request.clTRID, signal);
      const loan = { connection };
      try {
        const answer = await this.#exchange(connection, request, signal);
        if (!("code" in answer) || !isSuspect(answer)) return answer;
        if (!(await this.#wasForgotten(loan, answer.code))) return answer;
        const lost = { ...answer, sessionLost: true as const };
        if (request.changes || !loan.connection.isOpen) return lost;
        return await this.#exchange(loan.connection, request, signal).catch(() => lost);
      } catch (error) {
        if (!mayRetry(error) || attempt === ATTEMPTS) throw error;
      } finally {
        this.scheduler.release(loan.connection);
      }
    }
  }

  async #exchange(connection: Connection, request: Request, signal?: AbortSignal): Promise<Answer> {
    const answer = await connection.exchange(request, () => {
      checkSignal(signal, request.clTRID);
      this.scheduler.checkMaySend(request.clTRID);
    });
    if ("code" in answer && !isSuspect(answer)) {
      this.#refusedSince.delete(connection);
      // An account that has polled gets a second chance: a new session too can be forgotten.
      if (request.type === "poll" && answer.ok) this.#credit = 2;
    }
    return answer;
  }

  /** Whether a session takes a poll request, or undefined if the probe could not be sent. */
  async #probe(connection: Connection): Promise<"passed" | "refused" | "broke" | undefined> {
    try {
      const answer = await this.#exchange(connection, this.requests.command(PROBE));
      return isSuspect(answer) ? "refused" : "passed";
    } catch {
      return connection.isOpen ? undefined : "broke";
    }
  }

  /** Judges a suspect refusal. If it replaces the session, the loan then holds the new one. */
  async #wasForgotten(loan: { connection: Connection }, code: number): Promise<boolean> {
    const { scheduler } = this;
    const reason = `the registry seems to have forgotten the login (result ${code})`;
    if (this.#credit === 0) {
      const since = this.#refusedSince.get(loan.connection) ?? Date.now();
      this.#refusedSince.set(loan.connection, since);
      if (Date.now() - since >= BLIND_PATIENCE)
        loan.connection.leave({ code: "disconnected", reason });
      return false;
    }
    const verdict = await this.#probe(loan.connection);
    if (verdict === undefined || verdict === "passed") return false;
    try {
      loan.connection = await scheduler.replace(loan.connection, reason);
    } catch {
      // The refusal is certain, and tells the caller more than the failure to log in again would.
      return true;
    }
    const untried = scheduler.isUntried(loan.connection);
    const second = await this.#probe(loan.connection);
    if (second === undefined || second === "passed") return true;
    // Some registries drop the line at a poll request. That may also be chance, so it costs half.
    if (untried) this.#credit = Math.max(0, this.#credit - (second === "broke" ? 0.5 : 1));
    return second === "broke" || this.#credit > 0;
  }
}
