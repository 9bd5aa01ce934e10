import { createRequire } from "node:module";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { documented, ROOT, run } from "./processes.js";

/** The packages and built-in modules that a built entry point may load. */
async function importsOf(entry: string) {
  const options = {
    bundle: true,
    ignoreAnnotations: true,
    packages: "external",
    format: "esm",
    write: false,
  } as const;
  const { metafile } = await build({
    ...options,
    entryPoints: [`${ROOT}dist/${entry}.js`],
    metafile: true,
  });
  return Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path));
}

it("loads nothing of the client or the gateway for the codec, and no package for the client", async () => {
  expect([...(await importsOf("index")), ...(await importsOf("ietf"))]).toEqual([]);
  const client = new Set(await importsOf("client"));
  expect(client).toEqual(new Set(["node:crypto", "node:http", "node:net", "node:tls"]));
});

it("runs the docs' plugin from the built package", async () => {
  const [script] = documented("package.test.ts");
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", script], {
    cwd: ROOT,
  });
  expect(stdout).toMatch(/^D\d+-SANDBOX\n$/);
});

// From 6.8, light-my-request brings a cookie that declares Node 22: npm warns, and Yarn refuses.
it("depends on light-my-request only to give Fastify a release that supports Node 20", () => {
  const chain = ["fastify", "light-my-request"];
  const from = chain.reduce((file, name) => createRequire(file).resolve(name), import.meta.url);
  const { engines } = createRequire(from)("cookie/package.json");
  expect(Number(/\d+/.exec(engines.node)[0])).toBeLessThanOrEqual(20);
});
