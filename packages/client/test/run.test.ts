import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { compileSchemas } from "@eppjson/compiler";
import { createCodec, EppError } from "eppjson";
import { createPool, RefusedError, ResultCode, UnusableReplyError } from "eppjson/client";
import { ietf as flat } from "eppjson/ietf";
import { ietf } from "eppjson/ietf/typed";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  domainInfo,
  IETF,
  LOGIN,
  objectXml,
  startMock,
  textIn,
} from "../../../test/support/mock-registry.js";

/** A pool before a registry that gives these answers in turn, and the last one ever after. */
async function answering(answers: object[], codec = ietf) {
  const registry = await startMock({
    onCommand: (call) => call.respond(answers.length > 1 ? answers.shift() : answers[0]),
  });
  const pool = createPool(codec, { ...registry.address, login: LOGIN });
  onTestFinished(() => pool.close().then(registry.close));
  return { pool, sent: () => registry.commands().map(({ xml }) => xml) };
}

const failure = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );
const name = "example.com";
const checked = (avail: string) => ({
  data: objectXml("domain:chkData", `<cd><name ${avail}>${name}</name></cd>`),
});

describe("ResultCode", () => {
  it("names each code that the schema of RFC 5730 has", () => {
    const codes = readFileSync("schemas/epp-1.0.xsd", "utf8").match(/(?<=value=")[12]\d{3}(?=")/g);
    expect(Object.values(ResultCode)).toEqual(codes.map(Number));
  });
});

describe("a refusal of run", () => {
  it("has the code, the command, the object and the reasons, and no secret", async () => {
    const pw = "2fooBAR-secret";
    const echo = objectXml("domain:pw", pw);
    const values = `<extValue><value>${echo}</value><reason>${pw} is too weak</reason></extValue>`;
    const { pool } = await answering([{ code: 2306, msg: "Policy error", values }]);
    const error = await failure(
      pool.run("domain:transfer", { name, authInfo: { pw } }, { op: "request" }),
    );
    expect(error).toBeInstanceOf(RefusedError);
    expect(error).toMatchObject({ code: 2306, reply: { ok: false, code: 2306 } });
    expect(error.message).toMatch(
      /^The registry answered 2306 to domain:transfer \(request\) for example.com: Policy error: .* is too weak/,
    );
    const all = inspect([error, error.reply, String(error.reply.frame)], { depth: null });
    expect(all).not.toContain(pw);
  });

  it("names a few of many objects", async () => {
    const { pool } = await answering([{ code: 2306 }]);
    const error = await failure(
      pool.run("contact:check", { id: ["id-1", "id-2", "id-3", "id-4", "id-5"] }),
    );
    expect(error.message).toContain("contact:check for id-1, id-2, id-3 and 2 more:");
  });
});

describe.each([ietf, flat])("the data of run in the $style style", (codec) => {
  const fee = (amount: string) => ({
    ...checked('avail="1"'),
    extension: objectXml(
      "fee:chkData",
      `<currency>EUR</currency><cd><objID>a</objID><command name="create"><fee>${amount}</fee></command></cd>`,
      `${IETF}epp:fee-1.0`,
    ),
  });

  it.each([
    ["no data", {}, "has no domain:chkData"],
    ["other data", { data: domainInfo() }, "has domain:infData in place of domain:chkData"],
    ["empty data", { data: objectXml("domain:chkData", "") }, "has an empty domain:chkData"],
    [
      "an entry without a name",
      { data: objectXml("domain:chkData", "<cd/>") },
      "/cd/0/name is missing",
    ],
    ["a word for a boolean", checked('avail="no"'), "/cd/0/name/@avail is not a boolean"],
    ["an empty boolean", checked('avail=""'), "/cd/0/name/@avail is not a boolean"],
    ["no boolean", checked(""), "/cd/0/name/@avail is missing"],
    [
      "a comma in a fee",
      fee("12,50"),
      "/extensions/fee/chkData/cd/0/command/0/fee/0 is not a number",
    ],
  ])("is refused where a check has %s", async (_, answer, reason) => {
    const { pool } = await answering([answer], codec);
    const error = await failure(pool.run("domain:check", { name }));
    expect(error).toBeInstanceOf(UnusableReplyError);
    expect(error.message).toContain(reason);
    expect(error.reply).toMatchObject({ ok: true, code: 1000 });
  });

  it("is given in spite of other faults, which the reply lists", async () => {
    const data = objectXml(
      "domain:infData",
      `<name>${name}</name><roid>?</roid><exDate>soon</exDate>`,
    );
    const { pool } = await answering([{ data }, fee("12.50")], codec);
    const reply = await pool.run("domain:info", { name });
    expect(reply.data.name).toBe(name);
    expect(reply.issues).not.toEqual([]);
    expect((await pool.run("domain:check", { name })).issues).toEqual([]);
  });

  it("never makes a change that succeeded throw", async () => {
    const extension = objectXml("fee:renData", "<fee>a lot</fee>", `${IETF}epp:fee-1.0`);
    const data = objectXml("domain:renData", `<name>${name}</name>`);
    const { pool } = await answering([{ code: 1001 }, { data, extension }], codec);
    const renew = () => pool.run("domain:renew", { name, curExpDate: "2027-01-05T23:00:00-05:00" });
    expect(await renew()).toMatchObject({ code: 1001, data: undefined });
    expect((await renew()).data.name).toBe(name);
  });
});

describe("a call of run", () => {
  it.each([
    [["fee:check", {}], 'an extension, which goes under "extensions"'],
    [["domain:chkData", {}], "is not a command"],
    [["domain:info", { name }, { extensions: {} }], "those go in the resource"],
    [["domain:info", { name }, { opp: "x" }], 'no option "opp"'],
    [[{ type: "domain:info" }], "Expected a type and its resource"],
    [["logout", {}], "logs in and out by itself"],
    [["domain:inof", { name }], 'did you mean "domain:info"'],
    [["domain:transfer", { name }], "op"],
  ])("is not sent with %j", async (args, message) => {
    const { pool, sent } = await answering([{}]);
    const error = await failure(pool.run(...args));
    expect([TypeError, EppError]).toContain(error.constructor);
    expect(error.message).toContain(message);
    expect(sent()).toEqual([]);
  });

  const URI = "urn:example:tag-1.0";
  const text = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:tag="${URI}" targetNamespace="${URI}">
    <element name="find" type="token"/><element name="found" type="token"/></schema>`;
  const tags = (usage?: object) =>
    createCodec(compileSchemas([{ file: "tag.xsd", text }], { usage }));
  const found = { data: objectXml("tag:found", "yes", URI) };

  it("needs the verb of an element whose usage is unknown", async () => {
    const { pool, sent } = await answering([found], tags());
    await expect(pool.run("tag:find", {})).rejects.toThrow('{ verb: "update" }');
    expect((await pool.run("tag:find", {}, { verb: "info" })).data).toEqual({ "#text": "yes" });
    expect(sent()).toEqual([expect.stringContaining("<info><tag:find")]);
  });

  it("takes the verb and the response from usage", async () => {
    const codec = tags({ "tag:find": { verb: "update", response: "tag:found" } });
    const { pool, sent } = await answering([found], codec);
    expect((await pool.run("tag:find", {}, { clTRID: "mine" })).data).toEqual({ "#text": "yes" });
    expect(sent()[0]).toContain("<update><tag:find");
    expect(textIn(sent()[0], "clTRID")).toBe("mine");
  });
});

describe("messages", () => {
  const notice = (id: string, content = "<msg>Hello</msg>") => ({
    code: 1301,
    msgQ: `<msgQ count="1" id="${id}">${content}</msgQ>`,
  });
  const [ACKED, EMPTY] = [{}, { code: 1300 }];
  const ops = (frames: string[]) =>
    frames.map((xml) => /<poll (.*?)\/>/.exec(xml)?.[1].replace(/\w+=|"/g, ""));

  it.each([
    ['<msg lang="fr"> Bonjour </msg>', "Bonjour"],
    ["<msg>Domain <b>a.example</b>, or <i>b<u>c</u></i>.</msg>", "Domain a.example, or bc."],
    ["<msg>Low:\n  <limit>200</limit><balance>5</balance>\n</msg>", "Low: 200 5"],
    ["<msg>\n<a>1</a>\n<b>2</b>\n<a>3</a>\n</msg>", "1 2 3"],
    ["<msg><hr/>One<br/>two <br/>three<br/></msg>", "One two three"],
    ["<msg>Smith & Sons</msg>", "Smith & Sons"],
    ["<msg/>", ""],
    ["", ""],
  ])("has a sentence for %j in both styles", async (content, text) => {
    for (const codec of [ietf, flat]) {
      const { pool } = await answering([notice("7", content)], codec);
      expect((await pool.messages().next()).value).toMatchObject({ id: "7", text });
    }
  });

  it("goes on until the queue is empty, and acknowledges each message once", async () => {
    const first = { ...notice("1", "<qDate>2026-01-01T00:00:00Z</qDate>"), data: domainInfo() };
    const { pool, sent } = await answering([first, ACKED, notice("2"), ACKED, EMPTY]);
    const seen = [];
    for await (const one of pool.messages()) {
      seen.push([one.date, one.type, one.resource?.name]);
      // Neither call is awaited.
      one.ack();
      one.ack();
    }
    expect(seen).toEqual([
      ["2026-01-01T00:00:00Z", "domain:infData", name],
      [undefined, undefined, undefined],
    ]);
    expect(ops(sent())).toEqual(["req", "ack 1", "req", "ack 2", "req"]);
  });

  const drain = async (pool, handle) => {
    for await (const one of pool.messages()) await handle(one);
  };

  it("acknowledges nothing by itself, and refuses to go on", async () => {
    const { pool, sent } = await answering([notice("1")]);
    for await (const _ of pool.messages()) break;
    await expect(drain(pool, () => {})).rejects.toThrow(/Message 1 was not acknowledged.*ack\(\)/);
    expect(ops(sent())).toEqual(["req", "req"]);
  });

  it("refuses to go on after an acknowledgement that failed, unless it is repeated", async () => {
    const { pool } = await answering([
      notice("1"),
      { code: 2400 },
      notice("1"),
      { code: 2400 },
      ACKED,
      EMPTY,
    ]);
    const error = await failure(drain(pool, ({ ack }) => ack().catch(() => {})));
    expect(error.cause).toBeInstanceOf(RefusedError);
    await drain(pool, ({ ack }) => ack().catch(ack));
  });

  it.each([
    ["a message that comes again", [notice("1"), ACKED, notice("1")], "sent message 1 again"],
    ["a message without an id", [{ code: 1301 }], "has no id"],
    ["a refusal", [{ code: 2002 }], "answered 2002 to poll (req)"],
  ])("ends with an error at %s", async (_, answers, message) => {
    const { pool } = await answering(answers);
    await expect(drain(pool, ({ ack }) => ack())).rejects.toThrow(message);
  });

  it.each([{}, { msgQ: '<msgQ count="0" id="0"/>' }])(
    "takes 1000 with %j as empty",
    async (answer) => {
      const { pool } = await answering([answer]);
      expect((await pool.messages().next()).done).toBe(true);
    },
  );
});
