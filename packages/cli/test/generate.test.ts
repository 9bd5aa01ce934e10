import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { runCli } from "./run-cli.js";

let cwd: string;
const at = (path: string) => join(cwd, path);
const read = (path: string) => readFileSync(at(path), "utf8");
const generate = (...flags: string[]) =>
  runCli(["generate", "--schemas", "xsd", "--no-ietf", "--out", "out", ...flags], { cwd });

function writeSchema(alias: string, type = "boolean"): void {
  const namespaces = `xmlns="http://www.w3.org/2001/XMLSchema" xmlns:${alias}="urn:${alias}"`;
  const body = `<element name="info" type="${type}"/>`;
  const text = `<schema ${namespaces} targetNamespace="urn:${alias}">${body}</schema>`;
  writeFileSync(at(`xsd/${alias}.xsd`), text);
}

function contents(folder: string) {
  const paths = readdirSync(at(folder), { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(at(join(folder, path))).isFile());
  return Object.fromEntries(files.map((path) => [path, read(join(folder, path))]));
}

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "eppjson-generate-"));
  mkdirSync(at("xsd"));
  writeSchema("a");
  writeSchema("b");
});
afterEach(() => rmSync(cwd, { recursive: true }));

describe("eppjson generate", () => {
  it("writes the module, the validators, and types and a JSON Schema for each namespace", async () => {
    expect(await generate()).toEqual({ status: 0, stdout: "out: 14 files written\n", stderr: "" });
    const names = ["a", "b", "message", "xs"];
    expect(Object.keys(contents("out"))).toEqual([
      "index.ts",
      ...names.map((name) => `input/${name}.ts`),
      ...names.map((name) => `schemas/${name}.schema.json`),
      ...names.map((name) => `types/${name}.ts`),
      "validators.ts",
    ]);
  });

  it("gives the same bytes whatever the files' order and place", async () => {
    await generate();
    cpSync(at("xsd/a.xsd"), at("elsewhere/z.xsd"));
    const schemas = ["--schemas", "xsd/b.xsd", "--schemas", at("elsewhere")];
    await runCli(["generate", ...schemas, "--no-ietf", "--out", "deep/other"], { cwd });
    expect(contents("deep/other")).toEqual(contents("out"));
  });

  it("leaves a file that is up to date untouched", async () => {
    await generate();
    const before = statSync(at("out/types/a.ts")).mtimeMs;
    expect((await generate()).stdout).toBe("out: up to date\n");
    expect(statSync(at("out/types/a.ts")).mtimeMs).toBe(before);
  });

  it("removes its own obsolete files and no others, not even a copy of one", async () => {
    await generate();
    writeFileSync(at("out/types/mine.ts"), "export {};");
    writeFileSync(at("out/schemas/mine.schema.json"), "{}");
    cpSync(at("out/types/b.ts"), at("out/types/b-copy.ts"));
    const before = Object.keys(contents("out"));
    rmSync(at("xsd/b.xsd"));
    expect((await generate()).stdout).toContain("3 removed");
    const gone = before.filter((path) => !existsSync(at(`out/${path}`)));
    expect(gone).toEqual(["input/b.ts", "schemas/b.schema.json", "types/b.ts"]);
    expect((await generate("--check")).status).toBe(0);
  });

  it.each([
    ["a file", () => writeFileSync(at("out/index.ts"), "export {};")],
    ["a link", () => symlinkSync(at("xsd/a.xsd"), at("out/index.ts"))],
  ])("writes nothing where %s of the user's is in the way", async (_, prepare) => {
    mkdirSync(at("out"));
    prepare();
    const before = contents("out");
    const { status, stderr } = await generate();
    expect([status, stderr]).toEqual([2, expect.stringContaining("Will not replace out/index.ts")]);
    expect(contents("out")).toEqual(before);
  });

  it("takes out and style from the config file, and flags over them", async () => {
    const config = { schemas: "xsd", ietf: false, out: "src/epp", style: "typed" };
    writeFileSync(at("eppjson.config.json"), JSON.stringify(config));
    await runCli(["generate"], { cwd: at("xsd") });
    expect(read("src/epp/types/a.ts")).toContain('"#text": boolean;');
    await runCli(["generate", "--out", "flat", "--style", "flat"], { cwd });
    expect(read("flat/types/a.ts")).toContain('"#text": XsBoolean;');
  });

  it("documents the bundled schemas", async () => {
    await runCli(["generate", "--out", "out"], { cwd });
    const bundled = new URL("../../../generated/ietf/types/domain.ts", import.meta.url);
    expect(read("out/types/domain.ts")).toBe(readFileSync(bundled, "utf8"));
  });

  it("shows progress on a terminal, and clears it", async () => {
    const argv = ["generate", "--schemas", "xsd", "--no-ietf", "--out", "out"];
    const { stderr } = await runCli(argv, { cwd, terminal: true });
    const lines = stderr.split("\r\x1b[K");
    expect(lines).toEqual(
      expect.arrayContaining(["Compiling the schemas", "Generating types/a.ts"]),
    );
    expect(lines.at(-1)).toBe("");
  });

  it.each([
    ["no output folder", [], "--out"],
    ["a file for a folder", ["--out", "xsd/a.xsd"], "Cannot use the output folder xsd/a.xsd"],
    ["missing schemas", ["--out", "out", "--schemas", "nowhere"], "nowhere"],
  ])("exits with 2 on %s", async (_, flags, cause) => {
    const argv = ["generate", "--schemas", "xsd", "--no-ietf", ...flags];
    const { status, stderr } = await runCli(argv, { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(existsSync(at("out"))).toBe(false);
  });
});

describe("eppjson generate --check", () => {
  beforeEach(() => generate().then(() => {}));

  it.each([
    ["a changed schema", () => writeSchema("a", "int"), "out/types/a.ts: stale"],
    ["a removed schema", () => rmSync(at("xsd/b.xsd")), "out/types/b.ts: obsolete"],
    ["a removed file", () => rmSync(at("out/validators.ts")), "out/validators.ts: missing"],
    [
      "an edit",
      () => writeFileSync(at("out/index.ts"), `${read("out/index.ts")};`),
      "index.ts: stale",
    ],
  ])("fails after %s, and writes nothing", async (_, change, line) => {
    change();
    const before = contents("out");
    const { status, stderr } = await generate("--check");
    expect([status, stderr]).toEqual([1, expect.stringContaining(line)]);
    expect(contents("out")).toEqual(before);
  });

  it("passes where git has only changed the line endings", async () => {
    for (const [path, text] of Object.entries(contents("out"))) {
      writeFileSync(at(`out/${path}`), text.replaceAll("\n", "\r\n"));
    }
    expect(await generate("--check")).toMatchObject({ status: 0, stdout: "out: up to date\n" });
  });
});
