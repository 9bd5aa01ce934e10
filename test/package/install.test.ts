// The package as a user gets it: packed or cloned from a copy of this tree, with nothing built.

import { execFile, spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { canRun } from "../support/programs.js";
import { copyProject } from "../support/project-copy.js";

const MINUTES = 60_000;
const repository = fileURLToPath(new URL("../..", import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "eppjson-package-")));
const source = join(scratch, "source");
const tool = (name: string) => join(repository, "node_modules/.bin", name);
const example = (name: string) => readFileSync(join(repository, "examples", name), "utf8");

const WITHOUT_REQUIRE_ESM = process.features.require_module
  ? ["--no-experimental-require-module"]
  : [];

/** What `npm test` says of this project would mislead npm in another. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_PATH$)/.test(name),
  ),
);

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

async function commitSource(): Promise<void> {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await run(source, "git", "init", "-q");
  await run(source, "git", "add", "-A");
  await run(source, "git", ...identity, "-c", "commit.gpgsign=false", "commit", "-qm", "Copy");
}

const PROGRAM = `
import { readFileSync } from "node:fs";
import { EppError } from "eppjson";
import type { Session } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { isDomainInfo } from "eppjson/ietf/validators";
import { codec, type DomainInfData, type DomainInfo, type Message, profile } from "./epp/index.js";
import { isMessage } from "./epp/validators.js";

export async function expiry(session: Session<Message>, resource: DomainInfo) {
  const { data } = await session.send({ type: "domain:info", resource });
  // @ts-expect-error: the answer has no such key.
  data?.expires;
  return (data satisfies DomainInfData | undefined)?.exDate;
}

const frame = readFileSync("registry/lock-info.xml");
const message = codec.decode(frame);
const lock = message.kind === "response" ? message.resource?.extensions?.lock : undefined;
const locked: boolean | undefined = lock?.infData?.locked["#text"];
let unknownToIetf = false;
try {
  ietf.decode(frame);
} catch (error) {
  unknownToIetf = error instanceof EppError;
}
const schema = new URL(import.meta.resolve("eppjson/ietf/schemas/message.schema.json"));
console.log(JSON.stringify({
  locked,
  unknownToIetf,
  again: codec.encode(message).includes("locked"),
  guards: [isMessage(message), isMessage({}), isDomainInfo({ name: "a.example" })],
  alias: profile.namespaces.lock.uri,
  schema: JSON.parse(readFileSync(schema, "utf8")).$id,
}));
`;

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "ES2022",
    module: "NodeNext",
    outDir: "build",
    types: ["node"],
    typeRoots: [join(repository, "node_modules/@types")],
  },
  include: ["src"],
};

function emptyProject(name: string): string {
  const project = join(scratch, name);
  mkdirSync(join(project, "src"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  return project;
}

/** Generates, compiles, and runs once the XSDs are gone. */
async function expectToWork(project: string): Promise<void> {
  cpSync(join(repository, "examples/registry"), join(project, "registry"), { recursive: true });
  writeFileSync(join(project, "src/main.ts"), PROGRAM);
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(TSCONFIG));
  const flags = ["--schemas", "registry/xsd", "--out", "src/epp", "--style", "typed"];
  await run(project, join(project, "node_modules/.bin/eppjson"), "generate", ...flags);
  rmSync(join(project, "registry/xsd"), { recursive: true });
  await run(project, tool("tsc"));
  expect(JSON.parse(await run(project, process.execPath, "build/main.js"))).toEqual({
    locked: true,
    unknownToIetf: true,
    again: true,
    guards: [true, false, true],
    alias: "https://registry.example/epp/lock-1.0",
    schema: "message.schema.json",
  });
}

/** The options of a new NestJS project, of version 10 and of version 11. */
const NEST = {
  declaration: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  allowSyntheticDefaultImports: true,
  skipLibCheck: true,
  outDir: "dist",
  baseUrl: "./",
};
const NEST_10 = { ...NEST, module: "commonjs", target: "ES2021", strictNullChecks: false };
const NEST_11 = {
  ...NEST,
  module: "nodenext",
  moduleResolution: "nodenext",
  target: "ES2023",
  esModuleInterop: true,
  isolatedModules: true,
  strictNullChecks: true,
};

/** Makes the project one of CommonJS, and uses it with Node, Jest and ts-jest. */
async function expectCommonJsToWork(project: string, nestOptions: object): Promise<void> {
  const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const write = (name: string, json: object) =>
    writeFileSync(join(project, name), JSON.stringify(json));
  const node = (...args: string[]) =>
    run(project, process.execPath, ...WITHOUT_REQUIRE_ESM, ...args);
  const jest = (...args: string[]) =>
    node(join(scratch, "node_modules/jest/bin/jest.js"), "--json", "--runInBand", ...args).then(
      JSON.parse,
    );

  write("package.json", { private: true });
  cpSync(join(repository, "examples/registry"), join(project, "registry"), { recursive: true });
  cpSync(fixture("commonjs"), project, { recursive: true });
  expect(await node("use-each.js")).toBe("used each\n");
  expect(await jest()).toMatchObject({ success: true, numPassedTests: 3 });

  cpSync(fixture("nest"), project, { recursive: true });
  write("tsconfig.json", { compilerOptions: nestOptions, include: ["src/*.spec.ts"] });
  const transform = { "^.+\\.(t|j)s$": "ts-jest" };
  write("package.json", { jest: { rootDir: "src", testRegex: "\\.spec\\.ts$", transform } });
  expect(await jest()).toMatchObject({ success: true, numPassedTests: 2 });
  // With isolatedModules, ts-jest checks no types.
  if (nestOptions === NEST_11) await run(project, tool("tsc"), "--noEmit");
}

beforeAll(async () => {
  copyProject(source);
  // Above the projects, which find it there.
  writeFileSync(join(scratch, "package.json"), "{}");
  const jest = ["jest@30", "ts-jest@29", "typescript@5.9", "@types/jest@30", "@types/node@20"];
  await run(scratch, "npx", "--yes", "pnpm@10", "add", "--prefer-offline", ...jest);
}, 10 * MINUTES);
afterAll(() => rmSync(scratch, { recursive: true }));

describe("the packed tarball", { timeout: 10 * MINUTES }, () => {
  let tarball: string;
  let project: string;

  beforeAll(async () => {
    await run(source, "npm", "pack", "--pack-destination", scratch);
    tarball = join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz")) as string);
    project = emptyProject("from-tarball");
    // Under pnpm a project resolves only what it names itself.
    await run(project, "npx", "--yes", "pnpm@10", "add", "--prefer-offline", tarball);
  }, 10 * MINUTES);

  it("generates code that compiles and runs, with eppjson as the only dependency", async () => {
    expect(existsSync(join(project, "node_modules/ajv"))).toBe(false);
    await expectToWork(project);
  });

  it("works from CommonJS, with Jest and in a NestJS 10 project", async () => {
    await expectCommonJsToWork(project, NEST_10);
  });

  it.each([
    ["commonjs", 'require("eppjson/compiler").loadProfile("missing")', "SchemaError"],
    ["module", '(await import("eppjson/ietf")).ietf.decode("<epp/>")', "EppError"],
  ])("prints an uncaught error briefly and readably, as %s", (type, script, name) => {
    const args = [`--input-type=${type}`, "-e", script];
    const { stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });
    expect(stderr.length).toBeLessThan(3000);
    const [, file, line] = /at \w+ \((?:file:\/\/)?(\S+):(\d+):\d+\)/.exec(stderr);
    const thrower = readFileSync(file, "utf8").split("\n")[line - 1];
    expect(thrower).toMatch(new RegExp(`^ +throw new ${name}\\(.{0,100}$`));
  });

  it.each([
    ["to-json", join(repository, "examples/hello.xml")],
    ["example", "domain:create"],
  ])("loads no package but commander for %s", (...args) => {
    const cli = join(project, "node_modules/eppjson/dist/cli.js");
    const options = { cwd: project, env: { ...env, NODE_DEBUG: "esm" }, encoding: "utf8" } as const;
    const { stderr } = spawnSync(process.execPath, [cli, ...args], options);
    const loaded = new Set(stderr.match(/(?<=node_modules\/)[\w@][\w-]*(?=\/)/g));
    expect([...loaded].sort()).toEqual(["commander", "eppjson"]);
    expect(stderr).not.toMatch(/chunks\/(?:compiler|client|diff|gateway)[\w-]*\.js/);
  });

  it("passes publint", async () => {
    expect(await run(scratch, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  it("passes arethetypeswrong", async () => {
    const report = await run(scratch, tool("attw"), tarball, "--profile", "strict");
    expect(report).toContain("No problems found");
    expect(report).toContain("eppjson/ietf/validators");
  });

  it("bundles eppjson/ietf for a browser, without Node's built-ins or the compiler", async () => {
    const bundle = (contents: string) =>
      build({
        stdin: { contents, resolveDir: project },
        bundle: true,
        platform: "browser",
        globalName: "bundled",
        write: false,
        metafile: true,
        logLevel: "silent",
      });
    const { outputFiles, metafile } = await bundle('export { ietf } from "eppjson/ietf";');
    const sources = Object.keys(metafile.inputs).filter((path) => path !== "<stdin>");
    const chunks = join(project, "node_modules/eppjson/dist/chunks");
    const compiler = readdirSync(chunks)
      .filter((name) => /^compiler.*\.js$/.test(name))
      .map((name) => readFileSync(join(chunks, name), "utf8"))
      .join("");
    for (const word of ["attributeGroup", "substitutionGroup"]) {
      expect(compiler).toContain(word);
      expect(outputFiles[0].text).not.toContain(word);
    }
    expect(sources.filter((path) => !path.includes("node_modules/eppjson/dist/"))).toEqual([]);
    await expect(bundle('export * from "eppjson/compiler";')).rejects.toThrow("node:fs");

    const script = `${outputFiles[0].text}; JSON.stringify(bundled.ietf.decode(frame))`;
    const page = { frame: example("domain-create.xml"), TextDecoder, TextEncoder };
    const json = runInNewContext(script, page, { contextCodeGeneration: { strings: false } });
    expect(JSON.parse(json)).toEqual(JSON.parse(example("domain-create.json")));
  });
});

describe.runIf(canRun("git"))("a git URL", { timeout: 15 * MINUTES }, () => {
  it("installs with npm, and works as ES modules, from CommonJS and in a NestJS 11 project", async () => {
    await commitSource();
    const project = emptyProject("from-git");
    const quiet = ["--prefer-offline", "--no-audit", "--no-fund"];
    await run(project, "npm", "install", ...quiet, `git+${pathToFileURL(source)}`);
    await expectToWork(project);
    await expectCommonJsToWork(project, NEST_11);
  });
});
