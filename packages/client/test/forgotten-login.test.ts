import { describe, expect, it } from "vitest";
import { type Call, domainInfo } from "../../../test/support/mock-registry.js";
import { create, hangUp, info, openPool, stopClock, until } from "./commands.js";

/** A pool whose registry can forget the logins that it has, and then refuses with a code. */
async function forgetful(code: number, options = {}, answer = (call: Call) => call.respond()) {
  const forgotten = new Set();
  const onCommand = (call: Call) =>
    forgotten.has(call.socket) ? call.respond({ code }) : answer(call);
  const opened = await openPool({ onCommand }, options);
  const { calls, sockets } = opened.registry;
  const forget = () => {
    for (const socket of sockets) forgotten.add(socket);
    calls.length = 0;
  };
  return { ...opened, forget };
}

describe.each([2002, 2200, 2201])("the result %d", (code) => {
  it("costs one poll request and no login when it is an ordinary refusal", async () => {
    const onCommand = (call: Call) => call.respond({ code: call.verb === "poll" ? 1300 : code });
    const { registry, pool } = await openPool({ onCommand });
    for (const command of [info(), create()]) {
      const reply = await pool.send(command);
      expect([reply.code, reply.sessionLost]).toEqual([code, undefined]);
    }
    expect(registry.verbs()).toEqual(["login", "info", "poll", "create", "poll"]);
  });

  it("has a query repeated on a new session when the login was forgotten", async () => {
    const { registry, pool, forget } = await forgetful(code, {}, (call) =>
      call.respond({ data: domainInfo() }),
    );
    await pool.hello();
    forget();
    expect((await pool.send(info())).data?.name).toBe("example.com");
    expect(registry.verbs()).toEqual(["info", "poll", "logout", "login", "poll", "info"]);
  });

  it("never has a change repeated, and says that the session was lost", async () => {
    const { registry, pool, forget } = await forgetful(code);
    await pool.hello();
    forget();
    expect(await pool.send(create())).toMatchObject({ ok: false, code, sessionLost: true });
    expect((await pool.send(info())).ok).toBe(true);
    expect(registry.verbs()).toEqual(["create", "poll", "logout", "login", "poll", "info"]);
  });

  it("ends the probing of an account that may not poll", async () => {
    const { registry, pool } = await openPool({ onCommand: (call) => call.respond({ code }) });
    const replies = [await pool.send(info()), await pool.send(create()), await pool.send(info())];
    expect(replies.map(({ sessionLost }) => sessionLost)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(registry.verbs()).toEqual([
      "login",
      "info",
      "poll",
      "logout",
      "login",
      "poll",
      "create",
      "info",
    ]);
  });
});

describe("a forgotten login", () => {
  it("is probed on a new session, though others are idle and forgotten too", async () => {
    const held: Call[] = [];
    const { registry, pool, forget } = await forgetful(2201, { sessions: 3 }, (call) => {
      if (held.push(call) === 3) for (const one of held) one.respond();
      else if (held.length > 3) call.respond();
    });
    await Promise.all([info(), info(), info()].map((one) => pool.send(one)));
    forget();
    expect((await pool.send(info())).ok).toBe(true);
    const replies = await Promise.all(Array.from({ length: 20 }, () => pool.send(info())));
    expect(replies.filter(({ ok }) => !ok)).toEqual([]);
    expect(registry.sockets.length).toBeLessThanOrEqual(6);
  });

  it("has a query repeated only once", async () => {
    const polls = [2201, 1300];
    const onCommand = (call: Call) =>
      call.respond({ code: call.verb === "poll" ? polls.shift() : 2201 });
    const { registry, pool } = await openPool({ onCommand });
    expect((await pool.send(info())).code).toBe(2201);
    expect(registry.commands().map(({ verb }) => verb)).toEqual(["info", "poll", "poll", "info"]);
  });

  it("is assumed where the registry hangs up after the refusal", async () => {
    const steps = [(call: Call) => call.respond({ code: 2200 }), hangUp];
    const { pool } = await openPool({
      onCommand: (call) => (steps.shift() ?? (() => call.respond()))(call),
    });
    expect((await pool.send(info())).ok).toBe(true);
  });

  it("leaves the caller its refusal where no new session can be had", async () => {
    const { registry, pool, forget } = await forgetful(2002);
    await pool.hello();
    forget();
    registry.options.onLogin = (call) => call.respond({ code: 2200 });
    expect(await pool.send(info())).toMatchObject({ code: 2002, sessionLost: true });
  });

  it("is cured without a probe after a minute of nothing but refusals", async () => {
    const { registry, pool, forget } = await forgetful(2002, {}, (call) => {
      call.respond({ code: call.verb === "poll" ? 2201 : 1000 });
    });
    await pool.hello();
    forget();
    await pool.send(info());
    forget();
    const advance = stopClock();
    await pool.send(info());
    advance(60_000);
    await pool.send(info());
    await until(() => expect(registry.verbs()).toEqual(["info", "info", "logout"]));
    advance(1000);
    expect((await pool.send(info())).ok).toBe(true);
  });
});

it("stops probing a registry that drops the line at every poll request", async () => {
  const onCommand = (call: Call) =>
    call.verb === "poll" ? hangUp(call) : call.respond({ code: 2201 });
  const { registry, pool } = await openPool({ onCommand });
  for (const _ of [1, 2]) await pool.send(create());
  await pool.hello();
  registry.calls.length = 0;
  expect(await pool.send(create())).not.toHaveProperty("sessionLost");
  expect(registry.verbs()).toEqual(["create"]);
});
