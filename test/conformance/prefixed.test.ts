import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createCodec, EppError } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { decodePrefixed, encodePrefixed, inspectPrefixed } from "eppjson/prefixed";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { mutateJson, shuffleKeys } from "../support/mutate-json.js";
import { canRun, program } from "../support/programs.js";
import { Random } from "../support/random.js";
import { contentDifference } from "../support/same-content.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../support/shared.js";

function xmltodict(frames: string[]): unknown[] {
  const script =
    "import json,sys,xmltodict; json.dump([xmltodict.parse(x) for x in json.load(sys.stdin.buffer)], sys.stdout)";
  const { stdout } = spawnSync(program("xmltodict"), ["-c", script], {
    input: JSON.stringify(frames),
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(stdout.toString());
}

function issuesOf(work: () => unknown) {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof EppError) return error.issues;
    throw error;
  }
}

const EPP = "urn:ietf:params:xml:ns:epp-1.0";
const examples = readdirSync("examples")
  .filter((name) => name.endsWith(".xml"))
  .map((name) => ({ name, xml: readFileSync(`examples/${name}`, "utf8") }));
const oddities = [
  "<a>1</a><b/><a> 2 </a>",
  "one <b>two</b> three<![CDATA[ <four> ]]>",
  "<a>\u00a0x\u0085</a><b>\ufeffy&#13;\r\nz</b><c> </c>",
  '<a z="1\t2&#9;" xmlns:p="urn:p" p:y="" xml:lang="fi"/><b xmlns=""/>',
  "<__proto__>a<!-- b -->c<?d e?></__proto__><constructor/>",
].map((content) => ({ name: content, xml: `<epp xmlns="${EPP}"><hello>${content}</hello></epp>` }));

const SETS = [
  { name: "the examples", schemas: "schemas", frames: examples },
  ...(hasShared ? corpusNames : []).map((name) => {
    return {
      name,
      schemas: sharedPath("corpus", name, "schemas"),
      frames: corpusFrames(name, "valid"),
    };
  }),
];

describe.each(SETS)("the prefixed dialect on $name", async ({ schemas, frames }) => {
  const codec = createCodec(await loadProfile([schemas]));
  const judge = libxml2(readSchemas(schemas));

  it.runIf(canRun("xmltodict"))("equals xmltodict's output, down to the order of keys", () => {
    const expected = xmltodict(frames.map(({ xml }) => xml));
    for (const [index, { name, xml }] of frames.entries()) {
      expect(JSON.stringify(decodePrefixed(codec, xml)), name).toBe(
        JSON.stringify(expected[index]),
      );
    }
  });

  it("gives a valid frame with the same content, whatever the order of keys", () => {
    for (const { name, xml } of frames) {
      const json = decodePrefixed(codec, xml);
      for (let round = 0; round < 4; round++) {
        const given = round === 0 ? json : shuffleKeys(json, new Random(name, round));
        const written = encodePrefixed(codec, given, { pretty: round === 1 });
        expect(judge(written), name).toBeUndefined();
        expect(decodePrefixed(codec, written), name).toEqual(json);
      }
    }
  });

  it("never writes a frame that libxml2 refuses", () => {
    const verdicts = new Set();
    for (let round = 0; round < 600; round++) {
      const random = new Random("prefixed", round);
      const { value } = mutateJson(decodePrefixed(codec, random.pick(frames).xml), random);
      const issues = issuesOf(() => {
        expect(judge(encodePrefixed(codec, value)), JSON.stringify(value)).toBeUndefined();
      });
      verdicts.add(issues.length === 0);
    }
    expect(verdicts.size).toBe(2);
  });
});

describe("decodePrefixed", () => {
  it.runIf(canRun("xmltodict"))("follows xmltodict in its oddities", () => {
    const decoded = oddities.map(({ xml }) =>
      JSON.stringify(decodePrefixed(ietf, Buffer.from(xml))),
    );
    expect(decoded).toEqual(
      xmltodict(oddities.map(({ xml }) => xml)).map((json) => JSON.stringify(json)),
    );
  });

  it("refuses an invalid frame, which inspectPrefixed reads, with paths into its own JSON", () => {
    const xml = readFileSync("examples/domain-create.xml", "utf8").replace('"tech"', '"boss"');
    const { message, issues } = inspectPrefixed(ietf, xml);
    expect(issuesOf(() => decodePrefixed(ietf, xml))).toEqual(issues);
    expect(issues).toMatchObject([{ code: "out-of-range", line: expect.any(Number) }]);
    expect(message).toHaveProperty(issues[0].path.split("/").slice(1), "boss");
  });

  it.each(["", "<epp>", new Uint8Array([0x3c, 0xff]), null])(
    "inspects %j without throwing",
    (input) => {
      expect(inspectPrefixed(ietf, input)).toEqual({ issues: [expect.anything()] });
    },
  );
});

describe("encodePrefixed", () => {
  const check = (content: unknown) => ({ check: { "domain:check": content } });

  it.each(examples)("loses nothing of $name", ({ xml }) => {
    expect(contentDifference(xml, encodePrefixed(ietf, decodePrefixed(ietf, xml)))).toBeUndefined();
  });

  it("adds the envelope and the declarations that a client of epp-restapi leaves out", () => {
    const xml = encodePrefixed(ietf, { clTRID: "ABC-1", ...check({ "domain:name": "a.example" }) });
    const resource = { name: ["a.example"] };
    expect(ietf.decode(xml)).toEqual({
      kind: "command",
      type: "domain:check",
      resource,
      clTRID: "ABC-1",
    });
    expect(ietf.decode(encodePrefixed(ietf, { hello: null }))).toEqual({ kind: "hello" });
  });

  it("takes a number where the type is numeric", () => {
    const period = { "#text": 2, "@unit": "y" };
    const renew = {
      "domain:period": period,
      "domain:curExpDate": "2027-01-05",
      "domain:name": "a",
    };
    expect(encodePrefixed(ietf, { renew: { "domain:renew": renew } })).toContain('unit="y">2<');
  });

  const cyclic: Record<string, unknown> = {};
  cyclic.a = cyclic;
  const deep = Array.from({ length: 200 }).reduce((a) => ({ a }), null);
  it.each([
    [check({ "domain:nam": "a" }), "/check/domain:check/domain:nam", 'did you mean "domain:name"?'],
    [check({ "domain:name": ["a", ""] }), "/check/domain:check/domain:name/1", "is empty"],
    [check({ "domain:name": 7 }), "/check/domain:check/domain:name", "must be a string"],
    [check({ "domain:name": "a\0" }), "/check/domain:check/domain:name", "XML cannot carry"],
    [check({ "a><b": "" }), "/check/domain:check/a><b", "not an XML name"],
    [check({}), "/check/domain:check", "is missing"],
    [{ check: { "domian:check": null } }, "/check/domian:check", 'did you mean "domain"?'],
    [{ chek: null }, "/chek", 'did you mean "check"?'],
    [[], "", "Expected an object"],
    [{ hello: cyclic }, "/hello/a", "contains itself"],
    [{ hello: deep }, `/hello${"/a".repeat(99)}`, "levels of nesting"],
  ])("says what is wrong and where, case %#", (json, path, reason) => {
    const issues = issuesOf(() => encodePrefixed(ietf, json));
    expect(issues).toContainEqual({
      code: expect.any(String),
      path,
      message: expect.stringContaining(reason),
    });
  });

  it("writes an invalid frame only without validation", () => {
    expect(encodePrefixed(ietf, check({ "domain:tier": "a&b" }), { validate: false })).toContain(
      "<domain:tier>a&amp;b<",
    );
  });
});
