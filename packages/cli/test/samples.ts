import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const examplePath = (name = "") =>
  fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

export const example = (name: string) => readFileSync(examplePath(name), "utf8");

export const exampleJson = (name: string) => JSON.parse(example(`${name}.json`));

/** A folder with the given files, which lasts for the current test. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), "eppjson-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export const jsonLines = (text: string) =>
  text.split("\n").flatMap((line) => (line ? [JSON.parse(line)] : []));

/** The frames that `to-xml` printed. */
export const framesIn = (text: string) => text.split(/^(?=<\?xml )/m);

/** A check of so many names. */
export function checkOf(count: number) {
  const name = Array.from({ length: count }, (_, index) => `name-${index}.example`);
  return { kind: "command", type: "domain:check", resource: { name } };
}
