import { join } from "node:path";
import { DEFAULT_LIMITS } from "@eppjson/core";
import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import schema from "../../../config.schema.json" with { type: "json" };
import { runCli } from "./run-cli.js";
import { example, folderOf } from "./samples.js";

const LOCK = "https://registry.example/epp/lock-1.0";
const CONFIG = JSON.stringify({ schemas: "xsd", aliases: { bolt: LOCK }, style: "typed" }, null, 2);

function project(config: string | Uint8Array) {
  return folderOf({
    "eppjson.config.json": config,
    "other.json": '{"schemas": ["xsd/lock.xsd"]}',
    "xsd/lock.xsd": example("registry/xsd/lock-1.0.xsd"),
    "frames/info.xml": example("registry/lock-info.xml"),
  });
}

async function convert(config: string | Uint8Array, ...flags: string[]) {
  const cwd = join(project(config), "frames");
  const { stdout, stderr } = await runCli(["to-json", "info.xml", ...flags], { cwd });
  if (stdout === "") return stderr;
  const { result, resource } = JSON.parse(stdout);
  return { code: result[0]["@code"], aliases: Object.keys(resource.extensions) };
}

describe("eppjson.config.json", () => {
  it("is found above the working folder, and its paths start from its own", async () => {
    expect(await convert(CONFIG)).toEqual({ code: 1000, aliases: ["bolt"] });
  });

  it("gives way to flags", async () => {
    const converted = await convert(CONFIG, "--style", "flat", "--alias", `latch=${LOCK}`);
    expect(converted).toEqual({ code: "1000", aliases: ["latch"] });
  });

  it("can be replaced or left out", async () => {
    expect(await convert(CONFIG, "--config", "../other.json")).toEqual({
      code: "1000",
      aliases: ["lock"],
    });
    expect(await convert(CONFIG, "--no-config")).toContain("unknown namespace");
  });

  it("sets limits", async () => {
    expect(await convert('{"limits": {"depth": 2}}')).toContain("More than 2 levels");
  });

  it("is read as Windows saves it", async () => {
    const saved = Buffer.from(`\ufeff${CONFIG.replaceAll("\n", "\r\n")}`, "utf16le");
    expect(await convert(saved)).toEqual({ code: 1000, aliases: ["bolt"] });
  });

  it.each([
    ['{\n "schema": "xsd"}', ':2:2: Unknown key "schema"; did you mean "schemas"?'],
    ['{"style": "Typed"}', ':1:2: "style" must be "flat" or "typed"'],
    ['{"out": "a", "out": "b"}', ':1:14: The key "out" is given twice'],
    [
      "{\n// a note\n}",
      ":2:1: Not valid JSON: expected a key in double quotes; JSON has no comments",
    ],
    [
      Buffer.from('{"out": "é"}', "latin1"),
      ":1:10: The bytes here are not valid UTF-8: save the file as UTF-8\n",
    ],
  ])("names the place of a fault, case %#", async (config, fault) => {
    const result = await runCli(["validate", "frames"], { cwd: project(config) });
    expect(result).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(`eppjson.config.json${fault}`),
    });
  });
});

describe("config.schema.json", () => {
  const accepts = new Ajv({ strict: true }).compile(schema);
  const VALUES = [
    null,
    true,
    0,
    1,
    1.5,
    1001,
    "",
    "typed",
    [],
    ["a"],
    [""],
    [1],
    {},
    { a: "b" },
    { a: 1 },
  ];

  it("accepts exactly what the command does", async () => {
    const keys = [...Object.keys(schema.properties), "other"];
    const limits = [...Object.keys(DEFAULT_LIMITS), "other"];
    const registry = { server: "a", clID: "b", passwordEnv: "C" };
    const registryKeys = [...Object.keys(schema.definitions.registry.properties), "other"];
    const configs = VALUES.flatMap((value) => [
      value,
      ...registryKeys.map((key) => ({ registries: { com: { ...registry, [key]: value } } })),
      ...keys.map((key) => ({ [key]: value })),
      ...limits.map((name) => ({ limits: { [name]: value } })),
    ]);
    const cwd = folderOf(
      Object.fromEntries(configs.map((config, index) => [index, JSON.stringify(config)])),
    );
    for (const [index, config] of configs.entries()) {
      const { stderr } = await runCli(["validate", "--config", String(index)], { cwd });
      const refused = stderr.startsWith(`error: ${index}:1:`);
      expect(refused, JSON.stringify(config)).toBe(!accepts(config));
    }
  });

  it("has the codec's default limits", () => {
    const limits = Object.entries(schema.properties.limits.properties);
    expect(Object.fromEntries(limits.map(([name, limit]) => [name, limit.default]))).toEqual(
      DEFAULT_LIMITS,
    );
  });
});
