import { execFile, spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished, vi } from "vitest";
import { codeBlocks } from "../support/docs.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = `${ROOT}dist/cli.js`;

/** Runs a program to its end, without holding up the servers in this process. */
export const run = promisify(execFile);

/** Waits until a check passes. */
export const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 120_000, interval: 20 });

/** The blocks of the gateway's pages that name a file of this folder as their runner. */
export const documented = (file: string) =>
  ["", "-routes", "-access", "-production"]
    .flatMap((page) => codeBlocks(`docs/gateway${page}.md`))
    .filter(({ runBy }) => runBy === `test/gateway/${file}`)
    .map(({ code }) => code);

/** A free port, below those that the system hands to other tests, so that it stays free. */
export async function freePort(): Promise<number> {
  const port = randomInt(20_000, 32_000);
  const server = createServer();
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if (error.code === "EADDRINUSE") return freePort();
    throw error;
  }
  await once(server.close(), "close");
  return port;
}

/** Starts a program that lasts no longer than the test. */
export function start(command: string, args: string[], { cwd = ROOT, env = {} } = {}) {
  const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, ...env } });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      printed[name] += text;
    });
  }
  const ended = once(child, "close").then(([status]) => status);
  const stop = (signal = "SIGKILL") => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await stop()));

  /** The match of a pattern in its output, once it is there. */
  async function prints(pattern: RegExp) {
    await until(() => {
      if (!pattern.test(printed.stdout) && child.exitCode === null) throw new Error("Not yet");
    });
    const match = pattern.exec(printed.stdout);
    if (match === null) throw new Error(`${command} ended: ${printed.stderr}`);
    return match;
  }
  return { child, printed, prints, stop };
}

/** Waits for a gateway's process to listen. */
export async function listening(started: ReturnType<typeof start>) {
  return { ...started, url: (await started.prints(/^Listening on (\S+)\n/m))[1] };
}

/** Starts the built `eppjson serve` on a free port. */
export const serve = (args: string[], options = {}) =>
  listening(start(process.execPath, [CLI, "serve", "--port", "0", ...args], options));
