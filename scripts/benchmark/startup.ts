import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { builtUrl, checkoutPath } from "./built.js";
import { type Summary, summarize } from "./timing.js";

/** Milliseconds, each in a new process. */
export interface Startup {
  bareNode: Summary;
  /** These three are what they take beyond bare Node in the same round. */
  emptyModule: Summary;
  importAndDecode: Summary;
  toJson: Summary;
  /** The first `loadProfile` of a process, and the import of the compiler before it. */
  compile: Summary;
  importCompiler: Summary;
}

/** Without an environment, in which NODE_OPTIONS or extra certificates would add time and noise. */
function timeNode(...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"], env: {} });
  return performance.now() - start;
}

/** What a process pays before its first frame. `schemas` is the folder to compile. */
export function measureStartup(schemas: string, rounds: number): Startup {
  const folder = mkdtempSync(join(tmpdir(), "eppjson-"));
  const script = (name: string, code: string): string => {
    writeFileSync(join(folder, name), code);
    return join(folder, name);
  };
  const frame = checkoutPath("examples/domain-create.xml");
  const bare = script("bare.cjs", "");
  const empty = script("empty.mjs", "");
  const decode = script(
    "decode.mjs",
    `import { ietf } from ${JSON.stringify(builtUrl("ietf"))};
    ietf.decode(process.argv[2]);`,
  );
  const compile = script(
    "compile.mjs",
    `const start = performance.now();
    const { loadProfile } = await import(${JSON.stringify(builtUrl("compiler"))});
    const imported = performance.now();
    await loadProfile([process.argv[2]]);
    console.log(JSON.stringify([performance.now() - imported, imported - start]));`,
  );
  try {
    const samples = Array.from({ length: rounds }, (): number[] => {
      const node = timeNode(bare);
      return [
        node,
        timeNode(empty) - node,
        timeNode(decode, readFileSync(frame, "utf8")) - node,
        timeNode(checkoutPath("dist/cli.js"), "to-json", frame) - node,
        ...JSON.parse(`${execFileSync(process.execPath, [compile, schemas])}`),
      ];
    });
    const column = (index: number): Summary => summarize(samples.map((row) => row[index]));
    return {
      bareNode: column(0),
      emptyModule: column(1),
      importAndDecode: column(2),
      toJson: column(3),
      compile: column(4),
      importCompiler: column(5),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The bytes of an entry point, bundled for a browser, minified and gzipped. */
export function browserBytes(entry: string): number {
  const { outputFiles } = buildSync({
    entryPoints: [checkoutPath(`dist/${entry}.js`)],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    logLevel: "error",
  });
  return gzipSync(outputFiles[0].contents).length;
}
