import type { Named } from "@eppjson/codegen/example";
import { escapeAttribute, type Model, type Style } from "@eppjson/core";
import type { Pairing } from "./pairing.js";
import { type Both, otherThan, type Side } from "./sides.js";

const DECLARATION = /(\sxmlns(?::[^\s=]+)?\s*=\s*)(?:"([^"]*)"|'([^']*)')/g;

/** The two versions, and the way from the names of one to those of the other. */
export class Versions {
  constructor(
    readonly models: Both<Model>,
    readonly pairing: Pairing,
    readonly style: Style,
  ) {}

  /** The other version's URI. Of several old ones that share a new one, `preferred` is chosen. */
  swap(from: Side, uri: string, preferred?: string): string {
    const { successors, compared } = this.pairing;
    if (from === "old") return successors.get(uri) ?? uri;
    const olds = compared.filter((pair) => pair.new === uri).map(({ old }) => old);
    return olds.find((old) => old === preferred) ?? olds.at(-1) ?? uri;
  }

  /** One text for a name in either version. */
  idOf(side: Side, { uri, local }: Named): string {
    // A new schema may still refer to the namespace that it succeeds.
    const settled = side === "new" && [...this.pairing.successors.values()].includes(uri);
    return `{${settled ? uri : this.swap("old", uri)}}${local}`;
  }

  /** A text of profile names, such as a QName value, in the other version's aliases. */
  swapNames(from: Side, text: string): string {
    return text.replace(/\S+/g, (name) => {
      const [uri, local] = this.models[from].expand(name) ?? [];
      if (uri === undefined || local === undefined) return name;
      return this.models[otherThan(from)].nameOf(this.swap(from, uri), local);
    });
  }

  /** A document with the other version's namespaces, each line staying where it is. */
  swapDocument(from: Side, xml: string, preferred?: string): string {
    const uris = this.pairing.compared.map((pair) => pair[from]);
    const written = new Map(uris.map((uri) => [escapeAttribute(uri), uri]));
    return xml.replace(DECLARATION, (whole, name: string, double?: string, single?: string) => {
      const uri = written.get(double ?? single ?? "");
      return uri ? `${name}"${escapeAttribute(this.swap(from, uri, preferred))}"` : whole;
    });
  }
}
