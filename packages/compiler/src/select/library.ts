import { basename, dirname, isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Node, SchemaDocument, SchemaSource } from "../read/node.js";
import { parseSchema } from "../read/parse.js";

/** Where files are kept: on disk, or in memory. */
export interface Store {
  /** The same text for all paths to one file; undefined where there is no file. */
  identify(path: string): string | undefined;
  read(path: string): SchemaSource;
}

function unescaped(location: string): string {
  try {
    return location.startsWith("file:") ? fileURLToPath(location) : decodeURIComponent(location);
  } catch {
    return location;
  }
}

/** What a library knows besides the given files. */
export interface LibraryOptions {
  excludes(path: string): boolean;
  /** Files that serve an import which nothing else does, by their namespace. */
  neighbours?: ReadonlyMap<string, string[]>;
  /** The files that were read so far, by identity, to share with another library. */
  documents?: Map<string, SchemaDocument>;
}

/** The name at the end of a `schemaLocation`, such as a URL, in lower case. */
export function locatedName(node: Node): string {
  const location = unescaped(node.attributes.schemaLocation ?? "");
  return location.replace(/^.*[\\/]/, "").toLowerCase();
}

/** The files of one compilation, each read once. */
export class Library {
  readonly given: SchemaDocument[];
  readonly #documents: Map<string, SchemaDocument>;

  constructor(
    readonly store: Store,
    paths: string[],
    readonly options: LibraryOptions,
  ) {
    this.#documents = options.documents ?? new Map();
    const wanted = paths.filter((path) => !options.excludes(path)).sort();
    this.given = [...new Set(wanted.map((path) => this.#open(path)))];
  }

  #open(path: string): SchemaDocument {
    const identity = this.store.identify(path) ?? path;
    const document = this.#documents.get(identity) ?? parseSchema(this.store.read(path));
    this.#documents.set(identity, document);
    return document;
  }

  /** The path of the file that a `schemaLocation` names. Nothing is fetched from a network. */
  pathOf(node: Node): string | undefined {
    const location = node.attributes.schemaLocation?.replaceAll("\\", "/");
    if (!location || /^(?:\/\/|file:\/\/[^/]|(?!file:)[a-z][a-z\d+.-]+:)/i.test(location)) {
      return undefined;
    }
    // A file that was reached through a link has its neighbours on either side of it.
    const folders = [node.file, this.store.identify(node.file) ?? node.file].map(dirname);
    const paths = [unescaped(location), location].flatMap((path) =>
      isAbsolute(path) ? [path] : folders.map((folder) => join(folder, path)),
    );
    return paths.find((path) => this.store.identify(path) !== undefined);
  }

  /** The file that a `schemaLocation` names, unless it is excluded. */
  locate(node: Node): SchemaDocument | undefined {
    const path = this.pathOf(node);
    return path === undefined || this.options.excludes(path) ? undefined : this.#open(path);
  }

  /** The neighbours for a namespace. Of several, the one that a node's location names, if any. */
  neighbours(uri: string, node: Node): SchemaDocument[] {
    const { neighbours, excludes } = this.options;
    const paths = neighbours?.get(uri)?.filter((path) => !excludes(path)) ?? [];
    const named = paths.filter((path) => basename(path).toLowerCase() === locatedName(node));
    return (named.length > 0 ? named : paths).map((path) => this.#open(path));
  }

  /** The given file with the name at the end of a `schemaLocation`. Of several, the one beside it. */
  namesake(node: Node): SchemaDocument | undefined {
    const found = this.given.filter(
      (document) =>
        document !== node.document &&
        basename(document.file).toLowerCase() === locatedName(node) &&
        ["", node.document.namespace].includes(document.namespace),
    );
    const near = found.filter(({ file }) => dirname(file) === dirname(node.file));
    return [found, near].find(({ length }) => length === 1)?.[0];
  }
}
