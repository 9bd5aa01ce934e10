import type { SessionErrorCode, Stage } from "../session-error.js";

/** Why a session cannot go on. */
export interface Fault {
  code: SessionErrorCode;
  reason: string;
  /** What the peer sent in place of a frame. It may hold secrets. */
  text?: string;
  /** No byte of the request left this machine. */
  unsent?: boolean;
  /** The stage that failed, where that shows only later. */
  stage?: Stage;
  resultCode?: number;
  cause?: unknown;
}

/** Where a transport delivers. */
export interface Receiver {
  /** Whether a frame is due. */
  expects(): boolean;
  take(frame: Buffer): void;
  fail(fault: Fault): void;
}

/** Carries the frames of one session. It connects when it is made, and delivers the greeting. */
export interface Transport {
  /** How far the connection has come. */
  readonly stage: Stage;
  /** The registry keeps the session when the connection breaks, so only a logout ends it. */
  readonly outlastsFaults: boolean;
  send(xml: string): void;
  close(): void;
}
