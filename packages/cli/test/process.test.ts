// The built command in a process of its own, for what only real pipes show.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { measureStream, streamsOf } from "../../../scripts/benchmark/streams.js";
import { checkOf, example, exampleJson, examplePath, folderOf } from "./samples.js";

const CLI = examplePath("../dist/cli.js");

/** Runs a shell script in which `eppjson` is the built command, under a heap of 512 MiB. */
function shell(script: string, cwd = examplePath()) {
  const define = `eppjson() { "${process.execPath}" --max-old-space-size=512 "${CLI}" "$@"; }`;
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(
    "bash",
    ["-o", "pipefail", "-c", `${define}; ${script}`],
    options,
  );
  return { status, stdout, stderr };
}

describe.skipIf(process.platform === "win32")("the built command", () => {
  it("converts through pipes, with the compiler and the other dialect too", () => {
    const flags = "--schemas registry/xsd --dialect prefixed";
    const there = `eppjson to-json ${flags} < login.xml | eppjson to-xml ${flags}`;
    const { status, stdout } = shell(`${there} | eppjson to-json`);
    expect([status, JSON.parse(stdout)]).toEqual([0, exampleJson("login")]);
  });

  it("exits with 1 for invalid input and 2 for a wrong call", () => {
    const { stdout } = shell("eppjson to-json login.json; echo $?; eppjson to-json --no; echo $?");
    expect(stdout).toBe("1\n2\n");
  });

  it("gives a slow reader all of a large output", () => {
    const cwd = folderOf({ "check.json": JSON.stringify(checkOf(100_000)) });
    const { stdout } = shell("eppjson to-xml check.json | eppjson to-json | (sleep 1; cat)", cwd);
    expect(JSON.parse(stdout)).toEqual(checkOf(100_000));
  });

  it("ends quietly when its reader leaves, with the status so far", () => {
    const cwd = folderOf({ "check.json": JSON.stringify(checkOf(20_000)), "bad.json": "{" });
    expect(shell("eppjson to-xml check.json | head -c 5", cwd)).toEqual({
      status: 0,
      stdout: "<?xml",
      stderr: "",
    });
    expect(shell("eppjson to-xml bad.json check.json | head -c 5", cwd).status).toBe(1);
  });

  it.skipIf(!existsSync("/dev/full"))("says when the disk is full", () => {
    const { status, stderr } = shell("eppjson to-json hello.xml > /dev/full");
    expect([status, stderr]).toEqual([
      2,
      "error: Cannot write the output: no space left on device\n",
    ]);
  });

  it("stops reading an endless input at the limit", () => {
    const { stderr } = shell("yes '<a/>' | eppjson to-json");
    expect(stderr).toContain("more than 33554432 bytes");
  });

  it.each(streamsOf(0, 2e8).slice(-3))(
    "stays within 200 MB: $name",
    async (stream) => {
      expect((await measureStream(stream)).peak).toBeLessThan(200e6);
    },
    120_000,
  );

  it("reads a named pipe, and ends with its reader although the input has not", () => {
    const endless = "while cat hello.xml 2> /dev/null; do sleep 0.05; done";
    const { stdout } = shell(`eppjson to-json <(${endless}) | head -2`);
    expect(stdout).toBe('{"kind":"hello"}\n'.repeat(2));
  });

  it("waits for input that comes late and in pieces", async () => {
    const child = spawn(process.execPath, [CLI, "to-json"]);
    const printed = text(child.stdout);
    for (const piece of example("login.xml").split(/(?=<login>|<pw>)/)) {
      await new Promise((resolve) => setTimeout(resolve, 300));
      child.stdin.write(piece);
    }
    child.stdin.end();
    await once(child, "close");
    expect(JSON.parse(await printed)).toEqual(exampleJson("login"));
  });
});
