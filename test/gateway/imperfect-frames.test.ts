// What registries have really sent, through a pool and through the gateway.
import { describe, expect, it } from "vitest";
import { create, info, openPool, stopClock } from "../../packages/client/test/commands.js";
import { domain, onMock } from "../../packages/gateway/test/harness.js";
import { type Call, dataUnit, domainInfo, IETF } from "../support/mock-registry.js";

const POLL = { type: "poll", resource: { "@op": "req" } };

const poll = (id: number, sentence: string) => ({
  code: 1301,
  msgQ: `<msgQ count="5" id="${id}"><qDate>2026-01-05T10:00:00Z</qDate><msg>${sentence}</msg></msgQ>`,
});

/** Answers the first command with a frame of Latin-1 bytes, and the others well. */
function once(parts: object) {
  const pending = [parts];
  const onCommand = (call: Call) => {
    const xml = call.bytes(pending.shift()).subarray(4).toString();
    call.socket.write(dataUnit(Buffer.from(xml, "latin1")));
  };
  return { onCommand };
}

const NAMELESS = {
  code: 2005,
  values: `<value xmlns:contact="${IETF}contact-1.0"><contact:>the address was refused</contact:></value>`,
};
const REDEMPTION = `<rgp:infData xmlns:rgp="${IETF}rgp-1.0"><rgp:rgpStatus s="redemptionPeriod"/></rgp:infData>`;
const UNHANDLED = {
  values: `<extValue><value>${REDEMPTION}</value><reason>${IETF}rgp-1.0 not in login services</reason></extValue>`,
  data: domainInfo(),
};

describe.each([
  ["a nameless element", NAMELESS, create(), "POST domains", 422, "the address was refused", /./],
  ["a bare ampersand", poll(777, "Smith & Sons"), POLL, "GET messages", 200, "Smith & Sons", /&/],
  ["an entity of HTML", poll(777, "Smith&nbsp;Ltd"), POLL, "GET messages", 200, "Ltd", /./],
  ["a control character", poll(777, "Bell\u0007 rang"), POLL, "GET messages", 200, " rang", /./],
  ["Latin-1 bytes", poll(778, "Solde épuisé"), POLL, "GET messages", 200, "Solde épuisé", /E9/i],
  [
    "an unhandled namespace",
    UNHANDLED,
    info(),
    "GET domains/example.com",
    200,
    "redemptionPeriod",
    /^$/,
  ],
])("a response with %s", (_, parts, command, route, status, kept, issue) => {
  const id = /id="(\d+)"/.exec(parts.msgQ)?.[1];

  it("is a reply with its text, and the session goes on", async () => {
    const { registry, pool } = await openPool(once(parts));
    const { code, message, issues } = await pool.send(command);
    expect([code, message.msgQ?.["@id"]]).toEqual([parts.code ?? 1000, id]);
    expect(JSON.stringify(message)).toContain(kept);
    expect(issues.map((one) => one.message).join()).toMatch(issue);
    expect(
      (await pool.send({ type: "poll", resource: { "@op": "ack", "@msgID": "777" } })).ok,
    ).toBe(true);
    expect([registry.sockets.length, registry.commands().length]).toEqual([1, 2]);
  });

  it("reaches the gateway's caller, and the session goes on", async () => {
    const { registry, call } = await onMock(once(parts));
    const response = await call(route, route.startsWith("POST") ? { body: domain } : {});
    expect([response.status, response.headers["repp-eppcode"]]).toEqual([
      status,
      `${parts.code ?? 1000}`,
    ]);
    expect(response.text).toContain(kept);
    if (id) expect(response.text).toContain(`"${id}"`);
    expect((await call("DELETE messages/777")).status).toBe(200);
    expect([registry.sockets.length, registry.commands().length]).toEqual([1, 2]);
  });
});

describe("the gateway", () => {
  it("says that a change was refused because the session was lost", async () => {
    const codes = [2201, 2201];
    const { call } = await onMock({ onCommand: (one) => one.respond({ code: codes.shift() }) });
    const { status, json } = await call("POST domains", { body: domain });
    expect([status, json.sessionLost]).toEqual([422, true]);
  });

  it("says how long its pool pauses", async () => {
    const advance = stopClock();
    const script = { onCommand: (one: Call) => one.respond({ code: 2502 }) };
    const { call } = await onMock(script, { pool: { timeout: 9999 } });
    await call("POST domains", { body: domain });
    advance(7000);
    await call("POST domains", { body: domain });
    const { status, json, headers } = await call("POST domains", { body: domain });
    expect([status, json.reason]).toEqual([503, "paused"]);
    expect(Number(headers["retry-after"])).toBeGreaterThanOrEqual(10);
  });
});
