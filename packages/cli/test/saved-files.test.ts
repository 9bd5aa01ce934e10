import { describe, expect, it } from "vitest";
import { runCli } from "./run-cli.js";
import { example, exampleJson, folderOf, framesIn, jsonLines } from "./samples.js";

const XML = example("contact-create.xml");
const JSON_TEXT = example("contact-create.json");
const [HELLO, LOGOUT] = [example("hello.xml"), example("logout.xml")];
const [contact, hello, logout] = ["contact-create", "hello", "logout"].map(exampleJson);

const bytes = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const latin1 = (text: string) => Buffer.from(text, "latin1");
const marked = (mark: string, text: string) => text.trimEnd().replace(/^/gm, mark);
const declaredLatin1 = latin1(XML.replace("UTF-8", "ISO-8859-1"));

function framed(frame: string | Uint8Array, counted = 4) {
  const header = Buffer.alloc(4);
  header.writeUInt32BE(Buffer.byteLength(frame) + counted);
  return bytes(header, frame);
}

const SAVED: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CR alone": (text) => text.replaceAll("\n", "\r"),
  "blank lines around": (text) => `\n \n${text}\n\n`,
  "no indentation": (text) => text.replace(/^ +/gm, ""),
  "one line": (text) => text.replace(/\n */g, ""),
};

describe("a frame gives the clean file's JSON", () => {
  const FOOTER =
    "\nAuthor      Standards Track      [Page 12]\n\f\nRFC 5733      EPP      August 2009\n";
  it.each([
    ...Object.entries(SAVED).map(([name, save]) => [name, save(XML)] as const),
    ["a declared legacy encoding", declaredLatin1],
    ["CDATA and references", XML.replace("Helsinki", "<![CDATA[Hel]]>&#115;inki")],
    ["comments", XML.replace("Helsinki", 'Hel<!-- <?xml version="1.0"?> -->sinki<?pi ?>')],
    ["a length header", framed(XML)],
    ["a length header and a line end", bytes(framed(XML), "\r\n")],
    ["a length header before UTF-16", framed(utf16(`\ufeff${XML}`))],
    ["C: marks", marked("C:", XML)],
    ["indented S: marks and a space", marked("   S: ", XML)],
    ["marks in UTF-16", utf16(`\ufeff${marked("C:", XML)}`)],
    ["marks across a page break", marked("   C:", XML).replace("<command>\n", `$&${FOOTER}\n`)],
  ])("with %s", async (_, stdin) => {
    const { stdout, stderr } = await runCli(["to-json"], { stdin });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual(contact);
  });
});

describe("JSON gives the clean file's frame", () => {
  it.each(Object.entries(SAVED))("with %s", async (_, save) => {
    const clean = await runCli(["to-xml"], { stdin: JSON_TEXT });
    expect(await runCli(["to-xml"], { stdin: save(JSON_TEXT) })).toEqual({ ...clean, status: 0 });
  });
});

describe("several in one file", () => {
  it.each([
    ["a capture", bytes(framed(HELLO), framed(XML), framed(LOGOUT))],
    ["an exchange", [marked("C:", HELLO), marked("S:", XML), marked("S:", LOGOUT)].join("\n\n")],
    ["a log", HELLO + XML + LOGOUT],
    ["a log without line ends", [HELLO, XML, LOGOUT].map((xml) => xml.trim()).join("")],
    ["a log in UTF-16", utf16(`\ufeff${HELLO}${XML}${LOGOUT}`)],
    ["files of several encodings, joined", bytes(HELLO, declaredLatin1, `\ufeff${LOGOUT}`)],
  ])("%s gives a line for each frame", async (_, stdin) => {
    const { stdout, stderr } = await runCli(["to-json"], { stdin });
    expect([stderr, ...jsonLines(stdout)]).toEqual(["", hello, contact, logout]);
  });

  it.each([0, 2])("messages indented by %i go to frames and back", async (indent) => {
    const messages = [hello, contact, logout];
    const stdin = messages.map((message) => JSON.stringify(message, null, indent)).join("\n");
    const frames = await runCli(["to-xml", "--pretty"], { stdin });
    expect(jsonLines((await runCli(["to-json"], { stdin: frames.stdout })).stdout)).toEqual(
      messages,
    );
  });

  it.each([
    ["a frame that is cut short", `${HELLO}${HELLO.slice(0, 86)}\n${LOGOUT}`, /^<stdin>:[78]:/],
    ["bytes that are not UTF-8", bytes(HELLO, latin1(XML), LOGOUT), /^<stdin>:\d\d:\d+: The bytes/],
    [
      "a capture's last frame",
      bytes(framed(HELLO), framed(LOGOUT), framed(XML).subarray(0, 99)),
      /frame 3/,
    ],
  ])("%s leaves the other frames", async (_, stdin, place) => {
    const { status, stdout, stderr } = await runCli(["to-json"], { stdin });
    expect([status, ...jsonLines(stdout)]).toEqual([1, hello, logout]);
    expect(stderr).toMatch(place);
  });

  it("a list under the name of JSON Lines is one mistake", async () => {
    const cwd = folderOf({ "all.jsonl": JSON.stringify([hello, logout], null, 2) });
    const { stderr } = await runCli(["to-xml", "all.jsonl"], { cwd });
    expect(stderr.match(/^all.*/gm)).toEqual([expect.stringContaining("This is a list")]);
  });

  it("a broken line of JSON Lines leaves the others", async () => {
    const cwd = folderOf({ "all.JSONL": '{"kind":"hello"}\r\n\r\n{"kind":\r\n{"kind":"hello"}' });
    const { status, stdout, stderr } = await runCli(["to-xml", "."], { cwd });
    expect([status, framesIn(stdout).length]).toEqual([1, 2]);
    expect(stderr).toMatch(/^all\.JSONL:3:9: /);
  });
});

describe("a file that cannot be read one way only names the cause", () => {
  it.each([
    ["to-json", latin1(XML), /:8:18: The bytes here are not valid UTF-8.*XML declaration/],
    [
      "to-xml",
      latin1(JSON_TEXT),
      /:9:19: The bytes here are not valid UTF-8: save the file as UTF-8\n/,
    ],
    ["to-json", framed(XML, 0), /must count its own four bytes/],
    ["to-json", framed(XML).subarray(0, 200), /cut short/],
    [
      "to-json",
      `<!-- a note -->\n${HELLO}`,
      /:2:1: An XML declaration may only stand at the very start/,
    ],
    ["to-json", `${HELLO}<epp/>`, /Nothing may follow the root/],
    ["to-json", JSON_TEXT, /This is JSON, not XML/],
    ["to-json", " \n", /is empty/],
    ["to-xml", "", /is empty/],
    ["to-xml", '{"kind": "hello",\n "kind": "command"}', /:2:2: The key "kind" is given twice/],
    ["to-xml", `\`\`\`json\n${JSON_TEXT}\`\`\``, /Markdown fence/],
  ])("%s, case %#", async (command, stdin, cause) => {
    const result = await runCli([command], { stdin });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(cause) });
    expect(result.stderr).not.toContain("\ufffd");
  });
});
