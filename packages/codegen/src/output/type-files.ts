import type { Outline } from "../forms/outline.js";
import { type Declaration, printDeclarations } from "../typescript/declarations.js";
import { FormTypes, isDeclared, SUPPORT } from "../typescript/form-types.js";
import { messageDeclarations } from "../typescript/message-types.js";
import { type FileNames, MESSAGE_FILE } from "./file-names.js";
import { noticeFor } from "./notice.js";

function importsOf(used: Set<string>, file: string, files: FileNames): string[] {
  const modules = new Map<string, string[]>();
  for (const name of [...used].sort()) {
    const module = name === "JsonObject" ? "eppjson" : `./${files.of(name)}.js`;
    if (module !== `./${file}.js`) modules.set(module, [...(modules.get(module) ?? []), name]);
  }
  const line = (module: string): string =>
    `import type { ${modules.get(module)?.join(", ")} } from "${module}";`;
  return [...modules.keys()].sort().map(line);
}

/** The text of each file of types, by path. A namespace that needs no types has no file. */
export async function typeFiles(
  outline: Outline,
  files: FileNames,
  onProgress: (path: string) => void,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  const definitions = [...outline.definitions.values()].filter(isDeclared);
  for (const file of [MESSAGE_FILE, ...files.namespaces.values()]) {
    const path = `types/${file}.ts`;
    const types = new FormTypes(outline);
    const own: Declaration[] = definitions
      .filter(({ name }) => files.of(name) === file)
      .map(({ name, description, form }) => ({ name, description, schema: types.of(form) }));
    const declarations =
      file === MESSAGE_FILE ? [...messageDeclarations(outline, types), ...own, ...SUPPORT] : own;
    if (declarations.length === 0) continue;
    onProgress(path);
    const head = [`// ${noticeFor(path)}`, ...importsOf(types.used, file, files)].join("\n");
    texts.set(path, await printDeclarations(head, declarations));
  }
  return texts;
}
