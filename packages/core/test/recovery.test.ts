import { readFileSync } from "node:fs";
import { createCodec } from "eppjson";
import { ietf, profile } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { command, frame, IETF, refusal } from "./frames.js";

const TR_ID = "<trID><clTRID>ABC-1</clTRID><svTRID>SV-1</svTRID></trID>";
const trID = { clTRID: "ABC-1", svTRID: "SV-1" };
const response = (content: string) => frame(`<response>${content}${TR_ID}</response>`);
const refused = (text: string) => response(`<result code="2005"><msg>${text}</msg></result>`);
const notice = (text: string) =>
  response(
    '<result code="1301"><msg>Next</msg></result><msgQ count="5" id="777">' +
      `<qDate>2026-01-05T10:00:00Z</qDate><msg>${text}</msg></msgQ>`,
  );
const info = (children: string) =>
  response(
    `<result code="1000"><msg>Done</msg></result><resData><d:infData xmlns:d="${IETF}domain-1.0">` +
      '<d:name>a.example</d:name><d:roid>D1-A</d:roid><d:status s="ok"/><d:clID>reg</d:clID>' +
      `${children}</d:infData></resData>`,
  );

/** What `inspect` makes of a frame that `decode` refuses. */
function recovered(xml: string | Uint8Array) {
  expect(refusal(() => ietf.decode(xml)).issues).toHaveLength(1);
  const inspection = ietf.inspect(xml);
  expect(inspection.issues[0].code).toMatch(/^(malformed-xml|encoding)$/);
  return inspection;
}

describe.skipIf(!hasShared)("the reported frames", () => {
  const report = (name: string) => readFileSync(sharedPath("reports", "frames", `${name}.xml`));

  it("reads a refusal that quotes an element without a name", () => {
    const { message } = recovered(report("nameless-element"));
    expect(message.result[0]["@code"]).toBe("2005");
    expect(message.result[0].value).toEqual([
      { "#text": "<contact:>the address was refused</contact:>" },
    ]);
  });

  it.each([
    ["bare-ampersand", "777", "Transfer asked by Smith & Sons", '"&"'],
    ["latin-1-byte", "778", "Solde épuisé", "0xE9"],
  ])("reads the poll message of %s", (name, id, msg, cause) => {
    const { message, issues } = recovered(report(name));
    expect(message.msgQ).toMatchObject({ "@id": id, msg });
    const issue = { message: expect.stringContaining(cause), path: "/msgQ/msg", line: 2 };
    expect(issues).toMatchObject([issue]);
  });

  it("keeps the data of an unhandled namespace", () => {
    const { message, issues } = ietf.inspect(report("unhandled-namespace"));
    expect(issues).toEqual([]);
    expect(message.result[0].extValue[0].value.infData.rgpStatus["@s"]).toBe("redemptionPeriod");
  });
});

describe("text that is not escaped", () => {
  it.each([
    ...["A & B", "a&nbsp;b", "?a=1&b=2;", "&#0; &#xD800; &#x110000; &#; &#x1b;", "a ]]> b"],
    ...["1 < 2 > 0", "a <b and c", "Ann <ann@example.com>", "<>", "</>", "<1>", "<a:b:c>"],
    ...["one<br>two<br>three", "<domain:name> is missing", "no </domain:name> here"],
    ...[
      "a <msg> b",
      "a </msg> b",
      "a </response> b",
      "</epp> is early",
      "a <trID> b",
      "x </result>",
    ],
    ...['<result code="1000"> was expected', "a <!-- b", "a <![CDATA[ b", "a <? b"],
    ...['<?xml version="1.0"?> is wrong', "<!DOCTYPE html> came", '<a href="x>'],
  ])("is kept as it was sent: %s", (text) => {
    const result = [{ "@code": "2005", msg: text }];
    expect(recovered(refused(text)).message).toEqual({ kind: "response", result, trID });
    const { message, issues } = recovered(notice(text));
    expect([message.msgQ.msg, message.trID]).toEqual([text, trID]);
    expect(new Set(issues.map(({ path }) => path))).toEqual(new Set(["/msgQ/msg"]));
  });

  it("still has its references and CDATA read, and its comments left out", () => {
    const { message } = recovered(notice("& &amp;&#233;<![CDATA[<&>]]><!-- a -- b --><?a b?>!"));
    expect(message.msgQ.msg).toBe("& &é<&>!");
  });

  it("stays beside the elements of a poll message", () => {
    const { msg } = recovered(notice("Pay <b>5 & 6</b> <now")).message.msgQ;
    expect(msg).toEqual({
      b: "5 & 6",
      "#text": ["Pay ", " <now"],
      "#order": ["#text", "b", "#text"],
    });
  });

  it.each(["\0", "\x1b", "\uffff", "\ud800"])("has U+FFFD for the character %j", (character) => {
    const { message, issues } = recovered(notice(`a${character}b<![CDATA[${character}]]>`));
    expect(message.msgQ.msg).toBe("a\ufffdb\ufffd");
    expect(issues).toMatchObject([{ message: expect.stringMatching(/: U\+[\dA-F]{4}$/) }]);
  });
});

describe("bytes in the wrong encoding", () => {
  const declared = (name: string, text: string) =>
    `<?xml version="1.0" encoding="${name}"?>${notice(text)}`;

  it.each([
    ["Windows-1252", Buffer.from(notice("\x80 5 \x96 d\xfb"), "latin1"), "€ 5 – dû"],
    ["Latin-1 amid UTF-8", Buffer.from(notice("\xc3\xa9 \xe9 \xe2\x82"), "latin1"), "é é â‚"],
    ["UTF-8 called ASCII", Buffer.from(declared("US-ASCII", "é")), "é"],
    ["an unknown name", Buffer.from(declared("UFT-8", "é")), "é"],
    ["half a pair in UTF-16", Buffer.from(`\ufeff${notice("a\ud800")}`, "utf16le"), "a\ufffd"],
  ])("are read: %s", (_, bytes, text) => {
    const { message, issues } = recovered(bytes);
    expect(message.msgQ.msg).toBe(text);
    expect(issues).toMatchObject([{ code: "encoding" }]);
  });
});

describe("damaged markup", () => {
  const BOM = "\xef\xbb\xbf";

  it.each(["\0", "\n\0", "\0\0\0\x01", "\0\0\x01\xe9", "\xa0", `\n${BOM}`, BOM.repeat(3)])(
    "is left out before a frame: %j",
    (junk) => {
      const { message } = recovered(Buffer.from(junk + notice("Hello"), "latin1"));
      expect(message).toEqual(ietf.decode(notice("Hello")));
    },
  );

  const whole = info("<d:crID>reg</d:crID>");
  const ends = [...whole.matchAll(/<\/[\w:]+>/g)].map(({ 0: tag, index }) => [tag, index] as const);

  it.each(ends)("is mended where %s is missing or has another name", (tag, index) => {
    for (const other of ["", "</other>", tag.slice(0, -1), tag.replace("/", "/ ")]) {
      const xml = whole.slice(0, index) + other + whole.slice(index + tag.length);
      const { message, issues } = recovered(xml);
      expect(message, xml).toEqual(ietf.decode(whole));
      expect(issues, xml).toHaveLength(1);
    }
  });

  it.each([
    ['count="5" id="777"', "count=5 id=777"],
    ['count="5" id="777"', 'count="5"id="777"'],
    ['count="5" id="777"', 'count="5 id="777"'],
    ['id="777"', 'id="777'],
    ['id="777"', 'id="777" id="777"'],
    ['id="777"', 'id="777" xmlns:a="" xmlns:xml="urn:a"'],
    ["<trID>", "<trID"],
    ["<trID>", "</extension><trID>"],
    ["</msg></msgQ>", "</msgQ></msg>"],
    ["<epp", "\0\0\x01\x02<epp"],
    ["<epp", 'Warning: <b>line 3</b>\n<?xml version="1.0"?><epp'],
    ["<epp", '<?xml version="1.0" encoding=UTF-8?><epp'],
    ["<epp", '<?xml version="1.0"?><?xml version="1.0"?><epp'],
    ["</epp>", "</epp>\0"],
    ["</epp>", "</epp></epp>\r\nbye"],
    ["</response></epp>", "</resp"],
  ])("is mended where %s became %j", (right, wrong) => {
    const { message } = recovered(notice("Hello").replace(right, wrong));
    expect(message).toEqual(ietf.decode(notice("Hello")));
  });

  it("keeps what an attribute's value should have escaped", () => {
    const xml = notice("Hello").replace("777", `<a & "b">`.replaceAll('"', "'"));
    expect(recovered(xml).message.msgQ["@id"]).toBe("<a & 'b'>");
  });

  it("is mended in greetings and commands too", () => {
    const greeting = readFileSync("examples/greeting.xml", "utf8").replace("<svID>", "<svID>A & ");
    expect(recovered(greeting).message.resource.svID).toMatch(/^A & /);
    const check = command("domain:check", "<name>a&b.example</name>");
    expect(recovered(check).message.resource.name).toEqual(["a&b.example"]);
  });

  it("has the schema's issues too, at their places in what was sent", () => {
    const xml = info("<d:crID>a & b</d:crID>\n  <d:crDate>soon</d:crDate><x:y/>");
    expect(recovered(xml).issues).toMatchObject([
      { code: "malformed-xml", path: "/resource/crID", line: 1, column: xml.indexOf("&") + 1 },
      { code: "invalid-value", path: "/resource/crDate", line: 2, column: 3 },
      { code: "unexpected-element", line: 2, column: 28 },
      { code: "malformed-xml", message: expect.stringContaining('prefix "x"'), line: 2 },
    ]);
  });

  it("keeps to the limit of issues", () => {
    const codec = createCodec(profile, { limits: { issues: 3 } });
    expect(codec.inspect(notice("<a>&</a>".repeat(9))).issues).toHaveLength(3);
  });
});

describe("a frame stays unreadable", () => {
  const success = '<result code="1000"><msg>Done</msg></result>';
  const withCode = (attributes: string) => refused("&").replace('code="2005"', attributes);

  it.each([
    ...["", 'code="1\x01000"', 'code="1&0;00"', 'code="10', "code=1000", 'code="1000"5"'].map(
      withCode,
    ),
    ...['code="1000" code="2005"', 'code="100"', 'c ode="1000"'].map(withCode),
    response(`${success}<result code="2005"><msg>&</msg></result>`),
    response(`${success}result code="2005"><msg>&</msg></result>`),
    response(`result code="2005">${success}&`),
    response(`<!-- <result code="2005"> -->${success}&`),
    response(`<result code="2005"><msg>Expected ${success}`),
    response(success) + refused("No"),
    `${response(success)}<result code="2005">`,
    `<epp xmlns="${IETF}epp-1.0"><response><result code="1`,
    `<!DOCTYPE epp>${refused("&")}`,
    "<html><body>502 & more",
    "<epp>&",
  ])("where its result is in doubt: %s", (xml) => {
    expect(ietf.inspect(xml)).toEqual({ issues: refusal(() => ietf.decode(xml)).issues });
  });
});

describe("a password that is not escaped", () => {
  const withPassword = (text: string) => info(`<d:authInfo><d:pw>${text}</d:pw></d:authInfo>`);

  it.each(["k9<Tr&x", "Zq<Xj>Zq", "Zq</Xj>", "Zq<Xj/>&Xj;", "Zq</d:pw>Xj", "Zq</d:authInfo>Xj"])(
    "is read whole, and is in no issue: %s",
    (password) => {
      const { message, issues } = recovered(withPassword(password));
      expect(message.resource.authInfo.pw).toBe(password);
      expect(JSON.stringify(issues)).not.toMatch(/k9|Tr|Zq|Xj/);
    },
  );

  it("has none of its bytes or characters named", () => {
    const { issues } = recovered(Buffer.from(withPassword("a\xe9\x01b"), "latin1"));
    expect(issues).toHaveLength(2);
    expect(JSON.stringify(issues)).not.toMatch(/E9|0001/);
  });
});
