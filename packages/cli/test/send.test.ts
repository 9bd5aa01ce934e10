import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ietf } from "eppjson/ietf";
import { startSandbox } from "eppjson/sandbox";
import { describe, expect, it, onTestFinished } from "vitest";
import { makeCertificates, scratchFolder } from "../../../test/support/certificates.js";
import {
  type Call,
  domainInfo,
  IETF,
  LOGIN,
  type MockOptions,
  objectXml,
  startMock,
  textIn,
} from "../../../test/support/mock-registry.js";
import { canRun, program } from "../../../test/support/programs.js";
import { runCli } from "./run-cli.js";
import { example, folderOf } from "./samples.js";

const lines = (...messages: object[]) => messages.map((one) => JSON.stringify(one)).join("\n");
const parsed = (stdout: string) => stdout.match(/.+/g)?.map((line) => JSON.parse(line)) ?? [];
const codesIn = (stdout: string) => parsed(stdout).map(({ result }) => Number(result[0]["@code"]));
const command = (type: string, resource: object, more = {}) => ({ type, resource, ...more });
const create = (name: string) => command("domain:create", { name, authInfo: { pw: "2fooBAR" } });
const THREE = lines(...["a", "b", "c"].map((label) => create(`${label}.example`)));
const infoXml = (end = "") =>
  `<e:epp xmlns:e="${IETF}epp-1.0">\n <e:command><e:info>${objectXml("d:info", "<name>é.example</name>", `${IETF}domain-1.0`)}</e:info>${end}</e:command>\n</e:epp>`;

/** A mock registry, and `send` with the variables that name it. */
async function onMock(script?: MockOptions) {
  const registry = await startMock(script);
  onTestFinished(registry.close);
  const server = `tcp://127.0.0.1:${registry.address.port}`;
  const env = { EPP_SERVER: server, EPP_USERNAME: LOGIN.clID, EPP_PASSWORD: LOGIN.pw };
  const send = (flags: string, stdin?: string | Uint8Array, call = {}) =>
    runCli(["send", ...flags.split(" ").filter(Boolean)], { env, stdin, ...call });
  /** The same, from a config file. */
  const configured = (entry: object, files = {}, top = {}) => {
    const registries = { com: { server, clID: LOGIN.clID, passwordEnv: "COM_PW", ...entry } };
    const cwd = folderOf({
      "eppjson.config.json": JSON.stringify({ ...top, registries }),
      ...files,
    });
    return { cwd, env: { COM_PW: LOGIN.pw } };
  };
  return { registry, send, configured };
}

const atSecond = (fault: (call: Call) => unknown) => ({
  onCommand: (call: Call) => (call.xml.includes("b.example") ? fault(call) : call.respond()),
});

describe.runIf(canRun("openssl"))("a domain's whole life", () => {
  const cwd = scratchFolder();
  const { ca, server } = makeCertificates(cwd);

  it.each([
    ["TLS", ({ port }) => `localhost:${port}`, { cert: "client.pem", key: "client.key" }],
    [
      "HTTPS",
      ({ httpPort }) => `https://localhost:${httpPort}/epp`,
      { pfx: "client.p12", passphraseEnv: "PHRASE" },
    ],
  ])("runs over %s", async (_, addressOf, identity) => {
    const pack =
      "pkcs12 -export -in client.pem -inkey client.key -passout pass:sesame -out client.p12";
    execFileSync(program("openssl"), pack.split(" "), { cwd });
    const sandbox = await startSandbox(ietf.profile, { tls: { ...server, ca, requestCert: true } });
    onTestFinished(sandbox.close);
    const [a, b] = sandbox.logins;
    const entry = { server: addressOf(sandbox), ca: "ca.pem", family: 4, ...identity };
    const registries = {
      a: { ...entry, clID: a.clID, passwordEnv: "A" },
      b: { ...entry, clID: b.clID, passwordEnv: "B" },
    };
    writeFileSync(join(cwd, "eppjson.config.json"), JSON.stringify({ registries }));
    const as = async (registry: string, ...commands: object[]) => {
      const call = { cwd, env: { A: a.pw, B: b.pw, PHRASE: "sesame" }, stdin: lines(...commands) };
      const { status, stdout, stderr } = await runCli(["send", "--registry", registry], call);
      expect([status, stderr]).toEqual([0, ""]);
      return parsed(stdout).map(({ resource }) => resource);
    };

    const name = "life.example";
    const check = command("domain:check", { name });
    const info = command("domain:info", { name });
    const update = command("domain:update", { name, chg: { authInfo: { pw: "new-secret" } } });
    const [free, created] = await as("a", check, create(name), update);
    expect(free.cd[0].name["@avail"]).toMatch(/1|true/);
    const curExpDate = created.exDate.slice(0, 10);
    const [renewed] = await as("a", command("domain:renew", { name, curExpDate }));
    expect(renewed.exDate > created.exDate).toBe(true);
    await as(
      "b",
      command("domain:transfer", { name, authInfo: { pw: "new-secret" } }, { op: "request" }),
    );
    await as("a", command("domain:transfer", { name }, { op: "approve" }));
    const [moved, , gone] = await as("b", info, command("domain:delete", { name }), check);
    expect([moved.clID, gone.cd[0].name["@avail"]]).toEqual([b.clID, free.cd[0].name["@avail"]]);
  });
});

describe("eppjson send", () => {
  it("sends in order over one session, and prints a line for each response", async () => {
    const { registry, send } = await onMock();
    const { status, stdout, stderr } = await send("", THREE);
    expect([status, codesIn(stdout), stderr]).toEqual([0, [1000, 1000, 1000], ""]);
    expect(registry.verbs()).toEqual(["login", "create", "create", "create", "logout"]);
    expect(registry.commands().map(({ xml }) => textIn(xml, "name")[0])).toEqual(["a", "b", "c"]);
  });

  it("takes a resource with --type, and prints XML", async () => {
    const { send } = await onMock({ onCommand: (call) => call.respond({ data: domainInfo() }) });
    const { stdout } = await send(
      "--type domain:info --cltrid mine-1 --xml",
      '{"name": "example.com"}',
    );
    expect(ietf.decode(stdout)).toMatchObject({
      type: "domain:infData",
      trID: { clTRID: "mine-1" },
    });
  });

  it("sends an XML frame as it was written, in UTF-8 and with a clTRID", async () => {
    const { registry, send } = await onMock();
    await send("", infoXml("<e:clTRID>mine-1</e:clTRID>"));
    await send(
      "",
      Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${infoXml()}`, "latin1"),
    );
    const [first, second] = registry.commands().map(({ xml }) => xml);
    expect(first).toBe(infoXml("<e:clTRID>mine-1</e:clTRID>"));
    const added = `<e:clTRID>${textIn(second, "clTRID")}</e:clTRID>`;
    expect(second).toBe(`<?xml version="1.0" encoding="UTF-8"?>${infoXml(added)}`);
  });

  it.each([
    [command("domain:create", { name: "d.example" }), /<stdin>:4.*authInfo/s],
    [{ type: "logout" }, /logs in and out by itself/],
    [
      { kind: "response", result: { "@code": 1000, msg: "x" }, trID: { svTRID: "abc" } },
      /only a registry sends/,
    ],
  ])("sends nothing if the last is %j", async (last, message) => {
    const { registry, send } = await onMock();
    const { status, stdout, stderr } = await send("", `${THREE}\n${lines(last)}`);
    expect([status, stdout, registry.sockets]).toEqual([1, "", []]);
    expect(stderr).toMatch(message);
    expect(stderr).toMatch(/Nothing was sent.\n$/);
  });

  it("sends an invalid command under --lenient, and lists its issues", async () => {
    const { registry, send } = await onMock();
    const { status, stderr } = await send(
      "--lenient --type domain:create",
      '{"name": "a.example"}',
    );
    expect([status, stderr, registry.commands().length]).toEqual([
      0,
      expect.stringContaining("authInfo"),
      1,
    ]);
  });

  const refuse = (call: Call) => call.respond({ code: 2302, msg: "Taken, with 2fooBAR" });
  const hangUp = (call: Call) => call.socket.destroy();

  it.each([
    [
      "",
      refuse,
      1,
      [1000, 2302],
      "Sent: 1 to 2 of 3 (1 succeeded, 1 refused).\nNot sent: 3, from <stdin>:3 on.\n",
    ],
    [
      "--keep-going",
      refuse,
      1,
      [1000, 2302, 1000],
      "Sent: 1 to 3 of 3 (2 succeeded, 1 refused).\n",
    ],
    [
      "",
      hangUp,
      4,
      [1000],
      "(1 succeeded, 1 with an unknown outcome).\nNot sent: 3, from <stdin>:3 on.\n",
    ],
    [
      "--keep-going",
      hangUp,
      4,
      [1000, 1000],
      "Sent: 1 to 3 of 3 (2 succeeded, 1 with an unknown outcome).\n",
    ],
  ])(
    "with %j says what was sent when the second fails, case %#",
    async (flags, fault, status, codes, summary) => {
      const { registry, send } = await onMock(atSecond(fault));
      const result = await send(flags, THREE);
      expect([result.status, codesIn(result.stdout)]).toEqual([status, codes]);
      const clTRID = textIn(registry.commands()[1].xml, "clTRID");
      expect(result.stderr).toContain(
        `<stdin>:2: error: domain:create b.example (clTRID ${clTRID})`,
      );
      expect(result.stderr.slice(-summary.length)).toBe(summary);
      expect(result.stderr).not.toContain("2fooBAR");
      expect(registry.commands()).toHaveLength(flags ? 3 : 2);
    },
  );

  it("tries a wrong password once, even when told to go on", async () => {
    const { registry, send } = await onMock({ onLogin: (call) => call.respond({ code: 2200 }) });
    const { status, stderr } = await send("--keep-going", THREE);
    expect([status, registry.verbs()]).toEqual([3, ["login"]]);
    expect(stderr).toMatch(/was not sent: .*2200.*\nNothing was sent.\n$/);
  });

  it("masks secrets in the trace, and under --redact in the output", async () => {
    const data = objectXml(
      "domain:infData",
      "<name>a.example</name><roid>A-B</roid><clID>abc</clID><authInfo><pw>theirs-1</pw></authInfo>",
    );
    const { send } = await onMock({ onCommand: (call) => call.respond({ data }) });
    const { stdout, stderr } = await send("--trace", lines(create("a.example")));
    expect(stdout).toContain("theirs-1");
    expect(stderr.match(/^\d{4}-\S+ session \d+ (sent|received)$/gm)).toHaveLength(7);
    expect(stderr).not.toMatch(/correct-horse|2fooBAR|theirs-1/);
    const masked = await send("--redact", lines(create("a.example")));
    expect(parsed(masked.stdout)[0].resource.authInfo.pw).toBe("[redacted]");
  });

  it.each(["--type hello", "hello"])(
    "shows by %s, without a login, the services that have no schema",
    async (flags) => {
      const { registry, send } = await onMock({
        objURI: ["urn:example:own"],
        extURI: [`${IETF}rgp-1.0`],
      });
      const env = { EPP_SERVER: `tcp://127.0.0.1:${registry.address.port}` };
      const { status, stdout, stderr } = await send(flags, "", { env });
      expect([status, parsed(stdout)[0].kind, registry.calls]).toEqual([0, "greeting", []]);
      expect(stderr).toMatch(/no schema loaded.*:\n {2}urn:example:own\n$/);
    },
  );
});

describe("a registry of the config file", () => {
  it("has its settings, its own schemas and a trace file", async () => {
    const { registry, send, configured } = await onMock({ lang: ["en", "fr"] });
    const extensions = { "domain:*": { allocationToken: { allocationToken: "abc123" } } };
    const own = { schemas: "xsd", aliases: { bolt: "https://registry.example/epp/lock-1.0" } };
    const login = { lang: "fr", objURI: [`${IETF}domain-1.0`], extURI: [] };
    const entry = {
      ...own,
      ...login,
      extensions,
      schemaLocation: true,
      clTRIDPrefix: "x-",
      trace: "epp.log",
    };
    const files = { "xsd/lock.xsd": example("registry/xsd/lock-1.0.xsd") };
    const call = configured(entry, files, { schemas: "absent" });
    expect(await send("", infoXml(), call)).toMatchObject({ status: 0, stderr: "" });
    const [first, second] = registry.calls.map(({ xml }) => xml);
    expect(ietf.decode(first).resource).toMatchObject({
      options: { lang: "fr" },
      svcs: { objURI: login.objURI },
    });
    expect(ietf.decode(second)).toMatchObject({
      clTRID: expect.stringMatching(/^x-/),
      resource: { extensions: extensions["domain:*"] },
    });
    expect(second.match(/schemaLocation/g)).toHaveLength(2);
    expect(readFileSync(join(call.cwd, "epp.log"), "utf8")).toMatch(/é\.example/);
  });

  it("says that it changed the password, and why the old one may then be refused", async () => {
    const { registry, send, configured } = await onMock();
    const { cwd, env } = configured({ newPasswordEnv: "NEW_PW" });
    const call = { cwd, env: { ...env, NEW_PW: "battery-staple" } };
    expect((await send("", infoXml(), call)).stderr).toMatch(/^The password was changed\./);
    expect(textIn(registry.calls[0].xml, "newPW")).toBe("battery-staple");
    registry.options.onLogin = (login) => login.respond({ code: 2200 });
    const { stderr } = await send("", infoXml(), call);
    expect(stderr).toMatch(/log in with the new one\)\nNothing was sent\.\n$/);
  });

  it.each([
    [{ password: "hunter22" }, "", /^(?!.*hunter).*never holds a password/s],
    [{ passwordEnv: "hunter22" }, "", /^(?!.*hunter).*lacks the variable that/s],
    [{ passwordEnv: "OTHER" }, "", /lacks OTHER, which "registries\/com\/passwordEnv" names/],
    [{ clID: undefined }, "", /:1:\d+: "registries\/com" needs "clID"/],
    [{ rte: 5 }, "", /Unknown key "rte"; did you mean "rate"/],
    [{ server: "http://epp.example/" }, "", /loopback only/],
    [{ http: { open: "get" } }, "", /needs an https:\/\/ server/],
    [{ cert: "eppjson.config.json" }, "", /holds no key, so it needs "registries\/com\/key"/],
    [{ pfx: "eppjson.config.json" }, "", /cannot be opened as PKCS#12/],
    [{ localAddress: "here" }, "", /settings of com cannot be used: localAddress/],
    [{ extensions: { "*": { fea: { check: {} } } } }, "", /extensions for "\*" are not valid/],
    [{ trace: "absent/epp.log" }, "", /Cannot write the trace/],
    [{}, "--registry cmo", /no registry "cmo"/],
  ])("is refused with %j %s", async (entry, flags, message) => {
    const { registry, send, configured } = await onMock();
    const result = await send(flags, THREE, configured(entry));
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
    expect(registry.sockets).toEqual([]);
  });
});
