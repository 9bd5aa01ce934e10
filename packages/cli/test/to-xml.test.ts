import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { contentDifference } from "../../../test/support/same-content.js";
import { runCli } from "./run-cli.js";
import { example, exampleJson, examplePath, folderOf } from "./samples.js";

const cwd = examplePath();
const PAIRS = readdirSync(cwd).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);
const NAME = '{"name": "example.com"}';
const judge = libxml2(readSchemas(examplePath("../schemas")));
const toXml = (flags: string, stdin = "") =>
  runCli(["to-xml", ...flags.split(" ").filter(Boolean)], { stdin });

describe("to-xml", () => {
  it.each(PAIRS)("writes %s, on one line or indented", async (name) => {
    const plain = await runCli(["to-xml", `${name}.json`], { cwd });
    const pretty = await runCli(["to-xml", "--pretty", `${name}.json`], { cwd });
    for (const { stdout } of [plain, pretty]) {
      expect(judge(stdout)).toBeUndefined();
      expect(contentDifference(example(`${name}.xml`), stdout)).toBeUndefined();
    }
    expect(plain.stdout).toMatch(/^.+\n$/);
    expect(pretty.stdout).toMatch(/\n {2}</);
  });

  it.each([
    ["--type domain:check --cltrid ABC-1", NAME, "</check><clTRID>ABC-1</clTRID>"],
    ["--type domain:transfer --op query", NAME, '<transfer op="query">'],
    ["--type domain:renData --verb info", NAME, "<command><info><domain:renData "],
    ["--type domain:info --verb info", NAME, "<command><info><domain:info "],
    ["--type poll --op ack", '{"@msgID": "7"}', '<poll op="ack" msgID="7"/>'],
    ["--type poll --op req", "", '<poll op="req"/>'],
    ["--type logout", "", "<logout/>"],
    ["--type hello", "\n", "<hello/>"],
    ["--type domain:renData --cltrid ABC-1", NAME, "<trID><clTRID>ABC-1</clTRID>"],
    ["--cltrid NEW-1", example("domain-create.json"), "<clTRID>NEW-1</clTRID>"],
    ["--op cancel", example("domain-transfer.json"), '<transfer op="cancel">'],
    [
      "--dialect prefixed",
      '{"check": {"host:check": {"host:name": "a.example"}}}',
      "<check><host:check",
    ],
  ])("builds a valid frame with %s", async (flags, stdin, part) => {
    const { stdout, stderr } = await toXml(flags, stdin);
    expect([stderr, judge(stdout)]).toEqual(["", undefined]);
    expect(stdout).toContain(part);
  });

  it("does not wait at a terminal for a resource that it does not need", async () => {
    const { stdout } = await runCli(["to-xml", "--type", "hello"], { terminal: true, stdin: "x" });
    expect(stdout).toContain("<hello/>");
  });

  it("writes an invalid message only under --lenient", async () => {
    const stdin = '{"name": "example.com", "curExpDate": "soon"}';
    const strict = await toXml("--type domain:renew", stdin);
    expect(strict).toMatchObject({ status: 1, stdout: "" });
    expect(await toXml("--type domain:renew --lenient", stdin)).toEqual({
      status: 0,
      stdout: expect.stringContaining("<domain:curExpDate>soon<"),
      stderr: strict.stderr,
    });
  });

  it.each([
    ["", NAME, "as in --type domain:create"],
    ["", '{"Kind": "hello"}', 'did you mean "kind"?'],
    ["", `{"type": "domain:check", "resource": ${NAME}}`, 'add "kind": "command"'],
    ["", '{"epp": {"hello": null}}', "add --dialect prefixed"],
    ["", '[{"kind": "hello"}]', "one a line"],
    ["", example("hello.xml"), 'did you mean "eppjson to-json"?'],
    ["--type domain:create", example("domain-create.json"), "This is a whole message"],
    ["--type poll", "", "give --op req"],
    ["--dialect prefixed", example("login.json"), "leave --dialect out"],
  ])("names the mistake in one issue: %s %s", async (flags, stdin, hint) => {
    const { status, stderr } = await toXml(flags, stdin);
    expect([status, stderr.match(/^<stdin>.*/gm)]).toEqual([1, [expect.stringContaining(hint)]]);
  });
});

describe("numbers as people write them", () => {
  const renew = (
    period: string,
    fee: string,
  ) => `{"name": "example.com", "curExpDate": "2027-01-05",
    "period": {"@unit": "y", "#text": ${period}}, "extensions": {"fee": {"renew": {"fee": ${fee}}}}}`;

  it.each([
    ["2", "10.50", "2", "10.50"],
    ["2.0", "10.00", "2", "10.00"],
    ["2e0", "12345678901234567890.12", "2", "12345678901234567890.12"],
  ])("a period of %s and a fee of %s", async (period, fee, years, amount) => {
    const { stdout } = await toXml("--type domain:renew", renew(period, fee));
    expect(stdout).toContain(`unit="y">${years}<`);
    expect(stdout).toContain(`<fee:fee>${amount}<`);
  });

  it.each(["10115", "10115.0", "1.50", "12345678901234567890"])(
    "%s is no postal code",
    async (code) => {
      const { status, stderr } = await toXml(
        "",
        example("contact-create.json").replace('"00100"', code),
      );
      expect([status, stderr]).toEqual([1, expect.stringContaining("contact:pc is a number")]);
    },
  );
});

describe("envelopes", () => {
  it("none makes the object the root, which converts back and forth", async () => {
    const { stdout: xml } = await toXml("--type domain:check --envelope none", NAME);
    expect(xml).toMatch(/\?><domain:check /);
    expect(judge(xml)).toBeUndefined();
    const { stdout: json } = await runCli(["to-json"], { stdin: xml });
    expect(JSON.parse(json)).toEqual({ type: "domain:check", resource: { name: ["example.com"] } });
    expect((await toXml("--envelope none", json)).stdout).toBe(xml);
    expect((await runCli(["validate"], { stdin: xml })).stdout).toBe("1 valid\n");
  });

  it("none has no room for extensions or a clTRID", async () => {
    const extended = await toXml("--envelope none", example("domain-create.json"));
    expect(extended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/extensions.*envelope/),
    });
    const tracked = await toXml("--type domain:check --envelope none --cltrid ABC-1", NAME);
    expect(tracked).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("--cltrid is not written"),
    });
  });

  it("repp is found by its structure, and a transfer's op comes from the caller", async () => {
    const xsd = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:rest="urn:example:rest"
        targetNamespace="urn:example:rest" elementFormDefault="qualified">
      <element name="repp"><complexType><choice>
        <element name="greeting"/><element name="response"/>
        <element name="request"><complexType><sequence>
          <element name="body"><complexType><sequence><any namespace="##other"/></sequence></complexType></element>
          <element name="clTRID" type="token" minOccurs="0"/>
        </sequence></complexType></element>
      </choice></complexType></element></schema>`;
    const schemas = ["--schemas", folderOf({ "rest.xsd": xsd })];
    const stdin = example("domain-transfer.json");
    const { stdout: xml } = await runCli(["to-xml", ...schemas, "--envelope", "repp"], { stdin });
    expect(xml).toContain('<repp xmlns="urn:example:rest"><request><body><domain:transfer');
    const { stdout } = await runCli(["to-json", ...schemas, "--op", "request"], { stdin: xml });
    expect(JSON.parse(stdout)).toEqual(exampleJson("domain-transfer"));
  });
});
