import type { SchemaDocument } from "../read/node.js";
import { skim } from "../read/skim.js";
import { type Need, reasonOf, SchemaError, UnmetNeed } from "../schema-error.js";
import { bundledSchemas } from "../select/bundle.js";
import { disk } from "../select/disk.js";
import { type Family, gatherFamily } from "../select/family.js";
import { Library } from "../select/library.js";

/** A file that must not load, and why. */
export interface LeftOut {
  file: string;
  line: number;
  reason: string;
  /** What it lacked, where the fault may be another file's. */
  need?: Need;
}

/** The files of a folder, of which more and more are left out. */
export class Sieve {
  /** By the files' identities. */
  readonly #leftOut: Map<string, LeftOut>;
  readonly #documents: Map<string, SchemaDocument>;
  readonly #identities: Map<string, string | undefined>;
  /** The files whose going has given others a second chance. Each does so only once. */
  readonly #suspects = new Set<string>();
  #library: Library | undefined;

  /** A sieve that is made from another starts where that one is, and does not change it. */
  constructor(
    readonly files: string[],
    readonly excludes: (file: string) => boolean,
    from?: Sieve,
  ) {
    this.#leftOut = new Map(from ? from.#leftOut : []);
    this.#documents = from ? from.#documents : new Map();
    this.#identities = from ? from.#identities : new Map();
  }

  #identify(path: string): string | undefined {
    if (!this.#identities.has(path)) this.#identities.set(path, disk.identify(path));
    return this.#identities.get(path);
  }

  #entryOf(file: string): LeftOut | undefined {
    return this.#leftOut.get(this.#identify(file) ?? file);
  }

  /** In the order of their paths. */
  get leftOut(): LeftOut[] {
    return [...this.#leftOut.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
  }

  /** The files that remain. It is the same object until one goes or comes back. */
  get library(): Library {
    const store = { identify: (path: string) => this.#identify(path), read: disk.read };
    const excludes = (file: string): boolean => !!this.#entryOf(file) || this.excludes(file);
    this.#library ??= new Library(store, this.files, { excludes, documents: this.#documents });
    return this.#library;
  }

  leaveOut(entry: LeftOut): void {
    if (!this.#entryOf(entry.file)) {
      this.#leftOut.set(this.#identify(entry.file) ?? entry.file, entry);
    }
    this.#library = undefined;
  }

  /** Takes back the files that lacked something, since other files may now serve them. */
  retryNeedy(): void {
    for (const [identity, { need }] of this.#leftOut) if (need) this.#leftOut.delete(identity);
    this.#library = undefined;
  }

  /** Where a file has gone that lacked a name, its rival or a bundled schema may have that name. */
  #retryUsersOf(file: string): void {
    const lacked = [...this.#leftOut.values()].flatMap(({ need }) => (need?.name ? need : []));
    if (lacked.length === 0 || this.#suspects.has(file)) return;
    const { namespace } = skim(file);
    if (!lacked.some((need) => need.namespace === namespace)) return;
    this.#suspects.add(file);
    this.retryNeedy();
  }

  /** Leaves out a family's head, and those of its parts that nothing else includes. */
  leaveOutFamily({ head, members }: Family, reason: string, remaining: Family[]): void {
    // A part without a namespace may also serve a file of another one.
    const { library } = this;
    const shared = [...members].some(({ namespace }) => namespace !== head.namespace);
    const foreign = (shared ? library.given : [])
      .filter(({ namespace }) => namespace !== "" && namespace !== head.namespace)
      .map((document) => gatherFamily(library, document));
    for (const member of members) {
      if ([...remaining, ...foreign].some((family) => family.members.has(member))) continue;
      const why = member === head ? reason : `It is a part of ${head.file}, which is left out`;
      this.leaveOut({ file: member.file, line: member.root.line, reason: why });
    }
    this.#retryUsersOf(head.file);
  }

  #explain(error: SchemaError): string {
    if (!(error instanceof UnmetNeed) || error.need.name) return reasonOf(error);
    const { namespace, path } = error.need;
    const needed =
      (path && this.#entryOf(path)) ||
      (namespace && this.leftOut.find(({ file }) => skim(file).namespace === namespace));
    return needed ? `It needs ${needed.file}, which is left out` : reasonOf(error);
  }

  /** Leaves out the file that an error lies in. Throws the error where that would not help. */
  blame(error: unknown): void {
    if (!(error instanceof SchemaError) || error.file === undefined) throw error;
    const { file, line = 1 } = error;
    const bundled = [...bundledSchemas().values()].some((document) => document.file === file);
    if (this.#entryOf(file) || (bundled && !this.files.includes(file))) throw error;
    const need = error instanceof UnmetNeed ? error.need : undefined;
    this.leaveOut({ file, line, reason: this.#explain(error), need });
    this.#retryUsersOf(file);
  }

  /** Tries a step until it works, each time without the file that failed it. */
  settle<T>(step: (library: Library) => T): T {
    for (;;) {
      try {
        return step(this.library);
      } catch (error) {
        this.blame(error);
      }
    }
  }
}
