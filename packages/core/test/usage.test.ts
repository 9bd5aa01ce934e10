import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleMessage } from "@eppjson/codegen/example";
import { compileSchemas } from "@eppjson/compiler";
import { modelOf, UsageLearner, unknownsOf, usageOf, withUsage } from "@eppjson/core";
import { createCodec } from "eppjson";
import { loadProfile, SchemaError } from "eppjson/compiler";
import { profile as bundled } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { hasShared, sharedPath } from "../../../test/support/shared.js";

const holding = (name: string, child = '<element name="domainName" type="token"/>') =>
  `<element name="${name}"><complexType><sequence>${child}</sequence></complexType></element>`;
const source = (alias: string, ...body: string[]) => ({
  file: `${alias}.xsd`,
  text: `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:${alias}="urn:example:${alias}-1.0"
    targetNamespace="urn:example:${alias}-1.0" elementFormDefault="qualified">${body.join("")}</schema>`,
});
const sources = [
  source("tag", holding("move"), holding("moved"), holding("statusMsgData")),
  source(
    "code",
    holding("info", '<element name="fresh"><complexType/></element>'),
    holding("infData"),
  ),
  source("score", holding("info"), holding("infData")),
];
const profile = compileSchemas(sources);

/** `direction role verb response`, with `?` for what is unknown. */
function placed(of, name: string) {
  const { directions, roles, verbs, response } = usageOf(modelOf(of), name);
  return [...[directions, roles, verbs].map((list) => list.join() || "?"), response]
    .join(" ")
    .trim();
}

describe("usage by name", () => {
  it.each([
    ["domain:check", "command object check domain:chkData"],
    ["host:delete", "command object delete"],
    ["domain:panData", "response object ?"],
    ["maint:info", "command object info maint:infData"],
    ["fee:check", "command extension check fee:chkData"],
    ["orgext:create", "command extension create"],
    ["rgp:update", "command extension update rgp:upData"],
    ["loginSec:loginSec", "command extension login loginSec:loginSecData"],
    ["changePoll:changeData", "response extension ?"],
    ["allocationToken:allocationToken", "? extension ?"],
    ["smd:signedMark", "? part ?"],
    ["score:info", "command object info score:infData"],
    ["code:info", "command extension info code:infData"],
    ["tag:move", "? ? ?"],
    ["tag:statusMsgData", "response ? ?"],
  ])("has %s as: %s", (name, expected) => {
    expect(placed(profile, name)).toBe(expected);
  });

  it("knows a verb that a registry's envelope adds", () => {
    const text = readFileSync("schemas/epp-1.0.xsd", "utf8").replace('name="renew"', 'name="move"');
    const own = compileSchemas([{ file: "epp.xsd", text }, ...sources]);
    expect(placed(own, "tag:move")).toBe("command ? move");
  });

  it("does not take the data of a protocol extension for an extension", () => {
    const ask = holding("lookup", '<element name="clTRID" type="token"/>');
    const own = compileSchemas([source("fund", ask, holding("chkData"))]);
    expect(placed(own, "fund:lookup")).toBe("? protocol ?");
    expect(placed(own, "fund:chkData")).toBe("response ? check");
  });

  it("lists only the unknowns that it takes to write a frame", () => {
    const unknowns = (name: string) => unknownsOf(usageOf(modelOf(profile), name));
    expect(unknowns("tag:move")).toEqual(["direction", "role", "verb"]);
    expect(["domain:panData", "smd:signedMark", "fee:check"].flatMap(unknowns)).toEqual([]);
  });
});

describe("an envelope with one substitution group for all its places", () => {
  const text = readFileSync("schemas/epp-1.0.xsd", "utf8")
    .replace(
      /<xs:any namespace="##other"(.*?)<\/xs:any>/gs,
      '<xs:element ref="epp:any"$1</xs:element>',
    )
    .replace("</xs:schema>", '<xs:element name="any" abstract="true"/>$&');
  const joining = ({ file, text }: { file: string; text: string }) => ({
    file,
    text: text.replace(
      /<element (?=name="(?:info|infData|move)")/g,
      '$&xmlns:epp="urn:ietf:params:xml:ns:epp-1.0" substitutionGroup="epp:any" ',
    ),
  });
  const own = compileSchemas([{ file: "epp.xsd", text }, ...sources.map(joining)]);

  it.each([
    ["score:info", "command object info score:infData"],
    ["score:infData", "response object info"],
    ["code:info", "command extension info code:infData"],
    ["tag:move", "? ? ?"],
  ])("leaves %s to its name: %s", (name, expected) => {
    expect(placed(own, name)).toBe(expected);
  });

  it("has examples in those places", () => {
    const codec = createCodec(own);
    expect(codec.encode(exampleMessage(own, "score:info"))).toContain("<info><score:info");
    expect(codec.encode(exampleMessage(own, "score:infData"))).toContain("<resData><score:infData");
    expect(codec.encode(exampleMessage(own, "tag:move"))).toContain("<update><tag:move");
  });
});

describe("the setting usage", () => {
  const usage = {
    "{urn:example:tag-1.0}move": { role: "object", verb: "update", response: "tag:moved" },
    "score:info": { role: "extension" },
  };
  const stated = compileSchemas(sources, { usage });

  it("comes before the name, and leaves the rest to it", () => {
    expect(placed(stated, "tag:move")).toBe("command object update tag:moved");
    expect(placed(stated, "tag:moved")).toBe("response object ?");
    expect(placed(stated, "score:info")).toBe("command extension info score:infData");
    expect(placed(stated, "score:infData")).toBe("response extension info");
  });

  it("places examples", () => {
    expect(exampleMessage(stated, "tag:move")).toMatchObject({ type: "tag:move", verb: "update" });
    expect(exampleMessage(stated, "score:info").type).toBe("domain:info");
  });

  it("raises the format's version, also of a profile that was saved without it", async () => {
    const file = join(scratchFolder(), "profile.json");
    expect([profile.formatVersion, stated.formatVersion]).toEqual([1, 2]);
    writeFileSync(file, JSON.stringify(profile));
    expect(await loadProfile(file, { usage })).toEqual(stated);
    writeFileSync(file, JSON.stringify(stated));
    expect(await loadProfile(file)).toEqual(stated);
    expect(withUsage(bundled, {})).toBe(bundled);
  });

  it.each([
    [{ "tag:mvoe": {} }, 'did you mean "tag:move"'],
    [{ "tag:move": { response: "tag:gone" } }, '"tag:gone", but the schemas have no such element'],
    [{ "tag:move": { verb: "updte" } }, 'did you mean "update"'],
    [{ "tag:move": { rol: "object" } }, 'did you mean "role"'],
    [{ "tag:move": { role: "command" } }, 'needs "object", "extension"'],
    [{ "tag:move": "update" }, "must be an object"],
  ])("refuses %j", (usage, message) => {
    expect(() => compileSchemas(sources, { usage })).toThrow(message);
    expect(() => compileSchemas(sources, { usage })).toThrow(SchemaError);
  });
});

describe("usage from traffic", () => {
  const learn = (from, ...messages) => {
    const learner = new UsageLearner(from);
    for (const message of messages) learner.see(message);
    return learner.usage();
  };
  const move = { kind: "command", type: "tag:move", verb: "update", clTRID: "one" };
  const moved = { kind: "response", type: "tag:moved", trID: { clTRID: "one" } };

  it("has what the names do not tell, and joins a response to its command by clTRID", () => {
    expect(
      learn(profile, moved, move, { kind: "command", type: "domain:info" }, undefined),
    ).toEqual({
      "tag:move": { direction: "command", role: "object", verb: "update", response: "tag:moved" },
      "tag:moved": { direction: "response", role: "object" },
    });
  });

  it("joins nothing by a clTRID that several commands have", () => {
    const other = { kind: "command", type: "domain:delete", clTRID: "one" };
    expect(learn(profile, move, other, moved)["tag:move"].response).toBeUndefined();
  });

  it("adds to what was written by hand", () => {
    const usage = { "tag:move": { verb: "transfer" }, "score:info": { role: "extension" } };
    expect(learn(withUsage(profile, usage), move)).toEqual({
      "tag:move": { direction: "command", role: "object", verb: ["transfer", "update"] },
      "score:info": { role: "extension" },
    });
  });
});

describe.skipIf(!hasShared)("usage in published schemas", () => {
  it("places every element of .eu as its frames show", async () => {
    const folder = sharedPath("published", "eurid");
    const codec = createCodec(await loadProfile(folder));
    const messages = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".xml"))
      .map((name) => codec.inspect(readFileSync(join(folder, name))))
      .flatMap(({ message, issues }) => (issues.length === 0 ? message : []));
    expect(messages).toHaveLength(186);
    expect(placed(codec.profile, "authInfo:info")).toMatch(/^command extension info/);

    const learner = new UsageLearner(codec.profile);
    for (const message of messages) learner.see(message);
    const model = modelOf(withUsage(codec.profile, learner.usage()));
    for (const { kind, type = "", verb = type.split(":").pop(), resource } of messages) {
      const extensions = Object.entries(resource?.extensions ?? {}).flatMap(([alias, group]) =>
        Object.keys(group).map((local) => [`${alias}:${local}`, "extension"]),
      );
      for (const [name, role] of type.includes(":")
        ? [[type, "object"], ...extensions]
        : extensions) {
        const usage = usageOf(model, name);
        expect([usage.directions, usage.roles], name).toEqual([[kind], [role]]);
        if (kind === "command") expect(usage.verbs, name).toContain(verb);
      }
    }
  });

  it("calls the commands of .uk unknown, and shows none as an extension", async () => {
    const nominet = await loadProfile(sharedPath("published", "nominet"));
    for (const type of ["release:release", "fork:fork", "locks:lock"]) {
      expect(placed(nominet, type)).toBe("? ? ?");
      expect(exampleMessage(nominet, type).type).toBe(type);
    }
    expect(placed(nominet, "contact-1.0:info")).toMatch(/^command extension/);
  });
});
