import { setImmediate as tick } from "node:timers/promises";
import { inspect } from "node:util";
import { EppError } from "eppjson";
import { connect } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { makeCertificates, scratchFolder } from "../../../test/support/certificates.js";
import {
  type Call,
  dataUnit,
  domainInfo,
  IETF,
  LOGIN,
  type MockOptions,
  objectXml,
  textIn,
} from "../../../test/support/mock-registry.js";
import { canRun } from "../../../test/support/programs.js";
import { create, failureOf, holdTimers, info, mock } from "./commands.js";

async function open(script?: MockOptions, options = {}) {
  const registry = await mock(script);
  const session = await connect(ietf, { ...registry.address, ...options });
  onTestFinished(session.close);
  return { registry, session };
}

describe("a session", () => {
  it("greets, logs in, sends a command and logs out", async () => {
    const { registry, session } = await open({
      onCommand: (call) => call.respond({ data: domainInfo("bücher.example") }),
    });
    expect(session.greeting.message.resource.svID).toBe("Mock registry");
    expect((await session.hello()).issues).toEqual([]);
    await session.login(LOGIN);
    const reply = await session.send(info("bücher.example"));
    expect(reply).toMatchObject({ ok: true, code: 1000, issues: [] });
    expect(reply.data).toEqual({ name: "bücher.example", roid: "D1-X", clID: "registrar-x" });
    expect((await session.logout()).code).toBe(1500);
    expect(session.isOpen).toBe(false);
    expect(registry.verbs()).toEqual(["hello", "login", "info", "logout"]);
  });

  it("reads a response that comes a byte at a time", async () => {
    const { session } = await open({
      async onCommand({ socket, bytes }) {
        for (const byte of bytes({ data: domainInfo("例え.example") })) {
          socket.write(Buffer.of(byte));
          await tick();
        }
      },
    });
    expect((await session.send(info())).data?.name).toBe("例え.example");
  });

  it("gives the first of two joined frames to its caller, and the second to nobody", async () => {
    const { session } = await open({
      onCommand: ({ socket, bytes }) => socket.write(Buffer.concat([bytes(), bytes()])),
    });
    const [first, second] = [session.send(info()), failureOf(session.send(create()))];
    expect((await first).code).toBe(1000);
    expect(await second).toMatchObject({ code: "disconnected", outcome: "not-sent" });
  });

  it("lets calls made at once take turns", async () => {
    const { session } = await open({
      onCommand: (call) => call.respond({ data: domainInfo(textIn(call.xml, "name")) }),
    });
    const names = ["a.example", "b.example", "c.example"];
    const replies = await Promise.all(names.map((name) => session.send(info(name))));
    expect(replies.map(({ data }) => data?.name)).toEqual(names);
  });

  it("gives a 2xxx result as a reply without data", async () => {
    const { session } = await open({ onCommand: (call) => call.respond({ code: 2303 }) });
    expect(await session.send(info())).toMatchObject({ ok: false, code: 2303, data: undefined });
  });

  it("attaches the issues of a response that breaks the schemas", async () => {
    const data = objectXml(
      "domain:infData",
      "<name>a.example</name><roid>?</roid><clID>abc</clID>",
    );
    const { session } = await open({ onCommand: (call) => call.respond({ data }) });
    const reply = await session.send(info());
    expect(reply.data?.roid).toBe("?");
    expect(reply.issues).toMatchObject([{ code: "invalid-value", path: "/resource/roid" }]);
  });

  it("does not send an invalid command", async () => {
    const { registry, session } = await open();
    await expect(session.send(info(""))).rejects.toBeInstanceOf(EppError);
    await session.hello();
    expect(registry.verbs()).toEqual(["hello"]);
  });

  it.each([
    [{ host: "" }, /host must be/],
    [{ port: 70_000 }, /port must be a whole number/],
    [{ timout: 5 }, /Unknown option "timout".*timeout/],
    [{ clTRIDPrefix: "a b" }, /clTRIDPrefix/],
    [{ tls: { cert: "no", key: "no" } }, /client certificate or its key/],
  ])("refuses the options %j", async (options, message) => {
    const { address } = await mock();
    await expect(connect(ietf, { ...address, ...options })).rejects.toThrow(message);
  });
});

describe("clTRID", () => {
  it("is generated after the prefix, differently each time, unless the command has one", async () => {
    const prefix = "p".repeat(40);
    const { registry, session } = await open({}, { clTRIDPrefix: prefix });
    const commands = [info(), info(), { ...info(), clTRID: "mine-1" }];
    const ids = (await Promise.all(commands.map((one) => session.send(one)))).map((r) => r.clTRID);
    expect(registry.calls.map(({ xml }) => textIn(xml, "clTRID"))).toEqual(ids);
    expect(ids.map((id) => id.slice(0, 40))).toEqual([prefix, prefix, "mine-1"]);
    expect(ids[0]).not.toBe(ids[1]);
  });

  it("may be missing from a refusal, and is an issue when missing from a success", async () => {
    const codes = [2001, 1000];
    const { session } = await open({
      onCommand: (call) => call.respond({ code: codes.shift(), clTRID: undefined }),
    });
    expect((await session.send(info())).issues).toEqual([]);
    expect((await session.send(info())).issues).toMatchObject([{ path: "/trID/clTRID" }]);
  });
});

describe("a broken line", () => {
  const faults: [string, string, (call: Call) => unknown][] = [
    ["hangs up", "disconnected", ({ socket }) => socket.destroy()],
    ["stops in mid-frame", "disconnected", (call) => call.socket.end(call.bytes().subarray(0, 40))],
    ["echoes another clTRID", "protocol", (call) => call.respond({ clTRID: "other-1" })],
    ["sends an absurd length", "protocol", ({ socket }) => socket.write("HTTP/1.1 400")],
    ["sends no XML", "protocol", ({ socket }) => socket.write(dataUnit("<epp"))],
    ["sends no result code", "protocol", (call) => call.respond({ code: 7 })],
  ];

  it.each(faults)("leaves a change unknown when the registry %s", async (_, code, onCommand) => {
    const { registry, session } = await open({ onCommand });
    const error = await failureOf(session.send(create()));
    const clTRID = textIn(registry.calls[0].xml, "clTRID");
    expect(error).toMatchObject({ name: "SessionError", code, outcome: "unknown", clTRID });
    expect(error.message).toContain(`clTRID ${clTRID} is unknown`);
    expect(session.isOpen).toBe(false);
  });

  it("ends the session, not the process, when the codec fails on a response", async () => {
    const codec = { ...ietf };
    const session = await connect(codec, (await mock()).address);
    codec.inspect = () => {
      throw new RangeError("Invalid string length");
    };
    const error = await failureOf(session.send(create()));
    expect(error).toMatchObject({ code: "protocol", outcome: "unknown" });
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  it("gives up on a registry that stalls, before or after its greeting", async () => {
    const advance = holdTimers();
    const { registry, session } = await open({ onCommand() {} }, { timeout: 1500 });
    registry.options.onConnect = () => {};
    const errors = Promise.all([
      failureOf(session.send(info())),
      failureOf(connect(ietf, { ...registry.address, timeout: 50 })),
    ]);
    await tick();
    advance(1500);
    expect(await errors).toMatchObject([
      { code: "timeout", outcome: "unchanged" },
      { code: "unreachable", outcome: "not-sent" },
    ]);
  });
});

describe("login", () => {
  const sent = (calls: Call[]) => ietf.decode(calls[0].xml).resource;

  it("asks for the services that greeting and profile share, in a language on offer", async () => {
    const { registry, session } = await open({
      lang: ["nl", "fr"],
      objURI: ["urn:example:unknown", `${IETF}host-1.0`],
      extURI: [`${IETF}rgp-1.0`, "urn:example:other"],
    });
    await session.login(LOGIN);
    expect(sent(registry.calls)).toEqual({
      ...LOGIN,
      options: { version: "1.0", lang: "nl" },
      svcs: { objURI: [`${IETF}host-1.0`], svcExtension: { extURI: [`${IETF}rgp-1.0`] } },
    });
  });

  it("takes a new password, a language and services", async () => {
    const { registry, session } = await open();
    const objURI = [`${IETF}domain-1.0`];
    await session.login({ ...LOGIN, newPW: "battery-staple", lang: "fr", objURI, extURI: [] });
    expect(sent(registry.calls)).toEqual({
      ...LOGIN,
      newPW: "battery-staple",
      options: { version: "1.0", lang: "fr" },
      svcs: { objURI },
    });
  });

  it("says so when the profile has none of the registry's objects", async () => {
    const { session } = await open({ objURI: ["urn:example:unknown"] });
    await expect(session.login(LOGIN)).rejects.toThrow(/urn:example:unknown.*own XSDs/);
  });

  it("keeps the password out of the error, even where the registry echoes it", async () => {
    const { session } = await open({
      onLogin: (call) => call.respond({ code: 2200, msg: `${LOGIN.pw} is wrong` }),
    });
    const error = await failureOf(session.login(LOGIN));
    expect(error).toMatchObject({ code: "login-refused", resultCode: 2200 });
    expect(error.message).toContain("2200 [redacted] is wrong");
    expect(inspect(error, { depth: 9 })).not.toContain(LOGIN.pw);
  });
});

describe.runIf(canRun("openssl"))("TLS", () => {
  const { ca, server, client, stranger } = makeCertificates(scratchFolder());
  const demanding = { ...server, ca, requestCert: true };

  it("presents the client certificate", async () => {
    const { registry, session } = await open({ tls: demanding }, { tls: { ...client, ca } });
    expect((await session.login(LOGIN)).ok).toBe(true);
    expect(registry.sockets[0].getPeerCertificate().subject.CN).toBe("client");
  });

  it.each([
    ["no authority that it knows signed", { tls: server }, undefined, /unable to verify/],
    ["another authority signed", { tls: stranger }, { ca }, /self-signed/],
    ["is for another name", { tls: server }, { ca, servername: "epp.example" }, /altnames/],
    ["wants a client certificate", { tls: demanding }, { ca }, /certificate required/],
    ["is missing, on plain TCP", {}, { ca }, /TLS failed/],
  ])("refuses a registry whose certificate %s", async (_, script, tls, message) => {
    vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0");
    onTestFinished(() => void vi.unstubAllEnvs());
    const { address } = await mock(script);
    const error = await failureOf(connect(ietf, { ...address, tls }));
    expect(error).toMatchObject({ code: "unreachable", message: expect.stringMatching(message) });
  });
});
