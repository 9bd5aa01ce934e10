import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { modelOf } from "@eppjson/core";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { objectXml } from "../../../test/support/mock-registry.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { findCollections } from "../src/rest/collections.js";
import { onMock, onSandbox } from "./harness.js";

const collectionsOf = ({ profile }) => findCollections(modelOf(profile));
const corpusSchemas = (name: string) => sharedPath("corpus", name, "schemas");
const corpusCodec = async (name: string) => createCodec(await loadProfile(corpusSchemas(name)));

describe("a registry's own domains, beside the bundled ones", () => {
  const file = join(scratchFolder(), "domain.xsd");
  const uri = "urn:example:domain-1.4";
  const standard = readFileSync("schemas/domain-1.0.xsd", "utf8");
  writeFileSync(file, standard.replaceAll("urn:ietf:params:xml:ns:domain-1.0", uri));

  it("are those that the sandbox keeps, once they have the alias", async () => {
    const profile = await loadProfile(file, { aliases: { domain: uri } });
    const { call } = await onSandbox(createCodec(profile));
    await call("POST domains", { body: { name: "a.example", authInfo: { pw: "2fooBAR" } } });
    expect((await call("GET domains/a.example")).json).toMatchObject({ name: "a.example" });
  });
});

describe("an object of a registry's own", () => {
  const file = join(scratchFolder(), "policy.xsd");
  const holding = (name: string, children: string) =>
    `<element name="${name}"><complexType><sequence>${children}</sequence></complexType></element>`;
  const number = '<element name="number" type="token"/>';
  const answer = `<element name="number"><complexType><simpleContent><extension base="token">
    <attribute name="avail" type="boolean"/></extension></simpleContent></complexType></element>`;
  writeFileSync(
    file,
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:policy="urn:example:policy-1.0"
      targetNamespace="urn:example:policy-1.0" elementFormDefault="qualified">
      ${holding("check", number)}${holding("delete", number)}
      ${holding("chkData", holding("cd", answer))}</schema>`,
  );

  it("gets the routes of the commands that it has, where extensions get none", async () => {
    const codec = createCodec(await loadProfile(file));
    const uri = "urn:example:policy-1.0";
    const data = objectXml("p:chkData", '<cd><number avail="1">7</number></cd>', uri);
    const { call, registry } = await onMock({ onCommand: (c) => c.respond({ data }) }, { codec });
    const names = collectionsOf(codec).map(({ name }) => name);
    expect(names).toEqual(["contacts", "domains", "hosts", "maints", "orgs", "policies"]);
    expect((await call("HEAD policies/7")).headers["repp-check-avail"]).toBe("1");
    expect((await call("GET policies/7")).headers.allow).toBe("HEAD, DELETE");
    await call("DELETE policies/7");
    const sent = codec.decode(registry.commands()[1].xml);
    expect(sent).toMatchObject({ type: "policy:delete", resource: { number: "7" } });
  });
});

/** The request line for a command, by the table in the docs; none where no route stands for it. */
function lineFor({ type, op, verb, resource }, collections) {
  const [alias, local] = type.split(":");
  const collection = collections.find((each) => each.alias === alias);
  if (collection === undefined || verb !== undefined || op === "query") return undefined;
  const id = resource[collection.idKey];
  const one = `${collection.name}/${encodeURIComponent(id?.["#text"] ?? id)}`;
  const transfers = { request: `POST ${one}/transfers`, approve: `PUT ${one}/transfers/latest` };
  return {
    check: `POST ${collection.name}/_check`,
    info: `POST ${collection.name}/_info`,
    create: `POST ${collection.name}`,
    update: `PATCH ${one}`,
    delete: `DELETE ${one}`,
    renew: `POST ${one}/renewals`,
    transfer: transfers[op] ?? `DELETE ${one}/transfers/latest?op=${op}`,
  }[local];
}

describe.skipIf(!hasShared)("real registries", () => {
  it.each(corpusNames)(
    "carry each command of %s unchanged, from JSON and from XML",
    async (name) => {
      const codec = await corpusCodec(name);
      const { namespaces } = codec.profile;
      const script = { envelope: namespaces.epp.uri, objURI: [namespaces.domain.uri] };
      const { call, registry } = await onMock(script, { codec });
      const collections = collectionsOf(codec);
      let routed = 0;
      for (const { name: file, xml } of corpusFrames(name, "valid")) {
        const command = codec.decode(xml);
        const line = command.kind === "command" && lineFor(command, collections);
        if (!line) continue;
        const asXml = { body: xml, headers: { "content-type": "application/epp+xml" } };
        for (const sent of [{ body: command.resource }, asXml]) {
          expect(await call(line, sent), file).toMatchObject({ status: 200 });
          const received = codec.decode(registry.calls.at(-1).xml);
          expect(received, file).toEqual({ ...command, clTRID: expect.any(String) });
        }
        routed++;
      }
      expect(routed).toBeGreaterThan(0);
      const judge = libxml2(readSchemas(corpusSchemas(name)));
      expect(registry.calls.map(({ xml }) => judge(xml)).filter(Boolean)).toEqual([]);
    },
  );

  it("have defRegs, which are checked by name and level and go by ROID", async () => {
    const codec = await corpusCodec("iana");
    const { uri } = codec.profile.namespaces.defReg;
    const cd = '<cd><name level="premium" avail="0">doe</name></cd>';
    const answers = { check: "chkData", create: "creData" };
    const onCommand = ({ verb, respond }) => {
      const children = verb === "check" ? cd : "<roid>R1-X</roid>";
      respond({ data: objectXml(`defReg:${answers[verb] ?? "infData"}`, children, uri) });
    };
    const { call, registry } = await onMock({ onCommand }, { codec });
    const name = { "@level": "premium", "#text": "doe" };
    const checked = await call("HEAD defRegs/doe?filter=level&val=premium");
    const created = await call("POST defRegs", { body: { name, authInfo: { pw: "2fooBAR" } } });
    await call(`GET ${created.headers.location}`);
    expect(checked.headers["repp-check-avail"]).toBe("0");
    expect(registry.commands().map(({ xml }) => codec.decode(xml))).toMatchObject([
      { type: "defReg:check", resource: { name: [name] } },
      { type: "defReg:create", resource: { name } },
      { type: "defReg:info", resource: { roid: "R1-X" } },
    ]);
  });

  it.each(corpusNames)("can be tried in a sandbox with the schemas of %s", async (name) => {
    const { call } = await onSandbox(await corpusCodec(name));
    expect((await call("GET domains/arriving.example")).json).toMatchObject({
      clID: "registrar-b",
    });
    expect((await call("GET messages")).json.type).toBe("domain:trnData");
  });
});

describe.skipIf(!hasShared)("published schemas", () => {
  const published = async (name: string) =>
    createCodec(await loadProfile(sharedPath("published", name)));

  it("give no collection to an extension that has an info of its own", async () => {
    const names = async (name: string) =>
      collectionsOf(await published(name)).map((one) => one.name);
    expect(await names("nominet")).toEqual(["contacts", "domains", "hosts"]);
    expect(await names("nask")).toEqual(["contacts", "domains", "futures", "hosts"]);
  });

  it("serve a domain through an envelope with substitution groups", async () => {
    const { call } = await onSandbox(await published("nask"));
    const dsData = [{ keyTag: "1", alg: "13", digestType: "1", digest: "AB" }];
    const body = { name: "a.pl", ns: ["ns1.example"], authInfo: { pw: "2fooBAR" } };
    const extensions = { secDNS: { create: { dsData } } };
    expect((await call("HEAD domains/a.pl")).headers["repp-check-avail"]).toBe("1");
    expect((await call("POST domains", { body: { ...body, extensions } })).status).toBe(200);
    expect((await call("HEAD domains/a.pl")).headers["repp-check-avail"]).toBe("0");
    await call("PATCH domains/a.pl", { body: { add: { ns: ["ns2.example"] } } });
    expect((await call("GET domains/a.pl")).json).toMatchObject({
      name: "a.pl",
      ns: ["ns1.example", "ns2.example"],
      extensions: { secDNS: { infData: { dsData } } },
    });
    const { json } = await call("POST domains", { body });
    expect(json).toMatchObject({ code: 2302, detail: expect.stringContaining("a.pl exists") });
    expect((await call("GET messages")).json.type).toBe("domain:trnData");
    expect((await call("GET /openapi.json")).text).not.toContain("GroupType");
  });
});
