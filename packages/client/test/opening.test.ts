import { inspect } from "node:util";
import { createCodec } from "eppjson";
import { connect, createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { startSandbox } from "eppjson/sandbox";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { makeCertificates, scratchFolder } from "../../../test/support/certificates.js";
import {
  type Call,
  dataUnit,
  greeting,
  IETF,
  LOGIN,
  response,
} from "../../../test/support/mock-registry.js";
import { canRun } from "../../../test/support/programs.js";
import {
  create,
  failureOf,
  hangUp,
  holdTimers,
  mock,
  openPool,
  stall,
  stopClock,
  until,
} from "./commands.js";

const MINUTE = 60_000;
const LOGIN_SEC = `${IETF}epp:loginSec-1.0`;
const frame = (content: string) => dataUnit(`<epp xmlns="${IETF}epp-1.0">${content}</epp>`);
const events = (content: string) =>
  `<s:loginSecData xmlns:s="${LOGIN_SEC}">${content}</s:loginSecData>`;
const loginsOf = ({ calls }: { calls: Call[] }) => calls.filter(({ verb }) => verb === "login");

describe("a refused login", () => {
  it.each([
    [
      { values: "<extValue><value><clID>x</clID></value><reason>Not your IP</reason></extValue>" },
      "Not your IP (clID x)",
    ],
    [
      { extension: '<x:ext xmlns:x="urn:x"><x:msg code="C1">Account locked</x:msg></x:ext>' },
      "Account locked",
    ],
    [
      { extension: '<x:e xmlns:x="urn:x"><x:reasonCode>6005</x:reasonCode></x:e>' },
      "reasonCode 6005",
    ],
    [
      { extension: events('<s:event type="password" level="error">It has expired</s:event>') },
      "It has expired",
    ],
    [{ extension: events('<s:event type="cipher" level="error"/>') }, "type cipher, level error"],
    [{ values: '</result><result code="2306"><msg>Too soon</msg>' }, "2306 Too soon"],
  ])("quotes the reasons in %j", async (parts, reason) => {
    const { pool } = await openPool({
      onLogin: (call) => call.respond({ code: 2200, msg: "No", ...parts }),
    });
    const error = await failureOf(pool.send(create()));
    expect(error.message).toBe(`The registry refused the login of registrar-x: 2200 No: ${reason}`);
    expect(error).toMatchObject({ stage: "login", outcome: "not-sent", reply: { code: 2200 } });
  });

  it("carries the reply without the password, wherever the registry repeats it", async () => {
    const values =
      "<extValue><value><pw>a&amp;b-secret</pw></value><reason>a&amp;b-secret is old</reason></extValue>";
    const login = { ...LOGIN, pw: "a&b-secret" };
    const { pool } = await openPool(
      { onLogin: (call) => call.respond({ code: 2200, values }) },
      { login },
    );
    const error = await failureOf(pool.hello());
    expect(`${error.reply.frame}`).toContain("<reason>[redacted] is old</reason>");
    expect(inspect(error, { depth: 20 }) + error.reply.frame).not.toContain("b-secret");
  });
});

describe("in place of a greeting", () => {
  it.each([
    ["connection limit reached\n", /text in place of a frame: "connection limit reached"/],
    ["no", /text in place of a frame: "no"/],
    [
      "HTTP/1.1 400 Bad Request\r\nServer: x\r\n\r\n",
      /an HTTP server.*"HTTP\/1.1 400 Bad Request"$/,
    ],
    [Buffer.of(0x15, 3, 3, 0, 2, 2, 40), /a TLS alert, so this port wants TLS/],
    ["<epp><greeting/></epp>", /markup without a length header/],
    [Buffer.of(0xff, 0, 1, 2), /a length header says/],
    [dataUnit("Your address is not allowed"), /: "Your address is not allowed"/],
    [dataUnit("\u0007\u001b[2J"), /cannot be read/],
    [
      frame(response({ code: 2502, msg: "Too many sessions" })),
      /"2502 Too many sessions" in place of/,
    ],
  ])("case %#", async (bytes, message) => {
    const { address } = await mock({ onConnect: (socket) => socket.end(bytes) });
    const error = await failureOf(connect(ietf, address));
    expect(error).toMatchObject({ code: "unreachable", stage: "greeting", outcome: "not-sent" });
    expect(error.message).toMatch(`No greeting from 127.0.0.1:${address.port}: `);
    expect(error.message).toMatch(message);
  });

  it("quotes text from a peer that keeps the line open", async () => {
    const { address } = await mock({ onConnect: (socket) => socket.write("go away") });
    await expect(connect(ietf, address)).rejects.toThrow('"go away"');
  });

  it("pauses a pool for seconds after a refusal", async () => {
    const { pool } = await openPool({
      onConnect: (socket) => socket.end(frame(response({ code: 2502 }))),
    });
    const error = await failureOf(pool.hello());
    expect(error.resultCode).toBe(2502);
    expect(error.retryAfter).toBeGreaterThan(1000);
  });
});

it("names a length header that counts too few bytes", async () => {
  const short = frame(greeting({}));
  short.writeUInt32BE(short.length - 4);
  const { pool } = await openPool({ onConnect: (socket) => socket.write(short) });
  await expect(pool.hello()).rejects.toThrow("more bytes than its length header announced");
});

describe("a silent peer", () => {
  it.each([
    ["TLS", "No TLS handshake with", { onConnect: stall }, {}],
    ["greeting", "No greeting from", { onConnect: stall }, false],
    ["login", "No answer to the login from", { onLogin: stall }, false],
  ])("is unreachable at the stage %s", async (stage, words, script, tls) => {
    const advance = holdTimers();
    const { registry, pool } = await openPool(script, { tls });
    const failure = failureOf(pool.send(create()));
    const reached = () => (stage === "login" ? registry.calls : registry.sockets).length > 0;
    while (!reached()) await new Promise(setImmediate);
    await new Promise(setImmediate);
    advance(30_000);
    const error = await failure;
    expect(error).toMatchObject({ code: "unreachable", stage, outcome: "not-sent" });
    expect(error.message).toContain(`${words} 127.0.0.1:${registry.address.port}: no answer`);
  });

  it("is unreachable for a command that was queued when its session ended", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const { registry, pool } = await openPool({ onCommand: hangUp });
    await pool.hello();
    registry.options.onLogin = stall;
    const failures = [1, 2].map(() => failureOf(pool.send(create())));
    while (loginsOf(registry).length < 2) await new Promise(setImmediate);
    vi.advanceTimersByTime(30_000);
    expect(await failures[1]).toMatchObject({ code: "unreachable", stage: "login" });
  });

  it("is unreachable at the stage TCP", async () => {
    const advance = holdTimers();
    const { pool } = await openPool();
    const failure = failureOf(pool.hello());
    advance(30_000);
    expect(await failure).toMatchObject({ code: "unreachable", stage: "TCP" });
  });
});

describe("a login without a usable answer", () => {
  const faults: [string, (call: Call) => unknown][] = [
    ["hangs up", hangUp],
    ["sends no XML", ({ socket }) => socket.write(dataUnit("Wrong password"))],
    ["sends no code", (call) => call.respond({ code: 7 })],
    ["sends another clTRID", (call) => call.respond({ code: 2200, clTRID: "other-1" })],
  ];

  it.each(faults)("is not repeated for 15 minutes where the registry %s", async (_, onLogin) => {
    const advance = stopClock();
    const { registry, pool } = await openPool({ onLogin }, { sessions: 5 });
    await Promise.all([1, 2, 3].map(() => failureOf(pool.hello())));
    advance(14 * MINUTE);
    registry.options.onLogin = undefined;
    expect(await failureOf(pool.hello())).toMatchObject({ code: "unreachable", stage: "login" });
    expect(registry.verbs()).toEqual(["login"]);
    advance(15 * MINUTE);
    expect((await pool.send(create())).ok).toBe(true);
  });

  it.each([
    ["2501", (call: Call) => call.respond({ code: 2501 }), 1],
    ["a hang-up", hangUp, 1],
    ["2200", (call: Call) => call.respond({ code: 2200 }), 15],
  ])(
    "with credentials that have worked, pauses as it should after %s",
    async (_, onLogin, minutes) => {
      stopClock();
      const { registry, pool } = await openPool();
      await pool.hello();
      registry.options.onLogin = onLogin;
      registry.sockets[0].destroy();
      const { retryAfter } = await failureOf(pool.hello());
      expect(Math.floor(retryAfter / (minutes * MINUTE))).toBe(1);
    },
  );

  it.each([
    ["2501", (call: Call) => call.respond({ code: 2501 })],
    ["a hang-up", hangUp],
  ])("doubts a password that has worked once it has met %s twice", async (_, onLogin) => {
    const advance = stopClock();
    const { registry, pool } = await openPool();
    await pool.hello();
    registry.options.onLogin = onLogin;
    registry.sockets[0].destroy();
    for (let minute = 0; minute < 15; minute += 2) {
      await failureOf(pool.hello());
      advance(2 * MINUTE);
    }
    expect(loginsOf(registry)).toHaveLength(3);
  });

  it("does not hold the refusals of a session too many against the only one", async () => {
    const advance = stopClock();
    let refusals = 0;
    const { registry, pool } = await openPool({}, { sessions: 2, onError: () => refusals++ });
    await pool.hello();
    registry.options.onLogin = (call) => call.respond({ code: 2501 });
    for (const count of [1, 2, 3]) {
      advance(120 * MINUTE);
      await Promise.all([pool.hello(), pool.hello()]);
      await until(() => expect(refusals).toBe(count));
    }
    registry.sockets[0].destroy();
    expect((await failureOf(pool.hello())).retryAfter).toBeLessThan(2 * MINUTE);
  });

  it("waits long after a 2501 for credentials that never worked", async () => {
    stopClock();
    const { pool } = await openPool({ onLogin: (call) => call.respond({ code: 2501 }) });
    expect((await failureOf(pool.hello())).retryAfter).toBeGreaterThanOrEqual(15 * MINUTE);
  });

  it("tries each password once where a change of password gets no answer", async () => {
    const login = { ...LOGIN, newPW: "battery-staple" };
    const { registry, pool } = await openPool({ onLogin: hangUp }, { login });
    await expect(pool.hello()).rejects.toThrow("the password may have been changed");
    for (const _ of [1, 2, 3]) await failureOf(pool.hello());
    expect(registry.verbs()).toEqual(["login", "login"]);
  });
});

describe("loginSec", () => {
  const [long, longer] = ["an old pass phrase & more", "the new and even longer phrase"];
  const script = () => ({ extURI: [LOGIN_SEC], onLogin: (call: Call) => call.respond() });
  const passwordsIn = ({ xml }: Call) => {
    const { pw, newPW, extensions } = ietf.decode(xml).resource;
    return JSON.parse(JSON.stringify({ pw, newPW, secure: extensions?.loginSec.loginSec }));
  };
  const AWAY = "[LOGIN-SECURITY]";

  it.each([
    [{ pw: long }, { pw: AWAY, secure: { pw: long } }, { pw: AWAY, secure: { pw: long } }],
    [
      { pw: long, newPW: "short-one" },
      { pw: AWAY, newPW: "short-one", secure: { pw: long } },
      { pw: "short-one" },
    ],
    [
      { pw: "short-one", newPW: longer },
      { pw: "short-one", newPW: AWAY, secure: { newPW: longer } },
      { pw: AWAY, secure: { pw: longer } },
    ],
    [
      { pw: long, newPW: longer },
      { pw: AWAY, newPW: AWAY, secure: { pw: long, newPW: longer } },
      { pw: AWAY, secure: { pw: longer } },
    ],
    [
      { pw: AWAY, newPW: "short-one", extensions: { loginSec: { loginSec: { pw: long } } } },
      { pw: AWAY, newPW: "short-one", secure: { pw: long } },
      { pw: "short-one" },
    ],
  ])("carries %j, and afterwards nothing of an old password", async (given, first, second) => {
    const { registry, pool } = await openPool(script(), { login: { clID: LOGIN.clID, ...given } });
    await pool.hello();
    registry.sockets[0].destroy();
    await pool.hello();
    expect(loginsOf(registry).map(passwordsIn)).toEqual([first, second]);
  });

  it("sends nothing to a registry that does not offer it", async () => {
    const { registry, pool } = await openPool({}, { login: { ...LOGIN, pw: long } });
    const error = await failureOf(pool.hello());
    expect(error).toMatchObject({
      code: "login-refused",
      message: expect.stringMatching(/not offer loginSec/),
    });
    expect(registry.calls).toEqual([]);
  });

  const { loginSec: _, ...namespaces } = ietf.profile.namespaces;
  const without = (table: object) =>
    Object.fromEntries(Object.entries(table).filter(([name]) => !name.startsWith("loginSec:")));
  const { elements, types } = ietf.profile;
  const lacking = createCodec({
    ...ietf.profile,
    namespaces,
    elements: without(elements),
    types: without(types),
  });

  it.each([
    ["has", ietf],
    ["lacks", lacking],
  ])("works, and passes on warnings, where the profile %s its schema", async (_, codec) => {
    const extension = events(
      '<s:event type="password" level="warning" exDate="2027-01-01T00:00:00Z">Expires soon</s:event>' +
        '<s:event type="stat" name="failedLogins" level="warning" value="9" duration="P1D"/>',
    );
    const registry = await mock({ ...script(), onLogin: (call) => call.respond({ extension }) });
    const onWarning = vi.fn();
    const session = await connect(codec, { ...registry.address, onWarning });
    onTestFinished(session.close);
    await session.login({ ...LOGIN, pw: long, extURI: [] });
    expect(passwordsIn(registry.calls[0])).toEqual({ pw: AWAY, secure: { pw: long } });
    expect(registry.calls[0].xml).toContain(`<extURI>${LOGIN_SEC}</extURI>`);
    expect(onWarning.mock.calls.flat()).toEqual([
      { type: "password", level: "warning", exDate: "2027-01-01T00:00:00Z", text: "Expires soon" },
      {
        type: "stat",
        level: "warning",
        name: "failedLogins",
        value: "9",
        duration: "P1D",
        text: "",
      },
    ]);
  });
});

it("announces unhandled namespaces where the greeting offers them", async () => {
  const uri = `${IETF}epp:unhandled-namespaces-1.0`;
  const { registry, pool } = await openPool({ extURI: [uri, "urn:example:other"] });
  await pool.hello();
  expect(ietf.decode(registry.calls[0].xml).resource.svcs.svcExtension).toEqual({ extURI: [uri] });
});

describe.runIf(canRun("openssl"))("the client certificate", () => {
  const { ca, server, client, stranger } = makeCertificates(scratchFolder());

  it.each([
    ["cert", /has no key/],
    ["key", /has no certificate/],
  ])("is refused at once with only its %s", (part, message) => {
    const tls = { [part]: client[part] };
    expect(() => createPool(ietf, { host: "localhost", login: LOGIN, tls })).toThrow(message);
  });

  it("is named when the registry's TLS alert asks for it", async () => {
    const { pool } = await openPool({ tls: { ...server, ca, requestCert: true } }, { tls: { ca } });
    const message = expect.stringMatching(/alert.*check the client certificate/);
    expect(await failureOf(pool.hello())).toMatchObject({ stage: "TLS", message });
  });

  it("fails the command, not the process, when it cannot be had for a later HTTPS request", async () => {
    const sandbox = await startSandbox(ietf.profile, { tls: server });
    const certificate = vi.fn(() => client);
    const { host, httpPort: port } = sandbox;
    const session = await connect(ietf, { host, port, http: {}, tls: { ca }, certificate });
    certificate.mockImplementation(() => {
      throw new Error("The vault is sealed");
    });
    await sandbox.close();
    // Two turns of the event loop, in which the client sees its idle connection close.
    for (const _ of [1, 2]) await new Promise((resolve) => setTimeout(resolve, 10));
    expect(await failureOf(session.send(create()))).toMatchObject({
      outcome: "not-sent",
      message: expect.stringContaining("The vault is sealed"),
    });
  });

  it("is asked for again at each connection, and may hold its own key", async () => {
    const identities = [{ cert: client.cert + client.key }];
    const { registry, pool } = await openPool(
      { tls: { ...server, ca: [ca, stranger.cert], requestCert: true } },
      { tls: { ca }, certificate: () => identities[0] },
    );
    const presented = () => registry.sockets.at(-1).getPeerCertificate().subject.CN;
    await pool.hello();
    expect(presented()).toBe("client");
    identities[0] = stranger;
    registry.sockets[0].destroy();
    await until(() => expect(pool.openSessions).toBe(0));
    await pool.hello();
    expect(presented()).toBe("stranger");
  });
});
