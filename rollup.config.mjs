// Joins what tsc wrote to .build/ into ES modules, CommonJS, and the declarations of each.
import { readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import json from "@rollup/plugin-json";
import { dts } from "rollup-plugin-dts";

const { paths } = JSON.parse(readFileSync("tsconfig.json", "utf8")).compilerOptions;

/** What tsc made of a name in the `paths` of tsconfig.json; undefined for any other name. */
function compiled(name, extension) {
  const [, scope, member] = /^(@?eppjson)\/(\w+)$/.exec(name) ?? [];
  const source = paths[name]?.[0] ?? paths[`${scope}/*`]?.[0].replace("*", member);
  return source && resolve(".build", source.replace(/\.ts$/, extension));
}

/** Each entry point in the `exports` of package.json, by the name of its file in dist/. */
function entryPoints(extension) {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.entries(exports)
    .filter(([, target]) => target.default)
    .map(([path, target]) => [
      target.default.slice("./dist/".length, -".js".length),
      compiled(`eppjson${path.slice(1)}`, extension),
    ]);
  return Object.fromEntries(entries);
}

/** Finds the workspace's packages, and leaves dependencies and Node's modules as imports. */
function workspace(extension) {
  return {
    name: "workspace",
    resolveId(name) {
      if (name.startsWith(".") || isAbsolute(name)) return null;
      return compiled(name, extension) ?? { id: name, external: true };
    },
  };
}

/** Node is slow to load many small modules, so the codec is one file. */
function manualChunks(file) {
  const inCore = /[\\/]packages[\\/]core[\\/]src[\\/](?!prefixed|public)/.test(file);
  return inCore ? "core" : undefined;
}

/** A stack trace names the chunk, so the name starts with that of its package. */
function chunkName({ name, moduleIds }) {
  const [, owner] = /\.build[\\/]\w+[\\/](\w+)/.exec(moduleIds.at(-1)) ?? [];
  const job = name.replace(/\.d$/, "");
  return owner === undefined || [owner, "public", "index"].includes(job)
    ? (owner ?? job)
    : `${owner}-${job}`;
}

function output(format, extension) {
  return {
    format,
    dir: "dist",
    entryFileNames: `[name]${extension}`,
    chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}${extension}`,
    manualChunks,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
    generatedCode: { preset: "es2015", symbols: false },
    // Jest cannot run `import()`.
    dynamicImportInCjs: false,
  };
}

const code = {
  plugins: [workspace(".js"), json({ preferConst: true })],
  treeshake: { moduleSideEffects: false },
  onwarn({ code, message }) {
    // The walks over a document's elements call each other.
    if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
  },
};

export default [
  {
    ...code,
    input: {
      ...entryPoints(".js"),
      cli: ".build/packages/cli/src/main.js",
      "cli-worker": ".build/packages/cli/src/parallel/worker.js",
    },
    output: output("es", ".js"),
  },
  { ...code, input: entryPoints(".js"), output: output("cjs", ".cjs") },
  {
    plugins: [workspace(".d.ts"), dts()],
    input: entryPoints(".d.ts"),
    output: [output("es", ".d.ts"), output("es", ".d.cts")],
  },
];
