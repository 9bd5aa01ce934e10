import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runCli } from "./run-cli.js";
import { example, folderOf } from "./samples.js";

const CREATE = example("domain-create.xml");
const stderrOf = async (line: string, stdin: string) =>
  (await runCli(line.split(" "), { stdin })).stderr;

/** What the caret of the first issue points at. */
function pointedAt(stderr: string) {
  const [, source, caret] = stderr.split("\n");
  return source.slice(caret.indexOf("^"));
}

describe("an issue", () => {
  it("has its file, line and column, its source line and a caret", async () => {
    const xml = '<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">\n  <command>\n    <poll op="get"/>';
    const cwd = folderOf({ "poll.xml": `${xml}\n  </command>\n</epp>` });
    const [headline, ...excerpt] = (await runCli(["validate", "poll.xml"], { cwd })).stderr.split(
      "\n",
    );
    expect(headline).toMatch(/^poll\.xml:3:11: .*"get"/);
    expect(excerpt).toEqual(['  3 |     <poll op="get"/>', "    |           ^", ""]);
  });

  it.each([
    [
      "a value",
      '"FI"',
      '"Finland"',
      /^<stdin>:16:17: .*\(at \/resource\/postalInfo\/0\/addr\/cc\)/,
      '"Finland"',
    ],
    ["a key", '"email": "', '"e-mail": "', /^<stdin>:22:5: .*did you mean "email"\?/, '"e-mail"'],
    ["the syntax", '"c-0001",', '"c-0001"', /^<stdin>:6:5: Not valid JSON/, '"postalInfo"'],
  ])("about %s of JSON has them too", async (_, good, bad, headline, token) => {
    const stderr = await stderrOf("to-xml", example("contact-create.json").replace(good, bad));
    expect(stderr).toMatch(headline);
    expect(pointedAt(stderr).slice(0, token.length)).toBe(token);
  });

  it.each([
    [
      "a resource alone",
      "--type domain:info",
      '{"name": {"@hosts": "some", "#text": "a.example"}}',
    ],
    [
      "one item for a list",
      "--type domain:update",
      '{"name": "a", "add": {"status": {"@s": "some"}}}',
    ],
    ["prefixed JSON", "--dialect prefixed", '{"poll": {"@op": "some"}}'],
  ])("finds its place in %s", async (_, flags, stdin) => {
    expect(pointedAt(await stderrOf(`to-xml ${flags}`, stdin))).toMatch(/^"some"/);
  });

  it("counts the marks of a specification in its column", async () => {
    const lines = CREATE.replace('"y"', '"x"')
      .replace(/^(?=.)/gm, "   C:")
      .split("\n");
    const stderr = await stderrOf("to-json", lines.join("\n"));
    const [line, column] = stderr.split(":").slice(1, 3).map(Number);
    expect(lines[line - 1].slice(column - 1)).toMatch(/^unit="x"/);
    expect(pointedAt(stderr)).toMatch(/^unit="x"/);
  });

  it("shows only the near part of a long line", async () => {
    const stderr = await stderrOf("to-json", CREATE.replace(/\n */g, " ").replace('"y"', '"x"'));
    expect(stderr.split("\n")[1]).toMatch(/^ {2}1 \| ….{100,125}…$/);
    expect(pointedAt(stderr)).toMatch(/^unit="x"/);
  });

  it("lets no control character of the input or of a file's name reach the terminal", async () => {
    const cwd = folderOf({ "a\x1b[2J.xml": CREATE.replace("example.com", "a\x1b[2J\u202e") });
    const { stderr } = await runCli(["validate", "."], { cwd });
    expect(stderr).toContain("\\u001b[2J\\u202e");
    expect(stderr).toMatch(/^[\n -~]+$/);
  });

  it("has colours at a terminal, unless NO_COLOR is set", async () => {
    const call = { stdin: "<a>", terminal: true };
    expect((await runCli(["to-json", "-"], call)).stderr).toContain("\x1b[31m^");
    const plain = await runCli(["to-json", "-"], { ...call, env: { NO_COLOR: "1" } });
    expect(plain.stderr).toBe(await stderrOf("to-json", "<a>"));
  });
});

describe("no issue shows a secret", () => {
  const SECRET = "Zq7";
  const oneLine = (name: string) => example(name).replace(/\n */g, "");
  const inCreate = (authInfo: string) =>
    oneLine("domain-create.xml").replace(/<domain:authInfo>.*<\/domain:authInfo>/, authInfo);

  it.each([
    [
      "beside the fault",
      inCreate("<domain:authInfo><domain:pw>Zq7</domain:pw><x/></domain:authInfo>"),
    ],
    ["in a mistyped element", inCreate("<domain:auht><domain:wp>Zq7</domain:wp></domain:auht>")],
    ["without its element", inCreate("<domain:authInfo>Zq7</domain:authInfo>")],
    ["in an attribute", inCreate('<domain:authInfo pw="Zq7"/>')],
    ["in a comment", inCreate("<!-- password: Zq7 --><x/>")],
    ["in an element that is not closed", inCreate("<domain:authInfo><domain:pw>Zq7")],
    ["that is too short", oneLine("login.xml").replace(/<pw>.*<\/pw>/, "<pw>Zq7</pw>")],
    [
      "in an unknown extension",
      oneLine("logout.xml").replace(
        "<logout/>",
        '$&<extension><k xmlns="urn:x">Zq7</k></extension>',
      ),
    ],
    ["under a mistyped key", oneLine("domain-create.json").replace(/"pw": "\w+"/, '"wp": "Zq7"')],
    ["without its object", oneLine("domain-create.json").replace(/\{"pw": "\w+"\}/, '"Zq7"')],
    ["without quotes", oneLine("domain-create.json").replace(/"pw": "\w+"/, '"pw": Zq7')],
    [
      "given twice",
      oneLine("domain-create.json").replace(/"pw": "\w+"/, '"pw": "Zq7", "pw": "Zq7"'),
    ],
  ])("%s", async (_, stdin) => {
    const stderr = await stderrOf("validate", stdin);
    expect(stderr).toContain("***");
    expect(stderr).not.toContain(SECRET);
  });

  const SYNTAX = [
    ..."<>&\"' =;\\{},:[]\n\t\x01",
    "</",
    "/>",
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?",
    "?>",
    "&#",
    "<?xml ",
  ];
  const pieces = fc.array(fc.oneof(fc.constantFrom(...SYNTAX), fc.constant(SECRET)), {
    minLength: 1,
    maxLength: 7,
  });

  it.each(["login.xml", "domain-create.xml", "login.json", "domain-create.json"])(
    "that is pasted into %s unescaped",
    async (name) => {
      const property = fc.asyncProperty(pieces, fc.boolean(), async (password, joined) => {
        const text = joined ? oneLine(name) : example(name);
        const stdin = text.replace(/(?<=pw>|"pw": ")[^<"]+/, () => password.join(""));
        expect(await stderrOf("validate", stdin)).not.toContain(SECRET);
      });
      await fc.assert(property, { seed: 5730, numRuns: 300 });
    },
  );
});
