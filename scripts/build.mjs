// Builds dist/, the one package that users install: tsc compiles each file into .build/, and Rollup
// joins the files of each entry point. Plain JavaScript, since it also runs under npm (`npm pack`,
// a git install) with nothing built.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const stdio = ["ignore", 2, 2];
const remove = (folder) => rmSync(folder, { recursive: true, force: true });
const node = (...args) => execFileSync(process.execPath, args, { stdio });

// `npm pack` on a fresh clone runs this script before anything is installed.
if (!existsSync("node_modules/rollup")) {
  const install = ["--yes", "pnpm@10", "install", "--frozen-lockfile", "--ignore-scripts"];
  execFileSync("npx", install, { stdio, shell: process.platform === "win32" });
}

remove(".build");
node("node_modules/typescript/bin/tsc", "--project", "tsconfig.build.json");

// These two modules run esbuild and read files, which users do not have. The package gets their
// results instead: the explorer's script and styles, as strings.
const { tsImport } = await import("tsx/esm/api");
for (const name of ["bundle", "theme"]) {
  const values = await tsImport(`../packages/explorer/src/${name}.ts`, import.meta.url);
  const lines = Object.entries(values).map(
    ([key, value]) => `export const ${key} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(`.build/packages/explorer/src/${name}.js`, lines.join(""));
}

remove("dist");
node("node_modules/rollup/dist/bin/rollup", "--config", "--silent");
chmodSync("dist/cli.js", 0o755);
remove(".build");
