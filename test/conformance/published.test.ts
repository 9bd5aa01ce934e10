// Registries' folders as they were published, with nothing done to them but `eppjson init`.

import { readdirSync, readFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { exampleTypes, exampleXml } from "@eppjson/codegen/example";
import { loadProfile } from "eppjson/compiler";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { Project } from "../../packages/codegen/test/project.js";
import { scratch } from "../../packages/compiler/test/scratch.js";
import { serve } from "../gateway/processes.js";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { contentDifference } from "../support/same-content.js";
import { hasShared, sharedPath } from "../support/shared.js";
import { twinCodec } from "../support/twin-codec.js";
import { FULL } from "./registries.js";

/** Each folder, and how many of its files are left out. */
const FOLDERS = { eurid: 0, metaregistrar: 4, nask: 0, nominet: 0, traficom: 12 };
/** `npm run conformance` also compiles the generated code and starts the gateway for every folder. */
const COSTLY = FULL ? Object.keys(FOLDERS) : ["nask"];

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

async function initialised(folder: string, ...flags: string[]) {
  const cwd = scratch({})();
  const run = (...argv: string[]) => runCli(argv, { cwd });
  const { status, stdout, stderr } = await run("init", folder, ...flags);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const config = JSON.parse(readFileSync(join(cwd, "eppjson.config.json"), "utf8"));
  const exclude = config.exclude.map((file: string) => resolve(cwd, file));
  return {
    cwd,
    run,
    config,
    exclude,
    stdout,
    load: () => loadProfile(folder, { ...config, exclude }),
  };
}

const published = (name: string, ...flags: string[]) =>
  initialised(sharedPath("published", name, "xsd"), ...flags);

describe.skipIf(!hasShared)("a published folder", () => {
  test.each(Object.entries(FOLDERS))("%s has a valid example of every type", async (name, lost) => {
    const { exclude, load } = await published(name);
    expect(exclude).toHaveLength(lost);
    const profile = await load();
    const kept = filesIn(sharedPath("published", name), ".xsd").filter((f) => !exclude.includes(f));
    const judge = libxml2(readSchemas("schemas", ...kept));
    const types = exampleTypes(profile);
    expect(types.length).toBeGreaterThan(40);
    const faults = types.flatMap((type) =>
      [false, true].flatMap((full) => judge(exampleXml(profile, type, { full })) ?? []),
    );
    expect(faults).toEqual([]);
  });

  test.each(COSTLY)(
    "%s generates strict TypeScript, and is served on the sandbox",
    async (name) => {
      const { cwd, run } = await published(name);
      expect((await run("generate", "--out", "out")).status).toBe(0);
      const modules = filesIn(join(cwd, "out"), ".ts");
      const project = new Project(
        new Map(modules.map((f) => [relative(cwd, f), readFileSync(f, "utf8")])),
      );
      onTestFinished(() => project.remove());
      expect(project.files.size).toBeGreaterThan(1);
      expect(project.errors([...project.files.keys()])).toEqual([]);
      const { url } = await serve(["--sandbox"], { cwd });
      expect((await fetch(`${url}/openapi.json`)).status).toBe(200);
    },
    300_000,
  );

  test("of .eu round-trips its valid frames, and learns from them", async () => {
    const frames = sharedPath("published", "eurid", "frames");
    const { config, stdout, load } = await published("eurid", "--frames", frames);
    expect(stdout).toContain("Read 216 frames (30 invalid");
    expect(stdout).toMatch(/Extensions:\n(?: .*\n)* {2}authInfo +infData, info\n/);
    expect(config.usage).not.toEqual({});
    const codec = twinCodec(await load());
    const texts = filesIn(frames, ".xml").map((file) => readFileSync(file, "utf8"));
    const valid = texts.filter((xml) => codec.validate(xml).length === 0);
    expect(valid).toHaveLength(186);
    const changed = valid.flatMap(
      (xml) => contentDifference(xml, codec.encode(codec.decode(xml))) ?? [],
    );
    expect(changed).toEqual([]);
  });

  test("of .fi reads standard frames, and says what its fragments cost", async () => {
    const { run, stdout, config } = await published("traficom");
    const frames = filesIn(sharedPath("examples"), ".xml");
    expect((await run("validate", ...frames)).stdout).toBe("10 valid\n");
    expect(stdout).toContain("This costs domain:autorenew");
    expect(Object.keys(config.aliases)).toEqual(["domain-ext"]);
  });

  test("of .uk has aliases from its URIs", async () => {
    const { aliases } = (await published("nominet")).config;
    expect(Object.keys(aliases).sort()).toEqual([
      "contact-nom-ext",
      "domain-nom-ext",
      "std-notifications",
    ]);
  });
});

describe.skipIf(!hasShared)("a reported folder", () => {
  const reported = (...parts: string[]) => sharedPath("reports", "schemas", ...parts);

  test.each(["ambiguous", "copies"])("%s loads as it is", async (name) => {
    const { stdout } = await runCli(["example", "--schemas", reported(name)]);
    expect(stdout).toMatch(/^(?:who|note):create$/m);
  });

  test.each([
    ["rivals", "a/flag-1.0.xsd"],
    ["indexed", "torn-1.0.xsd"],
  ])("%s points to init, which leaves out %s", async (name, file) => {
    const refusal = await runCli(["example", "--schemas", reported(name)]);
    expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining("eppjson init") });
    const { exclude, run } = await initialised(reported(name));
    expect(exclude).toEqual([reported(name, file)]);
    expect((await run("example")).status).toBe(0);
  });

  test.each([
    ["siblings", "ext-1.0.xsd ext-1.1.xsd"],
    ["direction", "old new --frames command.xml"],
    ["rivals", ". b --exclude a"],
  ])("%s has no breaking change in diff %s", async (name, line) => {
    const { status, stderr } = await runCli(["diff", ...line.split(" ")], { cwd: reported(name) });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  });
});
