import { didYouMean, XML, XSD, XSI } from "@eppjson/core";
import {
  childrenOf,
  descendantsOf,
  type Node,
  type SchemaDocument,
  wordsOf,
} from "../read/node.js";
import { fail, UnmetNeed } from "../schema-error.js";
import { bundledSchemas, xmlSchema } from "./bundle.js";
import { type Contest, type United, unite } from "./contest.js";
import { definesEnvelope } from "./envelope.js";
import { type Family, familyOf, gatherFamily } from "./family.js";
import type { Library } from "./library.js";
import { referencesOf } from "./references.js";

/** Where a namespace came from: a given file, one that an import located, or the package. */
export type Origin = "given" | "located" | "bundled";

/** The namespaces to compile. */
export type Selection = Map<string, United & { origin: Origin }>;

/** What steers a selection, besides the files. */
export interface Choices {
  /** Whether all the bundled schemas load. By default they do, unless a file defines an envelope. */
  ietf?: boolean;
  /** Bundled namespaces that load only if they are imported. */
  unfit?: readonly string[];
  /** The heads to take where files compete for a namespace. */
  preferred?: readonly SchemaDocument[];
}

/** Every set of files that compete for a namespace. */
export function contestsOf(selection: Selection): Contest[] {
  return [...selection.values()].flatMap(({ contests }) => contests);
}

const importedBy = (node: Node): string => node.attributes.namespace ?? "";

function givenFamilies(library: Library): Family[] {
  const families = library.given
    .filter((document) => document.namespace !== XSD && document.namespace !== XSI)
    .map((document) => gatherFamily(library, document));
  const adopted = ({ namespace, head }: Family): boolean =>
    namespace === "" && families.some((other) => other.namespace && other.members.has(head));
  return families.filter((family) => !adopted(family));
}

function importsOf(selection: Selection): Node[] {
  const documents = [...selection.values()].flatMap((family) => family.documents);
  const imports = documents.flatMap(({ root }) => childrenOf(root, "import"));
  const own = imports.find((n) => importedBy(n) === n.document.namespace && !n.document.chameleon);
  if (own) fail(own, "A schema cannot import its own namespace: use <include>");
  return imports.filter((node) => importedBy(node) !== XSD && importedBy(node) !== XSI);
}

/** The library's neighbours for the namespaces that files import or use, and that none has yet. */
function neighboursNeeded(library: Library, selection: Selection): SchemaDocument[] {
  if (library.options.neighbours === undefined) return [];
  const documents = [...selection.values()].flatMap((family) => family.documents);
  const imports = importsOf(selection).map((node) => ({ node, uri: importedBy(node) }));
  const needs = [...imports, ...documents.flatMap(referencesOf)];
  const first = needs.filter(
    ({ uri }, index) =>
      !selection.has(uri) && needs.findIndex((need) => need.uri === uri) === index,
  );
  return first.flatMap(({ node, uri }) => library.neighbours(uri, node));
}

/** Adds the files that imports name by location, until no import finds another. */
function locateImports(library: Library, selection: Selection, { preferred }: Choices): void {
  const found = new Set<SchemaDocument>();
  for (let known = -1; known < found.size; ) {
    known = found.size;
    for (const node of importsOf(selection)) {
      if (selection.get(importedBy(node))?.origin === "given") continue;
      const document = library.locate(node);
      if (document?.namespace === importedBy(node)) found.add(document);
    }
    if (found.size === known) {
      for (const document of neighboursNeeded(library, selection)) found.add(document);
    }
    const families = [...found].map((document) => gatherFamily(library, document));
    for (const family of unite(library, families, preferred)) {
      selection.set(family.namespace, { ...family, origin: "located" });
    }
  }
}

/** Whether a file holds nothing but imports. */
export function isIndex({ root }: SchemaDocument): boolean {
  return root.children.every(({ kind }) => kind === "import");
}

/** An index is a list of files, and those count as given. */
function followIndexes(selection: Selection): void {
  const given = [...selection.values()].filter(({ origin }) => origin === "given");
  for (const { head } of given) {
    if (!isIndex(head)) continue;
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

/** The first node that refers to a definition in a namespace, or is a wildcard that looks there. */
function userOf(document: SchemaDocument, uri: string): Node | undefined {
  const referring = referencesOf(document).find((reference) => reference.uri === uri)?.node;
  const looksThere = ({ kind, attributes }: Node): boolean =>
    (kind === "any" || kind === "anyAttribute") &&
    attributes.processContents !== "skip" &&
    wordsOf(attributes.namespace).includes(uri);
  return descendantsOf(document.root).find((node) => node === referring || looksThere(node));
}

/** Published schemas import files that do not exist. That is harmless where nothing needs them. */
function checkUnneeded(library: Library, selection: Selection, node: Node): void {
  const uri = importedBy(node);
  const user = userOf(node.document, uri);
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
  const reason = `No schema was given for ${what}${tried ?? ""}: ${fix}${hint}`;
  throw new UnmetNeed(reason, node, { namespace: uri, path: library.pathOf(node) });
}

/** Decides which files make up the profile. */
export function selectSchemas(library: Library, choices: Choices): Selection {
  const { ietf, unfit = [], preferred } = choices;
  const selection: Selection = new Map();
  for (const family of unite(library, givenFamilies(library), preferred)) {
    selection.set(family.namespace, { ...family, origin: "given" });
  }
  locateImports(library, selection, choices);
  followIndexes(selection);
  const given = [...selection.values()].filter(({ origin }) => origin === "given");
  const alone = definesEnvelope(given.flatMap((family) => family.documents));

  const addBundled = (head: SchemaDocument): void => {
    if (selection.has(head.namespace)) return;
    selection.set(head.namespace, { ...familyOf(head), contests: [], origin: "bundled" });
  };
  for (const [uri, head] of (ietf ?? !alone) ? bundledSchemas() : []) {
    if (!unfit.includes(uri)) addBundled(head);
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
