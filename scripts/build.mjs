// Builds dist/, the one package that users install, from the workspace's packages.
// Plain JavaScript, since it also runs under npm (`npm pack`, a git install) with nothing built.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** The source of each file in dist/, read from the `exports` of package.json. */
function entryPoints() {
  const entries = {};
  for (const target of Object.values(manifest.exports)) {
    if (target.types === undefined) continue;
    const name = target.default.slice("./dist/".length, -".js".length);
    entries[name] = `${target.types.slice("./dist/types/".length, -".d.ts".length)}.ts`;
  }
  return Object.fromEntries(Object.entries(entries).filter(([, source]) => existsSync(source)));
}

/** `npm pack` on a fresh clone runs this script before anything is installed. */
function installTools() {
  if (existsSync("node_modules/esbuild")) return;
  const install = ["--yes", "pnpm@10", "install", "--frozen-lockfile", "--ignore-scripts"];
  execFileSync("npx", install, { stdio: ["ignore", 2, 2], shell: process.platform === "win32" });
}

async function bundleAll(entries) {
  // These need esbuild, which may have been installed only just now.
  const { bundle } = await import("./bundle.mjs");
  const { bundleCli } = await import("./bundle-cli.mjs");
  // The validators stand alone, without the codec.
  const { "ietf-validators": validators, ...library } = entries;
  await Promise.all([
    bundle({
      entryPoints: library,
      outdir: "dist",
      chunkNames: "chunks/[name]-[hash]",
      firstNeeds: ["packages/core/src/public.ts"],
      enclosed: "packages/core/src/create-codec.ts",
    }),
    bundle({ entryPoints: { "ietf-validators": validators }, outdir: "dist" }),
    bundleCli("dist"),
  ]);
}

/** Emits declarations, and makes the names that only the workspace knows relative. */
function declare() {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: ["ignore", 2, 2] });
  for (const name of readdirSync("dist/types", { recursive: true })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join("dist/types", name);
    const relocate = (_, before, workspace) => {
      const module = workspace ? `${workspace}/src/index.js` : "core/src/public.js";
      const path = relative(dirname(file), `dist/types/packages/${module}`);
      return `${before}"./${path.replaceAll("\\", "/")}"`;
    };
    const text = readFileSync(file, "utf8");
    writeFileSync(file, text.replace(/(from |import\()"(?:@eppjson\/(\w+)|eppjson)"/g, relocate));
  }
}

installTools();
rmSync("dist", { recursive: true, force: true });
await bundleAll(entryPoints());
if (!process.argv.includes("--no-types")) declare();
