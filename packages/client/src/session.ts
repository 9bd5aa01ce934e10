import type { Codec } from "@eppjson/core";
import type { Answer } from "./answer.js";
import { Connection } from "./connection.js";
import { logIn } from "./login.js";
import { checkOptions } from "./options.js";
import { Pace } from "./pace.js";
import { type Request, Requests } from "./request.js";
import { runnerOf } from "./run/runner.js";
import type { Runner } from "./run/types.js";
import { checkSignal } from "./session-error.js";
import type {
  Command,
  CommandType,
  Greeting,
  Login,
  ProtocolExtension,
  Reply,
  SendOptions,
  SessionOptions,
} from "./types.js";

/** What a session and a pool both do. */
export interface Sender<M> extends Runner<M> {
  /** Asks for a fresh greeting. @throws SessionError */
  hello(options?: Pick<SendOptions, "signal">): Promise<Greeting<M>>;
  /**
   * Sends a command, with a generated clTRID unless it has one. Any result code is a reply.
   * It also takes a protocol extension, which counts as a change.
   * @throws EppError for an invalid command, which is not sent
   * @throws SessionError when there is no response
   */
  send<T extends CommandType<M>>(
    command: ({ type: T } & Command<M>) | ProtocolExtension<M>,
    options?: SendOptions,
  ): Promise<Reply<M, T>>;
}

/** One connection to a registry. Calls made at once take turns, and nothing is sent twice. */
export interface Session<M> extends Sender<M> {
  /** The greeting that opened the connection. */
  readonly greeting: Greeting<M>;
  /** Whether the connection still stands. */
  readonly isOpen: boolean;
  /** @throws SessionError with the code `login-refused`, among others */
  login(login: Login): Promise<Reply<M, "login">>;
  /** Logs out, and closes the connection. */
  logout(): Promise<Reply<M, "logout">>;
  /** Drops the connection at once. */
  close(): void;
}

/** Connects to a registry and reads its greeting. @throws SessionError */
export async function connect<M, R>(
  codec: Codec<M, R>,
  options: SessionOptions,
): Promise<Session<M>> {
  checkOptions(options);
  const requests = new Requests(codec as unknown as Codec, options);
  const connection = new Connection({ requests, options, pace: new Pace(options) });
  const close = (): void => connection.close();

  let last: Promise<unknown> = connection.opened;
  const inTurn = (step: () => Promise<Answer>): Promise<Answer> => {
    const result = last.then(step);
    last = result.catch(() => undefined);
    return result;
  };
  const submit = (request: Request, signal?: AbortSignal): Promise<Answer> =>
    inTurn(() => connection.exchange(request, () => checkSignal(signal, request.clTRID)));

  const session = {
    greeting: await connection.opened,
    get isOpen() {
      return connection.isOpen;
    },
    hello: async ({ signal }: SendOptions = {}) => submit(requests.hello(), signal),
    send: async (command: unknown, how: SendOptions = {}) =>
      submit(requests.command(command, how), how.signal),
    login: (login: Login) => inTurn(() => logIn(connection, login)),
    logout: () => submit(requests.logout()).finally(close),
    close,
  };
  Object.assign(session, runnerOf(requests.codec, session.send));
  return session as unknown as Session<M>;
}
