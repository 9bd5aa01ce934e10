import { Connection, LIMIT_CODES } from "./connection.js";
import { MINUTE, pauseAfter } from "./pauses.js";
import type { SessionError } from "./session-error.js";

const SESSION_LIMIT_EXCEEDED = 2502;

/** After this long without such a result, the next counts as the first. */
const FORGOTTEN_AFTER = MINUTE;

/** Pauses a whole pool when the registry ends its sessions with 2500, 2501 or 2502. */
export class Hold {
  /** What caused the latest pause. */
  reason: SessionError | undefined;
  /** When the latest pause ends; or when the latest result came, if it caused none. */
  #until = Number.NEGATIVE_INFINITY;
  #pauses = 0;
  /** The latest connection at the time of that result. */
  #newest = 0;

  /** Milliseconds until commands may be sent again. */
  get pause(): number {
    return this.#pauses === 0 ? 0 : Math.max(0, this.#until - Date.now());
  }

  /** Takes note of why a session ended. */
  note(connection: Connection, reason: SessionError): void {
    if (!LIMIT_CODES.has(reason.resultCode) || this.pause > 0) return;
    const recurs = Date.now() - this.#until < FORGOTTEN_AFTER;
    const limited = reason.resultCode === SESSION_LIMIT_EXCEEDED;
    // A registry that restarts ends every session, and that is one event.
    if (recurs && !limited && connection.id <= this.#newest) return;
    if (!recurs) this.#pauses = 0;
    this.#newest = Connection.count;
    this.#until = Date.now() + (recurs || limited ? pauseAfter("busy", this.#pauses++) : 0);
    this.reason = reason;
  }
}
