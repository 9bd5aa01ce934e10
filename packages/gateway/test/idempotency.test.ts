import { ietf } from "eppjson/ietf";
import { describe, expect, it, vi } from "vitest";
import { until } from "../../../test/gateway/processes.js";
import { startRedis } from "../../../test/gateway/redis.js";
import { domainCreated, LOGIN, objectXml, textIn } from "../../../test/support/mock-registry.js";
import { canRun } from "../../../test/support/programs.js";
import { holdTimers, nextCommand } from "../../client/test/commands.js";
import { domain, listen, onMock, stopClock } from "./harness.js";

const D = "domains/example.com";
const PROBLEM = "urn:eppjson:problem:";
const auth = ({ headers }) => headers["x-user"] ?? "ann";
const keyed = (key: string, body?: unknown, more = {}) => ({
  body,
  headers: { "idempotency-key": key, ...more },
});
const creating = { onCommand: (c) => c.respond({ data: domainCreated() }) };

describe.each(["memory", "Redis"])("an Idempotency-Key in %s", (store) => {
  const inStore = it.runIf(store === "memory" || canRun("redis-server"));
  async function open(script = creating, options = {}) {
    const redis = store === "Redis" ? (await startRedis()).url : undefined;
    return onMock({ ...script }, { auth, redis, ...options });
  }

  inStore("replays a finished request, however the retry is spelled", async () => {
    const { call, registry } = await open();
    const first = await call("POST domains", keyed('"a\\"b"', domain));
    const reordered = { authInfo: domain.authInfo, name: domain.name };
    const again = await call("POST domains", keyed('a"b', reordered, { "repp-cltrid": "try-2" }));
    const marked = { ...first.headers, "idempotent-replayed": "true", date: again.headers.date };
    expect(again).toEqual({ ...first, headers: marked });
    expect([first.status, first.headers["idempotent-replayed"]]).toEqual([200, undefined]);

    const other = await call(
      "POST domains",
      keyed('a"b', { ...domain, authInfo: { pw: "other" } }),
    );
    expect([other.status, other.json.type]).toEqual([422, `${PROBLEM}key-reused`]);
    expect((await call(`DELETE ${D}`, keyed('a"b'))).status).toBe(422);
    expect(registry.commands()).toHaveLength(1);
  });

  inStore("lets one of many requests at once through, and gives the others 409", async () => {
    const { call, registry } = await open({ onCommand() {} });
    const ended = [];
    const calls = Array.from({ length: 10 }, async () =>
      ended.push(await call(`DELETE ${D}`, keyed("k"))),
    );
    await until(() => expect([ended.length, registry.commands().length]).toEqual([9, 1]));
    const seen = ended.map(({ status, json, headers }) => [
      status,
      json.type,
      headers["retry-after"],
    ]);
    expect(seen).toEqual(Array(9).fill([409, `${PROBLEM}key-in-use`, "1"]));
    registry.commands()[0].respond();
    await Promise.all(calls);
    expect([ended[9].status, registry.commands().length]).toEqual([200, 1]);
  });

  inStore("keeps an unknown outcome and a refusal, and is freed by what was not sent", async () => {
    const { call, registry } = await open({ onConnect: (socket) => socket.destroy() });
    expect((await call(`DELETE ${D}`, keyed("k"))).json.outcome).toBe("not-sent");
    expect((await call(`DELETE ${D}`, keyed("k", { nope: 1 }))).status).toBe(400);
    Object.assign(registry.options, { onConnect: undefined, onCommand: (c) => c.socket.destroy() });
    const lost = await call(`DELETE ${D}`, keyed("k"));
    registry.options.onCommand = (c) => c.respond({ code: 2304 });
    const refused = await call(`DELETE ${D}`, keyed("k2"));
    expect([lost.json.outcome, refused.json.code]).toEqual(["unknown", 2304]);
    for (const [key, { status, json }] of Object.entries({ k: lost, k2: refused })) {
      const headers = { "idempotent-replayed": "true" };
      expect(await call(`DELETE ${D}`, keyed(key))).toMatchObject({ status, json, headers });
    }
    expect(registry.commands()).toHaveLength(2);
  });

  inStore("gives 503 when the store is full, and still replays and serves the rest", async () => {
    const { call, registry } = await open(creating, { idempotencyKeys: 2 });
    for (const key of ["a", "b"]) await call(`DELETE ${D}`, keyed(key));
    const { json } = await call(`DELETE ${D}`, keyed("c"));
    expect(json).toMatchObject({ status: 503, reason: "store-full", outcome: "not-sent" });
    expect((await call(`DELETE ${D}`, keyed("a"))).headers["idempotent-replayed"]).toBe("true");
    expect(registry.commands()).toHaveLength(2);
    expect((await call(`DELETE ${D}`)).status).toBe(200);
    expect((await call(`GET ${D}`, keyed("c"))).status).toBe(200);
  });
});

describe("an Idempotency-Key", () => {
  const transfer = objectXml("domain:trnData", "<name>example.com</name><reID>registrar-x</reID>");
  const frame = ietf.encode({ kind: "command", type: "domain:create", resource: domain });

  it.each([
    [
      "POST domains",
      frame,
      { "content-type": "application/epp+xml", accept: "application/epp+xml" },
    ],
    ["POST /rpp/v1/domains", domain],
    [`PATCH ${D}`, { chg: { registrant: "jd1234" } }],
    [`POST ${D}/renewals?current-date=2027-04-03`],
    [`POST ${D}/transfers`],
    [`PUT ${D}/transfers/latest`],
    [`DELETE ${D}/transfers/latest`],
    ["DELETE messages/7"],
    ["POST /epp/api/v1.0/request", { delete: { "domain:delete": { "domain:name": "a.example" } } }],
  ])("holds for %s", async (line, body?, headers?) => {
    const { call, registry } = await onMock({ onCommand: (c) => c.respond({ data: transfer }) });
    const { status, text } = await call(line, keyed("k", body, headers));
    const sent = registry.commands().length;
    const again = await call(line, keyed("k", body, headers));
    expect([status, again.text, again.headers["idempotent-replayed"]]).toEqual([200, text, "true"]);
    expect(registry.commands()).toHaveLength(sent);
  });

  // After a 2502, the pool pauses for longer than this retry may wait.
  it.each([
    [2002, 200],
    [2502, 503],
  ])("is free again once the session is turned away with %i", async (code, status) => {
    const { call, registry } = await onMock(
      { onCommand: (c) => c.respond(c.socket === registry.sockets[0] ? { code } : {}) },
      { pool: { timeout: 3000 } },
    );
    expect((await call(`DELETE ${D}`, keyed("k"))).json.code).toBe(code);
    expect((await call(`DELETE ${D}`, keyed("k"))).status).toBe(status);
  });

  it("belongs to one user, lasts 24 hours, and means nothing on a query", async () => {
    const advance = stopClock();
    const { call, registry } = await onMock({}, { auth });
    const sentAfter = async (line: string, user: string) => {
      await call(line, keyed("k", undefined, { "x-user": user }));
      return registry.commands().length;
    };
    expect([await sentAfter(`DELETE ${D}`, "ann"), await sentAfter(`DELETE ${D}`, "bob")]).toEqual([
      1, 2,
    ]);
    advance(86_399);
    expect([await sentAfter(`DELETE ${D}`, "ann"), await sentAfter(`GET ${D}`, "ann")]).toEqual([
      2, 3,
    ]);
    advance(1);
    expect(await sentAfter(`DELETE ${D}`, "ann")).toBe(4);
  });

  it("gives the retry of a caller that gave up the response that it missed", async () => {
    const { call, registry } = await onMock();
    const written = nextCommand(registry);
    const controller = new AbortController();
    const abandoned = call("POST domains", { ...keyed("k", domain), signal: controller.signal });
    const command = await written;
    controller.abort();
    await expect(abandoned).rejects.toThrow();
    command.respond({ data: domainCreated() });
    await until(async () =>
      expect((await call("POST domains", keyed("k", domain))).status).toBe(200),
    );
    expect(registry.commands()).toHaveLength(1);
  });

  it("never lets a change be sent after its claim has run out", async () => {
    const limiter = vi.fn(() => 0);
    const { app, call, registry } = await onMock({}, { pool: { limiter } });
    await call("OPTIONS");
    const advance = holdTimers();
    const asked = new Promise<void>((resolve) => {
      limiter.mockImplementationOnce(() => new Promise(() => resolve()));
    });
    const request = { method: "DELETE", url: `/repp/v1/${D}`, ...keyed("k") };
    const answered = app.inject(request).then((reply) => reply.json());
    await asked;
    advance(35_000);
    expect([(await answered).outcome, registry.verbs()]).toEqual(["not-sent", ["login", "hello"]]);
  });

  it.each(["", '""', '"open', '"a" b', "a, b", '"a", "b"', "é", "k".repeat(256)])(
    "cannot be %j",
    async (key) => {
      const { call, registry } = await onMock();
      expect((await call(`DELETE ${D}`, keyed(key))).json.detail).toMatch(/^Idempotency-Key must/);
      expect(registry.calls).toEqual([]);
    },
  );
});

describe.runIf(canRun("redis-server"))("gateways that share a Redis", () => {
  async function openTwo(script = creating, second = {}) {
    const redis = await startRedis();
    const one = await onMock({ ...script }, { redis: redis.url });
    const options = { registry: { ...one.registry.address, login: LOGIN }, redis: redis.url };
    return { redis, one, two: await listen([{ ...options, ...second }]), registry: one.registry };
  }

  it("replay for each other, from records that show no secret and end in a day", async () => {
    const extension = objectXml("x:note", "<pw>made-by-registry</pw>", "urn:example:x");
    const { redis, one, two, registry } = await openTwo({
      onCommand: (c) => c.respond({ extension }),
    });
    const { text } = await one.call("POST domains", keyed("order-17", domain));
    expect(text).toContain("made-by-registry");
    expect((await two.call("POST domains", keyed("order-17", domain))).text).toBe(text);
    expect(registry.commands()).toHaveLength(1);
    const [name] = await redis.call("KEYS", "eppjson:key:*");
    const record = await redis.call("GET", name);
    const decoded = Buffer.from(JSON.parse(record).sealed, "base64");
    expect(`${name} ${record} ${decoded}`).not.toMatch(/made-by|2fooBAR|order-17|example/);
    expect(await redis.call("TTL", name)).toBeGreaterThan(86_000);
  });

  it("keep the keys of each registry apart", async () => {
    const { one, two, registry } = await openTwo(creating, { name: "net" });
    for (const { call } of [one, two]) await call("POST domains", keyed("k", domain));
    expect(registry.commands()).toHaveLength(2);
  });

  it("call a claim unknown once its gateway cannot still be at work", async () => {
    const advance = stopClock();
    const { one, two, registry } = await openTwo();
    const written = nextCommand(registry);
    const stuck = one.call("POST domains", keyed("k", domain));
    const command = await written;
    expect((await two.call("POST domains", keyed("k", domain))).status).toBe(409);
    advance(65);
    const { json } = await two.call("POST domains", keyed("k", domain));
    const clTRID = textIn(command.xml, "clTRID");
    expect(json).toMatchObject({ status: 502, outcome: "unknown", clTRID });
    command.respond();
    await stuck;
    expect((await two.call("POST domains", keyed("k", domain))).status).toBe(200);
    expect(registry.commands()).toHaveLength(1);
  });

  it("do not send again what a gateway with another secret has recorded", async () => {
    const { redis, one, registry } = await openTwo();
    await one.call("POST domains", keyed("k", domain));
    const login = { ...LOGIN, pw: "new-password" };
    const other = await listen([{ registry: { ...registry.address, login }, redis: redis.url }]);
    expect((await other.call("POST domains", keyed("k", domain))).json.outcome).toBe("unknown");
    expect(registry.verbs()).toEqual(["login", "create"]);
  });

  it("refuse keyed changes while Redis is frozen, and catch up with it afterwards", async () => {
    const { redis, one, two, registry } = await openTwo();
    const written = nextCommand(registry);
    const first = one.call("POST domains", keyed("before", domain));
    const command = await written;
    registry.options.onCommand = undefined;
    redis.signal("SIGSTOP");
    command.respond();
    const [done, refused] = await Promise.all([
      first,
      one.call("POST domains", keyed("during", domain)),
    ]);
    expect(done.status).toBe(200);
    expect(refused.json).toMatchObject({ status: 503, reason: "store-unreachable" });
    expect((await one.call(`GET ${D}`)).status).toBe(200);
    redis.signal("SIGCONT");
    for (const key of ["before", "during"]) {
      await until(async () =>
        expect((await two.call("POST domains", keyed(key, domain))).status).toBe(200),
      );
    }
    expect(registry.verbs().filter((verb) => verb === "create")).toHaveLength(2);
  });

  it("refuse keyed changes when Redis is out of memory, and warn of one that forgets", async () => {
    const redis = await startRedis("--maxmemory", "1", "--appendonly", "no");
    const { call, log, registry } = await onMock({}, { redis: redis.url });
    expect((await call("POST domains", keyed("k", domain))).status).toBe(503);
    expect(registry.calls).toEqual([]);
    await until(() => expect(log.join()).toContain("appendonly yes"));
  });
});
