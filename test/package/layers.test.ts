import { readdirSync, readFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { describe, expect, it } from "vitest";

/** The table of docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  compiler: ["core"],
  codegen: ["core"],
  explorer: ["core", "codegen"],
  diff: ["core", "codegen", "explorer"],
  client: ["core"],
  sandbox: ["core", "client"],
  gateway: ["core", "codegen", "explorer", "client", "sandbox"],
};

/** The folders and loose files of core, from the bottom up. Each may import those before it. */
const CORE_LAYERS = [
  ...["json", "brand", "profile", "message", "input", "options", "issue", "codec"],
  ...[
    "text",
    "json-text",
    "secrets",
    "xml",
    "values",
    "model",
    "usage",
    "decode",
    "encode",
    "prefixed",
  ],
  ...["recover", "specialised", "create-codec", "public", "index"],
];

/** Every import of a package's source, types too. Relative ones become paths from the root. */
function importsOf(name: string) {
  const folder = join("packages", name, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) => {
    const from = join(folder, file);
    const found = readFileSync(from, "utf8").matchAll(
      /^(?:import|export|\})(?:.* from)? "([^"]+)";$|\bimport\("(.+?)"\)/gm,
    );
    return [...found]
      .map(([, fixed, lazy]) => fixed ?? lazy)
      .map((path) => ({
        from,
        to: path.startsWith(".") ? normalize(join(from, "..", path)) : path,
      }));
  });
}

function packageOf(path: string) {
  if (/^eppjson(?:$|\/ietf|\/prefixed)/.test(path)) return "core";
  return /^(?:@?eppjson|packages)\/(\w+)/.exec(path)?.[1];
}

/** The folder, or the loose file, of a package's `src` that a path is in. */
const partOf = (path: string) => /\/src\/([\w-]+)/.exec(path)?.[1];

describe("the packages", () => {
  it.each(Object.entries(MAY_IMPORT))("keep %s to what it may import", (name, allowed) => {
    const used = new Set(importsOf(name).flatMap(({ to }) => packageOf(to) ?? []));
    expect(used).toContain(name);
    expect([...used].filter((other) => other !== name && !allowed.includes(other))).toEqual([]);
  });

  it.each(readdirSync("packages"))("list the exports of %s by name", (name) => {
    const folder = join("packages", name, "src");
    const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
    const starred = (file) =>
      /^export (?:type )?\*/m.test(readFileSync(join(folder, file), "utf8"));
    expect(files.filter(starred)).toEqual([]);
  });
});

describe("core", () => {
  it("is free of dependencies and of Node", () => {
    expect(importsOf("core").filter(({ to }) => !to.startsWith("packages/core/"))).toEqual([]);
  });

  it("has a layer for each folder and loose file", () => {
    const parts = readdirSync("packages/core/src").map((name) => name.replace(/\.ts$/, ""));
    expect(parts.sort()).toEqual(CORE_LAYERS.toSorted());
  });

  it("imports nothing from a higher layer", () => {
    const height = (path: string) => CORE_LAYERS.indexOf(partOf(path));
    expect(importsOf("core").filter(({ from, to }) => height(to) > height(from))).toEqual([]);
  });
});

it("lets nothing but the program import the commands' definitions", () => {
  const importers = importsOf("cli").filter(({ to }) => partOf(to) === "commands");
  expect(new Set(importers.map(({ from }) => partOf(from)))).toEqual(new Set(["commands", "run"]));
});
