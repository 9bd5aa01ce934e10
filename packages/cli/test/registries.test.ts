import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { contentDifference } from "../../../test/support/same-content.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { runCli } from "./run-cli.js";
import { examplePath, framesIn, jsonLines } from "./samples.js";

const schemasOf = (profile: string) => sharedPath("corpus", profile, "schemas");

describe.skipIf(!hasShared)("real registries, each with only its XSDs", () => {
  it("have 743 frames", () => {
    const frames = corpusNames.flatMap((name) => [
      ...corpusFrames(name, "valid"),
      ...corpusFrames(name, "invalid"),
    ]);
    expect(frames).toHaveLength(743);
  });

  describe.each(corpusNames)("%s", (profile) => {
    const cwd = sharedPath("corpus", profile);
    const run = (argv: string[], stdin?: string) =>
      runCli([...argv, "--schemas", "schemas"], { cwd, stdin });
    const [valid, invalid] = [corpusFrames(profile, "valid"), corpusFrames(profile, "invalid")];

    it("valid frames go to JSON Lines and back, valid and whole", async () => {
      const json = await run(["to-json", "valid"]);
      const xml = await run(["to-xml"], json.stdout);
      expect([json.status, json.stderr, xml.status, xml.stderr]).toEqual([0, "", 0, ""]);
      const judge = libxml2(readSchemas(schemasOf(profile)));
      const frames = framesIn(xml.stdout);
      expect(frames).toHaveLength(valid.length);
      for (const [index, { name, xml: sent }] of valid.entries()) {
        expect(
          judge(frames[index]) ?? contentDifference(sent, frames[index]),
          name,
        ).toBeUndefined();
      }
    });

    it("validate refuses exactly the invalid frames, each with a place", async () => {
      const { status, stdout, stderr } = await run(["validate", "."]);
      const named = new Set(stderr.match(/^\S+\.xml(?=:\d+:\d+: )/gm));
      expect([...named]).toEqual(invalid.map(({ name }) => `invalid/${name}`));
      const refused = invalid.length > 0 ? `, ${invalid.length} invalid` : "";
      expect([status, stdout]).toEqual([refused ? 1 : 0, `${valid.length} valid${refused}\n`]);
    });

    it.skipIf(invalid.length === 0)("--lenient reads the invalid frames", async () => {
      const { status, stdout } = await run(["to-json", "--lenient", "invalid"]);
      expect([status, jsonLines(stdout).length]).toEqual([0, invalid.length]);
    });
  });

  it("one resource goes out in each envelope, and in .ee's namespaces", async () => {
    const bundled = examplePath("../schemas");
    const cases = [
      ["urn:ietf:params:xml:ns:epp-1.0", [bundled], []],
      ["urn:ietf:params:xml:ns:domain-1.0", [bundled], ["--envelope", "none"]],
      [
        "urn:ietf:params:xml:ns:repp-1.0",
        [bundled, schemasOf("repp")],
        ["--envelope", "repp", "--schemas", schemasOf("repp")],
      ],
      [
        "https://epp.tld.ee/schema/epp-ee-1.0.xsd",
        [schemasOf("ee")],
        ["--schemas", schemasOf("ee")],
      ],
    ] as const;
    const resource = {
      name: "example.ee",
      curExpDate: "2027-01-05",
      period: { "@unit": "y", "#text": "1" },
    };
    for (const [namespace, schemas, flags] of cases) {
      const stdin = JSON.stringify(resource);
      const { stdout: xml } = await runCli(["to-xml", "--type", "domain:renew", ...flags], {
        stdin,
      });
      expect(/xmlns[:\w]*="(.*?)"/.exec(xml)?.[1]).toBe(namespace);
      expect(libxml2(readSchemas(...schemas))(xml)).toBeUndefined();
      const reading = flags[0] === "--envelope" ? flags.slice(2) : flags;
      const { stdout } = await runCli(["to-json", "--resource", ...reading], { stdin: xml });
      expect(JSON.parse(stdout)).toEqual(resource);
    }
  });
});

describe.skipIf(!hasShared)("frames from the field", () => {
  const cwd = sharedPath("field");
  const convert = (name: string, ...flags: string[]) =>
    runCli(["to-json", `${name}.xml`, ...flags], { cwd });
  const headlines = (stderr: string) => stderr.match(/^\S+:\d+:\d+: .*/gm);

  it.each([
    ["padded-values", { resource: { name: { "@hosts": "all", "#text": "example.com" } } }],
    ["mixed-poll-message", { msgQ: { "@id": "0007" } }],
    ["interleaved-values", { result: [{ "#order": ["msg", "value", "extValue", "value"] }] }],
    ["signed-mark", { type: "domain:create" }],
    ["pasted-from-a-spec", { kind: "command", type: "logout" }],
  ])("%s converts, and comes back whole", async (name, part) => {
    const json = await convert(name);
    expect([json.status, JSON.parse(json.stdout)]).toMatchObject([0, part]);
    const { stdout } = await runCli(["to-xml", "--pretty"], { stdin: json.stdout });
    const sent = readFileSync(sharedPath("field", `${name}.xml`), "utf8").replace(/^C:/gm, "");
    expect(contentDifference(sent, stdout)).toBeUndefined();
    const signed = (xml: string) => /<(\w+):signedMark[^>]*>(.*)<\/\1:signedMark>/s.exec(xml)?.[2];
    expect(signed(stdout)).toBe(signed(sent));
  });

  const LOCK = "https://registry.example/epp/lock-1.0";
  it.each([
    [
      "unknown-extension",
      [/lock-1\.0.*--schemas/],
      { resource: { name: "example.com", extensions: { [LOCK]: { infData: {} } } } },
    ],
    [
      "bad-values",
      [/roid/, /crDate/, /upID.* is empty/],
      { resource: { roid: "10442", crDate: "2026-01-05 09:30:00", upID: "" } },
    ],
    [
      "out-of-order",
      [/status/, /roid/, /tier/],
      { resource: { roid: "D1-EXAMPLE", status: [{ "@s": "ok" }], tier: "gold" } },
    ],
    [
      "unbound-prefix",
      [/prefix "epp"/],
      { result: [{ "@code": "2303", value: [{ poll: { "@msgID": "77" } }] }] },
    ],
    [
      "cltrid-before-extension",
      [/extension> must come before <.*clTRID>/],
      { clTRID: "ABC-12345", resource: { extensions: { rgp: {} } } },
    ],
    [
      "renew-with-time",
      [/a date such as 2027-01-05/],
      { resource: { curExpDate: "2027-01-05T09:30:00.0Z" } },
    ],
    ["other-registry-namespace", [/epp-ee-1\.0.*epp-1\.0.*--schemas/], {}],
  ])("%s is refused with its reasons, and read under --lenient", async (name, reasons, part) => {
    const [strict, lenient] = [await convert(name), await convert(name, "--lenient")];
    expect(strict).toMatchObject({ status: 1, stdout: "" });
    expect(headlines(strict.stderr)).toEqual(
      expect.arrayContaining(reasons.map((reason) => expect.stringMatching(reason))),
    );
    expect(lenient).toMatchObject({ status: 0, stderr: strict.stderr });
    expect(JSON.parse(lenient.stdout)).toMatchObject(part);
  });

  it.each([
    [[], 1],
    [["--lenient"], 0],
  ])("unescaped-password is in no report, with %j", async (flags, expected) => {
    const { status, stderr } = await convert("unescaped-password", ...flags);
    expect([status, headlines(stderr)[0]]).toEqual([
      expected,
      expect.stringMatching(/\.xml:11:\d+: /),
    ]);
    expect(stderr).not.toMatch(/k9|Tr|&x/);
  });
});
