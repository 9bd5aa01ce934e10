import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { transformSync } from "esbuild";
import ts from "typescript";
import { repository } from "./profiles.js";

export const RESOLUTIONS = {
  NodeNext: { module: ts.ModuleKind.NodeNext, moduleResolution: ts.ModuleResolutionKind.NodeNext },
  bundler: { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler },
};

const STRICTEST: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  types: [],
  strict: true,
  noUnusedLocals: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  noEmit: true,
  paths: { eppjson: [join(repository, "packages/core/src/public.ts")] },
};

/** The libraries and the codec's source are the same for every project. */
const sharedSources = new Map<string, ts.SourceFile | undefined>();

/** Generated files in a folder of their own, as a user's compiler and runtime would see them. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "eppjson-codegen-")));
  readonly #sources = new Map<string, ts.SourceFile | undefined>();

  constructor(readonly files: Map<string, string>) {
    this.write("package.json", '{"type":"module"}');
    for (const [path, text] of files) this.write(path, text);
  }

  write(path: string, text: string): string {
    const file = join(this.folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
    this.#sources.delete(file);
    return file;
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  program(paths: string[], resolution: keyof typeof RESOLUTIONS = "NodeNext"): ts.Program {
    const options = { ...STRICTEST, ...RESOLUTIONS[resolution] };
    const host = ts.createCompilerHost(options);
    const read = host.getSourceFile;
    host.getSourceFile = (file, ...rest) => {
      const cache = file.startsWith(this.folder) ? this.#sources : sharedSources;
      if (!cache.has(file)) cache.set(file, read(file, ...rest));
      return cache.get(file);
    };
    const roots = paths.map((path) => join(this.folder, path));
    return ts.createProgram(roots, options, host);
  }

  /** What strict tsc finds in some files, and in those of the project that they import. */
  errors(paths: string[], resolution?: keyof typeof RESOLUTIONS): string[] {
    const program = this.program(paths, resolution);
    const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(this.folder));
    const diagnostics = own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
    return [...program.getOptionsDiagnostics(), ...diagnostics].map(
      ({ file, start, messageText }) => {
        const line = file && file.getLineAndCharacterOfPosition(start ?? 0).line + 1;
        const place = `${relative(this.folder, file?.fileName ?? "")}:${line}`;
        return `${place}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
      },
    );
  }

  /** The exports of a generated module, which can import only what it is given. */
  run(path: string, modules: Record<string, unknown> = {}) {
    const { code } = transformSync(this.files.get(path) as string, { loader: "ts", format: "cjs" });
    const module = { exports: {} as Record<string, CallableFunction> };
    const require = (name: string) => {
      if (!(name in modules)) throw new Error(`${path} imports ${name}`);
      return modules[name];
    };
    new Function("module", "require", code)(module, require);
    return module.exports;
  }

  /** A strict ajv that holds every generated JSON Schema. */
  ajv(options = {}): Ajv2020 {
    const texts = [...this.files].filter(([path]) => path.endsWith(".json"));
    const schemas = texts.map(([, text]) => JSON.parse(text));
    // The last two only save time.
    const quick = { inlineRefs: false, code: { optimize: false } };
    return new Ajv2020({ strict: true, schemas, ...quick, ...options });
  }
}
