import { readdirSync, readFileSync } from "node:fs";
import { join, normalize } from "node:path";
import { describe, expect, it } from "vitest";

/** The table of docs/architecture.md. */
const MAY_IMPORT = {
  core: [],
  compiler: ["core"],
  codegen: ["core"],
  diff: ["core", "codegen"],
  client: ["core"],
  gateway: ["core", "codegen", "client"],
};

/** Every import of a package's source, with relative ones made into paths from the root. */
function importsOf(name: string) {
  const folder = join("packages", name, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) => {
    const text = readFileSync(join(folder, file), "utf8");
    const found = text.matchAll(
      /^(?:import|export|\})(?:.* from)? "([^"]+)";$|\bimport\("(.+?)"\)/gm,
    );
    return [...found]
      .map(([, fixed, lazy]) => fixed ?? lazy)
      .map((path) => (path.startsWith(".") ? normalize(join(folder, file, "..", path)) : path));
  });
}

function packageOf(path: string) {
  if (["eppjson", "eppjson/ietf", "eppjson/prefixed"].includes(path)) return "core";
  return /^(?:@?eppjson|packages)\/(\w+)/.exec(path)?.[1];
}

describe("the packages", () => {
  it.each(Object.entries(MAY_IMPORT))("keep %s to what it may import", (name, allowed) => {
    const used = new Set(importsOf(name).map(packageOf).filter(Boolean));
    expect(used).toContain(name);
    expect([...used].filter((other) => other !== name && !allowed.includes(other))).toEqual([]);
  });

  it("keep core free of dependencies and of Node", () => {
    expect(importsOf("core").filter((path) => !path.startsWith("packages/core/"))).toEqual([]);
  });
});
