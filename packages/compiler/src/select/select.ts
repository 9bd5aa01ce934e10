import { didYouMean, XML, XSD, XSI } from "@eppjson/core";
import {
  childrenOf,
  descendantsOf,
  expandName,
  type Node,
  type SchemaDocument,
  wordsOf,
} from "../read/node.js";
import { fail } from "../schema-error.js";
import { bundledSchemas, xmlSchema } from "./bundle.js";
import { definesEnvelope } from "./envelope.js";
import { type Family, gatherFamily, widestFamily } from "./family.js";
import type { Library } from "./library.js";

/** Where a namespace came from: a given file, one that an import located, or the package. */
export type Origin = "given" | "located" | "bundled";

/** The namespaces to compile. */
export type Selection = Map<string, Family & { origin: Origin }>;

const importedBy = (node: Node): string => node.attributes.namespace ?? "";

function groupFamilies(families: Family[]): Family[][] {
  const namespaces = new Set(families.map((family) => family.namespace));
  return [...namespaces].map((uri) => families.filter((family) => family.namespace === uri));
}

/** Files without a namespace do not compete for one, so they all load. */
function unite(library: Library, families: Family[]): Family {
  if (families[0].namespace !== "") return widestFamily(families);
  return gatherFamily(library, ...families.map((family) => family.head));
}

function givenFamilies(library: Library): Family[] {
  const families = library.given
    .filter((document) => document.namespace !== XSD && document.namespace !== XSI)
    .map((document) => gatherFamily(library, document));
  const adopted = ({ namespace, head }: Family): boolean =>
    namespace === "" && families.some((other) => other.namespace && other.members.has(head));
  const own = families.filter((family) => !adopted(family));
  return groupFamilies(own).map((group) => unite(library, group));
}

function importsOf(selection: Selection): Node[] {
  const documents = [...selection.values()].flatMap((family) => family.documents);
  const imports = documents.flatMap(({ root }) => childrenOf(root, "import"));
  const own = imports.find((n) => importedBy(n) === n.document.namespace && !n.document.chameleon);
  if (own) fail(own, "A schema cannot import its own namespace: use <include>");
  return imports.filter((node) => importedBy(node) !== XSD && importedBy(node) !== XSI);
}

/** Adds the files that imports name by location, until no import finds another. */
function locateImports(library: Library, selection: Selection): void {
  const found = new Map<string, SchemaDocument>();
  for (let known = -1; known < found.size; ) {
    known = found.size;
    for (const node of importsOf(selection)) {
      if (selection.get(importedBy(node))?.origin === "given") continue;
      const document = library.locate(node);
      // Folders often each hold a copy of a schema that they share.
      if (document?.namespace === importedBy(node) && !found.has(document.text)) {
        found.set(document.text, document);
      }
    }
    const families = [...found.values()].map((document) => gatherFamily(library, document));
    for (const group of groupFamilies(families)) {
      selection.set(group[0].namespace, { ...unite(library, group), origin: "located" });
    }
  }
}

/** A file that holds nothing but imports is a list of files, and those count as given. */
function followIndexes(selection: Selection): void {
  const given = [...selection.values()].filter(({ origin }) => origin === "given");
  for (const { head } of given) {
    if (head.root.children.some(({ kind }) => kind !== "import")) continue;
    for (const node of head.root.children) {
      const family = selection.get(importedBy(node));
      if (family?.origin !== "located") continue;
      family.origin = "given";
      given.push(family);
    }
  }
}

/** A bundled schema that is imported for its types must not add a second envelope. */
function withoutEnvelope(document: SchemaDocument): SchemaDocument {
  if (!definesEnvelope([document])) return document;
  const children = document.root.children.filter(({ kind }) => kind !== "element");
  return { ...document, root: { ...document.root, children } };
}

const REFERENCES = ["type", "base", "ref", "itemType", "memberTypes", "substitutionGroup", "refer"];

/** Whether a node refers to a definition in a namespace, or is a wildcard that looks there. */
function needs(node: Node, uri: string): boolean {
  const { attributes } = node;
  if (node.kind === "any" || node.kind === "anyAttribute") {
    return attributes.processContents !== "skip" && wordsOf(attributes.namespace).includes(uri);
  }
  const references = REFERENCES.flatMap((name) => wordsOf(attributes[name]));
  return references.some((reference) => expandName(node, reference)[0] === uri);
}

/** Published schemas import files that do not exist. That is harmless where nothing needs them. */
function checkUnneeded(library: Library, selection: Selection, node: Node): void {
  const uri = importedBy(node);
  const user = descendantsOf(node.document.root).find((other) => needs(other, uri));
  if (user === undefined) return;
  const location = node.attributes.schemaLocation;
  const other = library.locate(node);
  const absent = library.pathOf(node)
    ? `"${location}" is excluded`
    : `there is no local file "${location}", and none is ever fetched`;
  const tried = other
    ? ` (${other.file} defines ${other.namespace || "no namespace"})`
    : location && ` (${absent})`;
  const hint = didYouMean(uri, [...selection.keys(), ...bundledSchemas().keys()]);
  const what = uri ? `the imported namespace ${uri}` : "the import without a namespace";
  const fix = `line ${user.line} needs it, so add its XSD`;
  fail(node, `No schema was given for ${what}${tried ?? ""}: ${fix}${hint}`);
}

/** Decides which files make up the profile. The bundled ones in `leftOut` load only if imported. */
export function selectSchemas(
  library: Library,
  ietf: boolean | undefined,
  leftOut: readonly string[],
): Selection {
  const selection: Selection = new Map();
  for (const family of givenFamilies(library)) {
    selection.set(family.namespace, { ...family, origin: "given" });
  }
  locateImports(library, selection);
  followIndexes(selection);
  const given = [...selection.values()].filter(({ origin }) => origin === "given");
  const alone = definesEnvelope(given.flatMap((family) => family.documents));

  const addBundled = (head: SchemaDocument): void => {
    if (selection.has(head.namespace)) return;
    const family = { head, documents: [head], members: new Set([head]) };
    selection.set(head.namespace, { ...family, namespace: head.namespace, origin: "bundled" });
  };
  for (const [uri, head] of (ietf ?? !alone) ? bundledSchemas() : []) {
    if (!leftOut.includes(uri)) addBundled(head);
  }
  for (let known = 0; known < selection.size; ) {
    known = selection.size;
    for (const uri of importsOf(selection).map(importedBy)) {
      if (selection.has(uri)) continue;
      const bundled = uri === XML ? xmlSchema() : bundledSchemas().get(uri);
      if (bundled) addBundled(alone ? withoutEnvelope(bundled) : bundled);
    }
  }
  for (const node of importsOf(selection)) {
    if (!selection.has(importedBy(node))) checkUnneeded(library, selection, node);
  }
  return selection;
}
