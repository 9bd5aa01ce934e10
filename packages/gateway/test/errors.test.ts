import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, vi } from "vitest";
import { IETF, LOGIN, textIn } from "../../../test/support/mock-registry.js";
import { holdTimers, nextCommand } from "../../client/test/commands.js";
import { authInfo, contact, domain, onMock } from "./harness.js";

const D = "domains/example.com";
const xml = (body: string) => ({ body, headers: { "content-type": "application/epp+xml" } });
const frame = (type: string, name: string, op?: string) =>
  xml(ietf.encode({ kind: "command", type, op, resource: { name } }));
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** Writes a request by hand, with `rest` after its Host header. */
function sendRaw(app, line: string, rest: string) {
  const socket = connect(app.server.address().port, "127.0.0.1").on("error", () => {});
  socket.write(`${line} HTTP/1.1\r\nhost: localhost\r\n${rest}`);
  return socket;
}

describe("a bad request is a problem, and never reaches the registry", () => {
  // biome-ignore format: a table
  it.each([
    ["POST domains", {}, 400, /needs a body/],
    ["POST domains", { body: "{" }, 400, /line 1, column 2/],
    ["POST domains", { body: "[]" }, 400, /must be a JSON object/],
    ["POST domains", { body: '{"name": "a.example", "name": "b.example"}' }, 400, /"name"/],
    ["POST domains", { body: Buffer.from('{"name": "é"}', "latin1") }, 400, /not valid UTF-8/],
    ["POST domains", { body: '{"__proto__": {"name": "a.example"}}' }, 400, /__proto__/],
    ["POST domains", { body: "[".repeat(100_000) }, 400, /depth|deep/],
    ["POST domains", { body: { ...domain, extensions: { nope: {} } } }, 400, /nope/],
    ["POST contacts", { body: { ...contact, voice: 31_612_345_678 } }, 400, /voice/],
    ["POST domains", xml("<!DOCTYPE epp><epp/>"), 400, /DOCTYPE/],
    ["POST domains", frame("domain:delete", "example.com"), 400, /takes domain:create/],
    ["POST domains", xml(ietf.encode({ kind: "hello" })), 400, /not a command/],
    [`POST ${D}/transfers`, frame("domain:transfer", "example.com", "approve"), 400, /operation/],
    [`PATCH ${D}`, { body: { name: "other.example" } }, 400, /differs between the URL and the body/],
    [`DELETE ${D}`, frame("domain:delete", "other.example"), 400, /differs between the URL/],
    [`POST ${D}/renewals`, {}, 400, /curExpDate/],
    [`POST ${D}/renewals?current-date=2027-04-03&unit=y`, {}, 400, /go together/],
    [`POST ${D}/renewals?current-date=2027-04-03`, { body: { curExpDate: "2028-04-03" } }, 400, /differs/],
    [`POST ${D}/renewals?current-date=2027-04-03&vaule=2`, {}, 400, /did you mean "value"/],
    [`DELETE ${D}/transfers/latest?op=approve`, {}, 400, /cancel or reject/],
    [`DELETE ${D}/transfers/latest`, { body: { nope: 1 } }, 400, /nope/],
    [`GET ${D}?filter=hosts&val=some`, {}, 400, /"some"/],
    [`GET ${D}?filter=host&val=all`, {}, 400, /did you mean "hosts"/],
    [`GET ${D}`, { headers: { "REPP-Roid": "C1-X" } }, 400, /REPP-AuthInfo/],
    [`GET ${D}`, { headers: { "REPP-Cltrid": "x" } }, 400, /clTRID/],
    [`GET ${D}`, { headers: { "REPP-Cltrid": "one", "RPP-Cltrid": "two" } }, 400, /twice/],
    ["GET hosts/ns.example.com", { headers: { "REPP-AuthInfo": "x" } }, 400, /no place/],
    ["GET domains/a%00b", {}, 400, /character/],
    ["GET domains/%E9", {}, 400, /URL|path/],
    ["GET domain/example.com", {}, 404, /did you mean "domains"/],
    ["POST hosts/ns.example.com/renewals", {}, 404, /no such path/],
    ["GET /nowhere", {}, 404, /\/repp\/v1/],
    ["GET auth/token", {}, 405, /takes POST/],
    [`PUT ${D}`, {}, 405, /HEAD, GET, PATCH, DELETE/],
    [`DELETE ${D}`, { headers: { accept: "text/csv" } }, 406, /Accept/],
    [`DELETE ${D}`, { headers: { "if-match": '"v1"' } }, 412, /entity tags/],
    [`GET ${D}`, { headers: { "RPP-Authorization": "authinfo 2fooBAR" } }, 400, /value=BASE64/],
    ["POST domains", { body: gzipSync(JSON.stringify(domain)), headers: { "content-encoding": "gzip" } }, 415, /uncompressed/],
    ["POST domains", { body: " ".repeat(200_001) }, 413, /limit/],
    ["POST domains", { body: domain, headers: { "content-type": "text/plain" } }, 415, /Content-Type/],
  ])("%s, case %#", async (line, sent, status, detail) => {
    const { call, registry } = await onMock({}, { server: { bodyLimit: 200_000 } });
    const reply = await call(line, sent);
    expect(reply.json).toMatchObject({ status, detail: expect.stringMatching(detail) });
    expect(reply.json.type).toMatch(/^urn:eppjson:problem:/);
    expect(reply.status).toBe(status);
    expect(reply.headers["content-type"]).toContain("application/problem+json");
    expect(registry.calls).toEqual([]);
  });

  it.each([
    ["a URL in raw UTF-8", "GET /repp/v1/domains/bücher.example", "\r\n", /percent-encode/],
    ["an unknown method", "FETCH /repp/v1/messages", "\r\n", /not HTTP/],
    [
      "too long a header",
      "GET /repp/v1/messages",
      `a: ${"a".repeat(17_000)}\r\n\r\n`,
      /headers/,
      431,
    ],
    ["a GET with a body", `GET /repp/v1/${D}`, "content-length: 2\r\n\r\n{}", /_info/],
  ])("%s, which fetch cannot send", async (_, line, rest, detail, status = 400) => {
    const { app, registry } = await onMock();
    const socket = sendRaw(app, line, `connection: close\r\n${rest}`);
    const [head, body] = (await text(socket)).split("\r\n\r\n");
    expect(head).toMatch(new RegExp(`^HTTP/1.1 ${status} .*application/problem\\+json`, "s"));
    expect(JSON.parse(body).detail).toMatch(detail);
    expect(registry.calls).toEqual([]);
  });

  it("with every issue, by its place in the body", async () => {
    const { call } = await onMock();
    const body = { name: "example.com", period: { "@unit": "y", "#text": 100 } };
    const { issues } = (await call("POST domains", { body })).json;
    expect(issues.map(({ code, path }) => `${code} ${path}`).sort()).toEqual([
      "missing-element /authInfo",
      "out-of-range /period",
    ]);
  });
});

describe("a 2xxx result", () => {
  it("is 422 with the registry's results, whatever is accepted", async () => {
    const { call } = await onMock({ onCommand: (c) => c.respond({ code: 2303, msg: "Not here" }) });
    const { status, headers, json } = await call(`GET ${D}`, {
      headers: { accept: "application/epp+xml" },
    });
    expect([status, headers["repp-eppcode"]]).toEqual([422, "2303"]);
    expect(json).toMatchObject({
      code: 2303,
      result: [{ "@code": "2303", msg: "Not here" }],
      clTRID: headers["repp-cltrid"],
      svTRID: "sv-1",
    });
  });

  it("says when to come back after a session limit", async () => {
    const { call } = await onMock({ onCommand: (c) => c.respond({ code: 2502 }) });
    const { status, headers } = await call(`GET ${D}`);
    expect(status).toBe(422);
    expect(Number(headers["retry-after"])).toBeGreaterThanOrEqual(1);
  });

  it("hides the password that the registry echoes, as the log does", async () => {
    const echo = `<value><pw xmlns="${IETF}domain-1.0">${authInfo.pw}</pw></value>`;
    const parts = { code: 2306, msg: `${authInfo.pw} is weak`, values: echo };
    const { call, log } = await onMock({ onCommand: (c) => c.respond(parts) });
    const replies = [
      await call("POST domains", { body: domain }),
      await call(`GET ${D}`, { headers: { "REPP-AuthInfo": authInfo.pw } }),
      await call(`GET ${D}?pw=${authInfo.pw}`),
      await call("POST domains", { body: { ...domain, authInfo: authInfo.pw } }),
      await call("POST domains", { body: `{"authInfo": {"pw": ${authInfo.pw}}}` }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([422, 422, 400, 400, 400]);
    expect(replies[0].json.detail).toBe("2306 [redacted] is weak");
    expect(JSON.parse(log[2])).toMatchObject({ type: "domain:create", code: 2306, svTRID: "sv-1" });
    expect(JSON.stringify([replies, log])).not.toMatch(new RegExp(`${authInfo.pw}|${LOGIN.pw}`));
  });
});

describe("the line", () => {
  it.each([
    [502, "disconnected", ({ socket }) => socket.destroy()],
    [502, "protocol", ({ respond }) => respond({ clTRID: "other-1" })],
    [504, "timeout", (_, advance) => advance(30_000)],
  ])("gives %d when a change ends in %s, with its clTRID", async (status, reason, onCommand) => {
    const { app, registry } = await onMock();
    const advance = holdTimers();
    const written = nextCommand(registry);
    const answered = app
      .inject({ method: "POST", url: "/repp/v1/domains", body: domain })
      .then((reply) => reply);
    onCommand(await written, advance);
    const { body, headers } = await answered;
    const json = JSON.parse(body);
    const [clTRID, ...others] = registry.commands().map(({ xml }) => textIn(xml, "clTRID"));
    expect(json).toMatchObject({ status, reason, outcome: "unknown", clTRID });
    expect([headers["repp-cltrid"], others]).toEqual([clTRID, []]);
  });

  it.each([
    ["unreachable", { onConnect: (socket) => socket.destroy() }],
    ["login-refused", { onLogin: ({ respond }) => respond({ code: 2200 }) }],
  ])("gives 503 for %s, while the gateway is healthy and not ready", async (reason, script) => {
    const { call } = await onMock(script);
    const { json, headers } = await call("POST domains", { body: domain });
    expect(json).toMatchObject({ status: 503, reason, outcome: "not-sent" });
    expect(headers["retry-after"]).toBe("5");
    expect([(await call("GET /health")).status, (await call("GET /ready")).status]).toEqual([
      200, 503,
    ]);
  });

  it("is opened by the readiness probe", async () => {
    const { call } = await onMock();
    await until(async () => expect((await call("GET /ready")).json).toEqual({ status: "ready" }));
  });

  it("does not carry a command whose caller hung up while it waited", async () => {
    const { app, call, registry, log } = await onMock({ onCommand() {} });
    const first = call(`GET ${D}`);
    await until(() => expect(registry.commands()).toHaveLength(1));
    const controller = new AbortController();
    app.server.once("request", () => setTimeout(() => controller.abort(), 20));
    await expect(call(`DELETE ${D}`, { signal: controller.signal })).rejects.toThrow();
    await until(() => expect(log.join()).toContain("withdrawn"));
    registry.commands()[0].respond();
    await first;
    await call("OPTIONS");
    expect(registry.verbs()).toEqual(["login", "info", "hello"]);
  });

  it("is not said to be unused when junk follows a change that is under way", async () => {
    const { app, registry } = await onMock();
    const written = nextCommand(registry);
    const socket = sendRaw(app, `DELETE /repp/v1/${D}`, "\r\n");
    const command = await written;
    socket.write("junk\r\n");
    expect(await text(socket)).toBe("");
    command.respond();
  });

  it("is closed though a caller stalls in mid-request", async () => {
    const { app, call, registry } = await onMock();
    await call(`GET ${D}`);
    sendRaw(
      app,
      "POST /repp/v1/domains",
      "content-type: application/json\r\ncontent-length: 9\r\n\r\n{",
    );
    await once(app.server, "request");
    await app.close();
    expect(registry.verbs()).toEqual(["login", "info", "logout"]);
  });

  it("is closed only after the requests under way are answered", async () => {
    const { app, call, registry } = await onMock({ onCommand() {} });
    // Browsers open connections ahead of need, and may never use them.
    const unused = connect(app.server.address().port, "127.0.0.1").on("error", () => {});
    await once(app.server, "connection");
    const created = call("POST domains", { body: domain });
    await until(() => expect(registry.commands()).toHaveLength(1));
    const closed = app.close();
    await until(() => expect(app.server.listening).toBe(false));
    registry.commands()[0].respond();
    expect((await created).status).toBe(200);
    await until(() => expect(unused.closed).toBe(true));
    await closed;
    expect(registry.verbs()).toEqual(["login", "create", "logout"]);
  });
});
