import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { USERS } from "../../../test/support/htpasswd.js";
import { canRun, program } from "../../../test/support/programs.js";
import { matchesHash, parseHtpasswd } from "../src/access/htpasswd.js";
import { onMock, stopClock } from "./harness.js";

/** A line that Apache's own tool writes: `B` is bcrypt, and `m` is apr1. */
const entry = (kind: string, user: string, password: string) =>
  execFileSync(program("htpasswd"), [`-nb${kind}`, user, password], { encoding: "utf8" }).trim();

const htpasswd = join(scratchFolder(), "htpasswd");
const lines = ["\uFEFF# staff", USERS.ann, "", USERS.bob];
writeFileSync(htpasswd, lines.join("\r\n"));

const tokenSecret = "s".repeat(32);
const open = (auth = {}) => onMock({}, { auth: { htpasswd, tokenSecret, ...auth } });
const as = (authorization: string) => ({ headers: { authorization } });
const basic = (credentials: string) => as(`Basic ${Buffer.from(credentials).toString("base64")}`);
const bob = basic("bob:pw-of-bob");

describe("an htpasswd file", () => {
  const passwords = ["a", "sixteen-letters!", "seventeen-letters", "pässwörd €", "x".repeat(70)];
  it.runIf(canRun("htpasswd")).each(passwords)(
    "matches %j in both of Apache's hashes, and nothing else",
    async (password) => {
      for (const kind of ["B", "m"]) {
        const hash = parseHtpasswd(entry(kind, "u", password)).get("u");
        expect(await matchesHash(password, hash)).toBe(true);
        expect(await matchesHash(`${password}x`, hash)).toBe(false);
      }
    },
  );

  it.each([
    ["", /no users/],
    ["\nann:in-clear", /^Line 2 (?!.*in-clear).*htpasswd -B/],
    [USERS.sam, /bcrypt or apr1/],
    [`${lines[3]}\n${lines[3]}`, /Line 2 .* repeats the user bob/],
  ])("is refused at the start, case %#", (text, message) => {
    expect(() => parseHtpasswd(text)).toThrow(message);
  });
});

describe("Basic authentication", () => {
  it("admits the file's users, and logs who called but not with what", async () => {
    const { call, log } = await open();
    expect((await call("GET messages", basic("ann:pw:of-änn"))).status).toBe(200);
    expect((await call("GET messages", bob)).status).toBe(200);
    expect(log.slice(-2).map((line) => JSON.parse(line).user)).toEqual(["ann", "bob"]);
    expect(log.join()).not.toMatch(/pw.of|Basic/);
  });

  it.each([
    ["no credentials", {}],
    ["a wrong password", basic("bob:wrong")],
    ["an unknown user with another's password", basic("eve:pw:of-änn")],
    ["no colon", basic("bob")],
    ["a made-up token", as("Bearer a.b.c")],
  ])("turns away %s on every route to the registry", async (_, sent) => {
    const { call, registry } = await open();
    const routes = ["OPTIONS /repp/v1", "GET messages", "DELETE domains/a.example", "GET nope"];
    for (const line of [...routes, "POST auth/token", "POST /epp/api/v1.0/request"]) {
      const { status, headers } = await call(line, sent);
      expect([line, status]).toEqual([line, 401]);
      expect(headers["www-authenticate"]).toMatch(/^(Basic realm.*, )?Bearer realm/);
    }
    expect(registry.calls).toEqual([]);
  });

  it("allows ten failures a minute, even if they come at once", async () => {
    const advance = stopClock();
    const { call } = await open();
    const guesses = Array.from({ length: 15 }, (_, n) => call("OPTIONS", basic(`bob:${n}`)));
    const statuses = (await Promise.all(guesses)).map(({ status }) => status).sort();
    expect(statuses).toEqual([...Array(10).fill(401), ...Array(5).fill(429)]);
    expect(await call("OPTIONS", bob)).toMatchObject({
      status: 429,
      headers: { "retry-after": "60" },
    });
    expect((await call("OPTIONS", basic("ann:pw:of-änn"))).status).toBe(200);
    advance(60);
    expect((await call("OPTIONS", bob)).status).toBe(200);
  });

  it("counts failures by the caller's address only behind a trusted proxy", async () => {
    stopClock();
    for (const [trustProxy, status] of [
      [undefined, 429],
      ["127.0.0.1", 200],
    ]) {
      const { call } = await onMock({}, { auth: { htpasswd }, server: { trustProxy } });
      const from = (address: string, { headers }) =>
        call("OPTIONS", { headers: { ...headers, "x-forwarded-for": address } });
      for (let n = 0; n < 10; n++) await from("192.0.2.1", basic("bob:wrong"));
      expect((await from("192.0.2.2", bob)).status).toBe(status);
    }
  });
});

describe("a token", () => {
  it("is valid for two hours, and cannot renew itself", async () => {
    const advance = stopClock();
    const { call, log } = await open();
    const { json, headers } = await call("POST auth/token", bob);
    const expires_at = "2030-01-01T02:00:00.000Z";
    expect(json).toEqual({ access_token: expect.any(String), expires_at, type: "Bearer" });
    expect(headers["cache-control"]).toBe("no-store");
    const bearer = as(`Bearer ${json.access_token}`);
    expect((await call("POST auth/token", bearer)).status).toBe(401);
    advance(7199);
    expect((await call("OPTIONS", bearer)).status).toBe(200);
    advance(1);
    expect((await call("OPTIONS", bearer)).status).toBe(401);
    expect(log.join()).not.toContain(json.access_token);
  });

  it("holds only where its secret and its user are known, and only unchanged", async () => {
    const token = (await (await open()).call("POST auth/token", bob)).json.access_token;
    const statusAt = async (auth: object, text = token) =>
      (await (await open(auth)).call("OPTIONS", as(`Bearer ${text}`))).status;
    writeFileSync(`${htpasswd}-ann`, lines[1]);
    const [header, claims, signature] = token.split(".");
    const encode = (text: string) => Buffer.from(text).toString("base64url");
    const renamed = encode(`${Buffer.from(claims, "base64url")}`.replace("bob", "ann"));
    expect(await statusAt({})).toBe(200);
    expect(await statusAt({ tokenSecret: undefined })).toBe(401);
    expect(await statusAt({ htpasswd: `${htpasswd}-ann` })).toBe(401);
    expect(await statusAt({}, `${header}.${renamed}.${signature}`)).toBe(401);
    expect(await statusAt({}, `${encode('{"alg":"none"}')}.${claims}.`)).toBe(401);
  });
});

it("follows the htpasswd file as it changes, and so do the tokens", async () => {
  const path = `${htpasswd}-changing`;
  writeFileSync(path, `${USERS.ann}\n${USERS.bob}`);
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const { call, log } = await open({ htpasswd: path });
  const ann = basic("ann:pw:of-änn");
  const tokenOf = async (sent) =>
    as(`Bearer ${(await call("POST auth/token", sent)).json.access_token}`);
  const callers = [ann, await tokenOf(ann), bob, await tokenOf(bob), basic("bob:pw:of-änn")];
  async function statusesWith(text: string) {
    writeFileSync(path, text);
    vi.advanceTimersByTime(1000);
    return Promise.all(callers.map(async (sent) => (await call("OPTIONS", sent)).status));
  }
  expect(await statusesWith("bob:in-clear")).toEqual([200, 200, 200, 200, 401]);
  expect(log.join()).toMatch(/Line 1 of the htpasswd file.*the old one stays/);
  const newPassword = USERS.ann.replace("ann", "bob");
  expect(await statusesWith(`${USERS.ann}\n${newPassword}`)).toEqual([200, 200, 401, 401, 200]);
  expect(await statusesWith(newPassword)).toEqual([401, 401, 401, 401, 200]);
  expect(log.join()).not.toContain("in-clear");
});

describe("the plugin", () => {
  it.each([
    [undefined, /needs auth/],
    [{}, /needs auth/],
    [{ htpasswd, tokenSecret: "short" }, /at least 32 bytes/],
  ])("will not start with auth: %j", async (auth, message) => {
    await expect(onMock({}, { auth })).rejects.toThrow(message);
  });

  it("lets a function name the user", async () => {
    const { call } = await onMock({}, { auth: ({ headers }) => headers["x-user"] });
    expect((await call("OPTIONS", { headers: { "x-user": "ann" } })).status).toBe(200);
    expect((await call("OPTIONS")).status).toBe(401);
  });

  it.each([
    ["another machine", { remoteAddress: "192.0.2.1" }],
    ["another host name", { headers: { host: "page.example" } }],
    ["a page of another origin", { headers: { origin: "https://page.example" } }],
    ["a page of another site", { headers: { "sec-fetch-site": "cross-site" } }],
  ])("without authentication, refuses %s", async (_, sent) => {
    const { app } = await onMock();
    const url = "/repp/v1/messages";
    expect((await app.inject({ url })).statusCode).toBe(200);
    expect((await app.inject({ url, ...sent })).statusCode).toBe(403);
  });
});
