import { describe, expect, test } from "vitest";
import { compile, XSD } from "../../../test/support/small-schemas.js";

const IETF = "urn:ietf:params:xml:ns:";

/** Aliases by URI, of schemas that each bind their namespace to a prefix, or to none. */
function aliasesOf(prefixes: [uri: string, prefix: string, ...rest: string[]][], aliases = {}) {
  const files = prefixes.map(([uri, prefix], index) => {
    const binding = prefix ? `xmlns:${prefix}="${uri}"` : "";
    return [`${index}.xsd`, `<schema xmlns="${XSD}" ${binding} targetNamespace="${uri}"/>`];
  });
  const { namespaces } = compile(Object.fromEntries(files), { aliases });
  return Object.fromEntries(Object.entries(namespaces).map(([alias, { uri }]) => [uri, alias]));
}

test.each<[string, [uri: string, prefix: string, alias: string][]]>([
  ["the schema's own prefix", [["urn:x:signedThing-1.0", "st", "st"]]],
  [
    "the end of the URI, without a prefix",
    [
      ["https://registry.example/epp/lock-1.0", "", "lock"],
      ["https://registry.example/schema/extra-2.1.xsd", "", "extra"],
      ["https://registry.example/price/v2/", "", "price"],
    ],
  ],
  [
    "no reserved name",
    [
      ["urn:x:thing", "xs", "thing"],
      ["urn:x:xsi", "", "ns-xsi"],
      ["urn:x:3d", "", "ns-3d"],
    ],
  ],
  [
    "an RFC's namespace keeps it, and a draft's adds its version",
    [
      [`${IETF}epp:fee-1.0`, "fee", "fee"],
      [`${IETF}fee-0.12`, "fee", "fee-0.12"],
      [`${IETF}fee-0.6`, "fee", "fee-0.6"],
    ],
  ],
  [
    "the RFC in force keeps it",
    [
      [`${IETF}secDNS-1.0`, "secDNS", "secDNS-1.0"],
      [`${IETF}secDNS-1.1`, "secDNS", "secDNS"],
    ],
  ],
  [
    "all add their versions, where none is an RFC's",
    [
      ["urn:x:ext-1.0", "ext", "ext-1.0"],
      ["urn:x:ext-2.0", "ext", "ext-2.0"],
    ],
  ],
  [
    "what tells them apart, where the versions are the same",
    [
      ["http://www.north.example/epp/idn-1.0", "idn", "idn-1.0-north"],
      ["http://www.south.example/epp/idn-1.0", "idn", "idn-1.0-south"],
    ],
  ],
  [
    "a number, where no word does",
    [
      ["http://x.example/a", "a", "a-1"],
      ["https://x.example/a", "a", "a-2"],
    ],
  ],
])("an alias is %s, in any order of files", (_, rows) => {
  const expected = Object.fromEntries(rows.map(([uri, , alias]) => [uri, alias]));
  expect(aliasesOf(rows)).toEqual(expected);
  expect(aliasesOf([...rows].reverse())).toEqual(expected);
});

describe("the aliases option", () => {
  const [RFC, DRAFT, OWN] = [`${IETF}epp:fee-1.0`, `${IETF}fee-0.6`, "urn:x:price-2.0"];
  const pinned = (aliases: object) =>
    aliasesOf(
      [
        [RFC, "fee"],
        [DRAFT, "fee"],
        [OWN, "price"],
      ],
      aliases,
    );

  test("is read either way round, and changes no other alias", () => {
    const expected = { [RFC]: "cost", [DRAFT]: "fee-0.6", [OWN]: "price" };
    expect(pinned({ [RFC]: "cost" })).toEqual(expected);
    expect(pinned({ cost: RFC })).toEqual(expected);
  });

  test("takes an alias from its holder, which adds its version", () => {
    expect(pinned({ [DRAFT]: "fee" })).toEqual({
      [RFC]: "fee-1.0",
      [DRAFT]: "fee",
      [OWN]: "price",
    });
    expect(pinned({ [OWN]: "fee" })).toEqual({
      [RFC]: "fee-1.0",
      [DRAFT]: "fee-0.6",
      [OWN]: "fee",
    });
  });

  test.each([
    [
      { "urn:x:price-2.1": "p" },
      `no schema has the namespace urn:x:price-2.1; did you mean "${OWN}"?`,
    ],
    [{ [OWN]: "a b" }, "is not an XML name"],
    [{ [OWN]: "xsi" }, "is reserved"],
    [{ [OWN]: 1 }, "is no string"],
    [{ [OWN]: "p", [RFC]: "p" }, '"p" is given to both'],
    [{ p: OWN, q: OWN }, 'is given both "p" and "q"'],
  ])("refuses %j", (aliases, message) => {
    expect(() => pinned(aliases)).toThrow(message);
  });
});
