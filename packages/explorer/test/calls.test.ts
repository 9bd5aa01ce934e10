import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { modelOf } from "@eppjson/core";
import { ietf as flat } from "eppjson/ietf";
import { ietf as typed } from "eppjson/ietf/typed";
import ts from "typescript";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { repository } from "../../codegen/test/profiles.js";
import { entriesOf } from "../src/browser/content/catalog.js";
import { exampleOf } from "../src/browser/content/examples.js";

const folder = scratchFolder();

it("the TypeScript of every bundled type compiles, in both styles", () => {
  const modules = [
    ["eppjson/ietf", flat, false],
    ["eppjson/ietf/typed", typed, true],
  ] as const;
  const files = modules.map(([name, codec, full], at) => {
    const entries = entriesOf(modelOf(codec.profile));
    const calls = entries.map(
      (entry) => `{\n${exampleOf(codec, entry, entries, full).typescript}\n}`,
    );
    expect(calls.filter((call) => call.includes("pool.run(")).length).toBeGreaterThan(50);
    const opening = `import { createPool } from "eppjson/client";
      import { ietf as codec } from "${name}";
      const pool = createPool(codec, { host: "registry.example", login: { clID: "a", pw: "b" } });`;
    const file = join(folder, `${at}.mts`);
    writeFileSync(file, [opening, ...calls].join("\n"));
    return file;
  });
  const { config } = ts.readConfigFile(join(repository, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
  const program = ts.createProgram(files, options);
  const errors = files.flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  );
  const shown = errors
    .filter(({ file }) => files.includes(file?.fileName))
    .map(
      ({ file, start, messageText }) =>
        `${file.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 200)}`,
    );
  expect(shown).toEqual([]);
});
