import { basename } from "node:path";
import { childrenOf, type Node, type SchemaDocument } from "../read/node.js";
import type { Family } from "../select/family.js";
import { type Library, locatedName } from "../select/library.js";
import { isIndex } from "../select/select.js";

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

  /** Those of {@link namers} that are indexes. */
  indexes(family: Family): SchemaDocument[] {
    return this.namers(family).filter(isIndex);
  }
}
