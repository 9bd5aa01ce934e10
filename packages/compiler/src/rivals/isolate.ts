import { escapeAttribute, type Profile, XSD } from "@eppjson/core";
import { aliasesFromUris } from "../aliases.js";
import { parseSchema } from "../read/parse.js";
import { type Family, familyOf } from "../select/family.js";
import type { Library } from "../select/library.js";
import { type Reference, referencesOf, usesOf } from "../select/references.js";
import { blameReplacements } from "../select/replacements.js";
import { type Choices, type Selection, selectSchemas } from "../select/select.js";
import { define } from "../steps.js";
import { toProfile } from "../to-profile.js";

const USES = "urn:eppjson:used-elsewhere";

/** A path in a diff of two rivals, in words where it starts in the schema that stands in. */
export function placeInWords(path: string | undefined): string | undefined {
  return path?.replace(/^used-elsewhere:(?:(?:ref|substitutionGroup)\.)?(\w+)\./, "the $1 ");
}

/** A global element that uses a definition as a reference does. */
function useOf({ attribute, space, uri, local }: Reference): string {
  const target = uri ? `"u:${local}" xmlns:u="${escapeAttribute(uri)}"` : `"${local}"`;
  if (space === "type") return `<xs:element name="type.${local}" type=${target}/>`;
  const use = `<xs:${space} ref=${target}/>`;
  const content = space === "element" ? `<xs:sequence>${use}</xs:sequence>` : use;
  const member =
    attribute === "substitutionGroup"
      ? `<xs:element name="member.${local}" substitutionGroup=${target}/>`
      : "";
  const type = `<xs:complexType>${content}</xs:complexType>`;
  return `${member}<xs:element name="${attribute}.${space}.${local}">${type}</xs:element>`;
}

/**
 * A schema that stands for the rest of the profile. It uses what the other files use of a family,
 * joins the same substitution groups, and has an element for strict wildcards to admit.
 */
function standIn(family: Family, selection: Selection): Family {
  const joined = family.documents
    .flatMap(referencesOf)
    .filter(({ attribute, uri }) => attribute === "substitutionGroup" && uri !== family.namespace);
  const uses = [...usesOf(family, selection.values()), ...joined];
  const byName = new Map(uses.map((use) => [`${use.attribute} ${use.space} ${use.local}`, use]));
  const body = [...new Set([...byName.values()].map(useOf))].join("");
  const schema = `<xs:schema xmlns:xs="${XSD}" targetNamespace="${USES}">`;
  const text = `${schema}<xs:element name="any"/>${body}</xs:schema>`;
  return familyOf(parseSchema({ file: family.head.file, text }));
}

/**
 * Compiles one of several rivals with only what it needs, so that two can be compared. The names
 * in the result come from the URIs, and so do not depend on the files' prefixes.
 * @throws SchemaError
 */
export function isolate(library: Library, rival: Family, choices: Choices): Profile {
  const preferred = [rival.head, ...(choices.preferred ?? [])];
  const selection = selectSchemas(library, { ...choices, preferred });
  const needed: Selection = new Map([
    [rival.namespace, { ...rival, contests: [], origin: "given" }],
  ]);
  for (const { documents } of needed.values()) {
    for (const { uri } of documents.flatMap(referencesOf)) {
      const family = selection.get(uri);
      if (family && !needed.has(uri)) needed.set(uri, family);
    }
  }
  const all = aliasesFromUris([...selection.keys(), USES]);
  const aliases = new Map([...all].filter(([uri]) => needed.has(uri) || uri === USES));
  needed.set(USES, { ...standIn(rival, selection), contests: [], origin: "given" });
  try {
    const profile = toProfile(define(needed, aliases), needed);
    for (const namespace of Object.values(profile.namespaces)) {
      // A diff then looks at the rival and its uses alone.
      if (namespace.uri !== rival.namespace && namespace.uri !== USES) namespace.origin = "bundled";
    }
    return profile;
  } catch (error) {
    throw blameReplacements(error, needed, aliases);
  }
}
