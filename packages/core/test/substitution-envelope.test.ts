import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { exampleMessage, exampleTypes } from "@eppjson/codegen/example";
import { modelOf, resourceElements, unknownsOf, usageOf } from "@eppjson/core";
import { loadProfile } from "eppjson/compiler";
import { decodePrefixed, encodePrefixed } from "eppjson/prefixed";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { contentDifference } from "../../../test/support/same-content.js";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { twinCodec } from "../../../test/support/twin-codec.js";
import { refusal } from "./frames.js";

const folder = fileURLToPath(new URL("fixtures/substitution-envelope", import.meta.url));
const codec = twinCodec(await loadProfile(folder));
const xml = readFileSync(`${folder}/check.xml`, "utf8");
const flat = { kind: "command", type: "domain:check", resource: { name: ["a.example"] } };

describe("a verb that admits its object by a substitution group", () => {
  it("has the object's type and flat resource, both ways", () => {
    expect(codec.decode(xml)).toEqual(flat);
    expect(contentDifference(xml, codec.encode(flat))).toBeUndefined();
    expect(
      contentDifference(xml, encodePrefixed(codec, decodePrefixed(codec, xml))),
    ).toBeUndefined();
  });

  it("still takes a message in the nested form, and places its issues", () => {
    const nested = (check) => ({ kind: "command", type: "check", resource: { check } });
    expect(codec.encode(nested(flat.resource))).toBe(codec.encode(flat));
    const { issues } = refusal(() => codec.encode(nested({ name: [1] })));
    expect(issues).toMatchObject([{ path: "/resource/check/name/0" }]);
  });

  it("does not list the head as a type", () => {
    expect(exampleTypes(codec.profile)).toEqual(["greeting", "logout", "domain:check"]);
    expect(() => exampleMessage(codec.profile, "epp:anyCheck")).toThrow(
      "abstract; use domain:check",
    );
  });

  it("loses nothing where the head itself stands in, with xsi:type", () => {
    const retyped = xml.replace(
      /<check xmlns=.*?<\/check>/s,
      `<anyCheck xmlns:d="urn:example:domain-2.0" xsi:type="d:names"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><d:name>a</d:name></anyCheck>`,
    );
    const message = codec.decode(retyped);
    expect(message).toMatchObject({ type: "epp:anyCheck", verb: "check" });
    expect(codec.decode(codec.encode(message))).toEqual(message);
  });
});

describe.skipIf(!hasShared)("the envelope of .pl", async () => {
  const schemas = sharedPath("published", "nask", "xsd");
  const nask = twinCodec(await loadProfile(hasShared ? schemas : []));

  it("places every element by its structure, in an example that libxml2 accepts", () => {
    const judge = libxml2(readSchemas(schemas));
    const model = modelOf(nask.profile);
    expect(exampleTypes(nask.profile).filter((type) => type.startsWith("epp:"))).toEqual([]);
    for (const { name, alias, local } of resourceElements(model)) {
      const usage = usageOf(model, name);
      const message = exampleMessage(nask.profile, name, { full: true });
      expect(unknownsOf(usage), name).toEqual([]);
      expect(judge(nask.encode(message)), name).toBeUndefined();
      if (usage.roles[0] === "object") expect(message.type).toBe(name);
      else expect(message.resource.extensions[alias]).toHaveProperty(local);
    }
  });

  it("writes a nested transfer, with its extension, as the flat one", () => {
    const resource = { name: "a.pl", authInfo: { pw: "2fooBAR" } };
    const extensions = { extdom: { transfer: { resendConfirmationRequest: null } } };
    const nested = { "@op": "request", "domain:transfer": resource, extensions };
    expect(
      nask.decode(nask.encode({ kind: "command", type: "transfer", resource: nested })),
    ).toEqual({
      kind: "command",
      type: "domain:transfer",
      op: "request",
      resource: { ...resource, extensions },
    });
  });

  it("refuses an element under a verb that does not admit it", () => {
    const message = { kind: "command", type: "extdom:create", resource: {} };
    expect(() => nask.encode(message)).toThrow('epp:create cannot hold "create"');
  });
});
