import type { Outline } from "../forms/outline.js";
import { type Declaration, printDeclarations } from "../typescript/declarations.js";
import { FormTypes, isDeclared, SUPPORT } from "../typescript/form-types.js";
import { INPUT_SUPPORT, InputTypes, inputName } from "../typescript/input-types.js";
import { messageDeclarations } from "../typescript/message-types.js";
import { TYPING_KEY, typingDeclarations, withTyping } from "../typescript/typing.js";
import { type FileNames, fileNamesOf, MESSAGE_FILE } from "./file-names.js";
import { noticeFor } from "./notice.js";

/** What one file of types holds. */
interface TypeFile {
  path: string;
  /** Its imports, and whatever else comes before the declarations. */
  head: string[];
  declarations: Declaration[];
}

/** The imports of the types in use. `moduleOf` gives nothing for those of the file itself. */
function importsOf(
  used: Iterable<string>,
  moduleOf: (name: string) => string | undefined,
  nameOf: (name: string) => string,
): string[] {
  const modules = new Map<string, string[]>();
  for (const name of [...used].sort()) {
    const module = name === "JsonObject" ? "eppjson" : moduleOf(name);
    if (module) modules.set(module, [...(modules.get(module) ?? []), nameOf(name)]);
  }
  const line = (module: string): string =>
    `import type { ${modules.get(module)?.join(", ")} } from "${module}";`;
  return [...modules.keys()].sort().map(line);
}

/** The declarations that belong in one file. */
function declarationsIn(file: string, files: FileNames, types: FormTypes): Declaration[] {
  const own = [...types.outline.definitions.values()]
    .filter((definition) => isDeclared(definition) && files.of(definition.name) === file)
    .map(({ name, description, form }) => ({ name, description, schema: types.of(form) }));
  if (file !== MESSAGE_FILE) return own;
  return [...messageDeclarations(types.outline, types), ...own, ...SUPPORT];
}

function siblingImports(file: string, files: FileNames, types: FormTypes): string[] {
  const moduleOf = (name: string): string | undefined =>
    files.of(name) === file ? undefined : `./${files.of(name)}.js`;
  return importsOf(types.used, moduleOf, (name) => types.nameOf(name));
}

const everyFile = (files: FileNames): string[] => [MESSAGE_FILE, ...files.namespaces.values()];

/** The exact types. `inputFolder` is the way from their folder to the input types. */
export function exactFiles(exact: Outline, input: Outline, inputFolder: string): TypeFile[] {
  const [files, inputFiles] = [fileNamesOf(exact), fileNamesOf(input)];
  return everyFile(files).map((file) => {
    const types = new FormTypes(exact);
    const declarations = declarationsIn(file, files, types);
    const greeting = declarations.find(({ name }) => name === "GreetingMessage");
    const head: string[] = [];
    if (greeting) {
      const used = new Set<string>();
      const nameOf = (name: string): string => inputName(name, exact);
      const useInput = (name: string): string => used.add(name) && nameOf(name);
      greeting.schema = withTyping(greeting.schema);
      declarations.push(...typingDeclarations(types, input, useInput));
      const moduleOf = (name: string): string => `${inputFolder}${inputFiles.of(name)}.js`;
      head.push(...importsOf(used, moduleOf, nameOf), "", TYPING_KEY);
    }
    const imports = siblingImports(file, files, types);
    return { path: `types/${file}.ts`, head: [...imports, ...head], declarations };
  });
}

/** The types of what `coerce` takes. */
export function inputFiles(exact: Outline, input: Outline): TypeFile[] {
  const files = fileNamesOf(input);
  return everyFile(files).map((file) => {
    const types = new InputTypes(input, exact);
    const support = file === MESSAGE_FILE ? INPUT_SUPPORT : [];
    const declarations = [...declarationsIn(file, files, types), ...support].map((one) => ({
      ...one,
      name: types.nameOf(one.name),
    }));
    return { path: `input/${file}.ts`, head: siblingImports(file, files, types), declarations };
  });
}

/** The text of each file, by path. A namespace that needs no types has no file. */
export async function printFiles(
  files: TypeFile[],
  onProgress: (path: string) => void,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const { path, head, declarations } of files) {
    if (declarations.length === 0) continue;
    onProgress(path);
    const lines = [`// ${noticeFor(path)}`, ...head];
    texts.set(path, await printDeclarations(lines.join("\n"), declarations));
  }
  return texts;
}
