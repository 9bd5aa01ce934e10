import { connect as connectTcp, isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import type { Codec, Message } from "@eppjson/core";
import { type Answer, readAnswer } from "./answer.js";
import { FrameSplitter, FramingError, toDataUnit } from "./framing.js";
import { DEFAULT_PORT, DEFAULT_TIMEOUT } from "./options.js";
import type { Request } from "./request.js";
import { SessionError, type SessionErrorCode } from "./session-error.js";
import type { Greeting, SessionOptions } from "./types.js";

/** The greeting that opens a connection is read as the answer to a hello that nobody sent. */
const OPENING: Request = { xml: "", changes: false };

/** With these results the registry closes the connection (RFC 5730, section 3). */
const CLOSING_CODES = new Set([1500, 2500, 2501, 2502]);

interface Waiter {
  request: Request;
  timer: NodeJS.Timeout;
  resolve(answer: Answer): void;
  reject(error: SessionError): void;
}

function dial({ host, port = DEFAULT_PORT, tls }: SessionOptions): Socket {
  if (tls === false) return connectTcp({ host, port });
  const servername = isIP(host) ? undefined : host;
  // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED in the environment does not switch the check off.
  const rejectUnauthorized = tls?.rejectUnauthorized ?? true;
  return connectTls({ servername, ...tls, rejectUnauthorized, host, port });
}

/**
 * One connection, with one request at a time. Whatever casts doubt on which response belongs to
 * which request ends it for good, so a late response reaches nobody.
 */
export class Connection {
  /** Resolves with the registry's first frame. */
  readonly opened: Promise<Greeting<Message>>;
  /** Called once, when it ends for any reason. */
  onEnd: ((reason: SessionError) => void) | undefined;
  readonly #codec: Codec;
  readonly #socket: Socket;
  readonly #splitter: FrameSplitter;
  readonly #address: string;
  readonly #timeout: number;
  #waiter: Waiter | undefined;
  #ended: SessionError | undefined;

  constructor(codec: Codec, options: SessionOptions) {
    this.#codec = codec;
    this.#splitter = new FrameSplitter(codec.limits.frameBytes);
    this.#address = `${options.host}:${options.port ?? DEFAULT_PORT}`;
    this.#timeout = options.timeout ?? DEFAULT_TIMEOUT;
    const hungUp = (): void => this.end("disconnected", "the registry closed the connection");
    this.#socket = dial(options)
      .setNoDelay(true)
      .on("data", (chunk: Buffer) => this.#receive(chunk))
      .on("error", (error) => this.end("disconnected", describe(error), error))
      .on("end", hungUp)
      .on("close", hungUp);
    this.opened = this.#expect(OPENING) as Promise<Greeting<Message>>;
  }

  get isOpen(): boolean {
    return this.#ended === undefined;
  }

  /** Why it ended, once it has. */
  get ended(): SessionError | undefined {
    return this.#ended;
  }

  /** Writes a request and reads its answer. The one before it must have settled. */
  exchange(request: Request): Promise<Answer> {
    if (this.#ended) {
      const code = this.#ended.code === "closed" ? "closed" : "disconnected";
      const message = `The session has ended. ${this.#ended.message}`;
      return Promise.reject(new SessionError(code, message, { clTRID: request.clTRID }));
    }
    const answer = this.#expect(request);
    this.#socket.write(toDataUnit(request.xml));
    return answer;
  }

  /** Drops the connection, and fails the request that is under way. */
  end(code: SessionErrorCode, reason: string, cause?: unknown): void {
    if (this.#ended) return;
    const message = `${this.#address}: ${reason}`;
    this.#ended = new SessionError(code, message, { cause });
    this.#socket.destroy();
    const waiter = this.#takeWaiter();
    if (waiter?.request === OPENING) {
      waiter.reject(new SessionError("unreachable", `No greeting from ${message}`, { cause }));
    } else if (waiter) {
      const { clTRID, changes } = waiter.request;
      const outcome = changes ? "unknown" : "unchanged";
      waiter.reject(new SessionError(code, message, { outcome, clTRID, cause }));
    }
    this.onEnd?.(this.#ended);
  }

  #expect(request: Request): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => this.end("timeout", `no answer within ${this.#timeout} ms`);
      this.#waiter = { request, resolve, reject, timer: setTimeout(giveUp, this.#timeout) };
    });
  }

  #takeWaiter(): Waiter | undefined {
    const waiter = this.#waiter;
    this.#waiter = undefined;
    clearTimeout(waiter?.timer);
    return waiter;
  }

  #receive(chunk: Buffer): void {
    this.#splitter.push(chunk);
    try {
      const frame = this.#waiter && this.#splitter.next();
      if (this.#waiter && frame) this.#deliver(this.#waiter, frame);
    } catch (error) {
      // Thrown from here, it would end the process and every other session with it.
      const reason = error instanceof FramingError ? error.message : "a frame could not be read";
      this.end("protocol", reason, error);
    }
    if (this.#waiter === undefined && this.#splitter.holdsBytes) {
      this.end("protocol", "the registry sent something that no command asked for");
    }
  }

  #deliver(waiter: Waiter, frame: Buffer): void {
    const answer = readAnswer(this.#codec, waiter.request, frame);
    if (typeof answer === "string") {
      this.end("protocol", `the registry sent ${answer}`);
      return;
    }
    this.#takeWaiter();
    waiter.resolve(answer);
    if ("code" in answer && CLOSING_CODES.has(answer.code)) {
      const code = answer.ok ? "closed" : "disconnected";
      this.end(code, `the registry ended the session with result ${answer.code}`);
    }
  }
}

/** A host with several addresses fails with an AggregateError, which has no message. */
function describe(error: Error): string {
  const errors: Error[] = error instanceof AggregateError ? error.errors : [error];
  // OpenSSL's message is mostly a path in its own source.
  const textOf = ({ message, reason, library }: Error & { reason?: string; library?: string }) =>
    library && reason ? `TLS failed: ${reason}` : message.trim();
  return errors.map(textOf).join(", ");
}
