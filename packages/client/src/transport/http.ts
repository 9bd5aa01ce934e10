import { Agent, type ClientRequest, type IncomingMessage, request } from "node:http";
import type { Socket } from "node:net";
import { tidy } from "../reasons.js";
import type { Stage } from "../session-error.js";
import type { SessionOptions } from "../types.js";
import { Cookies } from "./cookies.js";
import { dial, faultOf, usualPort } from "./socket.js";
import { asText } from "./strange-bytes.js";
import type { Fault, Receiver, Transport } from "./transport.js";

const CONTENT_TYPE = "application/epp+xml; charset=UTF-8";

/**
 * Web servers close a connection after as little as five idle seconds. A change that was written
 * at that moment would have an unknown outcome, so this side closes first.
 */
const IDLE_CONNECTION = 4000;

/** The start of an envelope, which tells a frame from a web server's own page. */
const ENVELOPE = /<(?:[\w.-]+:)?(?:greeting|response)[\s>]/;

function describeStatus({ statusCode = 0, statusMessage = "", headers }: IncomingMessage): string {
  const status = tidy(`HTTP ${statusCode} ${statusMessage}`);
  if (statusCode < 300 || statusCode > 399 || !headers.location) return `${status} without a frame`;
  // A query or a path parameter may hold the session's identifier.
  const target = tidy(headers.location.split(/[?;]/)[0]);
  return `${status}, a redirect to ${target}, which is not followed`;
}

/** The fault for a request's error, which may be that Node's parser has refused some bytes. */
function faultOfRequest(cause: Error & { code?: string; rawPacket?: Buffer }): Fault {
  const { code, rawPacket } = cause;
  // They may hold a password or a cookie, and a log would print them with the error.
  delete cause.rawPacket;
  if (code !== "HPE_INVALID_CONSTANT" || !rawPacket) return faultOf(cause);
  const framed = rawPacket.includes("greeting");
  const reason = `the peer does not speak HTTP${framed ? ", but EPP: give it as host:port" : ""}`;
  return { code: "protocol", reason, text: asText(rawPacket), cause };
}

/** EPP over HTTPS: a POST for each frame, with cookies that stand for the session. */
export class HttpTransport implements Transport {
  stage: Stage = "TCP";
  readonly outlastsFaults = true;
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1, timeout: IDLE_CONNECTION });
  readonly #cookies: Cookies;
  #current: ClientRequest | undefined;

  /** Without `hello`, a GET asks for the greeting. */
  constructor(
    readonly options: SessionOptions,
    readonly frameBytes: number,
    readonly receiver: Receiver,
    hello: string | undefined,
  ) {
    const createConnection = (_: unknown, fail: (error: unknown) => void): Socket | undefined => {
      try {
        return dial(options, (stage) => {
          this.stage = stage;
        });
      } catch (error) {
        // The option `certificate` may throw, and the agent calls this with no caller to catch it.
        fail(error);
        return undefined;
      }
    };
    Object.assign(this.#agent, { createConnection });
    this.#cookies = new Cookies(options.http?.path ?? "/");
    this.send(hello);
  }

  send(xml: string | undefined): void {
    // Whatever is still to come for an earlier request reaches nobody.
    this.#current?.destroy();
    const { host, port, http: { path = "/", contentType = CONTENT_TYPE } = {} } = this.options;
    const body = xml === undefined ? undefined : Buffer.from(xml);
    const headers = {
      accept: `${contentType.split(";")[0]}, */*;q=0.1`,
      "accept-encoding": "identity",
      "user-agent": "eppjson",
      ...(body && { "content-type": contentType, "content-length": body.length }),
      ...this.#cookies.header,
    };
    const defaultPort = usualPort(this.options);
    const method = body ? "POST" : "GET";
    const sent = request({ agent: this.#agent, host, port, defaultPort, path, method, headers });
    this.#current = sent;
    sent.on("response", (response) => this.#read(sent, response));
    sent.on("error", (error) => {
      this.#fail(sent, { ...faultOfRequest(error), unsent: this.stage !== "greeting" });
    });
    sent.end(body);
  }

  close(): void {
    this.#current?.destroy();
    this.#current = undefined;
    this.#agent.destroy();
  }

  #fail(sent: ClientRequest, fault: Fault): void {
    if (sent === this.#current) this.receiver.fail(fault);
  }

  #read(sent: ClientRequest, response: IncomingMessage): void {
    this.#cookies.update(response.headers["set-cookie"]);
    const chunks: Buffer[] = [];
    let size = 0;
    response.on("error", (cause) => {
      this.#fail(sent, { code: "disconnected", reason: "the response was cut short", cause });
    });
    response.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= this.frameBytes) chunks.push(chunk);
      else
        this.#fail(sent, { code: "protocol", reason: `a body of over ${this.frameBytes} bytes` });
    });
    response.on("end", () => {
      if (sent !== this.#current) return;
      this.#current = undefined;
      const body = Buffer.concat(chunks);
      const succeeded = (response.statusCode ?? 0) < 300 && size > 0;
      // Some registries give a refusal an HTTP error's status too.
      if (succeeded || ENVELOPE.test(body.toString("latin1"))) return this.receiver.take(body);
      const reason = `the registry answered ${describeStatus(response)}`;
      this.receiver.fail({ code: "protocol", reason, text: asText(body) });
    });
  }
}
