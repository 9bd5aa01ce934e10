import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  child,
  IMPORT_OTHER,
  otherSchema,
  restriction,
  root,
  schema,
} from "../../../test/support/small-schemas.js";
import { scratch } from "../../compiler/test/scratch.js";
import { runCli } from "./run-cli.js";

type Files = Record<string, string | Uint8Array>;

const IETF = "urn:ietf:params:xml:ns:";
const CONFIG = "eppjson.config.json";
const bundled = (name: string) => readFileSync(`schemas/${name}.xsd`, "utf8");
const inNamespace = (uri: string, body: string, prefix = "") =>
  schema(body, `targetNamespace="${uri}" ${prefix && `xmlns:${prefix}="${uri}"`}`);
const holding = (...children: string[]) =>
  schema(root(`<sequence>${children.join("")}</sequence>`));
const index = (...files: string[]) =>
  inNamespace(
    "urn:all",
    files.map((f) => `<import namespace="urn:t" schemaLocation="${f}"/>`).join(""),
  );
const command = (verb: string, body: string) =>
  `<epp xmlns="${IETF}epp-1.0"><command><${verb}>${body}</${verb}></command></epp>`;

/** A project with some files in xsd/, and others beside it. */
function project(xsd: Files, others: Files = {}) {
  const inside = Object.entries(xsd).map(([name, text]) => [`xsd/${name}`, text]);
  const path = scratch({ ...Object.fromEntries(inside), ...others });
  const run = (line: string, stdin?: string) => runCli(line.split(" "), { cwd: path(), stdin });
  /** Runs init, and checks that the config file then loads. */
  async function init(flags = "", stdin?: string) {
    const { status, stdout, stderr } = await run(`init xsd ${flags}`.trim(), stdin);
    expect(status, stderr).toBe(0);
    const listing = await run("example");
    expect(listing.stderr).toBe("");
    const config = JSON.parse(readFileSync(path(CONFIG), "utf8"));
    return {
      config,
      excluded: config.exclude.map((file: string) => file.replace("xsd/", "")),
      printed: stdout.replaceAll(`${path("xsd")}/`, ""),
      types: listing.stdout.split("\n"),
    };
  }
  return { path, run, init };
}

describe("broken files", () => {
  test("are left out with their line, their reason and their cost, and are not changed", async () => {
    const files = {
      "good.XSD": Buffer.from(`\uFEFF${holding(child("a"))}`, "utf16le"),
      "torn.xsd": `${inNamespace("urn:torn-1.0", child("create"))}\nEND`,
      "page.xsd": "<!DOCTYPE html><html><body>Not found</body></html>",
      "bytes.xsd": Buffer.from(inNamespace("urn:bytes", `<!-- \xE9 -->${child("info")}`), "latin1"),
      "typo.xsd": inNamespace("urn:typo", '\n\n<element name="renew" type="tokn"/>'),
      "empty.xsd": "",
      "all.xsd": inNamespace(
        "urn:all",
        '<import namespace="urn:torn-1.0" schemaLocation="torn.xsd"/>',
      ),
    };
    const { path, init } = project(files);
    const { excluded, printed, types } = await init();
    expect(excluded).toEqual(["bytes.xsd", "empty.xsd", "page.xsd", "torn.xsd", "typo.xsd"]);
    expect(printed).toContain("Kept 2 files:\n  all.xsd\n  good.XSD\n");
    expect(printed).toMatch(/torn\.xsd:2: Not well-formed.*\n +This costs torn:create\./);
    expect(printed).toMatch(/typo\.xsd:3: There is no type xs:tokn.*\n +This costs typo:renew\./);
    expect(printed).toContain("This costs bytes:info.");
    expect(types).toContain("t:r");
    expect(readdirSync(path("xsd"))).toEqual(Object.keys(files).sort());
    expect(readFileSync(path("xsd/torn.xsd"), "utf8")).toBe(files["torn.xsd"]);
  });

  test("take along the files that need them, also from outside the folder", async () => {
    const { excluded, printed } = await project(
      {
        "t.xsd": schema(
          `${IMPORT_OTHER.replace("o.xsd", "../o.xsd")}<element name="r" type="o:C"/>`,
        ),
        "u.xsd": inNamespace(
          "urn:u",
          `<import namespace="urn:t"/>${root('<all><element ref="t:r"/></all>')}`,
        ),
        "whole.xsd": inNamespace("urn:w", '<include schemaLocation="part.xsd"/>'),
        "part.xsd": "<",
      },
      { "o.xsd": otherSchema(restriction("C", "o:Gone")) },
    ).init();
    expect(excluded).toEqual(["o.xsd", "part.xsd", "t.xsd", "u.xsd", "whole.xsd"]);
    expect(printed).toContain("u.xsd:1: It needs t.xsd, which is left out");
    expect(printed).toContain("whole.xsd:1: It needs part.xsd, which is left out");
  });

  test("are replaced by bundled schemas, even beside the folder's own copy of the envelope", async () => {
    const { config, excluded, types } = await project({
      "epp.xsd": bundled("epp-1.0"),
      "eppcom.xsd": `${bundled("eppcom-1.0")}torn`,
      "host.xsd": bundled("host-1.0"),
      "contact.xsd": `${bundled("contact-1.0")}torn`,
    }).init();
    expect(excluded).toEqual(["contact.xsd", "eppcom.xsd"]);
    expect(config.ietf).toBe(true);
    expect(types).toEqual(expect.arrayContaining(["host:create", "contact:create"]));
  });

  test.each([
    ["has a fault of its own", bundled("host-1.0").replace('name="addrType"', 'name="adrType"')],
    ["only lacks a type", bundled("host-1.0").replaceAll("addrType", "adrType")],
  ])("do not cost a file that is compiled before its import, which %s", async (_, host) => {
    const { excluded } = await project({
      "epp.xsd": bundled("epp-1.0"),
      "domain.xsd": bundled("domain-1.0"),
      "host.xsd": host,
    }).init();
    expect(excluded).toEqual(["host.xsd"]);
  });

  test("do not include one that uses a bundled namespace without importing it", async () => {
    const key = `<element name="r" type="s:keyDataType" xmlns:s="${IETF}secDNS-1.1"/>`;
    const { config } = await project({
      "epp.xsd": bundled("epp-1.0"),
      "host.xsd": bundled("host-1.0"),
      "t.xsd": schema(key),
      "u.xsd": inNamespace(
        "urn:u",
        `<import namespace="urn:t"/>${root('<all><element ref="t:r"/></all>')}`,
      ),
    }).init();
    expect(config).toMatchObject({ exclude: [], ietf: true });
  });

  test("that lack names in one another are both left out, each with its own reason", async () => {
    const lacking = (own: string, other: string) =>
      bundled(`${own}-1.0`).replace(
        /<\/(\w+:)?schema>/,
        `<$1element name="z" type="z:gone" xmlns:z="${IETF}${other}-1.0"/>$&`,
      );
    const files = { "a.xsd": lacking("host", "contact"), "b.xsd": lacking("contact", "host") };
    const { printed } = await project(files).init();
    expect(printed).toMatch(/a\.xsd:\d+: There is no type contact:gone/);
    expect(printed).toMatch(/b\.xsd:\d+: There is no type host:gone/);
  });

  test("include a replacement with which the bundled schemas do not compile", async () => {
    const files = { "z.xsd": inNamespace(`${IETF}eppcom-1.0`, "") };
    expect((await project(files).init()).excluded).toEqual(["z.xsd"]);
  });
});

describe("of several files for one namespace", () => {
  const [a, b] = [child("a"), child("b")];
  const named = (content: string) =>
    schema(`<element name="r" type="t:R"/><complexType name="R">${content}</complexType>`);
  const valued = (facets: string) =>
    schema(`<element name="r" type="t:V"/>${restriction("V", "token", facets)}`);

  test("one stays where they mean the same, however they are written", async () => {
    const { excluded, printed } = await project({
      "one.xsd": holding(a, b),
      "samples/two.xsd": named(`<sequence><sequence>${a}</sequence>${b}</sequence>`),
      "three.xsd": schema('<include schemaLocation="three-part.xsd"/>'),
      "three-part.xsd": holding(a, b),
      "all.xsd": index("samples/two.xsd"),
    }).init();
    expect(excluded).toEqual(["one.xsd", "three-part.xsd", "three.xsd"]);
    expect(printed).toContain("one.xsd:1: It means the same as samples/two.xsd");
    expect(printed).not.toContain("Warnings");
  });

  test.each([
    ["a count", holding(a), holding(child("a", 'maxOccurs="unbounded"'))],
    ["a child", holding(a), holding(a, child("b", 'minOccurs="0"'))],
    ["an order", holding(a, b), schema(root(`<all>${a}${b}</all>`))],
    ["a length", valued('<maxLength value="3"/>'), valued('<maxLength value="4"/>')],
    ["a global element", schema(a), schema(a + b)],
  ])("the one that accepts more stays, whatever an index says: %s", async (_, less, more) => {
    const files = { "less.xsd": less, "more.xsd": more, "all.xsd": index("less.xsd") };
    const { excluded, printed } = await project(files).init();
    expect(excluded).toEqual(["less.xsd"]);
    expect(printed).toContain("more.xsd accepts all that it does, and more");
  });

  test("files of types alone are judged by what the others use of them", async () => {
    const code = (length: number) =>
      otherSchema(restriction("Code", "token", `<maxLength value="${length}"/>`));
    const user = schema(`${IMPORT_OTHER}<element name="r" type="o:Code"/>`);
    const { excluded, printed } = await project({
      "t.xsd": user,
      "o.xsd": code(3),
      "wide.xsd": code(9),
      "without.xsd": otherSchema(""),
    }).init();
    expect(excluded).toEqual(["o.xsd", "without.xsd"]);
    expect(printed).toContain("and more: see the type Code");
  });

  test("a part stays while another namespace includes it, wherever the includes point", async () => {
    const include = '<include schemaLocation="https://registry.example/Part.xsd"/>';
    const part = schema(restriction("Code", "token"), "");
    const { excluded } = await project({
      "new/t.xsd": schema(include + a + b),
      "new/part.xsd": part,
      "old/t.xsd": schema(include + a),
      "old/o.xsd": otherSchema(include),
      "old/part.xsd": part,
    }).init();
    expect(excluded).toEqual(["old/t.xsd"]);
  });

  test("a broken one loses, though it would accept more", async () => {
    const files = { "one.xsd": schema(a), "two.xsd": schema(`${a}<element name="b" type="t:X"/>`) };
    expect((await project(files).init()).excluded).toEqual(["two.xsd"]);
  });

  describe("true rivals", () => {
    const frame = (name: string) => command("update", `<r xmlns="urn:t"><${name}/></r>`);
    const rivals = { "a.xsd": holding(a), "b.xsd": holding(b) };

    test.each(["a", "b"])("go by the index, with a warning: %s", async (name) => {
      const files = { ...rivals, "all.xsd": index(`https://registry.example/${name}.xsd`) };
      const { excluded, printed } = await project(files).init();
      expect(excluded).toEqual([name === "a" ? "b.xsd" : "a.xsd"]);
      expect(printed).toMatch(/Warnings:\n.*true rivals for urn:t.*an index file names it/);
    });

    test.each(["all.xsd", "all-2.10.xsd", "all-2.9.1.xsd"])(
      "go by the latest index: %s",
      async (name) => {
        const old = { "all-2.8.xsd": index("a.xsd"), "all-2.9.xsd": index("a.xsd") };
        const { excluded } = await project({ ...rivals, ...old, [name]: index("b.xsd") }).init();
        expect(excluded).toContain("a.xsd");
      },
    );

    test.each(["frames", "-"])("go by the frames first, from %s", async (frames) => {
      const files = { ...rivals, "all.xsd": index("a.xsd") };
      const { init } = project(files, { "frames/1.xml": frame("b") });
      const { excluded, printed, config } = await init(`--frames ${frames}`, frame("b"));
      expect(excluded).toEqual(["a.xsd"]);
      expect(printed).toContain("since your frames fit it better");
      expect(config.usage["t:r"]).toEqual({ direction: "command", role: "object", verb: "update" });
    });

    test("include those that give one frame two meanings", async () => {
      const preset = (value: string) => schema(root(`<attribute name="x" default="${value}"/>`));
      const { printed } = await project({ "a.xsd": preset("1"), "b.xsd": preset("2") }).init();
      expect(printed).toContain("they disagree at t:r/@x");
    });
  });
});

describe("a file for an RFC's namespace", () => {
  const domain = (...names: string[]) =>
    inNamespace(`${IETF}domain-1.0`, names.map((name) => child(name)).join(""), "tns");

  test("is left out where it has none of the responses", async () => {
    const { excluded, printed, types } = await project({
      "domain.xsd": domain("create", "autorenew"),
      "balance.xsd": inNamespace(
        `${IETF}epp-1.0`,
        `<element name="epp"><complexType><all>${child("balance")}</all></complexType></element>`,
      ),
    }).init();
    expect(excluded).toEqual(["balance.xsd", "domain.xsd"]);
    expect(printed).toContain("This costs domain:autorenew.");
    expect(printed).toContain("This costs the elements <balance>.");
    expect(types).toContain("domain:infData");
  });

  test("stays where it has one, with its usual alias and a warning of what it lacks", async () => {
    const { config, printed } = await project({ "d.xsd": domain("info", "infData") }).init();
    expect(config).toMatchObject({ exclude: [], aliases: { domain: `${IETF}domain-1.0` } });
    expect(printed).toMatch(/d\.xsd replaces the RFC's .* and lacks check, chkData,/);
  });
});

test.each([
  ["nothing", ""],
  ["a query", '<element name="info"/><element name="infData"/>'],
  ["an import of one object", `<import namespace="${IETF}domain-1.0"/>`],
])("an envelope beside %s gets the bundled objects", async (_, body) => {
  const { config, types } = await project({
    "epp.xsd": bundled("epp-1.0"),
    "t.xsd": schema(body),
  }).init();
  expect(config.ietf).toBe(true);
  expect(types).toContain("contact:create");
});

test("an envelope beside the RFC's contacts alone gets the bundled domains", async () => {
  const files = { "epp.xsd": bundled("epp-1.0"), "contact.xsd": bundled("contact-1.0") };
  expect((await project(files).init()).types).toContain("domain:create");
  const whole = { ...files, "domain.xsd": bundled("domain-1.0") };
  expect((await project(whole).init()).config.ietf).toBeUndefined();
});

describe("of several envelopes", () => {
  const envelope = (uri: string) => bundled("epp-1.0").replaceAll(`${IETF}epp-1.0`, uri);
  const OWN = "urn:x:epp-own-1.0";
  const files = { "epp.xsd": bundled("epp-1.0"), "own.xsd": envelope(OWN) };
  const hello = async ({ run }: ReturnType<typeof project>) =>
    (await run("to-xml", '{"kind":"hello"}')).stdout;

  test("the RFC's is written, until the warning's advice is taken", async () => {
    const folder = project(files);
    const { printed } = await folder.init();
    expect(await hello(folder)).toContain(`<epp xmlns="${IETF}epp-1.0">`);
    await folder.init(/again with (--force) and (.*)/.exec(printed).slice(1).join(" "));
    expect(await hello(folder)).toContain(`<epp xmlns="${OWN}">`);
  });

  test("that of the frames is written, also on a second run", async () => {
    const folder = project(files);
    await folder.init();
    await folder.init("--force --frames -", `<epp xmlns="${OWN}"><hello/></epp>`);
    expect(await hello(folder)).toContain(`<epp xmlns="${OWN}">`);
  });

  test("the latest of a registry's own is written", async () => {
    const versions = ["2.1", "2.9", "2.10"].map((v) => [`${v}.xsd`, envelope(`urn:x:epp-${v}`)]);
    const folder = project(Object.fromEntries(versions));
    await folder.init();
    expect(await hello(folder)).toContain('<epp xmlns="urn:x:epp-2.10">');
  });
});

describe("a registry's own object", () => {
  const own = (name: string, prefix = "domain") =>
    bundled("domain-1.0")
      .replaceAll(`${IETF}domain-1.0`, `urn:x:${name}`)
      .replace(/\bdomain(?=[:=])/g, prefix);

  test.each(["domain", "tns"])("gets its plain name in its latest version: %s", async (prefix) => {
    const files = { "a.xsd": own("domain-1.9", prefix), "b.xsd": own("domain-1.10", prefix) };
    const { config, types } = await project(files).init();
    expect(config.aliases.domain).toBe("urn:x:domain-1.10");
    expect(types).toEqual(expect.arrayContaining(["domain-1.0:create", "domain-1.9:create"]));
  });

  test.each([
    [
      "the folder has the RFC's too",
      { "a.xsd": own("domain-1.4"), "b.xsd": bundled("domain-1.0") },
    ],
    ["it only borrows the prefix", { "a.xsd": own("parcel-1.4") }],
  ])("leaves the name to the RFC where %s", async (_, files) => {
    expect((await project(files).init()).config.aliases?.domain).toBeUndefined();
  });
});

describe("a release whose files gave way to those of another", () => {
  const release = (name: string, length: number) => ({
    [`${name}/t.xsd`]: schema(`<import namespace="urn:o"/><element name="create" type="o:Code"/>`),
    [`${name}/o.xsd`]: otherSchema(restriction("Code", "token", `<maxLength value="${length}"/>`)),
    [`${name}/torn.xsd`]: `${inNamespace("urn:torn", "")}${name === "v1" ? "END" : ""}`,
  });

  test("can still be compared and loaded", async () => {
    const { init, run } = project({ ...release("v1", 9), ...release("v2", 3) });
    expect((await init()).excluded).toEqual(["v1/torn.xsd", "v2/o.xsd", "v2/t.xsd"]);
    for (const versions of ["xsd/v1 xsd/v2", "xsd/v1/t.xsd xsd/v2/t.xsd"]) {
      const { stdout, status } = await run(`diff ${versions}`);
      expect(stdout).toMatch(/^breaking t:create .*\n.*\b3\b/);
      expect(status).toBe(1);
    }
    expect((await run("example --schemas xsd/v2")).stdout).toContain("t:create");
    expect((await run("example --schemas xsd/v2 --exclude xsd/v2/t.xsd")).stdout).not.toMatch(
      /^t:/m,
    );
    const { stderr } = await run("diff xsd/v1 xsd/v2 --no-config");
    expect(stderr).toMatch(/--exclude \S*torn\.xsd leaves that file out/);
  });
});

test.each([
  ["http://www.north.example", "north"],
  ["http://north.example/epp/schema", "north"],
  ["http://north.example/price/xml/v2", "price"],
])("%s, whose end says nothing, is pinned as %s", async (uri, alias) => {
  const { config } = await project({ "t.xsd": inNamespace(uri, child("create"), "tns") }).init();
  expect(config.aliases).toEqual({ [alias]: uri });
});

test("what it pins is no obstacle to a call that names other schemas", async () => {
  const files = { "t.xsd": inNamespace("urn:x:tag-1.0", child("create"), "tns") };
  const { init, run } = project(files, { "other.xsd": schema(child("a")) });
  await init();
  expect((await run("example --schemas other.xsd")).stdout).toContain("t:a");
  expect((await run("example --exclude xsd/t.xsd")).status).toBe(0);
  expect((await run("example --schemas xsd")).stdout).toContain("tag:create");
  expect((await run("example --schemas other.xsd --alias tag=urn:x:tag-1.0")).status).toBe(2);
});

test("aliases are pinned where a prefix is borrowed or says nothing", async () => {
  const prefixes = {
    "own-ext-1.2": "domain",
    "news-1.0": "n",
    "tag-1.0": "tns",
    "tag-1.1": "tns",
    "std-lock-1.0": "lock",
    "fee-0.5": "fee",
  };
  const files = Object.entries(prefixes).map(([name, prefix]) => [
    `${name}.xsd`,
    inNamespace(`urn:x:${name}`, child("create"), prefix),
  ]);
  const { config, types } = await project(Object.fromEntries(files)).init();
  expect(config.aliases).toEqual({
    "own-ext": "urn:x:own-ext-1.2",
    news: "urn:x:news-1.0",
    "tag-1.0": "urn:x:tag-1.0",
    "tag-1.1": "urn:x:tag-1.1",
  });
  expect(types).toEqual(expect.arrayContaining(["lock:create", "fee-0.5:create", "news:create"]));
});

test("objects, extensions and unknowns are listed, and a log teaches the unknown", async () => {
  const files = { "t.xsd": schema(child("release")) };
  const log = `12:00 sent ${command("update", '<release xmlns="urn:t">a</release>')} ok\n`;
  const { init, run } = project(files, { "epp.log": log });
  const { printed } = await init();
  expect(printed).toMatch(/Objects:\n(?: .*\n)* {2}domain +check, /);
  expect(printed).toMatch(/Extensions:\n(?: .*\n)* {2}secDNS +create, /);
  expect(printed).toMatch(/Unknown.*\n(?: .*\n)* {2}t:release +direction, role, verb\n/);
  expect((await init("--force --frames epp.log --log")).printed).toMatch(/\n {2}t +release\n/);
  const { stdout } = await run("to-xml --type t:release", '{"#text":"a"}');
  expect(stdout).toContain("<command><update>");
});

describe("an existing config file", () => {
  const files = { "t.xsd": inNamespace("urn:x:tag-1.0", child("go"), "tns"), "o.xsd": "torn" };
  const earlier = {
    style: "typed",
    schemas: "elsewhere",
    exclude: ["other/x.xsd"],
    aliases: { ns: `${IETF}host-1.0`, gone: "urn:gone" },
    usage: { "tns:go": { verb: "update" }, "gone:go": { verb: "info" } },
    limits: { depth: 50 },
  };

  test("is not touched without --force", async () => {
    const { path, run } = project(files, { [CONFIG]: "{ }" });
    expect(await run("init xsd")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--force"),
    });
    expect(readFileSync(path(CONFIG), "utf8")).toBe("{ }");
  });

  test("keeps its other settings, as far as the schemas still have what they name", async () => {
    const { init } = project(files, { [CONFIG]: JSON.stringify(earlier) });
    const { config, printed } = await init("--force");
    expect(config).toEqual({
      ...earlier,
      schemas: ["xsd"],
      exclude: ["other/x.xsd", "xsd/o.xsd"],
      aliases: { ns: `${IETF}host-1.0`, tag: "urn:x:tag-1.0" },
      usage: { "tag:go": { verb: "update" } },
    });
    expect(printed).toMatch(/"gone" is dropped.*\n.*"gone:go".* is dropped/);
    expect((await init("--force")).config).toEqual(config);
  });

  test("takes back a file that was mended, unless --exclude names it", async () => {
    const { path, init } = project(files);
    await init();
    writeFileSync(path("xsd/o.xsd"), otherSchema(""));
    expect((await init("--force --exclude xsd/o.xsd")).excluded).toEqual(["o.xsd"]);
    const { excluded, printed } = await init("--force");
    expect(excluded).toEqual([]);
    expect(printed).toContain("o.xsd is no longer excluded");
  });
});

test.each([
  ["init gone", "There is no such file or folder"],
  ["init docs", "holds no .xsd file"],
  ["init xsd --frames gone.xml", "nothing was written"],
])("%s writes nothing", async (line, message) => {
  const { path, run } = project({ "t.xsd": schema("") }, { "docs/a.txt": "" });
  expect(await run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(existsSync(path(CONFIG))).toBe(false);
});
