// Bundles dist/cli.js. Scripts run it once a frame, so it is built to start quickly: Node 20 spends
// more on finding and linking modules than on the conversion itself.
import { chmodSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { bundle } from "./bundle.mjs";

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
    build.onLoad({ filter: /./, namespace }, async ({ path }) => {
      const member = `const member = (name) => require(${JSON.stringify(path)})[name];`;
      if (path === "node:child_process") {
        return {
          contents: `${member} module.exports = new Proxy({}, { get: (_, n) => member(n) });`,
        };
      }
      const names = Object.keys(await import(path)).filter((name) => name !== "default");
      const exports = names.map(
        (name) => `export const ${name} = /* @__PURE__ */ member("${name}");`,
      );
      return { contents: [member, ...exports].join("\n") };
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
    entryPoints: { cli: "packages/cli/src/main.ts" },
    firstNeeds: ["packages/cli/src/run.ts", "packages/cli/src/process-io.ts"],
    chunkNames: "cli/[name]-[hash]",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module";\nconst require = requireFrom(import.meta.url);',
    },
    plugins: [requireOnUse, commanderLicence],
  });
  chmodSync(resolve(outdir, "cli.js"), 0o755);
}
