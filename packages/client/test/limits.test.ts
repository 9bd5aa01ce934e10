import { connect } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { type Call, LOGIN } from "../../../test/support/mock-registry.js";
import { Pace } from "../src/pace.js";
import {
  create,
  failureOf,
  holdTimers,
  info,
  mock,
  openPool,
  stall,
  stopClock,
  until,
} from "./commands.js";

const always = (code: number) => ({ onCommand: (call: Call) => call.respond({ code }) });

describe.each([2500, 2501, 2502])("the result %d in mid-session", (code) => {
  it("is followed by a logout", async () => {
    const registry = await mock(always(code));
    const session = await connect(ietf, registry.address);
    await session.login(LOGIN);
    expect((await session.send(create())).code).toBe(code);
    expect(session.isOpen).toBe(false);
    await until(() => expect(registry.verbs()).toEqual(["login", "create", "logout"]));
  });
});

describe("a session that the registry has ended", () => {
  it("waits a second for the answer to its logout, and counts until then", async () => {
    const advance = holdTimers();
    const { registry, pool } = await openPool({
      onCommand(call) {
        call.respond({ code: 2500 });
        call.socket.removeAllListeners("data").resume();
      },
    });
    await pool.send(create());
    const closed = vi.fn();
    const closing = pool.close().then(closed);
    advance(999);
    await new Promise(setImmediate);
    expect([closed.mock.calls.length, registry.sockets[0].destroyed]).toEqual([0, false]);
    advance(1);
    await closing;
  });

  it("also logs out after a result that nobody asked for", async () => {
    const onError = vi.fn();
    const { registry, pool } = await openPool({}, { onError });
    await pool.send(info());
    registry.calls[1].respond({ code: 2502, msg: "Idle too long", clTRID: undefined });
    await until(() => expect(registry.verbs()).toContain("logout"));
    expect(onError.mock.calls[0][0].message).toContain("2502 Idle too long");
    expect(pool.pause).toBeGreaterThan(0);
  });
});

describe("a pool's pause", () => {
  it("starts at 5 s after a 2502, doubles, and starts afresh after a quiet minute", async () => {
    const advance = stopClock();
    const { registry, pool } = await openPool(always(2502), { timeout: 4999 });
    for (const [pause, quiet] of [
      [5000, 0],
      [10_000, 0],
      [20_000, 60_000],
      [5000, 0],
    ]) {
      expect((await pool.send(create())).code).toBe(2502);
      expect(Math.floor(pool.pause / pause)).toBe(1);
      const error = await failureOf(pool.send(create()));
      expect(error).toMatchObject({ code: "paused", outcome: "not-sent", retryAfter: pool.pause });
      advance(pool.pause + quiet);
    }
    expect(registry.commands()).toHaveLength(4);
  });

  it("holds the other sessions too, counts once for them all, and then serves who waited", async () => {
    const advance = stopClock();
    const { registry, pool, received } = await openPool({ onCommand: stall }, { sessions: 3 });
    const replies = [1, 2, 3].map(() => pool.send(create()));
    await received(3);
    for (const [index, code] of [2502, 2502, 1000].entries())
      registry.commands()[index].respond({ code });
    await Promise.all(replies);
    expect(pool.pause).toBeLessThan(10_000);
    registry.options.onCommand = undefined;
    advance(pool.pause - 20);
    const waiting = pool.send(info());
    expect([pool.waiting, pool.openSessions]).toEqual([1, 1]);
    advance(20);
    expect((await waiting).ok).toBe(true);
  });

  it.each([2500, 2501])("comes when %d recurs", async (code) => {
    const { pool } = await openPool(always(code));
    await pool.send(create());
    expect(pool.pause).toBe(0);
    stopClock()(1000);
    await pool.send(create());
    expect(pool.pause).toBeGreaterThanOrEqual(5000);
  });

  it("does not come when a registry ends all sessions at once", async () => {
    const { registry, pool, received } = await openPool({ onCommand: stall }, { sessions: 3 });
    const replies = [1, 2, 3].map(() => pool.send(create()));
    await received(3);
    for (const call of registry.commands()) call.respond({ code: 2500 });
    await Promise.all(replies);
    expect(pool.pause).toBe(0);
  });
});

it("says hello after four idle minutes", async () => {
  const advance = holdTimers();
  const { registry, pool } = await openPool();
  await pool.send(info());
  advance(240_000);
  vi.useRealTimers();
  await until(() => expect(registry.verbs()).toEqual(["login", "info", "hello"]));
});

describe("rate", () => {
  /** The times at which each of some callers gets its turn, if each is answered after a delay. */
  async function turns(options: object, count: number, latency = 0, patience = 30_000) {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const [pace, start] = [new Pace(options), performance.now()];
    const times = Array.from({ length: count }, async () => {
      const answered = await pace.turn(patience);
      if (answered) setTimeout(answered, latency);
      return answered && performance.now() - start;
    });
    await vi.runAllTimersAsync();
    return Promise.all(times);
  }

  it("lets no more than its number go in any one second, as the registry counts", async () => {
    const times: number[] = [];
    const note = (call: Call) => {
      times.push(performance.now());
      call.respond();
    };
    const { pool } = await openPool({ onLogin: note, onCommand: note }, { rate: 10, sessions: 3 });
    await Promise.all(Array.from({ length: 15 }, () => pool.send(create())));
    const gaps = times.slice(10).map((time, index) => time - times[index]);
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1000);
  });

  it("loses at most a tenth to a slow registry", async () => {
    expect(await turns({ rate: 2 }, 5, 700)).toEqual([0, 0, 1100, 1100, 2200]);
  });

  it("gives up on a wait that is too long", async () => {
    expect(await turns({ rate: 1 }, 3, 700, 1500)).toEqual([0, 1100, undefined]);
  });

  it("asks a shared limiter until it says 0, and goes on while that fails or hangs", async () => {
    const answers = [
      () => 300,
      async () => 0,
      () => Promise.reject(new Error("Down")),
      () => new Promise(stall),
    ];
    expect(await turns({ limiter: () => answers.shift()() }, 3)).toEqual([300, 300, 1300]);
  });

  it("does not send a command that is withdrawn while it waits, and keeps the session", async () => {
    const controller = new AbortController();
    const limiter = vi.fn(() => 0);
    const { registry, pool } = await openPool({}, { limiter });
    await pool.hello();
    limiter.mockImplementationOnce(() => controller.abort() ?? 0);
    const error = await failureOf(pool.send(create(), { signal: controller.signal }));
    expect(error).toMatchObject({ code: "aborted", outcome: "not-sent" });
    await pool.send(info());
    expect(registry.verbs()).toEqual(["login", "hello", "info"]);
  });
});
