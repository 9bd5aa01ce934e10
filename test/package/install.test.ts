// The package as a user gets it: packed or cloned from a copy of this tree, with nothing built.

import { execFile } from "node:child_process";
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

beforeAll(() => copyProject(source));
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

  it("passes publint", async () => {
    expect(await run(scratch, tool("publint"), "run", tarball, "--strict")).toContain("All good");
  });

  it("passes arethetypeswrong", async () => {
    const report = await run(scratch, tool("attw"), tarball, "--profile", "esm-only");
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
    const compiler = readFileSync(join(project, "node_modules/eppjson/dist/compiler.js"), "utf8");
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
  it("installs with npm, and generates code that compiles and runs", async () => {
    await commitSource();
    const project = emptyProject("from-git");
    const quiet = ["--prefer-offline", "--no-audit", "--no-fund"];
    await run(project, "npm", "install", ...quiet, `git+${pathToFileURL(source)}`);
    await expectToWork(project);
  });
});
