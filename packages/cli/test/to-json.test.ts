import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { runCli } from "./run-cli.js";
import { example, exampleJson, examplePath, folderOf, jsonLines } from "./samples.js";

const cwd = examplePath();
const PAIRS = readdirSync(cwd).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);
const BAD_PERIOD = example("domain-create.xml").replace('unit="y"', 'unit="years"');

describe("to-json", () => {
  it.each(PAIRS)("prints %s, indented", async (name) => {
    const stdout = `${JSON.stringify(exampleJson(name), null, 2)}\n`;
    expect(await runCli(["to-json", `${name}.xml`], { cwd })).toEqual({
      status: 0,
      stdout,
      stderr: "",
    });
  });

  it.each([[[]], [["-"]]])("reads standard input for the files %j", async (files) => {
    const { stdout } = await runCli(["to-json", ...files], { stdin: example("login.xml") });
    expect(JSON.parse(stdout)).toEqual(exampleJson("login"));
  });

  it("prints the resource alone, and {} for a frame that has none", async () => {
    const { stdout } = await runCli(["to-json", "--resource", "login.xml", "hello.xml"], { cwd });
    expect(jsonLines(stdout)).toEqual([exampleJson("login").resource, {}]);
  });

  it("says when the resource alone leaves objects out", async () => {
    const stdin = example("domain-check-response.xml").replace(
      /<(\w+:)?chkData.*chkData>/s,
      "$&$&",
    );
    const { status, stderr } = await runCli(["to-json", "--resource"], { stdin });
    expect([status, stderr]).toEqual([0, expect.stringContaining('under "more"')]);
  });

  it("has numbers in the typed style", async () => {
    const { stdout } = await runCli(["to-json", "--style", "typed", "domain-create.xml"], { cwd });
    expect(JSON.parse(stdout).resource.period).toEqual({ "@unit": "y", "#text": 2 });
  });

  it("indents or not as asked, however many frames there are", async () => {
    const one = await runCli(["to-json", "--no-pretty", "hello.xml"], { cwd });
    const two = await runCli(["to-json", "--pretty", "hello.xml", "hello.xml"], { cwd });
    expect(one.stdout).toBe('{"kind":"hello"}\n');
    expect(two.stdout).toBe('{\n  "kind": "hello"\n}\n'.repeat(2));
  });

  it("reads a registry's extension only with its XSD", async () => {
    const without = await runCli(["to-json", "registry/lock-info.xml"], { cwd });
    expect(without).toMatchObject({ status: 1, stdout: "" });
    expect(without.stderr).toMatch(/lock-1\.0": load its XSD with --schemas\n/);
    const { stdout } = await runCli(
      ["to-json", "--schemas", "registry/xsd", "registry/lock-info.xml"],
      { cwd },
    );
    expect(JSON.parse(stdout).resource.extensions).toHaveProperty("lock.infData.locked");
  });

  it("keeps a bad value under --lenient, and still lists the issue", async () => {
    const strict = await runCli(["to-json"], { stdin: BAD_PERIOD });
    const lenient = await runCli(["to-json", "--lenient"], { stdin: BAD_PERIOD });
    expect(strict).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining('"years"') });
    expect(lenient).toMatchObject({ status: 0, stderr: strict.stderr });
    expect(JSON.parse(lenient.stdout).resource.period["@unit"]).toBe("years");
  });

  it("refuses what is not XML even under --lenient", async () => {
    const result = await runCli(["to-json", "--lenient"], { stdin: "<html><p></html>" });
    expect(result).toMatchObject({ status: 1, stdout: "" });
  });

  it("escapes what a terminal or a reader of lines would act on", async () => {
    const stdin = example("contact-create.xml").replace("Helsinki", "a\u009bb\u2028c");
    const { stdout } = await runCli(["to-json"], { stdin });
    expect(stdout).toContain(String.raw`"a\u009bb\u2028c"`);
  });
});

describe("many files", () => {
  const files = {
    "b.xml": example("logout.xml"),
    "a/deep.XML": example("hello.xml"),
    "a/wrong.xml": BAD_PERIOD,
    "a/zero.xml": new Uint8Array([0x3c, 0xff, 0x3e]),
    "notes.txt": "not a frame",
    "._b.xml": "what macOS adds",
  };

  it("become JSON Lines in name order, and a bad one leaves the rest", async () => {
    const { status, stdout, stderr } = await runCli(["to-json", "."], { cwd: folderOf(files) });
    expect(jsonLines(stdout)).toEqual([exampleJson("hello"), exampleJson("logout")]);
    expect(stderr.match(/^\S+?(?=:)/gm)).toEqual(["a/wrong.xml", "a/zero.xml"]);
    expect(status).toBe(1);
  });

  it("are lines even where a folder holds one", async () => {
    const cwd = folderOf({ "only.xml": example("hello.xml") });
    expect((await runCli(["to-json", "."], { cwd })).stdout).toBe('{"kind":"hello"}\n');
  });

  it("go on after one that is not there, which is a wrong call", async () => {
    expect(await runCli(["to-json", "gone.xml", "hello.xml"], { cwd })).toEqual({
      status: 2,
      stdout: '{"kind":"hello"}\n',
      stderr: "error: Cannot read gone.xml: no such file or directory\n",
    });
  });

  it("are counted by validate, whether XML or JSON", async () => {
    const cwd = folderOf({
      ...files,
      "c.json": example("login.json"),
      "eppjson.config.json": "{}",
    });
    const run = (...paths: string[]) => runCli(["validate", ...paths], { cwd });
    expect(await run("b.xml", "c.json")).toEqual({ status: 0, stdout: "2 valid\n", stderr: "" });
    expect(await run(".")).toMatchObject({ status: 1, stdout: "3 valid, 2 invalid\n" });
    expect(await run("gone", "b.xml")).toMatchObject({
      status: 2,
      stdout: "1 valid, 1 unreadable\n",
    });
  });
});
