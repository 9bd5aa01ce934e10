import { basename } from "node:path";
import { childrenOf, type Node, type SchemaDocument } from "../read/node.js";
import type { Family } from "../select/family.js";
import { type Library, locatedName } from "../select/library.js";
import { isIndex } from "../select/select.js";

/** The numbers in a file's name. A name without any, such as `all.xsd`, stands for the latest. */
function versionOf({ file }: SchemaDocument): number[] {
  return basename(file).match(/\d+/g)?.map(Number) ?? [Number.MAX_VALUE];
}

/** Sorts the files of later versions first. */
function byVersion(a: SchemaDocument, b: SchemaDocument): number {
  const [first, second] = [versionOf(a), versionOf(b)];
  const longer = first.length > second.length ? first : second;
  return longer.map((_, i) => (second[i] ?? 0) - (first[i] ?? 0)).find(Boolean) ?? 0;
}

/** What the files of a folder say about one another. */
export class Evidence {
  readonly #imports: { node: Node; identity: string | undefined }[];

  constructor(readonly library: Library) {
    const nodes = library.given.flatMap(({ root }) => childrenOf(root, "import"));
    this.#imports = nodes.map((node) => {
      const path = library.pathOf(node);
      return { node, identity: path && library.store.identify(path) };
    });
  }

  /** The files whose imports name a family's head: by its path or, failing any, by its name. */
  namers({ head, namespace }: Family): SchemaDocument[] {
    const own = this.library.store.identify(head.file);
    const name = basename(head.file).toLowerCase();
    const naming = this.#imports.filter(({ node, identity }) => {
      if ((node.attributes.namespace ?? "") !== namespace) return false;
      return identity ? identity === own : locatedName(node) === name;
    });
    return naming.map(({ node }) => node.document);
  }

  /**
   * Those of {@link namers} that are indexes. A registry may keep the index of every release, so
   * only the latest of those that name any of the rivals count.
   */
  indexes(family: Family, rivals: Family[]): SchemaDocument[] {
    const indexesOf = (one: Family): SchemaDocument[] => this.namers(one).filter(isIndex);
    const [latest] = rivals.flatMap(indexesOf).sort(byVersion);
    return indexesOf(family).filter((index) => byVersion(index, latest) === 0);
  }
}
