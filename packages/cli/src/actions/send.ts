import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  connect,
  createPreparingPool,
  type LoginWarning,
  type PreparingPool,
  SessionError,
  type SessionOptions,
} from "@eppjson/client";
import { type Codec, EppError, printable } from "@eppjson/core";
import type { Io } from "../io.js";
import { codecFor } from "../load-codec.js";
import { loadRegistry, type RegistrySettings } from "../registry/registries.js";
import { traceTo } from "../registry/trace.js";
import { printIssues } from "../report/print-issues.js";
import { Batch, type Step } from "../send/batch.js";
import { type AnswerPrinter, answerPrinter } from "../send/print-answer.js";
import { type Outgoing, readCommands } from "../send/read-commands.js";
import type { SendFlags } from "../send/send-flags.js";
import { catchSignals } from "../serve/signals.js";
import { Status } from "../status.js";

const PASSWORD_CHANGED =
  'The password was changed. Put the new one in the variable that "passwordEnv" names.\n';

/** What one call of `send` works with. */
interface Call {
  codec: Codec;
  registry: RegistrySettings;
  /** What the flags change of the registry's options. */
  overrides: Partial<SessionOptions>;
  print: AnswerPrinter;
  io: Io;
}

function overridesOf(
  flags: SendFlags,
  { connection }: RegistrySettings,
  io: Io,
): Call["overrides"] {
  const onWarning = ({ level, text, ...event }: LoginWarning): void => {
    const details = Object.entries(event).map((entry) => entry.join(" "));
    io.stderr.write(
      `${printable(`warning: at login: ${text || level} (${details.join(", ")})`)}\n`,
    );
  };
  const trace = flags.trace ? traceTo(true, io) : connection.trace;
  return { onWarning, trace, validate: !flags.lenient };
}

/** A greeting needs no login, which a profile without the registry's objects could not make. */
async function greet(count: number, call: Call): Promise<Status> {
  const { codec, registry, overrides, print, io } = call;
  const options = { ...registry.connection, ...overrides };
  try {
    const session = await connect(codec, options).catch((error) => {
      throw error instanceof SessionError ? error : registry.explain(error);
    });
    try {
      print(session.greeting, []);
      for (let left = count - 1; left > 0; left--) print(await session.hello(), []);
    } finally {
      session.close();
    }
    return Status.ok;
  } catch (error) {
    if (!(error instanceof SessionError)) throw error;
    io.stderr.write(`error: ${printable(error.message)}\n`);
    return Status.unanswered;
  }
}

function openPool({ codec, registry, overrides }: Call): PreparingPool {
  try {
    return createPreparingPool(codec, { ...registry.options, ...overrides, sessions: 1 });
  } catch (error) {
    throw registry.explain(error);
  }
}

/** Undefined if the registry's default extensions make a command invalid. */
async function prepareAll(
  outgoing: Outgoing[],
  pool: PreparingPool,
  call: Call,
): Promise<Step[] | undefined> {
  const steps: Step[] = [];
  for (const { source, xml } of outgoing) {
    try {
      steps.push({ source, prepared: pool.prepareFrame(xml) });
    } catch (error) {
      if (!(error instanceof EppError)) throw error;
      await printIssues(source, error.issues, call);
    }
  }
  return steps.length === outgoing.length ? steps : undefined;
}

function refuseAll(status: Status, io: Io): Status {
  io.stderr.write("Nothing was sent.\n");
  return status;
}

async function sendAll(outgoing: Outgoing[], keepGoing: boolean, call: Call): Promise<Status> {
  const pool = openPool(call);
  const steps = await prepareAll(outgoing, pool, call);
  if (steps === undefined) return refuseAll(Status.invalid, call.io);
  // The first signal lets the command under way finish, so that its outcome is known.
  const interrupt = new AbortController();
  const stop = (): void => interrupt.abort();
  const signals = catchSignals(stop);
  void signals.stopped.then(stop);
  const batch = new Batch(steps, call.print, call.io);
  try {
    return await batch.run(keepGoing, interrupt.signal);
  } finally {
    const loggedIn = batch.sent > 0 || pool.openSessions > 0;
    if (loggedIn && call.registry.options.login.newPW) call.io.stderr.write(PASSWORD_CHANGED);
    signals.release();
    await pool.close();
  }
}

/** `eppjson send`: validates every command, and only then sends them in order. */
export async function send(paths: string[], given: SendFlags, io: Io): Promise<Status> {
  if (paths.join() === "hello" && !existsSync(resolve(io.cwd, "hello"))) {
    return send([], { type: "hello", ...given }, io);
  }
  const registry = await loadRegistry(given.registry, given, io);
  const flags = { ...given, lenient: given.lenient || registry.connection.validate === false };
  const codec = await codecFor(registry.settings);
  const { status, outgoing } = await readCommands(paths, flags, codec, io);
  if (status !== Status.ok) return refuseAll(status, io);

  const print = await answerPrinter(codec, flags, io);
  const call = { codec, registry, overrides: overridesOf(flags, registry, io), print, io };
  if (outgoing.every(({ kind }) => kind === "hello")) return greet(outgoing.length, call);
  return sendAll(outgoing, flags.keepGoing === true, call);
}
