import { createCodec, modelOf } from "@eppjson/core";
import { loadProfile } from "eppjson/compiler";
import { describe, expect, it } from "vitest";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { fixture } from "../../codegen/test/profiles.js";
import { entriesOf, relationsOf, sectionsOf } from "../src/browser/content/catalog.js";
import { toJson, toXml } from "../src/browser/content/conversion.js";
import { exampleOf } from "../src/browser/content/examples.js";
import { fieldsOf } from "../src/browser/content/fields.js";
import { createSearch } from "../src/browser/content/search.js";
import { routeOf, typeLink } from "../src/browser/route.js";

const profile = await loadProfile([]);
const entries = entriesOf(modelOf(profile));
const entry = (type: string) => entries.find((one) => one.type === type);

/** The row that some keys and headings lead to, in one line. */
function rowText(type: string, style: string, ...steps: string[]) {
  let row = { children: () => fieldsOf(entry(type), style) };
  for (const step of steps) row = row.children().find((one) => (one.key ?? one.heading) === step);
  const notes = row.notes.map((note) => note.map((part) => part.code ?? part).join(""));
  return [row.presence, row.count, ...notes].filter(Boolean).join(" | ");
}

describe("the catalog", () => {
  it("groups types by how they travel, with domains first", () => {
    const sections = sectionsOf(modelOf(profile), entries);
    const [objects, extensions] = sections.map(({ groups }) => groups.map(({ alias }) => alias));
    expect(objects.slice(0, 3)).toEqual(["domain", "contact", "host"]);
    expect(extensions).toEqual(expect.arrayContaining(["fee", "secDNS"]));
    expect(objects).not.toContain("fee");
  });

  it.each([
    ["domain:renew", { "Answered by": "domain:renData", Extensions: "fee:renew" }],
    ["domain:renData", { Answers: "domain:renew", Extensions: "fee:renData" }],
    ["fee:renew", { "Answered by": "fee:renData", "Goes with": "domain:renew" }],
    ["login", { Extensions: "loginSec:loginSec" }],
  ])("knows what goes with %s", (type, expected) => {
    const relations = relationsOf(entry(type), entries);
    const named = relations.map(({ title, entries }) => [
      title,
      entries.map((one) => one.type).join(),
    ]);
    expect(Object.fromEntries(named)).toEqual(expected);
  });

  it("gives any name a link that leads back to it", () => {
    const route = { view: "type", type: "é:a.b", path: ["@x", "#text", "%"] };
    expect(routeOf(typeLink(route.type, route.path))).toEqual(route);
  });
});

// biome-ignore format: a table
it.each([
  ["domain:check", "flat", ["name"], "required | list of at least 1 item | text, 1 to 255 characters"],
  ["domain:create", "flat", ["period", "#text"], "required | a whole number, 1 to 99, in a string"],
  ["domain:create", "typed", ["period", "#text"], "required | a whole number, 1 to 99"],
  ["domain:create", "flat", ["period", "@unit"], "required | one of y m"],
  ["domain:create", "flat", ["ns", "One of", "hostObj"], "list of at least 1 item | text, 1 to 255 characters"],
  ["domain:info", "flat", ["name", "@hosts"], "optional | one of all del sub none | if absent, it stands for all"],
  ["domain:chkData", "flat", ["cd", "name", "@avail"], 'required | a string: "true" or "1" for yes, "false" or "0" for no'],
  ["contact:create", "flat", ["postalInfo"], "required | list of 1 to 2 items"],
  ["contact:create", "flat", ["postalInfo", "addr", "cc"], "required | text, exactly 2 characters"],
  ["domain:infData", "flat", ["roid"], "required | text, matching (\\w|_){1,80}-\\w{1,8}"],
])("%s, %s, says of %s: %s", (type, style, steps, expected) => {
  expect(rowText(type, style, ...steps)).toBe(expected);
});

it.each([
  ["domain:info", "domain:info", []],
  ["SECDNS update", "secDNS:update", []],
  ["curExpDate", "domain:renew", ["curExpDate"]],
  ["pendingRestore", "rgp:infData", ["rgpStatus", "@s"]],
])("a search for %s finds %s first", (query, type, path) => {
  expect(createSearch(entries)(query)[0]).toMatchObject({ entry: { type }, path });
});

const FOLDERS = [
  ["own", fixture("shapes")],
  ...(hasShared ? ["corpus/iana/schemas", "published/nask"] : []).map((name) => [
    name,
    sharedPath(name),
  ]),
];

/** Every key of a JSON value that the tree lacks, as far as the tree describes it. */
function keysBeyond(rows, value): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => keysBeyond(rows, item));
  if (typeof value !== "object" || value === null) return [];
  const flatten = (row) =>
    row.key === undefined && row.children ? row.children().flatMap(flatten) : row;
  const own = rows.flatMap(flatten);
  if (own.some(({ heading, key }) => heading?.startsWith("Any") || key === "@xsi:type")) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const row = own.find((one) => one.key === key);
    if (!row) return key === "extensions" || key === "#order" ? [] : [key];
    return row.children ? keysBeyond(row.children(), inner) : [];
  });
}

it.each(FOLDERS)(
  "every type of %s has examples that convert, and that its tree describes",
  async (_, folder) => {
    const codec = createCodec(await loadProfile([folder]), { style: "typed" });
    const all = entriesOf(modelOf(codec.profile));
    expect(all.length).toBeGreaterThan(40);
    for (const one of all) {
      const { json, xml } = exampleOf(codec, one, all, true);
      const clean = { issues: [], outputIssues: [] };
      expect(toJson(codec, "flat", xml), one.type).toEqual({ output: json, ...clean });
      expect(toXml(codec, "flat", json), one.type).toEqual({ output: xml, ...clean });
      const { type, resource } = JSON.parse(json);
      const value = resource?.extensions?.[one.element.alias]?.[one.element.local];
      const own = type === one.type || one.session ? resource : value;
      if (!one.element.shape.untyped)
        expect(keysBeyond(fieldsOf(one, "typed"), own), one.type).toEqual([]);
    }
  },
);
