// Bundles dist/cli.js. Scripts run it once a frame, so it is built to start quickly: Node 20 spends
// more on finding and linking modules than on the conversion itself.
import { chmodSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundle } from "./bundle.mjs";

const MAIN = resolve("packages/cli/src/main.ts");

/** What `to-json` needs for a valid frame of the bundled profile. */
const FIRST_NEEDS = [
  "packages/cli/src/run.ts",
  "packages/cli/src/process-io.ts",
  "packages/cli/src/actions/to-json.ts",
  "generated/ietf/index.ts",
].map((path) => resolve(path));

/**
 * esbuild makes a chunk for each set of entry points that share code, and each `import()` is an
 * entry point. Where every one of them imports the first needs, these stay a single chunk.
 */
const oneFirstChunk = {
  name: "one-first-chunk",
  setup(build) {
    const entries = new Set([MAIN]);
    build.onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
      if (FIRST_NEEDS.includes(path)) return { path, sideEffects: true };
      if (kind !== "dynamic-import") return undefined;
      entries.add((await build.resolve(path, { kind: "import-statement", resolveDir })).path);
      return undefined;
    });
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!entries.has(path) && !FIRST_NEEDS.includes(path)) return undefined;
      const imports = FIRST_NEEDS.map((need) => `import ${JSON.stringify(need)};`);
      return { contents: [readFileSync(path, "utf8"), ...imports].join("\n"), loader: "ts" };
    });
  },
};

/**
 * `import` of node:fs loads all that it offers, streams included, and `require` loads what is used.
 * commander asks for node:child_process at once, though only for a feature that is not used here.
 */
const requireOnUse = {
  name: "require-on-use",
  setup(build) {
    const namespace = "required";
    build.onResolve({ filter: /^node:(?:fs|path|url)$/ }, ({ kind, path }) => {
      return kind === "import-statement" ? { path, namespace } : undefined;
    });
    build.onResolve({ filter: /^node:child_process$/ }, ({ kind, path, importer }) => {
      return kind === "require-call" && importer !== path ? { path, namespace } : undefined;
    });
    build.onLoad({ filter: /./, namespace }, ({ path }) => {
      const load = `require(${JSON.stringify(path)})`;
      const lazy = `new Proxy({}, { get: (_, name) => ${load}[name] })`;
      return { contents: `module.exports = ${path === "node:child_process" ? lazy : load};` };
    });
  },
};

/** commander is bundled, so its licence goes with it. */
const commanderLicence = {
  name: "commander-licence",
  setup(build) {
    build.onLoad({ filter: /[\\/]commander[\\/]index\.js$/ }, ({ path }) => {
      const licence = readFileSync(resolve(path, "../LICENSE"), "utf8");
      return { contents: `/*! commander\n${licence}*/\n${readFileSync(path, "utf8")}` };
    });
  },
};

/** Writes cli.js and its chunks to a folder. It runs in the project's root. */
export async function bundleCli(outdir) {
  await bundle({
    outdir,
    entryPoints: { cli: MAIN },
    chunkNames: "cli/[name]-[hash]",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
    plugins: [requireOnUse, oneFirstChunk, commanderLicence],
  });
  chmodSync(resolve(outdir, "cli.js"), 0o755);
}
