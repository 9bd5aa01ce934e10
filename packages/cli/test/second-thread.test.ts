import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { profile } from "eppjson/ietf";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import type { Source } from "../src/input/source.js";
import { SecondThread } from "../src/parallel/second-thread.js";
import { runCli } from "./run-cli.js";
import { example, examplePath, folderOf } from "./samples.js";

const worker = pathToFileURL(examplePath("../dist/cli-worker.js"));
const CREATE = example("domain-create.xml");
const BAD = CREATE.replace('"y"', '"x"');

describe.skipIf(availableParallelism() < 2)("a second thread", () => {
  it("starts for a large input alone, and converts only the valid frames", async () => {
    const job = { profile, options: { style: "typed" }, resource: true, pretty: false } as const;
    const thread = new SecondThread(worker, job);
    onTestFinished(() => thread.stop());
    expect(await thread.wants({ patience: 0, bytes: 1e6, size: 1e6 })).toBe(false);
    expect(await thread.wants({ patience: 0, bytes: 1e6, size: 1e9 })).toBe(true);
    const frames = [BAD, CREATE].map((text) => ({ text }) as Source);
    thread.offer(frames);
    const flags = ["--style", "typed", "--resource", "--no-pretty"];
    const { stdout } = await runCli(["to-json", ...flags], { stdin: CREATE });
    const isDone = () => {
      thread.offer([]);
      expect(frames.map(({ output }) => output)).toEqual([undefined, stdout]);
    };
    await vi.waitFor(isDone, { timeout: 60_000 });
  }, 90_000);

  it("changes no output, even if it cannot start", async () => {
    const frames = Array.from({ length: 4000 }, (_, index) => {
      const xml = index % 500 === 7 ? BAD : CREATE.replace("example.com", `n${index}.example`);
      return xml + " ".repeat(10_000);
    });
    const cwd = folderOf({ "all.xml": frames.join("") });
    const expected = await runCli(["to-json", "all.xml"], { cwd });
    expect(expected.stdout.split("\n")).toHaveLength(3993);
    for (const entry of [worker, new URL("absent.js", worker)]) {
      expect(await runCli(["to-json", "all.xml"], { cwd, worker: entry })).toEqual(expected);
    }
  }, 90_000);
});
