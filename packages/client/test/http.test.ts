import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { connect, createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  greeting,
  IETF,
  LOGIN,
  response,
  textIn,
  verbOf,
} from "../../../test/support/mock-registry.js";
import { create, failureOf, holdTimers, info, mock, until } from "./commands.js";

const frame = (content: string) => `<epp xmlns="${IETF}epp-1.0">${content}</epp>`;

/** A web server that speaks EPP. A handler in `on` takes over the requests with its verb. */
async function webRegistry(on = {}, options = {}) {
  const calls = [];
  const server = createServer(async (request, reply) => {
    const xml = await text(request);
    const verb = request.method === "GET" ? "GET" : verbOf(xml);
    calls.push({ verb, xml, url: request.url, headers: request.headers });
    const answer = (parts = {}) =>
      reply.end(frame(response({ clTRID: textIn(xml, "clTRID"), ...parts })));
    if (on[verb]) return on[verb](reply, answer);
    if (verb !== "hello" && verb !== "GET")
      return answer({ code: verb === "logout" ? 1500 : 1000 });
    return reply.setHeader("set-cookie", `id=${calls.length}; Path=/`).end(frame(greeting({})));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = {
    host: "127.0.0.1",
    port: server.address().port,
    tls: false,
    http: { path: "/epp?v=1" },
    ...options,
  };
  const pool = createPool(ietf, { ...address, login: LOGIN, sessions: 2 });
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(async () => {
    stop();
    await pool.close();
  });
  return { calls, address, pool, server, stop, verbs: () => calls.map(({ verb }) => verb) };
}

describe("EPP over HTTP", () => {
  it("opens with a POST of hello, and sends each frame to the path with the session's cookie", async () => {
    const { calls, pool, address } = await webRegistry();
    expect((await pool.send(create("bücher.example"))).ok).toBe(true);
    await pool.close();
    expect(calls.map(({ verb, headers }) => [verb, headers.cookie])).toEqual([
      ["hello", undefined],
      ...["login", "create", "logout"].map((verb) => [verb, "id=1"]),
    ]);
    const headers = {
      host: `127.0.0.1:${address.port}`,
      "content-type": "application/epp+xml; charset=UTF-8",
    };
    expect(calls[2]).toMatchObject({ url: "/epp?v=1", headers });
    expect(ietf.decode(calls[2].xml).resource.name).toBe("bücher.example");
  });

  it("opens with a GET, and takes another content type", async () => {
    const { calls, pool, verbs } = await webRegistry(
      {},
      { http: { open: "get", contentType: "text/xml" } },
    );
    await pool.send(info());
    expect(verbs()).toEqual(["GET", "login", "info"]);
    expect(calls[2]).toMatchObject({
      url: "/",
      headers: { "content-type": "text/xml", cookie: "id=1" },
    });
  });

  it("keeps each session's cookies apart, and lets any response set or remove them", async () => {
    const held = [];
    const { calls, pool } = await webRegistry({
      login: (reply, answer) =>
        answer(void reply.setHeader("set-cookie", ["lb=a=b", "old=1", "x=1"])),
      info(reply, answer) {
        reply.setHeader("set-cookie", [
          "lb=c",
          "old=; Max-Age=0",
          "x=; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
        ]);
        if (held.push(answer) === 2) for (const one of held) one();
      },
    });
    await Promise.all([pool.send(info()), pool.send(info())]);
    await pool.close();
    const cookies = (verb: string) =>
      calls.filter((call) => call.verb === verb).map(({ headers }) => headers.cookie);
    const ids = cookies("login");
    expect(new Set(ids).size).toBe(2);
    expect(cookies("info").sort()).toEqual(ids.map((id) => `${id}; lb=a=b; old=1; x=1`));
    expect(cookies("logout").sort()).toEqual(ids.map((id) => `${id}; lb=c`));
  });

  it.each([
    [["id=2; Path=/epp", "id=; Path=/; Max-Age=0"], "id=2"],
    [["id=2; Path=/admin", "id=3; Path=/ep"], "id=1"],
    [["id=2; Path=/epp", "id=3"], "id=3"],
    [["id=; Max-Age=0", "in=1; Path=/inner; Domain=inner.example", "in=2; Path=/x"], "in=2"],
  ])("after the cookies %j sends %s", async (cookies, sent) => {
    const { calls, pool } = await webRegistry({
      login: (reply, answer) => answer(void reply.setHeader("set-cookie", cookies)),
    });
    await pool.send(info());
    expect(calls[2].headers.cookie).toBe(sent);
  });

  it("keeps the session when the server closes each connection", async () => {
    const { pool, verbs } = await webRegistry({
      create: (reply, answer) => answer(void reply.setHeader("connection", "close")),
    });
    for (const _ of [1, 2]) expect((await pool.send(create())).ok).toBe(true);
    expect(verbs()).toEqual(["hello", "login", "create", "create"]);
  });

  it("takes a frame whatever the status", async () => {
    const { pool } = await webRegistry({
      create(reply, answer) {
        reply.statusCode = 409;
        answer({ code: 2302 });
      },
    });
    expect((await pool.send(create())).code).toBe(2302);
  });

  const faults: [RegExp, (reply: ServerResponse) => unknown][] = [
    [
      /HTTP 502 Bad Gateway without a frame/,
      (reply) => reply.writeHead(502).end("<html>Oops</html>"),
    ],
    [/HTTP 200 OK without a frame/, (reply) => reply.end()],
    [/cannot be read/, (reply) => reply.end("<html>Welcome</html>")],
    [
      /307.*redirect to \/other, which is not followed/,
      (reply) => reply.writeHead(307, { location: "/other?id=1" }).end(),
    ],
    [/socket hang up/, (reply) => reply.destroy()],
    [
      /cut short/,
      (reply) =>
        reply.writeHead(200, { "content-length": 99 }).write("<epp", () => reply.destroy()),
    ],
  ];

  it.each(faults)(
    "leaves a change unknown after %s, and logs that session out",
    async (message, fault) => {
      const { pool, verbs } = await webRegistry({ create: fault });
      const error = await failureOf(pool.send(create()));
      expect(error).toMatchObject({ outcome: "unknown", message: expect.stringMatching(message) });
      await pool.close();
      expect(verbs()).toEqual(["hello", "login", "create", "logout"]);
    },
  );

  it("gives a late response to nobody", async () => {
    const advance = holdTimers();
    let arrived: (answer: unknown) => void;
    const late = new Promise((resolve) => {
      arrived = resolve;
    });
    const { pool } = await webRegistry({ create: (_, answer) => arrived(answer) });
    const failure = failureOf(pool.send(create()));
    const answer = await late;
    advance(30_000);
    expect(await failure).toMatchObject({ code: "timeout", outcome: "unknown" });
    answer();
  });

  it("knows that a change was not sent when no connection could be made", async () => {
    const { address, stop, server } = await webRegistry({
      login: (reply, answer) => answer(void reply.setHeader("connection", "close")),
    });
    const session = await connect(ietf, address);
    await session.login(LOGIN);
    stop();
    await until(() => expect(server.listening).toBe(false));
    expect(await failureOf(session.send(create()))).toMatchObject({ outcome: "not-sent" });
  });

  it("quotes a page in place of a greeting, and pauses long after one for a login", async () => {
    const page = (reply: ServerResponse) => reply.writeHead(403).end("Not from your address");
    const first = await webRegistry({ hello: page });
    await expect(first.pool.hello()).rejects.toThrow(
      /No greeting.*HTTP 403.*"Not from your address"/,
    );
    const second = await webRegistry({ login: page });
    expect((await failureOf(second.pool.hello())).retryAfter).toBeGreaterThan(600_000);
    expect(second.verbs()).toEqual(["hello", "login"]);
  });

  it.each([
    [undefined, /does not speak HTTP, but EPP/],
    [(socket) => socket.end("go away"), /does not speak HTTP: "go away"/],
  ])("says what a peer speaks instead, case %#", async (onConnect, message) => {
    const { address } = await mock({ onConnect });
    await expect(connect(ietf, { ...address, http: {} })).rejects.toThrow(message);
  });

  it("refuses a body beyond the codec's limit", async () => {
    const { address } = await webRegistry();
    const codec = { ...ietf, limits: { ...ietf.limits, frameBytes: 100 } };
    await expect(connect(codec, address)).rejects.toThrow("over 100 bytes");
  });
});
