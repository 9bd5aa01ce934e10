import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

it("types a reply by its command", () => {
  const { config } = ts.readConfigFile(path("../../../tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path("../../.."));
  const program = ts.createProgram([path("typed-calls.ts")], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path("typed-calls.ts")));
  expect(errors.map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"))).toEqual(
    [],
  );
});
