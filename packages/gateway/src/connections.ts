import { type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";
import { PROBLEM_TYPE } from "./media.js";
import { invalid, Problem } from "./problem.js";

/** How long a closing server waits for a caller that is slow to send or to read. */
const GRACE = 3000;
const CHECK_EVERY = 25;

const UNREADABLE: Record<string, string> = {
  HPE_INVALID_URL: "The URL cannot be read: percent-encode all but printable ASCII, as UTF-8",
  ERR_HTTP_REQUEST_TIMEOUT: "The request took too long to arrive",
};

/** A server's connections, and the requests on them. */
export class Connections {
  readonly #sockets = new Set<Socket>();
  readonly #underWay = new Set<ServerResponse>();

  /**
   * Has the server drop every connection once it is closing and has answered its requests. Node
   * would wait for ever for a caller that stalls, and the pool logs out only after that.
   */
  watch(app: FastifyInstance): void {
    app.server.on("connection", (socket: Socket) => {
      this.#sockets.add(socket.once("close", () => this.#sockets.delete(socket)));
    });
    app.server.on("request", (_, response) => {
      this.#underWay.add(response.once("close", () => this.#underWay.delete(response)));
    });
    let timer: NodeJS.Timeout | undefined;
    app.addHook("preClose", async () => {
      let lastWork = performance.now();
      const dropIfDone = (): void => {
        if (this.#awaitingAnswer().length > 0) lastWork = performance.now();
        else if (this.#underWay.size === 0 || performance.now() - lastWork > GRACE) {
          for (const socket of this.#sockets) socket.destroy();
        }
      };
      timer = setInterval(dropIfDone, CHECK_EVERY).unref();
    });
    app.addHook("onClose", async () => clearInterval(timer));
  }

  /** Answers what Node cannot read as HTTP, and so never becomes a request. */
  refuse({ code }: { code: string }, socket: Socket): void {
    // "Not sent to the registry" would be taken for the answer to an earlier request that was.
    if (socket.writable && !this.#awaitingAnswer().some((request) => request.socket === socket)) {
      const problem =
        code === "HPE_HEADER_OVERFLOW"
          ? new Problem("headers-too-large", "The headers are over the gateway's limit")
          : invalid(UNREADABLE[code] ?? "The request is not HTTP");
      const body = JSON.stringify(problem);
      const head = [
        `HTTP/1.1 ${problem.status} ${STATUS_CODES[problem.status]}`,
        `content-type: ${PROBLEM_TYPE}`,
        `content-length: ${Buffer.byteLength(body)}`,
        "connection: close",
      ];
      socket.write([...head, "", body].join("\r\n"));
    }
    socket.destroy();
  }

  /** The requests that have arrived whole, and may be with the registry. */
  #awaitingAnswer(): IncomingMessage[] {
    const open = [...this.#underWay].filter(({ writableEnded }) => !writableEnded);
    return open
      .map(({ req }) => req)
      .filter(({ complete, socket }) => complete && !socket.destroyed);
  }
}
