import { createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, vi } from "vitest";
import { type Call, domainInfo, LOGIN, textIn } from "../../../test/support/mock-registry.js";
import {
  create,
  failureOf,
  hangUp,
  holdTimers,
  info,
  nextCommand,
  openPool,
  stall,
  stopClock,
  until,
} from "./commands.js";

describe("a pool", () => {
  it("opens sessions on demand, up to its limit, and gives each caller its own reply", async () => {
    const { registry, pool, received } = await openPool({ onCommand: stall }, { sessions: 3 });
    expect(pool.openSessions).toBe(0);
    const names = Array.from({ length: 20 }, (_, index) => `d${index}.example`);
    const replies = Promise.all(names.map((name) => pool.send(info(name))));
    await received(3);
    const answer = (call: Call) => call.respond({ data: domainInfo(textIn(call.xml, "name")) });
    registry.options.onCommand = answer;
    registry.commands().reverse().forEach(answer);
    expect((await replies).map(({ data }) => data?.name)).toEqual(names);
    expect([pool.openSessions, registry.sockets.length]).toEqual([3, 3]);
  });

  it("keeps an idle session alive with hello", async () => {
    const { registry, pool } = await openPool({}, { keepAlive: 10 });
    await pool.send(info());
    await until(() => expect(registry.verbs().slice(2, 4)).toEqual(["hello", "hello"]));
    expect(registry.sockets).toHaveLength(1);
  });

  it("replaces a session that the registry closed while it was idle", async () => {
    const onError = vi.fn();
    const { registry, pool } = await openPool({}, { onError });
    await pool.send(info());
    registry.sockets[0].end();
    await until(() => expect(onError).toHaveBeenCalledOnce());
    expect((await pool.send(create())).ok).toBe(true);
  });

  it.each([2500, 2501])("logs in afresh after the result %d", async (code) => {
    const codes = [code, 1000];
    const { registry, pool } = await openPool({
      onCommand: (call) => call.respond({ code: codes.shift() }),
    });
    expect((await pool.send(create())).code).toBe(code);
    expect((await pool.send(create())).code).toBe(1000);
    expect(registry.sockets).toHaveLength(2);
  });

  it("bounds its queue", async () => {
    const { pool, received } = await openPool({ onCommand: stall }, { queue: 2 });
    for (const _ of [1, 2, 3]) pool.send(create()).catch(() => {});
    await received(1);
    const error = await failureOf(pool.send(create()));
    expect(error).toMatchObject({ code: "queue-full", outcome: "not-sent" });
  });

  it("times out a command that was written, and one that still waits", async () => {
    const advance = holdTimers();
    const { registry, pool } = await openPool();
    const written = nextCommand(registry);
    const errors = Promise.all([create(), create()].map((one) => failureOf(pool.send(one))));
    await written;
    advance(30_000);
    expect(await errors).toMatchObject([
      { code: "timeout", outcome: "unknown" },
      { code: "timeout", outcome: "not-sent" },
    ]);
    expect(registry.commands()).toHaveLength(1);
  });

  it("withdraws a waiting command on its signal", async () => {
    const { registry, pool } = await openPool();
    const controller = new AbortController();
    const withdrawn = failureOf(pool.send(create(), { signal: controller.signal }));
    controller.abort();
    expect(await withdrawn).toMatchObject({ code: "aborted", outcome: "not-sent" });
    await pool.send(info());
    expect(registry.verbs()).toEqual(["login", "info"]);
  });

  it("withdraws every command that waits on one signal, and none that was written", async () => {
    const { registry, pool, received } = await openPool({ onCommand: stall });
    const controller = new AbortController();
    const send = () => pool.send(create(), { signal: controller.signal });
    const [written, ...waiting] = [send(), failureOf(send()), failureOf(send())];
    await received(1);
    controller.abort();
    expect(await Promise.all(waiting)).toMatchObject([{ code: "aborted" }, { code: "aborted" }]);
    registry.commands()[0].respond();
    expect(await written).toMatchObject({ ok: true });
  });

  it("on closing finishes what was written, refuses the rest and logs out", async () => {
    const { registry, pool, received } = await openPool({ onCommand: stall });
    const [written, waiting] = [pool.send(create()), failureOf(pool.send(create()))];
    await received(1);
    const closed = pool.close();
    registry.commands()[0].respond();
    await closed;
    expect((await written).ok).toBe(true);
    expect(await waiting).toMatchObject({ code: "closed", outcome: "not-sent" });
    expect((await failureOf(pool.hello())).code).toBe("closed");
    expect(registry.verbs()).toEqual(["login", "create", "logout"]);
  });

  it("refuses login and logout, and at once a login that could never be sent", async () => {
    const { registry, pool } = await openPool();
    await expect(pool.send({ type: "logout" })).rejects.toThrow(/by itself/);
    const login = { clID: "registrar-x", pw: "shrt" };
    expect(() => createPool(ietf, { ...registry.address, login })).toThrow(/^(?!.*shrt).*pw/s);
  });
});

describe("when the line drops after a command was written", () => {
  const name = "example.com";
  const transfer = (op: string) => ({ type: "domain:transfer", op, resource: { name } });

  it.each([
    create(),
    { type: "domain:delete", resource: { name } },
    { type: "domain:update", resource: { name } },
    { type: "domain:renew", resource: { name, curExpDate: "2027-01-01" } },
    ...["request", "approve", "reject", "cancel"].map(transfer),
    { type: "poll", resource: { "@op": "ack", "@msgID": "1" } },
    { ...create(), verb: "info" },
    { ...info(), verb: "create" },
  ])("never repeats %j", async (command) => {
    const { registry, pool } = await openPool({ onCommand: hangUp });
    const error = await failureOf(pool.send(command));
    expect(registry.commands()).toHaveLength(1);
    const clTRID = textIn(registry.commands()[0].xml, "clTRID");
    expect(error).toMatchObject({ code: "disconnected", outcome: "unknown", clTRID });
  });

  it.each([
    info(),
    { type: "domain:check", resource: { name: [name] } },
    transfer("query"),
    { type: "poll", resource: { "@op": "req" } },
  ])("asks %j again", async (command) => {
    const steps = [hangUp, (call: Call) => call.respond()];
    const { registry, pool } = await openPool({ onCommand: (call) => steps.shift()?.(call) });
    expect((await pool.send(command)).ok).toBe(true);
    expect(registry.commands()).toHaveLength(2);
  });

  it("gives up on a query after three attempts", async () => {
    const { registry, pool } = await openPool({ onCommand: hangUp });
    expect(await failureOf(pool.send(info()))).toMatchObject({ outcome: "unchanged" });
    expect(registry.commands()).toHaveLength(3);
  });
});

describe("opening sessions", () => {
  it("doubles the pause after each failure, and resumes by itself", async () => {
    const times: number[] = [];
    const { registry, pool } = await openPool({
      onConnect(socket) {
        times.push(Date.now());
        socket.destroy();
      },
    });
    for (const _ of [1, 2, 3, 4]) {
      const error = await failureOf(pool.send(create()));
      expect(error).toMatchObject({ code: "unreachable", outcome: "not-sent" });
    }
    for (const [index, pause] of [100, 200, 400].entries()) {
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(pause - 2);
    }
    registry.options.onConnect = undefined;
    expect((await pool.send(create())).ok).toBe(true);
  });

  it.each([
    [2200, 15 * 60_000],
    [2502, 5000],
  ])("after a login refused with %d, sends no other for %d ms", async (code, pause) => {
    const advance = stopClock();
    const { registry, pool } = await openPool(
      { onLogin: (call) => call.respond({ code }) },
      { sessions: 10 },
    );
    const errors = await Promise.all(Array.from({ length: 50 }, () => failureOf(pool.hello())));
    advance(pause - 1);
    errors.push(await failureOf(pool.hello()));
    expect(errors).toMatchObject(Array(51).fill({ code: "login-refused", resultCode: code }));
    expect(registry.verbs()).toEqual(["login"]);
    advance(pause);
    registry.options.onLogin = undefined;
    expect((await pool.send(info())).ok).toBe(true);
  });

  it("goes on with the sessions that it has when the registry allows no more", async () => {
    const codes = [1000];
    const { pool } = await openPool(
      { onLogin: (call) => call.respond({ code: codes.shift() ?? 2502 }) },
      { sessions: 5 },
    );
    const replies = await Promise.all(Array.from({ length: 50 }, () => pool.send(create())));
    expect(replies.filter(({ ok }) => ok)).toHaveLength(50);
  });

  it.each([2502, 2200])(
    "replaces its last session at once, though a second met %d",
    async (code) => {
      stopClock();
      const onError = vi.fn();
      const codes = [1000, code, 1000];
      const { registry, pool, received } = await openPool(
        { onLogin: (call) => call.respond({ code: codes.shift() }), onCommand: stall },
        { sessions: 2, onError },
      );
      const replies = Promise.all([pool.send(create()), pool.send(create())]);
      await received(1);
      await until(() => expect(onError).toHaveBeenCalledOnce());
      registry.options.onCommand = undefined;
      registry.commands()[0].respond();
      await replies;
      registry.sockets[0].destroy();
      await until(() => expect(pool.openSessions).toBe(0));
      expect((await pool.send(create())).ok).toBe(true);
    },
  );

  it("pauses between logins where the registry hangs up at every command", async () => {
    const times: number[] = [];
    const onLogin = (call: Call) => {
      times.push(Date.now());
      call.respond();
    };
    const { pool } = await openPool({ onLogin, onCommand: hangUp });
    await Promise.allSettled([1, 2, 3, 4].map(() => pool.send(create())));
    for (const [index, pause] of [50, 100, 200].entries()) {
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(pause - 2);
    }
  });

  it("goes on when onError throws", async () => {
    const onError = vi.fn(() => {
      throw new Error("The log is full");
    });
    const { registry, pool } = await openPool(
      { onConnect: (socket) => socket.destroy() },
      { onError },
    );
    expect((await failureOf(pool.hello())).code).toBe("unreachable");
    registry.options.onConnect = undefined;
    await pool.hello();
    registry.sockets[1].destroy();
    await until(() => expect(onError).toHaveBeenCalledTimes(2));
    expect((await pool.send(create())).ok).toBe(true);
  });

  it.each([
    ["answered", (call: Call) => call.respond()],
    ["lost", hangUp],
  ])("changes the password once, if the response is %s", async (_, first) => {
    const steps = [first];
    const { registry, pool } = await openPool(
      { onLogin: (call) => (steps.shift() ?? (() => call.respond()))(call) },
      { login: { ...LOGIN, newPW: "battery-staple" } },
    );
    await pool.hello().catch(() => {});
    registry.sockets[0].destroy();
    await pool.hello();
    const logins = registry.calls.filter(({ verb }) => verb === "login");
    expect(logins.map(({ xml }) => [textIn(xml, "pw"), textIn(xml, "newPW")])).toEqual([
      [LOGIN.pw, "battery-staple"],
      ["battery-staple", undefined],
    ]);
  });
});
