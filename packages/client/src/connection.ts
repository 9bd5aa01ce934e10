import { type Message, redactText, secretsOf } from "@eppjson/core";
import { type Answer, type Mismatch, readAnswer } from "./answer.js";
import { frameText, maskFrame } from "./masking.js";
import { notify } from "./notify.js";
import { DEFAULT_TIMEOUT } from "./options.js";
import type { Pace } from "./pace.js";
import { tidy } from "./reasons.js";
import type { Request, Requests } from "./request.js";
import { SessionError, type Stage } from "./session-error.js";
import { HttpTransport } from "./transport/http.js";
import { addressOf } from "./transport/socket.js";
import { asText } from "./transport/strange-bytes.js";
import { TcpTransport } from "./transport/tcp.js";
import type { Fault, Receiver, Transport } from "./transport/transport.js";
import type { Greeting, SessionOptions, TraceEntry } from "./types.js";

/** With these results the registry ends the session of its own accord (RFC 5730, section 3). */
export const LIMIT_CODES: ReadonlySet<number | undefined> = new Set([2500, 2501, 2502]);
const LOGGED_OUT = 1500;

/** How long a session that has ended waits for the answer to its logout. */
const FAREWELL = 1000;

const AWAITED: Record<Stage, string> = {
  TCP: "No TCP connection to",
  TLS: "No TLS handshake with",
  greeting: "No greeting from",
  login: "No answer to the login from",
};

/** What the connections to one registry share. */
export interface Line {
  requests: Requests;
  options: SessionOptions;
  pace: Pace;
}

interface Waiter {
  request: Request;
  timer: NodeJS.Timeout;
  resolve(answer: Answer): void;
  reject(error: SessionError): void;
}

/**
 * One session's connection, with one request at a time. Whatever casts doubt on which response
 * belongs to which request ends it for good, so a late response reaches nobody.
 */
export class Connection {
  /** How many have been made, which is the `id` of the latest. */
  static count = 0;
  readonly id = ++Connection.count;
  /** When it began to connect. */
  readonly startedAt = Date.now();
  /** Resolves with the registry's first frame. */
  readonly opened: Promise<Greeting<Message>>;
  /** Resolves when it has ended and nothing of it is left open. */
  readonly gone: Promise<void>;
  /** Called once, when it ends for any reason. */
  onEnd: ((reason: SessionError) => void) | undefined;
  readonly #transport: Transport;
  readonly #timeout: number;
  #greeted = false;
  #waiter: Waiter | undefined;
  /** The latest request and the latest login, whose secrets the registry may repeat. */
  #latest: Request | undefined;
  #login: Request | undefined;
  #ended: SessionError | undefined;
  #farewell: NodeJS.Timeout | undefined;
  #onGone: (() => void) | undefined;

  constructor(readonly line: Line) {
    const { requests, options } = line;
    const { frameBytes } = requests.codec.limits;
    this.#timeout = options.timeout ?? DEFAULT_TIMEOUT;
    this.gone = new Promise((resolve) => {
      this.#onGone = resolve;
    });
    const receiver: Receiver = {
      expects: () => this.#waiter !== undefined,
      take: (frame) => this.#take(frame),
      fail: (fault) => this.#fail(fault),
    };
    // Over TCP the greeting is read as the answer to a hello that nobody sent.
    const hello = requests.hello();
    const posted = options.http && options.http.open !== "get" ? hello.xml : undefined;
    this.#transport = options.http
      ? new HttpTransport(options, frameBytes, receiver, posted)
      : new TcpTransport(options, frameBytes, receiver);
    if (posted) this.#trace("sent", posted);
    this.opened = this.#expect(hello) as Promise<Greeting<Message>>;
  }

  get isOpen(): boolean {
    return this.#ended === undefined;
  }

  /** Why it ended, once it has. */
  get ended(): SessionError | undefined {
    return this.#ended;
  }

  /** The step of opening a session that is under way, if any is. */
  get stage(): Stage | undefined {
    if (!this.#greeted) return this.#transport.stage;
    return this.#waiter?.request.type === "login" ? "login" : undefined;
  }

  /** Says who has been silent for too long, and at which stage. */
  explainSilence(milliseconds: number): string {
    return this.#explain(this.#silence(milliseconds), this.stage);
  }

  /**
   * Writes a request when the rate allows it, and reads its answer. The one before it must have
   * settled. `lastCheck` runs just before the writing, which it prevents by throwing.
   */
  async exchange(request: Request, lastCheck?: () => void): Promise<Answer> {
    const { clTRID } = request;
    const { pace } = this.line;
    const answered = pace.limits && this.isOpen ? await pace.turn(this.#timeout) : () => {};
    lastCheck?.();
    if (this.#ended) {
      const code = this.#ended.code === "closed" ? "closed" : "disconnected";
      throw new SessionError(code, `The session has ended. ${this.#ended.message}`, { clTRID });
    }
    if (answered === undefined) {
      const message = `The rate allows no command within ${this.#timeout} ms`;
      throw new SessionError("timeout", message, { clTRID });
    }
    const answer = this.#expect(request);
    this.#write(request);
    return answer.finally(answered);
  }

  /** Drops the connection at once, and fails the request that is under way. */
  close(): void {
    this.#end({ code: "closed", reason: "the session was closed" }, false);
  }

  /** Ends the session, and tries a logout, since some registries go on counting it otherwise. */
  leave(fault: Fault): void {
    const type = this.#latest?.type;
    const loggedIn = type !== undefined && type !== "logout" && this.stage !== "login";
    this.#end(fault, loggedIn);
  }

  #fail(fault: Fault): void {
    if (this.#transport.outlastsFaults || LIMIT_CODES.has(fault.resultCode)) this.leave(fault);
    else this.#end(fault, false);
  }

  #end(fault: Fault, logsOut: boolean): void {
    if (this.#ended) {
      this.#hangUp();
      return;
    }
    const { code, reason, text, unsent, resultCode, cause } = fault;
    const stage = (this.#greeted ? undefined : fault.stage) ?? this.stage;
    // Later on, stray bytes may be a part of a response, with a password of some domain in it.
    const secrets = this.#secrets();
    const quote = stage && text ? `: "${tidy(maskFrame(text, secrets))}"` : "";
    const message = this.#explain(redactText(reason, secrets) + quote, stage);
    const details = { stage, resultCode, cause };
    this.#ended = new SessionError(code, message, details);
    const waiter = this.#takeWaiter();
    if (waiter && !this.#greeted) {
      waiter.reject(new SessionError("unreachable", message, details));
    } else if (waiter) {
      const { clTRID, changes } = waiter.request;
      const outcome = unsent ? "not-sent" : changes ? "unknown" : "unchanged";
      const kind = stage && code === "timeout" ? "unreachable" : code;
      // Only a login with a new password is a change.
      const doubt = stage && outcome === "unknown" ? "; the password may have been changed" : "";
      waiter.reject(new SessionError(kind, message + doubt, { ...details, outcome, clTRID }));
    }
    if (logsOut) void this.#logOut();
    else this.#hangUp();
    this.onEnd?.(this.#ended);
  }

  /** Whatever comes next, frame or fault, closes the connection. */
  async #logOut(): Promise<void> {
    const { pace, requests } = this.line;
    try {
      if (pace.limits) await pace.turn(this.#timeout);
      if (this.#onGone === undefined) return;
      this.#farewell = setTimeout(() => this.#hangUp(), FAREWELL);
      this.#write(requests.logout());
    } catch {
      this.#hangUp();
    }
  }

  #hangUp(): void {
    clearTimeout(this.#farewell);
    this.#transport.close();
    this.#onGone?.();
    this.#onGone = undefined;
  }

  #write(request: Request): void {
    this.#latest = request;
    if (request.type === "login") this.#login = request;
    this.#trace("sent", request.xml);
    this.#transport.send(request.xml);
  }

  #expect(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => this.#fail({ code: "timeout", reason: this.#silence() });
      this.#waiter = { request, resolve, reject, timer: setTimeout(giveUp, this.#timeout) };
    });
  }

  #takeWaiter(): Waiter | undefined {
    const waiter = this.#waiter;
    this.#waiter = undefined;
    clearTimeout(waiter?.timer);
    return waiter;
  }

  #take(frame: Buffer): void {
    this.#trace("received", frame);
    if (this.#ended) {
      this.#hangUp();
      return;
    }
    const { requests, options } = this.line;
    let answer: Answer | Mismatch;
    try {
      answer = readAnswer(requests.codec, this.#waiter?.request, frame, options.tolerateClTRID);
    } catch (cause) {
      // Thrown from here, it would end the process and every other session with it.
      this.#fail({ code: "protocol", reason: "a frame could not be read", cause });
      return;
    }
    if ("found" in answer) {
      this.#fail(this.#faultOf(answer, frame));
      return;
    }
    this.#greeted = true;
    const waiter = this.#takeWaiter() as Waiter;
    waiter.resolve(answer);
    if (!("code" in answer) || (answer.code !== LOGGED_OUT && !LIMIT_CODES.has(answer.code)))
      return;
    const reason = `the registry ended the session with result ${answer.code}`;
    const logsOut = !answer.ok && !["login", "logout"].includes(waiter.request.type);
    const code = answer.ok ? "closed" : "disconnected";
    this.#end({ code, reason, resultCode: answer.code }, logsOut);
  }

  #faultOf({ found, resultCode, flaw }: Mismatch, frame: Buffer): Fault {
    const reason = `the registry sent ${found}`;
    if (flaw === undefined) return { code: "protocol", reason, resultCode };
    const text = frameText(frame);
    // The words for a flaw may quote a part of a secret, which no search would find.
    const detail = redactText(text, this.#secrets()) === text ? `: ${flaw}` : "";
    const quotable = !this.#greeted || !text.includes("<");
    return {
      code: "protocol",
      reason: reason + detail,
      text: quotable ? asText(frame) : undefined,
    };
  }

  #explain(reason: string, stage: Stage | undefined): string {
    return `${stage ? `${AWAITED[stage]} ` : ""}${addressOf(this.line.options)}: ${reason}`;
  }

  #silence(milliseconds = this.#timeout): string {
    const { tls, http } = this.line.options;
    // Both wait for the client to speak first.
    const suspects = tls === false ? "an HTTP server, or a port for TLS" : "an HTTP server";
    const hint = this.stage === "greeting" && !http ? ` (is it ${suspects}?)` : "";
    return `no answer within ${milliseconds} ms${hint}`;
  }

  #secrets(): string[] {
    return secretsOf([this.#login?.message, this.#latest?.message]);
  }

  #trace(direction: TraceEntry["direction"], frame: string | Uint8Array): void {
    const { options } = this.line;
    if (options.trace === undefined) return;
    const xml = maskFrame(frame, direction === "sent" ? [] : this.#secrets());
    notify(options.trace, { direction, session: this.id, xml });
  }
}
