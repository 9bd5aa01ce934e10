import { EppError } from "eppjson";
import { createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { type Call, IETF, LOGIN, objectXml, textIn } from "../../../test/support/mock-registry.js";
import { matchesType } from "../src/type-pattern.js";
import { create, failureOf, hangUp, info, openPool } from "./commands.js";

describe("default extensions", () => {
  const token = (text: string) => ({ allocationToken: { allocationToken: text } });
  const extensions = {
    "*:create": { ...token("general"), fee: { create: { fee: 5 } } },
    "domain:create": token("exact"),
  };

  it("join each command that matches: its own first, then the most exact pattern's", async () => {
    const { registry, pool } = await openPool({}, { extensions });
    const own = {
      type: "domain:create",
      resource: { ...create().resource, extensions: token("own") },
    };
    const before = structuredClone(own);
    for (const command of [create(), own, info()]) await pool.send(command);
    const fee = { create: { fee: ["5"] } };
    expect(registry.commands().map(({ xml }) => ietf.decode(xml).resource.extensions)).toEqual([
      { ...token("exact"), fee },
      { ...token("own"), fee },
      undefined,
    ]);
    expect(own).toEqual(before);
  });

  it("are refused at once when they are invalid", () => {
    const options = {
      host: "localhost",
      login: LOGIN,
      extensions: { "*": { fea: { check: {} } } },
    };
    expect(() => createPool(ietf, options)).toThrow(/extensions for "\*" are not valid.*fea/);
  });

  it.each([
    ["domain:*", "domain:info", true],
    ["*:info", "host:info", true],
    ["*", "poll", true],
    ["*:*", "login", false],
    ["domain:*", "subdomain:info", false],
    ["fee-0.5:*", "fee-0x5:check", false],
  ])("match %s against %s: %s", (pattern, type, expected) => {
    expect(matchesType(pattern, type)).toBe(expected);
  });
});

describe("a protocol extension", () => {
  const extension = {
    kind: "extension",
    resource: { extensions: { rgp: { update: { restore: { "@op": "request" } } } } },
  };

  it("is sent, and takes whatever clTRID comes back if it has none", async () => {
    const { registry, pool } = await openPool({
      onCommand: (call) => call.respond({ clTRID: "any-1" }),
    });
    expect(await pool.send(extension)).toMatchObject({ ok: true, issues: [] });
    expect(registry.verbs()).toEqual(["login", "extension"]);
  });

  it("counts as a change", async () => {
    const { registry, pool } = await openPool({ onCommand: hangUp });
    expect((await failureOf(pool.send(extension))).message).toMatch(
      /outcome of the command is unknown/,
    );
    expect(registry.commands()).toHaveLength(1);
  });

  it("is matched by the clTRID that it holds", async () => {
    const { pool } = await openPool({ onCommand: (call) => call.respond({ clTRID: "other-1" }) });
    const resource = { extensions: { "urn:example:x": { command: { clTRID: "mine-1" } } } };
    const error = await failureOf(pool.send({ kind: "extension", resource }, { validate: false }));
    expect(error).toMatchObject({ code: "protocol", outcome: "unknown", clTRID: "mine-1" });
  });
});

describe("what is off by default", () => {
  it.each([
    [undefined, []],
    [true, [`${IETF}epp-1.0 epp-1.0.xsd`, `${IETF}domain-1.0 domain-1.0.xsd`]],
    [
      { [`${IETF}domain-1.0`]: "d&d.xsd" },
      [`${IETF}epp-1.0 epp-1.0.xsd`, `${IETF}domain-1.0 d&amp;d.xsd`],
    ],
  ])("schemaLocation %j marks the root and the object", async (schemaLocation, expected) => {
    const { registry, pool } = await openPool({}, { schemaLocation });
    const resource = { name: "é😀.example", extensions: { allocationToken: { info: null } } };
    await pool.send({ type: "domain:info", resource }, { coerce: true });
    const [login, { xml }] = registry.calls;
    expect([...xml.matchAll(/xsi:schemaLocation="(.*?)"/g)].map(([, pair]) => pair)).toEqual(
      expected,
    );
    expect(ietf.decode(xml).resource.name).toBe(resource.name);
    expect(login.xml.includes("schemaLocation")).toBe(schemaLocation !== undefined);
  });

  it("validate: false sends an invalid command, for a pool or for one command", async () => {
    const invalid = { type: "domain:create", resource: { name: "no-password.example" } };
    const [strict, lenient] = [await openPool(), await openPool({}, { validate: false })];
    await expect(strict.pool.send(invalid)).rejects.toBeInstanceOf(EppError);
    expect((await strict.pool.send(invalid, { validate: false })).ok).toBe(true);
    expect((await lenient.pool.send(invalid)).ok).toBe(true);
    expect(textIn(lenient.registry.calls[1].xml, "name")).toBe("no-password.example");
  });

  it("tolerateClTRID takes another clTRID, with an issue", async () => {
    const wrong = (call: Call) => call.respond({ clTRID: "other-1" });
    const { registry, pool } = await openPool(
      { onLogin: wrong, onCommand: wrong },
      { tolerateClTRID: true },
    );
    await pool.send(create());
    const reply = await pool.send({ ...create(), clTRID: "mine-1" });
    expect(reply).toMatchObject({ ok: true, clTRID: "mine-1", issues: [{ path: "/trID/clTRID" }] });
    expect(registry.sockets).toHaveLength(1);
  });
});

it("traces both directions without a secret, whatever the listener does", async () => {
  const entries = [];
  const trace = (entry: object) => {
    entries.push(entry);
    throw new Error("The disk is full");
  };
  const data = objectXml(
    "domain:infData",
    "<name>a.example</name><authInfo><pw>from-registry</pw></authInfo>",
  );
  const onCommand = (call: Call) => call.respond({ data, msg: `2fooBAR & ${LOGIN.pw}` });
  const { pool } = await openPool({ onCommand }, { trace });
  await pool.send(create());
  await pool.close();
  expect(entries.map(({ direction }) => direction).join(" ")).toBe(
    `received${" sent received".repeat(3)}`,
  );
  expect(new Set(entries.map(({ session }) => session)).size).toBe(1);
  expect(entries[4].xml).toMatch(/\[redacted\] & \[redacted\].*a\.example/);
  expect(JSON.stringify(entries)).not.toMatch(/2fooBAR|correct-horse|from-registry/);
});

describe("the source address", () => {
  it.runIf(process.platform === "linux")("is the one that the registry sees", async () => {
    const { registry, pool } = await openPool({}, { host: "localhost", localAddress: "127.0.0.2" });
    await pool.hello();
    expect(registry.sockets[0].remoteAddress).toBe("127.0.0.2");
  });

  it.each([
    [{ localAddress: "here" }, /localAddress must be an IP address/],
    [{ localAddress: "::1", family: 4 }, /must be an IPv4 address/],
    [{ family: 5 }, /family must be 4 or 6/],
    [{ rate: 0 }, /rate must be a whole number/],
    [{ validate: "no" }, /validate must be true or false/],
    [{ trace: true }, /trace must be a function/],
    [{ http: { pth: "/" } }, /Unknown option "http.pth"/],
    [{ http: { path: "epp" } }, /http.path must be/],
    [{ http: { contentType: "a\r\nb: c" } }, /contentType/],
    [{ host: "https://localhost/epp" }, /not a URL/],
  ])("and the other options are checked: %j", (options, message) => {
    expect(() => createPool(ietf, { host: "localhost", login: LOGIN, ...options })).toThrow(
      message,
    );
  });
});
