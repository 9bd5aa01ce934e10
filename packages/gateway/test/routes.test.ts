import { createCodec } from "eppjson";
import { gateway } from "eppjson/gateway";
import { ietf } from "eppjson/ietf";
import Fastify from "fastify";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  dataUnit,
  domainCreated,
  domainInfo,
  LOGIN,
  objectXml,
  startMock,
  textIn,
} from "../../../test/support/mock-registry.js";
import { authInfo, contact, domain, onMock } from "./harness.js";

const name = "example.com";
const period = { "@unit": "y", "#text": "2" };
const fee = { fee: { check: { command: [{ "@name": "create" }] } } };
const long = `${"a".repeat(60)}.`.repeat(4).concat("example");
const XML = "application/epp+xml";
const checked = (avail: string, reason = "") =>
  objectXml("domain:chkData", `<cd><name avail="${avail}">${name}</name>${reason}</cd>`);

describe("a request becomes a command", () => {
  const D = `domains/${name}`;
  // biome-ignore format: a table
  it.each([
    [`HEAD ${D}`, {}, "domain:check", { name: [name] }],
    ["HEAD contacts/jd1234", {}, "contact:check", { id: ["jd1234"] }],
    [`GET ${D}/`, {}, "domain:info", { name }],
    [`GET domains/${long}`, {}, "domain:info", { name: long }],
    ["GET contacts/a%2F%3C%C3%A9%26", {}, "contact:info", { id: "a/<é&" }],
    ["GET contacts/_check", {}, "contact:info", { id: "_check" }],
    [`GET ${D}?filter=hosts&val=del`, {}, "domain:info", { name: { "@hosts": "del", "#text": name } }],
    [`GET ${D}`, { headers: { "REPP-AuthInfo": "2fooBAR" } }, "domain:info", domain],
    [`GET ${D}`, { headers: { "RPP-AuthInfo": "sésame", "RPP-Roid": "C1-X" } }, "domain:info", { name, authInfo: { pw: { "@roid": "C1-X", "#text": "sésame" } } }],
    ["POST domains/_check", { body: { name: [name, "b.example"], extensions: fee } }, "domain:check", { name: [name, "b.example"], extensions: fee }],
    ["POST domains/_info", { body: domain }, "domain:info", domain],
    ["POST domains", { body: { ...domain, period: { "@unit": "y", "#text": 2 } } }, "domain:create", { ...domain, period }],
    ["POST contacts", { body: contact, headers: { "content-type": "application/epp+json" } }, "contact:create", contact],
    [`PATCH ${D}`, { body: { chg: { authInfo } } }, "domain:update", { name, chg: { authInfo } }],
    [`PATCH ${D}`, { body: { name, chg: { authInfo } } }, "domain:update", { name, chg: { authInfo } }],
    ["DELETE hosts/ns.example.com", { body: "" }, "host:delete", { name: "ns.example.com" }],
    [`POST ${D}/renewals`, { body: { curExpDate: "2027-04-03", period } }, "domain:renew", { name, curExpDate: "2027-04-03", period }],
    [`POST ${D}/renewals?current-date=2027-04-03+02:00&unit=y&value=2`, {}, "domain:renew", { name, curExpDate: "2027-04-03+02:00", period }],
    [`POST ${D}/transfers`, { body: { authInfo, period } }, "domain:transfer request", { ...domain, period }],
    [`POST ${D}/transfers?unit=y&value=2`, { headers: { "REPP-AuthInfo": "2fooBAR" } }, "domain:transfer request", { ...domain, period }],
    [`GET ${D}/transfers/latest`, {}, "domain:transfer query", { name }],
    [`PUT ${D}/transfers/latest`, {}, "domain:transfer approve", { name }],
    [`DELETE ${D}/transfers/latest?op=reject`, {}, "domain:transfer reject", { name }],
    ["GET messages", {}, "poll", { "@op": "req" }],
    ["DELETE messages/12345", {}, "poll", { "@op": "ack", "@msgID": "12345" }],
  ])("%s with %j", async (line, sent, command, resource) => {
    const { call, registry } = await onMock({ onCommand: (c) => c.respond({ data: checked("1") }) });
    expect((await call(line, sent)).status).toBe(200);
    const [type, op] = command.split(" ");
    const commands = registry.commands().map(({ xml }) => ietf.decode(xml));
    expect(commands).toEqual([{ kind: "command", type, op, resource, clTRID: expect.any(String) }]);
  });

  it.each([
    [LOGIN.clID, "cancel"],
    ["registrar-y", "reject"],
  ])("stops a transfer that %s asked for with %s", async (reID, op) => {
    const data = objectXml("domain:trnData", `<name>${name}</name><reID>${reID}</reID>`);
    const { call, registry } = await onMock({ onCommand: (c) => c.respond({ data }) });
    const { headers } = await call(`DELETE ${D}/transfers/latest`, {
      headers: { "REPP-Cltrid": "mine-1" },
    });
    const sent = registry.commands().map(({ xml }) => ietf.decode(xml));
    expect(sent).toMatchObject([{ op: "query" }, { op, clTRID: "mine-1" }]);
    expect(headers["repp-cltrid"]).toBe("mine-1");
  });
});

describe("a response", () => {
  it("is the flat resource, with the envelope in headers", async () => {
    const { call, registry } = await onMock({
      onCommand: (c) =>
        c.respond({
          data: domainInfo(),
          msgQ: '<msgQ count="5" id="9"/>',
          extension: objectXml("rgp:infData", '<rgpStatus s="addPeriod"/>'),
        }),
    });
    const { status, headers, json } = await call(`GET domains/${name}`);
    const extensions = { rgp: { infData: { rgpStatus: [{ "@s": "addPeriod" }] } } };
    const resource = { name, roid: "D1-X", clID: LOGIN.clID, extensions };
    expect([status, json]).toEqual([200, { ...resource, "#msgQ": { "@count": "5", "@id": "9" } }]);
    expect(headers).toMatchObject({
      "repp-eppcode": "1000",
      "repp-cltrid": textIn(registry.commands()[0].xml, "clTRID"),
      "repp-svtrid": "sv-1",
      "repp-queue-size": "5",
      "cache-control": "no-store",
    });
  });

  it("is the greeting's resource for OPTIONS, and the whole message for poll", async () => {
    const { call } = await onMock({ onCommand: (c) => c.respond({ code: 1300 }) });
    expect((await call("OPTIONS /repp/v1")).json.svID).toBe("Mock registry");
    const { json, headers } = await call("GET messages");
    expect(json).toMatchObject({ kind: "response", result: [{ "@code": "1300" }] });
    expect(headers["repp-queue-size"]).toBe("0");
  });

  it("locates a new object by the registry's id, else by the request's", async () => {
    const answers = [{ data: domainCreated("chosen.example") }, { code: 1001 }];
    const { call } = await onMock({ onCommand: (c) => c.respond(answers.shift()) });
    const first = await call("POST domains", { body: domain });
    const second = await call("POST contacts", { body: { ...contact, id: "a/b c" } });
    expect(first.headers.location).toBe("/repp/v1/domains/chosen.example");
    expect([second.status, second.json]).toEqual([200, { "#result": [expect.anything()] }]);
    expect(second.headers.location).toBe("/repp/v1/contacts/a%2Fb%20c");
  });

  it.each([
    ["true", "", { "repp-check-avail": "1" }],
    ["0", "<reason>In use</reason>", { "repp-check-avail": "0", "repp-check-reason": "In use" }],
    [
      "false",
      '<reason lang="et">Hõivatud €</reason>',
      { "repp-check-reason": "H%C3%B5ivatud %E2%82%AC" },
    ],
  ])("answers a check with avail=%s %s in headers", async (avail, reason, headers) => {
    const { call } = await onMock({
      onCommand: (c) => c.respond({ data: checked(avail, reason) }),
    });
    expect(await call(`HEAD domains/${name}`)).toMatchObject({ status: 200, headers });
  });

  it("keeps the registry's text from becoming a header of its own", async () => {
    const data = checked("0", "<reason><b/>x&#13;&#10;Set-Cookie: a=b</reason>");
    const svTRID = `x&#13;&#10;Set-Cookie: a=b ${"9".repeat(20_000)}`;
    const { call } = await onMock({ onCommand: (c) => c.respond({ data, svTRID }) });
    const { status, headers } = await call(`HEAD domains/${name}`);
    expect([status, headers["set-cookie"]]).toEqual([200, undefined]);
    expect(decodeURIComponent(headers["repp-svtrid"])).toMatch(/^x\s+Set-Cookie: a=b 9{150,200}$/);
  });

  it("passes on what breaks the schemas, and logs where", async () => {
    const data = domainInfo().replace("D1-X", "?");
    const extension = objectXml("x:note", "<text>hi</text>", "urn:example:x");
    const { call, log } = await onMock({ onCommand: (c) => c.respond({ data, extension }) });
    const { json } = await call(`GET domains/${name}`);
    expect(json).toMatchObject({
      roid: "?",
      extensions: { "urn:example:x": { note: { text: "hi" } } },
    });
    expect(JSON.parse(log.at(-1)).issues[0]).toEqual({
      code: "invalid-value",
      path: "/resource/roid",
    });
  });

  it("has the codec's style", async () => {
    const codec = createCodec(ietf.profile, { style: "typed" });
    const { call } = await onMock(
      { onCommand: (c) => c.respond({ data: checked("1") }) },
      { codec },
    );
    const { json } = await call("POST domains/_check", { body: { name } });
    expect(json.cd[0].name).toEqual({ "@avail": true, "#text": name });
    expect((await call(`HEAD domains/${name}`)).headers["repp-check-avail"]).toBe("1");
    expect(
      (await call(`POST domains/${name}/renewals?current-date=2027-04-03&unit=y&value=1`)).status,
    ).toBe(200);
  });
});

describe("a 200", () => {
  const rgp = objectXml("rgp:infData", '<rgpStatus s="redemptionPeriod"/>');
  const unhandled = `<extValue><value>${rgp}</value><reason>not in login services</reason></extValue>`;

  it.each([
    [{ msg: "All is well" }, /^\{\}$/],
    [{ code: 1001 }, /^\{"#result":\[\{"@code":"1001"/],
    [{ values: unhandled }, /^\{"#result":.*redemptionPeriod/],
    [{ values: '</result><result code="1000"><msg>And more</msg>' }, /"#result":.*And more/],
  ])("has #result only where it says more than 1000, case %#", async (parts, body) => {
    const { call } = await onMock({ onCommand: (c) => c.respond(parts) });
    expect((await call(`DELETE domains/${name}`)).text).toMatch(body);
  });

  it.each([
    ["renewals?current-date=2027-04-03", ""],
    ["transfers", "/transfers/latest"],
  ])("locates the result of %s", async (route, rest) => {
    const { headers } = await (await onMock()).call(`POST domains/${name}/${route}`);
    expect(headers.location).toBe(`/repp/v1/domains/${name}${rest}`);
  });

  it.each([
    ["<msg>", "en"],
    ['<msg lang="et">', "et"],
    ['<msg lang="e&#10;t">', "en"],
  ])("with %s is in the language %s", async (tag, language) => {
    const { call } = await onMock({
      onCommand: (c) => c.socket.write(dataUnit(`${c.bytes().subarray(4)}`.replace("<msg>", tag))),
    });
    expect((await call(`GET domains/${name}`)).headers["content-language"]).toBe(language);
  });

  it("is given for If-Match: *", async () => {
    const headers = { "if-match": "*" };
    expect((await (await onMock()).call(`DELETE domains/${name}`, { headers })).status).toBe(200);
  });
});

it("serves /rpp/v1, with the later draft's headers", async () => {
  const { call, registry } = await onMock({ onCommand: (c) => c.respond({ code: 1001 }) });
  const password = Buffer.from("2föoBAR").toString("base64");
  const sent = {
    "RPP-Cltrid": "mine-1",
    "RPP-Authorization": `authinfo value=${password}, roid=C1-X`,
  };
  const { headers } = await call(`POST /rpp/v1/domains/${name}/transfers`, { headers: sent });
  expect(registry.commands()[0].xml).toContain('roid="C1-X">2föoBAR<');
  expect(headers).toMatchObject({
    "rpp-code": "01001",
    "rpp-eppcode": "1001",
    "rpp-cltrid": "mine-1",
    "rpp-svtrid": "sv-1",
    location: `/rpp/v1/domains/${name}/transfers/latest`,
  });
  const invalid = await call("POST /rpp/v1/domains", { body: { name } });
  expect(invalid.headers["rpp-eppcode"]).toBe("2003");
  expect(Object.keys({ ...headers, ...invalid.headers }).join()).not.toContain("repp-");
});

describe("XML", () => {
  const command = { kind: "command", type: "domain:create", resource: domain, clTRID: "mine-1" };

  it.each([
    ["a frame", ietf.encode(command), "mine-1"],
    ["a frame in UTF-16", Buffer.from(`\uFEFF${ietf.encode(command)}`, "utf16le"), "mine-1"],
    ["the object alone", ietf.encodeResource("domain:create", domain), expect.any(String)],
  ])("is taken as %s, and given as the registry sent it", async (_, body, clTRID) => {
    const { call, registry } = await onMock({
      onCommand: (c) => c.respond({ data: domainCreated() }),
    });
    const reply = await call("POST domains", {
      body,
      headers: { "content-type": XML, accept: XML },
    });
    const [sent] = registry.commands();
    expect(ietf.decode(sent.xml)).toEqual({ ...command, clTRID });
    expect(reply.headers["content-type"]).toBe(XML);
    expect(reply.text).toBe(`${sent.bytes({ data: domainCreated() }).subarray(4)}`);
  });

  it.each([
    [`${XML};q=0.9, application/json;q=0.1`, XML],
    [`${XML}, */*`, XML],
    [`${XML}, application/problem+json`, XML],
    [`application/json, ${XML}`, "application/json"],
    ["application/epp+json", "application/json"],
    ["text/html, application/xml;q=0.9, */*;q=0.8", "application/json"],
  ])("with Accept: %s comes as %s", async (accept, type) => {
    const { call } = await onMock();
    expect((await call("OPTIONS", { headers: { accept } })).headers["content-type"]).toContain(
      type,
    );
  });
});

it("lives under a prefix in a user's server, leaves its routes alone, and logs out with it", async () => {
  const registry = await startMock();
  onTestFinished(registry.close);
  const app = Fastify().post("/own", async ({ body }) => body);
  const options = {
    codec: ietf,
    registry: { ...registry.address, login: LOGIN },
    auth: () => "me",
  };
  await app.register(gateway, { ...options, prefix: "/com" });
  app.get("/com/metrics", async () => "its own");
  expect((await app.inject("/com/metrics")).body).toBe("its own");
  const created = await app.inject({ method: "POST", url: "/com/repp/v1/domains", body: domain });
  expect(created.headers.location).toBe(`/com/repp/v1/domains/${name}`);
  expect((await app.inject({ method: "POST", url: "/own", body: domain })).json()).toEqual(domain);
  await app.close();
  expect(registry.verbs()).toEqual(["login", "create", "logout"]);
});
