import { createServer, gateway, startSandbox } from "@eppjson/gateway";
import { ietf } from "eppjson/ietf";
import { onTestFinished, vi } from "vitest";
import { LOGIN, type MockOptions, startMock } from "../../../test/support/mock-registry.js";

interface Sent {
  /** Sent as JSON, unless it is a string or bytes. */
  body?: unknown;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

/** Sends `METHOD path`. A path without a first slash is under /repp/v1. */
export async function request(url: string, line: string, sent: Sent = {}) {
  const [method, path = ""] = line.split(" ");
  const { body, signal } = sent;
  const raw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
  const response = await fetch(url + (path.startsWith("/") ? path : `/repp/v1/${path}`), {
    method,
    signal,
    headers: { ...(body !== undefined && { "content-type": "application/json" }), ...sent.headers },
    body: raw ? body : JSON.stringify(body),
  });
  const headers = Object.fromEntries(response.headers);
  const text = await response.text();
  const json = text && headers["content-type"].includes("json") ? JSON.parse(text) : undefined;
  return { status: response.status, headers, text, json };
}

/** A listening server with the given gateways, for as long as the test lasts. */
export async function listen(gateways: object[], settings = {}) {
  const log: string[] = [];
  const app = createServer({ log: { write: (line) => log.push(line) }, ...settings });
  onTestFinished(() => app.close());
  for (const each of gateways) await app.register(gateway, { codec: ietf, auth: "none", ...each });
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  return { app, url, log, call: (line: string, sent?: Sent) => request(url, line, sent) };
}

/** A gateway before a scripted registry. `pool` adds to the options of its pool. */
export async function onMock(script?: MockOptions, { pool, server, ...options } = {} as never) {
  const registry = await startMock(script);
  const gateways = [{ registry: { ...registry.address, login: LOGIN, ...pool }, ...options }];
  const served = await listen(gateways, server).finally(() => onTestFinished(registry.close));
  return { ...served, registry };
}

/** A gateway before a sandbox, and `other` for calls as its second registrar. */
export async function onSandbox(codec = ietf, options = {}) {
  const sandbox = await startSandbox(codec.profile);
  onTestFinished(sandbox.close);
  const { host, port, logins } = sandbox;
  const account = (index: number) => ({ host, port, tls: false, login: logins[index] });
  const served = await listen([
    { codec, registry: account(0), ...options },
    { codec, registry: account(1), prefix: "/b" },
  ]);
  const other = (line: string, sent?: Sent) => request(`${served.url}/b`, line, sent);
  return { ...served, sandbox, other };
}

/** Stops the date for the rest of the test. Gives a way to move it on. */
export function stopClock() {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2030-01-01T00:00:00Z") });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}

/** The lines of a log that have these members. */
export const linesWith = (log: string[], members: object) =>
  log
    .map((line) => JSON.parse(line))
    .filter((line) => Object.entries(members).every(([key, value]) => line[key] === value));

export const authInfo = { pw: "2fooBAR" };
export const domain = { name: "example.com", authInfo };
export const contact = {
  id: "jd1234",
  postalInfo: [{ "@type": "loc", name: "Jane Doe", addr: { city: "Arnhem", cc: "NL" } }],
  email: "jane@example.com",
  authInfo,
};
