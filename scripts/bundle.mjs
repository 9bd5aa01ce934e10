import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, transformSync } from "esbuild";

const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/**
 * The given entry points, and all that `import()` reaches. Finding these takes a build of its own,
 * since esbuild loads files in no fixed order, and one of them may also be imported plainly.
 */
async function allEntries(options) {
  const { metafile } = await build({ ...options, write: false, logLevel: "silent" });
  const lazy = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, external }) => kind === "dynamic-import" && !external);
  const paths = [...Object.values(options.entryPoints), ...lazy.map(({ path }) => path)];
  return new Set(paths.map((path) => resolve(path)));
}

/**
 * Keeps what a program needs first in a single chunk, since Node 20 spends a millisecond or two on
 * each module. esbuild makes a chunk for each set of entry points that share code, and each
 * `import()` is an entry point; so here every one of them imports those needs.
 */
function oneFirstChunk(entries, firstNeeds) {
  const needs = firstNeeds.map((path) => resolve(path));
  const imports = needs.map((need) => `import ${JSON.stringify(need)};`);
  return {
    name: "one-first-chunk",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) => {
        return needs.includes(path) ? { path, sideEffects: true } : undefined;
      });
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!entries.has(path) && !needs.includes(path)) return undefined;
        return { contents: [readFileSync(path, "utf8"), ...imports].join("\n"), loader: "ts" };
      });
    },
  };
}

/**
 * Moves a module's code into a function. V8 assumes that anything at a module's top level, and any
 * `var`, may change, and looks it up on every use. In a function it finds out that it does not,
 * which makes the codec a tenth quicker. Imports come first in esbuild's output, and exports last.
 */
function enclose(code) {
  const [, imports, body, names] =
    /^((?:import [^;]*;\n|\/\/[^\n]*\n|\n)*)(.*)\nexport \{([\w$,\s]*)\};/s.exec(code);
  const constant = body.replace(/^var (?=[\w$]+ = )/gm, "let ");
  return `${imports}export const {${names}} = (function () {\n${constant}\nreturn {${names}};\n})();`;
}

/** Runs esbuild with the options that the library and the command share. */
export async function bundle({ firstNeeds = [], plugins = [], enclosed, ...given }) {
  const options = {
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: Object.keys(manifest.dependencies),
    metafile: true,
    logLevel: "warning",
    // An import that is there only to place code in the first chunk has done its job by then.
    logOverride: { "ignored-bare-import": "silent" },
    plugins,
    ...given,
  };
  if (firstNeeds.length > 0) {
    options.plugins = [...plugins, oneFirstChunk(await allEntries(options), firstNeeds)];
  }
  const { metafile } = await build(options);
  for (const [file, { inputs }] of Object.entries(metafile.outputs)) {
    const code = readFileSync(file, "utf8");
    // Less to parse. Names stay, for stack traces.
    const terse = { minifyWhitespace: true, minifySyntax: true, target: "node20" };
    writeFileSync(file, transformSync(enclosed in inputs ? enclose(code) : code, terse).code);
  }
}
