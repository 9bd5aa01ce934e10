import { createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { expect, onTestFinished, vi } from "vitest";
import {
  type Call,
  LOGIN,
  type MockOptions,
  startMock,
} from "../../../test/support/mock-registry.js";

export const info = (name = "example.com") =>
  ({ type: "domain:info", resource: { name } }) as const;

export const create = (name = "example.com") =>
  ({ type: "domain:create", resource: { name, authInfo: { pw: "2fooBAR" } } }) as const;

/** A mock registry that lasts as long as the test. */
export async function mock(options?: MockOptions) {
  const registry = await startMock(options);
  onTestFinished(registry.close);
  return registry;
}

/** What a promise is rejected with. */
export const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    () => Promise.reject(new Error("Expected a failure")),
    (error) => error,
  );

/** Stalls a registry, and resolves when the next command has reached it. */
export const nextCommand = ({ options }: { options: MockOptions }) =>
  new Promise((resolve) => {
    options.onCommand = resolve;
  });

/** Lets no timeout pass but by the function that it gives, however slow the machine is. */
export function holdTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  return (milliseconds: number) => void vi.advanceTimersByTime(milliseconds);
}

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 5 });

/** A mock registry and a pool for it, which last as long as the test. */
export async function openPool(script?: MockOptions, options = {}) {
  const registry = await mock(script);
  const pool = createPool(ietf, { ...registry.address, login: LOGIN, ...options });
  onTestFinished(async () => {
    await Promise.all([registry.close(), pool.close()]);
  });
  const received = (count: number) => until(() => expect(registry.commands()).toHaveLength(count));
  return { registry, pool, received };
}

/** Stops the clock that back-off reads, and gives the way to move it. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  return (milliseconds: number) => vi.setSystemTime(Date.now() + milliseconds);
}

export const hangUp = ({ socket }: Call) => socket.destroy();
export const stall = () => {};
