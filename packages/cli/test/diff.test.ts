import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { loadProfile } from "eppjson/compiler";
import { afterAll, describe, expect, it } from "vitest";
import { codeBlocks } from "../../../test/support/docs.js";
import { runCli } from "./run-cli.js";

const [OLD, NEW] = ["examples/registry/xsd", "examples/registry/next"];
const oldText = readFileSync(`${OLD}/lock-1.0.xsd`, "utf8");
const scratch = mkdtempSync(join(tmpdir(), "eppjson-diff-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function file(name: string, text: string | Uint8Array) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

async function report(...args: string[]) {
  return JSON.parse((await runCli(["diff", ...args, "--format", "json"])).stdout);
}

describe("eppjson diff", () => {
  it("prints what the docs show", async () => {
    const { stdout, status } = await runCli(["diff", OLD, NEW]);
    const shown = codeBlocks("docs/diff.md").find(({ language }) => language === "text");
    expect(`${stdout}exit status ${status}\n`).toBe(shown.code);
  });

  it("prints JSON, whose witness only one version validates", async () => {
    const [change] = (await report(OLD, NEW)).changes;
    expect(change).toMatchObject({
      rule: "became-required",
      level: "breaking",
      path: "lock:update/approver",
    });
    const { xml, validIn } = change.witness;
    const verdict = async (schemas: string, stdin: string) =>
      (await runCli(["validate", "--schemas", schemas], { stdin })).status;
    expect([validIn, await verdict(OLD, xml)]).toEqual(["old", 0]);
    expect(await verdict(NEW, xml.replace("lock-1.0", "lock-1.1"))).toBe(1);
  });

  it("takes a file, a folder or a saved profile alike", async () => {
    const saved = file("saved.json", JSON.stringify(await loadProfile(OLD)));
    const expected = await report(OLD, NEW);
    expect(await report(saved, `${NEW}/lock-1.1.xsd`)).toEqual(expected);
    expect(await report(`${OLD}/lock-1.0.xsd`, NEW, "--schemas", OLD)).toMatchObject({
      changes: expected.changes.map(({ rule }) => ({ rule })),
    });
  });

  it("sets the exit status by --fail-on", async () => {
    const moved = file("moved.xsd", oldText.replaceAll("lock-1.0", "lock-2.0"));
    const status = async (...args: string[]) => (await runCli(["diff", OLD, ...args])).status;
    expect(await status(moved)).toBe(0);
    expect(await status(moved, "--fail-on", "warning")).toBe(1);
    expect(await status(NEW, "--fail-on", "never")).toBe(0);
    expect(await status(OLD, "--fail-on", "info")).toBe(0);
  });

  it("keeps a pinned alias, which only one version may have", async () => {
    const pin = "mine=https://registry.example/epp/lock-1.1";
    expect((await report(OLD, NEW, "--alias", pin)).changes[0].path).toBe("mine:update/approver");
  });

  it("colours its text only where asked", async () => {
    const coloured = await runCli(["diff", OLD, NEW], { env: { FORCE_COLOR: "1" } });
    expect(coloured.stdout).toContain("\x1b[1;31mbreaking\x1b[0m");
    expect((await runCli(["diff", OLD, NEW])).stdout).not.toContain("\x1b");
  });

  it("replays frames, and quotes no password", async () => {
    const frame = (await runCli(["example", "lock:update", "--xml", "--schemas", OLD])).stdout;
    const login = readFileSync("examples/login.xml", "utf8").replace(/<pw>.*</, "<pw>s3c<");
    file(
      "frames/a.xml",
      Buffer.from(`\ufeff${frame.replace("UTF-8", "UTF-16").replaceAll('"', "'")}`, "utf16le"),
    );
    file("frames/b.xml", readFileSync("examples/registry/lock-info.xml"));
    file("frames/c.xml", login);
    file("frames/d.xml", "<epp");
    const { frames } = await report(OLD, NEW, "--frames", join(scratch, "frames"));
    expect(frames.map(({ outcome }) => outcome)).toEqual(["fails", "passes", "invalid", "invalid"]);
    expect(frames[0].causes).toEqual([{ change: 0, path: "lock:update/approver" }]);
    expect(JSON.stringify(frames)).not.toContain("s3c");
  });

  describe("with many frames", () => {
    const lock = async () =>
      (await runCli(["example", "lock:update", "--xml", "--schemas", OLD])).stdout;
    const hello = readFileSync("examples/hello.xml", "utf8");

    it.each(["text", "markdown", "html", "json"])(
      "says in %s how many of a log's each change would break, and shows a few",
      async (format) => {
        const entries = [hello, ...Array(7).fill(await lock()), hello.slice(0, 100)];
        const stdin = entries.map((xml) => `${JSON.stringify({ xml })}\n`).join("");
        const flags = ["--frames", "-", "--log", "--format", format, "--fail-on", "never"];
        const { status, stdout, stderr } = await runCli(["diff", OLD, NEW, ...flags], { stdin });
        expect([status, stderr]).toEqual([0, expect.stringContaining("8 frames found, 1 skipped")]);
        expect(new Set(stdout.match(/(?<=stdin\S{1,5}:)\d/g))).toEqual(new Set(["2", "3", "4"]));
        if (format === "json") {
          const { changes, outcomes } = JSON.parse(stdout);
          expect(changes.map(({ frames }) => frames.count)).toEqual([7, 0, 0]);
          expect(outcomes).toEqual({ fails: 7, passes: 1, invalid: 0 });
        } else {
          expect(stdout.match(/would break (\w+)/g)).toEqual(
            ["7", "none", "none"].map((count) => `would break ${count}`),
          );
          expect(stdout).toContain("4 more refused frames are not listed.");
        }
      },
    );

    it("lists each in JSON, however many there are", async () => {
      const stdin = hello.repeat(5000) + (await lock());
      const argv = ["diff", OLD, NEW, "--frames", "-", "--format", "json"];
      const { stdout } = await runCli(argv, { stdin });
      const report = JSON.parse(stdout);
      expect(stdout).toBe(`${JSON.stringify(report, null, 2)}\n`);
      expect(report.frames).toHaveLength(5001);
      expect(report.frames.at(-1)).toMatchObject({
        name: "<stdin>:20001",
        causes: [{ change: 0 }],
      });
    });
  });

  it.each([
    [[OLD, NEW, "--log"], "--frames"],
    [[OLD, "nowhere.xsd"], "nowhere.xsd"],
    [[OLD, ""], "empty path"],
    [[OLD, NEW, "--pair", "lock"], "expected two namespaces"],
    [[OLD, NEW, "--pair", "lock=lokc"], 'The new version has no namespace "lokc"; did you mean'],
    [[OLD, NEW, "--format", "pdf"], "text, markdown, html, json"],
    [[OLD, NEW, "--frames", "nowhere"], "Cannot read nowhere"],
    [[OLD, file("lacking.xsd", oldText.replaceAll("eppcom-1.0", "absent-1.0"))], "--schemas adds"],
  ])("refuses %j with status 2", async (args, message) => {
    const { status, stderr } = await runCli(["diff", ...args]);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
