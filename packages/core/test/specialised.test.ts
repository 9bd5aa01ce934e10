import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createCodec } from "eppjson";
import { ietf, profile } from "eppjson/ietf";
import { afterEach, describe, expect, it, vi } from "vitest";
import { compile } from "../../../test/support/small-schemas.js";
import { pathsOf } from "../../../test/support/specialised-paths.js";
import { twinCodec } from "../../../test/support/twin-codec.js";
import { js, mayGenerate, Unit } from "../src/specialised/code.js";
import { sharedCodes } from "../src/xml/codes.js";
import { command, echo, example, frame, IETF, refusal } from "./frames.js";

const XSI = "http://www.w3.org/2001/XMLSchema-instance";
const twins = [twinCodec(profile), twinCodec(profile, { style: "typed" })];
const info = (name: string) => command("domain:info", name);
const usual = info("<name>a.example</name>");

describe.skipIf(!mayGenerate())("specialised functions", () => {
  const paths = pathsOf(profile);

  it("take every example, both ways", () => {
    const names = readdirSync("examples").filter((name) => name.endsWith(".xml"));
    for (const name of names) {
      const xml = readFileSync(`examples/${name}`, "utf8");
      expect([paths.read(xml), paths.write(ietf.decode(xml))], name).not.toContain("given up");
    }
    expect(names.length).toBeGreaterThan(5);
  });

  it("look at each tab of an attribute a few times only", () => {
    const looks = vi.spyOn(sharedCodes.view, "getInt32");
    const path = paths.read(info(`<name hosts="${"\t".repeat(300)}all">a.example</name>`));
    const { length } = looks.mock.calls;
    looks.mockRestore();
    expect(path).toBe("whole");
    expect(length).toBeGreaterThan(0);
    expect(length).toBeLessThan(3000);
  });

  it.each([
    ["whole", `\ufeff\n<?xml version='1.0'?><!-- a --><?b c?>${usual}<!-- d -->\n`],
    ["whole", info("<name\thosts = 'all' >\r\n a.example </name\n>")],
    ["whole", info('<name hosts="&#97;ll">a<!-- -->&amp;<![CDATA[<]]>é😀]</name>')],
    ["whole", info(`<d:name xmlns:d="${IETF}domain-1.0" xmlns:e="urn:e">a</d:name>`)],
    ["whole", info(`<name i:schemaLocation="a\nb" hosts="all" xmlns:i="${XSI}">a</name>`)],
    ["whole", frame("<hello> </hello>")],
    ["in part", echo('<a xmlns="urn:a" b="c">d</a>')],
    ["in part", info(`<name xmlns:i="${XSI}" i:type="infoNameType">a</name>`)],
    ["given up", info('<name hosts="all" hosts="all">a</name>')],
    ["given up", info(`<name xmlns:i="${XSI}" i:schemaLocation="" i:schemaLocation="">a</name>`)],
    ["given up", info('<name xmlns:a="urn:a" xmlns:a="urn:a">a</name>')],
    ["given up", info('<name xmlns:xml="urn:a">a</name>')],
    ["given up", info('<name xmlns="urn:a">a</name>')],
    ["given up", info('<name hosts="al">a</name>')],
    ["given up", info("<namé>a</namé>")],
    ["given up", info("<name>a]]></name>")],
    ["given up", info("<name>a</names>")],
    ["given up", `${usual}\0`],
    ["given up", usual.slice(0, -1)],
  ])("read as the general walk does (%s): %j", (path, xml) => {
    for (const twin of twins) twin.inspect(xml);
    expect(paths.read(xml)).toBe(path);
  });

  it("keep to the limits", () => {
    const message = ietf.decode(usual);
    const bytes = ietf.encode(message).length;
    const sizes = [{ depth: 4 }, { depth: 5 }, { frameBytes: bytes - 1 }, { frameBytes: bytes }];
    const counts = sizes.map((limits) => {
      const twin = twinCodec(profile, { limits });
      return twin.validate(message).length + twin.validate(ietf.encode(message)).length;
    });
    expect(counts).toEqual([2, 0, 2, 0]);
  });

  it.each([2000, 2700, 2800, 9000])("give a list of %i names whole", (length) => {
    const name = Array.from({ length }, (_, index) => `name-${index}.ex&mple`);
    const message = { kind: "command", type: "domain:check", resource: { name } };
    expect(twins[0].decode(twins[0].encode(message))).toEqual(message);
  });

  it("give up at once where each level of a document would be read again", () => {
    const nested = compile(`<element name="r"><complexType><sequence>
      <element ref="t:r" minOccurs="0"/><any namespace="##other" processContents="skip"/>
      </sequence></complexType></element>`);
    const level = (inner: string) => `<r xmlns="urn:t">${inner}<a xmlns="urn:a"/></r>`;
    const { read } = pathsOf(nested);
    expect(read(level(""), "resource")).toBe("in part");
    expect(read(Array.from({ length: 50 }).reduce(level, ""), "resource")).toBe("given up");
  });

  it("let a getter in a message encode another", () => {
    const codec = createCodec(profile, { specialise: true });
    const other = example("domain-create");
    const resource = {
      get name() {
        expect(codec.encode(other)).toBe(ietf.encode(other));
        return "a.example";
      },
    };
    const xml = codec.encode({ kind: "command", type: "domain:info", resource });
    expect(xml).toBe(ietf.encode(ietf.decode(usual)));
  });

  it("are named in a stack trace", () => {
    const resource = {
      get name(): string {
        throw new Error("A getter failed");
      },
    };
    const encode = () =>
      createCodec(profile, { specialise: true }).encodeResource("domain:info", resource);
    const stack = /at \S*write_domain_infoType.*eppjson-specialised\/write_domain_infoType\.js:\d/;
    expect(encode).toThrow(expect.objectContaining({ stack: expect.stringMatching(stack) }));
  });

  const HOSTILE = ['"]=(globalThis.ran=1);//', "\nglobalThis.ran=1\n", "*/`\\\u2028}", "1", "if"];

  it.each(HOSTILE)("take %j in a template as a literal, and as a hint for a name", (text) => {
    const unit = new Unit({});
    const body = js`return [${text}, ${unit.constant(text, text)}];`;
    expect(unit.compile<() => string[]>("read", text, js``, body)()).toEqual([text, text]);
  });

  it.each(HOSTILE)("run none of a profile that has %j in its names", (text) => {
    const plain = compile(`<element name="r" type="t:HOLE"/><complexType name="HOLE">
      <sequence><element name="aHOLE" type="string" minOccurs="0" maxOccurs="2"/></sequence>
      <attribute name="bHOLE" type="string"/></complexType>`);
    const spliced = JSON.stringify(text).slice(1, -1);
    const edited = JSON.parse(JSON.stringify(plain).replaceAll("HOLE", () => spliced));
    const twin = twinCodec(edited);
    expect(pathsOf(edited).read('<r xmlns="urn:t"/>', "resource")).toBe("whole");
    expect(twin.encodeResource("t:r", { [`a${text}`]: ["x"] })).toContain(">x<");
    expect(globalThis).not.toHaveProperty("ran");
  });
});

describe.skipIf(!mayGenerate())("code is generated", () => {
  afterEach(() => vi.unstubAllGlobals());

  /** How many functions a codec makes for so many frames. */
  function generated(frames: number, specialise?: boolean): number {
    let count = 0;
    const construct = (target, args) => {
      count++;
      return Reflect.construct(target, args);
    };
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    const codec = createCodec(profile, { specialise });
    for (let done = 0; done < frames; done++) codec.encode(codec.decode(usual));
    return count;
  }

  it("only for types in frequent use, unless it is asked for", () => {
    expect(generated(1000)).toBe(0);
    expect(generated(1200)).toBeGreaterThan(0);
    expect(generated(1200)).toBe(generated(1, true));
    expect(generated(1200, false)).toBe(0);
  });

  it("in a page only where it is asked for", () => {
    vi.stubGlobal("document", {});
    expect(generated(1200)).toBe(0);
    expect(generated(1, true)).toBeGreaterThan(0);
  });
});

it("works where code generation is forbidden", () => {
  const program = `import { createCodec } from "eppjson"; import { profile } from "eppjson/ietf";
    const codec = createCodec(profile, { specialise: true });
    console.log(codec.encode(codec.decode(${JSON.stringify(usual)})));`;
  const flags = [
    "--disallow-code-generation-from-strings",
    "--import",
    "tsx",
    "--input-type=module",
  ];
  const output = execFileSync(process.execPath, flags, { input: program, encoding: "utf8" });
  expect(output.trim()).toBe(ietf.encode(ietf.decode(usual)));
});

it("refuses an option specialise that is no boolean", () => {
  expect(() => createCodec(profile, { specialise: "no" })).toThrow(TypeError);
});

describe("a large value", () => {
  const update = (pubKey: string) => {
    const keyData = [pubKey, pubKey].map((key) => ({
      flags: 257,
      protocol: 3,
      alg: 13,
      pubKey: key,
    }));
    const resource = {
      name: "é.example",
      extensions: { secDNS: { update: { add: { keyData } } } },
    };
    return { kind: "command", type: "domain:update", resource };
  };
  const key = "QUJD".repeat(50_000);

  it("is written in its place, and counts towards the size of its frame", () => {
    const xml = twins[1].encode(update(key));
    expect(xml).toBe(twins[1].encode(update("QUJD")).replaceAll("QUJD", key));
    const within = (frameBytes: number) =>
      twinCodec(profile, { style: "typed", limits: { frameBytes } }).validate(update(key));
    expect(within(Buffer.byteLength(xml))).toEqual([]);
    expect(within(Buffer.byteLength(xml) - 1)).toMatchObject([{ code: "limit" }]);
  });

  it.each(["<", "\0", "  ", "\n", "é"])("is still checked for %j", (stray) => {
    expect(refusal(() => twins[1].encode(update(key + stray + key))).resultCode).toBe(2005);
  });

  it.each(["", "<", '"', "é", "\ufeff"])("comes back as text with %j in it", (special) => {
    const message = ietf.decode(echo('<a xmlns="urn:a" b="c">d</a>'));
    Object.assign(message.result[0].value[0].a, { "@b": key + special, "#text": special + key });
    expect(twins[0].decode(twins[0].encode(message))).toEqual(message);
  });
});
