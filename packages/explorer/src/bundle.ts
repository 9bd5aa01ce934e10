// Bundles browser/. scripts/build.mjs replaces this module with the values of its exports, so the
// package needs neither esbuild nor CodeMirror, and tests always see the current source.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const folder = fileURLToPath(new URL("browser", import.meta.url));

const { outputFiles, metafile } = buildSync({
  absWorkingDir: folder,
  entryPoints: ["main.ts", "main.css"],
  outdir: "out",
  bundle: true,
  minify: true,
  target: "es2022",
  metafile: true,
  write: false,
});

function output(extension: string): string {
  return outputFiles.find(({ path }) => path.endsWith(extension))?.text as string;
}

/** The name and the licence of each package that has code in the bundle. */
function licences(): string {
  const roots = Object.keys(metafile.inputs).flatMap(
    (path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const notices = [...new Set([...roots, "../../../.."])].map((root) => {
    const read = (file: string): string => readFileSync(join(folder, root, file), "utf8");
    return `${JSON.parse(read("package.json")).name}\n\n${read("LICENSE").trim()}`;
  });
  return notices.sort().join("\n\n\n");
}

/** The page's script. */
export const SCRIPT = output(".js");
/** The page's own styles, which follow the theme. */
export const STYLE = output(".css");
/** The licences of all that the script holds. */
export const LICENCES = licences();
