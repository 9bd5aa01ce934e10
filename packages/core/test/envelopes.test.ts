import { readFileSync } from "node:fs";
import { compileSchemas } from "@eppjson/compiler";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { twinCodec } from "../../../test/support/twin-codec.js";
import { command, example, frame, IETF, refusal } from "./frames.js";

describe("the envelope none", () => {
  const { extensions, ...resource } = example("domain-create").resource;
  const message = { kind: "command", type: "domain:create", resource };

  it("has the object as its root", () => {
    const xml = ietf.encode(message, { envelope: "none" });
    expect(xml).toBe(ietf.encodeResource("domain:create", resource));
    expect(libxml2(readSchemas("schemas"))(xml)).toBeUndefined();
    expect(ietf.decodeResource(xml)).toEqual({ type: "domain:create", resource });
  });

  it("refuses extensions, which only an envelope can carry", () => {
    const extended = { ...message, resource: { ...resource, extensions } };
    const { issues } = refusal(() => ietf.encode(extended, { envelope: "none" }));
    expect(issues).toMatchObject([{ path: "/resource/extensions" }]);
    expect(issues[0].message).toContain("envelope");
  });

  it.each(["hello", "login", "error-response"])("refuses %s, which has no object", (name) => {
    const error = refusal(() => ietf.encode(example(name), { envelope: "none" }));
    expect(error.message).toContain("needs an object");
  });
});

describe("an envelope that the profile lacks", () => {
  it("is refused, with the way to load it", () => {
    const error = refusal(() => ietf.encode(example("domain-create"), { envelope: "repp" }));
    expect(error.message).toMatch(/no envelope "repp".*--schemas/);
  });
});

describe("an envelope in a registry's own namespace", () => {
  it("is found by its structure", () => {
    const moved = (text: string) => text.replaceAll(`${IETF}epp-1.0`, "https://nic.example/frame");
    const sources = readSchemas("schemas").map((text, i) => ({
      file: `${i}.xsd`,
      text: moved(text),
    }));
    const codec = twinCodec(compileSchemas(sources));
    const xml = codec.encode(example("domain-create"));
    expect(xml).toBe(moved(ietf.encode(example("domain-create"))));
    expect(codec.decode(xml)).toEqual(example("domain-create"));
  });

  describe("beside RFC 5730's", () => {
    const OWN = "https://nic.example/frame-2.0";
    const moved = (text: string) => text.replaceAll(`${IETF}epp-1.0`, OWN);
    const text = moved(readFileSync("schemas/epp-1.0.xsd", "utf8"));
    const codec = twinCodec(compileSchemas([{ file: "own.xsd", text }], { ietf: true }));

    it.each(["hello", "domain-create", "domain-check-response"])("gets its %s back", (name) => {
      const standard = ietf.encode(example(name));
      const message = codec.decode(moved(standard));
      expect(message).toEqual({ ...example(name), "#envelope": { "@xmlns": OWN } });
      expect(codec.encode(message)).toBe(moved(standard));
      expect(codec.encode(message, { envelope: "epp" })).toBe(moved(standard));
      expect(codec.decode(standard)).toEqual(example(name));
      expect(refusal(() => ietf.encode(message)).message).toContain(`no envelope "${OWN}"`);
    });
  });
});

describe("a message", () => {
  it("names its verb where the element has another name", () => {
    const check = `<check xmlns="${IETF}host-1.0"><name>ns.example</name></check>`;
    const message = ietf.decode(frame(`<command><info>${check}</info></command>`));
    expect(message).toMatchObject({ type: "host:check", verb: "info" });
    expect(ietf.encode(message)).toContain("<info><host:check ");
  });

  it("lists further objects under more", () => {
    const message = example("domain-check-response");
    message.more = [{ type: message.type, resource: message.resource }];
    expect(ietf.decode(ietf.encode(message))).toEqual(message);
  });

  it("lists a repeated extension under #more", () => {
    const token = (text: string) =>
      `<allocationToken xmlns="${IETF}allocationToken-1.0">${text}</allocationToken>`;
    const extension = `<extension>${["a", "b", "c"].map(token).join("")}</extension>`;
    const message = ietf.decode(command("domain:check", "<name>a.com</name>", extension));
    expect(message.resource.extensions).toEqual({
      allocationToken: { allocationToken: "a", "#more": { allocationToken: ["b", "c"] } },
    });
    expect(ietf.decode(ietf.encode(message))).toEqual(message);
  });
});

describe.skipIf(!hasShared)("one resource", () => {
  const repp = sharedPath("corpus", "repp", "schemas");

  it.each(["domain-create", "domain-transfer", "contact-create", "domain-check-response"])(
    "goes out as repp and comes back: %s",
    async (name) => {
      const codec = twinCodec(await loadProfile([repp]));
      const message = example(name);
      const xml = codec.encode(message, { envelope: "repp" });
      expect(xml).toMatch(
        /<repp xmlns="urn:ietf:params:xml:ns:repp-1.0"><(request><body|response)>/,
      );
      expect(libxml2(readSchemas("schemas", repp))(xml)).toBeUndefined();
      expect(codec.decode(xml, { op: message.op })).toEqual(message);
      expect(codec.encode(message)).toBe(ietf.encode(message));
    },
  );

  it("goes out in the namespaces of .ee by changing the profile alone", async () => {
    const schemas = sharedPath("corpus", "ee", "schemas");
    const ee = twinCodec(await loadProfile([schemas]));
    const message = example("domain-create");
    delete message.resource.extensions;
    const xml = ee.encode(message);
    expect(xml).toContain('xmlns:domain="https://epp.tld.ee/schema/domain-eis-1.0.xsd"');
    expect(libxml2(readSchemas(schemas))(xml)).toBeUndefined();
    expect(ee.decode(xml)).toEqual(message);
  });
});
