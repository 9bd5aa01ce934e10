import { fileURLToPath } from "node:url";
import { defineConfig, defineProject, mergeConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const shared = defineProject({
  resolve: {
    // The same names as the `paths` of tsconfig.json, so that tests run on the source.
    alias: [
      { find: /^@eppjson\/(\w+)$/, replacement: source("packages/$1/src/index.ts") },
      {
        find: /^@eppjson\/codegen\/example$/,
        replacement: source("packages/codegen/src/example/index.ts"),
      },
      { find: /^eppjson$/, replacement: source("packages/core/src/public.ts") },
      { find: /^eppjson\/ietf$/, replacement: source("generated/ietf/index.ts") },
      { find: /^eppjson\/ietf\/typed$/, replacement: source("generated/ietf/typed/index.ts") },
      { find: /^eppjson\/ietf\/validators$/, replacement: source("generated/ietf/validators.ts") },
      { find: /^eppjson\/prefixed$/, replacement: source("packages/core/src/prefixed/public.ts") },
      { find: /^eppjson\/(\w+)$/, replacement: source("packages/$1/src/public.ts") },
    ],
  },
  test: { testTimeout: 180_000, hookTimeout: 180_000 },
});

export default defineConfig(({ mode }) => {
  const project = (name: string, isolate: boolean, include: string[]): object =>
    mergeConfig(shared, { mode, test: { name, isolate, include } });
  return {
    test: {
      globalSetup: ["test/support/announce-shared.ts", "test/support/programs.ts"],
      // The default leaves one core idle, which is half of a small machine.
      maxWorkers: "100%",
      projects: [
        // These look at what a process keeps between calls, so each file gets a new one.
        project("alone", true, ["packages/{core,client}/test/**/*.test.ts", "test/**/*.test.ts"]),
        project("together", false, ["packages/!(core|client)/test/**/*.test.ts"]),
      ],
    },
  };
});
