import { compileSchemas } from "@eppjson/compiler";
import { describe, expect, it } from "vitest";
import { exampleMessage, exampleResource } from "../src/example/index.js";

const leaf = (name: string, more = "") => `<element name="${name}" type="token" ${more}/>`;
const holding =
  (group: string) =>
  (name: string, ...parts: string[]) =>
    `<element name="${name}"><complexType><${group}>${parts.join("")}</${group}></complexType></element>`;
const [record, either] = ["sequence", "choice"].map(holding);
const source = (alias: string, ...body: string[]) => {
  const uri = `https://registry.example/${alias}-1.4`;
  const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:${alias}="${uri}"
    targetNamespace="${uri}" elementFormDefault="qualified">${body.join("")}</schema>`;
  return { file: `${alias}.xsd`, text };
};
const named = (...names: string[]) => names.map((name) => record(name, leaf("name")));

const profile = compileSchemas([
  source("domain", ...named("create", "expData"), record("infData", leaf("roid"))),
  source("group", ...named("check", "create", "delete")),
  source("notifications", ...named("cancData")),
  source(
    "reg",
    ...named("create", "pollData", "regUpdate"),
    record("extcommand", leaf("name"), leaf("clTRID")),
    either("ext", record("update", record("contact", leaf("id"))), ...named("infData")),
    record(
      "servers",
      record("ns", leaf("name"), leaf("addr")).replace(">", ' minOccurs="2" maxOccurs="9">'),
      ...["tech", "authInfo", "birthCc", "postcode", "ipv6Address"].map((name) => leaf(name)),
    ),
  ),
]);

describe("an example for a registry with conventions of its own", () => {
  it.each([
    ["domain-1.4:expData", "response", "domain-1.4:expData"],
    ["notifications:cancData", "response", "notifications:cancData"],
    ["reg:pollData", "response", "reg:pollData"],
    ["group:create", "command", "group:create"],
    ["reg:create", "command", "domain-1.4:create"],
    ["reg:regUpdate", "command", "domain:update"],
    ["reg:ext", "command", "contact:update"],
    ["reg:extcommand", "extension", undefined],
  ])("puts %s in a frame of the kind %s and the type %s", (element, kind, type) => {
    const message = exampleMessage(profile, element, { full: true });
    expect([message.kind, message.type]).toEqual([kind, type]);
  });

  it("has values that suit their names, and other ones where their parent repeats", () => {
    expect(exampleResource(profile, "reg:servers")).toEqual({
      ns: [
        { name: "ns1.example.com", addr: "192.0.2.1" },
        { name: "ns2.example.com", addr: "192.0.2.2" },
      ],
      tech: "contact-1001",
      authInfo: "Change-me-2026",
      birthCc: "US",
      postcode: "20001",
      ipv6Address: "2001:db8::1",
    });
  });
});
