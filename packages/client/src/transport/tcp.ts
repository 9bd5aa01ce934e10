import type { Socket } from "node:net";
import { FrameSplitter, FramingError, toDataUnit } from "../framing.js";
import type { Stage } from "../session-error.js";
import type { SessionOptions } from "../types.js";
import { dial, faultOf } from "./socket.js";
import { recognise } from "./strange-bytes.js";
import type { Fault, Receiver, Transport } from "./transport.js";

/** How long the rest of a line of text may take, so that all of it can be quoted. */
const LINGER = 100;
const ENOUGH_TO_QUOTE = 1024;

/** EPP as RFC 5734 has it: frames behind length headers, on one connection. */
export class TcpTransport implements Transport {
  stage: Stage = "TCP";
  readonly outlastsFaults = false;
  readonly #socket: Socket;
  readonly #splitter: FrameSplitter;
  #linger: NodeJS.Timeout | undefined;
  #badHeader: FramingError | undefined;

  constructor(
    options: SessionOptions,
    frameBytes: number,
    readonly receiver: Receiver,
  ) {
    this.#splitter = new FrameSplitter(frameBytes);
    const hungUp = (): void => {
      this.#fail({ code: "disconnected", reason: "the registry closed the connection" });
    };
    this.#socket = dial(options, (stage) => {
      this.stage = stage;
    })
      .on("data", (chunk: Buffer) => this.#receive(chunk))
      .on("error", (error) => this.#fail(faultOf(error)))
      .on("end", hungUp)
      .on("close", hungUp);
  }

  send(xml: string): void {
    this.#socket.write(toDataUnit(xml));
  }

  close(): void {
    clearTimeout(this.#linger);
    this.#socket.destroy();
  }

  #receive(chunk: Buffer): void {
    const splitter = this.#splitter;
    splitter.push(chunk);
    try {
      for (let frame = splitter.next(); frame; frame = splitter.next()) this.receiver.take(frame);
    } catch (error) {
      if (!(error instanceof FramingError)) throw error;
      this.#badHeader = error;
      const fail = (): void => this.#fail({ code: "protocol", reason: error.message });
      if (splitter.held.includes("\n") || splitter.held.length >= ENOUGH_TO_QUOTE) fail();
      else this.#linger ??= setTimeout(fail, LINGER);
    }
    if (splitter.holdsBytes && !this.receiver.expects()) {
      // Another frame would start with a zero. A wrong length may count characters, not bytes.
      const reason =
        splitter.held[0] === 0
          ? "the registry sent something that no command asked for"
          : "the registry sent more bytes than its length header announced";
      this.receiver.fail({ code: "protocol", reason });
    }
  }

  /** Bytes that are no frame say more than the hang-up that follows them. */
  #fail(fault: Fault): void {
    const cause = this.#badHeader;
    const found = recognise(this.#splitter.held) ?? (cause && { reason: cause.message });
    this.receiver.fail(found ? { code: "protocol", ...found, cause } : fault);
  }
}
