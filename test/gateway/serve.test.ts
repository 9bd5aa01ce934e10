import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { request } from "../../packages/gateway/test/harness.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { USERS } from "../support/htpasswd.js";
import { domainInfo, LOGIN, startMock } from "../support/mock-registry.js";
import { canRun, program } from "../support/programs.js";
import { CLI, documented, freePort, listening, ROOT, run, serve, start } from "./processes.js";

const cwd = scratchFolder();
const { ca, server } = makeCertificates(cwd);
symlinkSync(`${ROOT}examples`, join(cwd, "examples"));
writeFileSync(join(cwd, "users"), USERS.bob);
writeFileSync(join(cwd, "notes"), "no hash");
const [sandboxScript, registryScript] = documented("serve.test.ts");
const ENV = { EPP_SERVER: "127.0.0.1:1", EPP_USERNAME: LOGIN.clID, EPP_PASSWORD: LOGIN.pw };

/** Runs a block of the docs that ends in `eppjson serve`, but on a free port. */
function follow(script: string, env = {}) {
  const eppjson = `eppjson() { exec "${process.execPath}" "${CLI}" "$@" --port 0; }`;
  return listening(start("bash", ["--norc", "-ec", `${eppjson}\n${script}`], { cwd, env }));
}

async function registryOverTls() {
  const tls = { ...server, ca, requestCert: true };
  const registry = await startMock({ tls, onCommand: (c) => c.respond({ data: domainInfo() }) });
  onTestFinished(registry.close);
  return registry;
}

async function expectRefusal(flags: string, env: object, message: RegExp) {
  const argv = ["serve", "--port", "0", ...flags.split(" ").filter(Boolean)];
  const result = await runCli(argv, { cwd, env: { ...ENV, ...env } });
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
}

describe("eppjson serve", () => {
  it("starts a sandbox in which Net::EPP creates a contact that the gateway reads", async (test) => {
    test.skip(!canRun("bash", "Net::EPP"));
    const port = String(await freePort());
    const { url, printed } = await follow(`${sandboxScript.trim()} --sandbox-port ${port}`);
    expect(printed.stdout).toContain("nothing is kept");
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
    const login = /EPP logins +(\S+) (\S+)/.exec(printed.stdout).slice(1);
    const perl = await run(program("Net::EPP"), [
      `${ROOT}test/gateway/create-contact.pl`,
      port,
      ...login,
    ]);
    expect(perl.stdout).toBe("1000");
    const { json } = await request(url, "GET /registrar-b/repp/v1/contacts/perl-1");
    expect(json.postalInfo).toMatchObject([{ name: "Zoë Müller 山田", addr: { city: "Malmö" } }]);
    expect((await request(url, "GET /docs/json")).text).toContain("RFC 5731");
  });

  it("serves a registry over TLS as the docs say, logs no secret, and logs out on SIGTERM", async (test) => {
    test.skip(!canRun("bash", "htpasswd", "openssl"));
    const registry = await registryOverTls();
    const script = registryScript.replace(
      "epp.registry.example:700",
      `127.0.0.1:${registry.address.port}`,
    );
    const env = { SHOP_PASSWORD: "pw-of-shop", REGISTRY_PASSWORD: LOGIN.pw };
    const { url, printed, stop } = await follow(script, env);
    const headers = {
      authorization: `Basic ${btoa("shop:pw-of-shop")}`,
      "rpp-authinfo": "2fooBAR",
    };
    expect((await request(url, "GET domains/example.com")).status).toBe(401);
    expect((await request(url, "GET domains/example.com", { headers })).json.roid).toBe("D1-X");
    expect(await stop("SIGTERM")).toBe(0);
    expect(registry.verbs()).toEqual(["login", "info", "logout"]);
    // The first line is that of htpasswd.
    const [, ...log] = printed.stderr.match(/.+/g);
    const lines = log.map((line) => JSON.parse(line));
    expect(lines.at(-1)).toMatchObject({ user: "shop", type: "domain:info", code: 1000 });
    expect(printed.stdout + printed.stderr).not.toMatch(/pw-of-shop|correct-horse|2fooBAR|Basic/);
  });

  it("serves HTTPS to callers with a certificate, and takes each setting of the line", async (test) => {
    test.skip(!canRun("curl", "openssl"));
    const registry = await registryOverTls();
    const encrypt = "pkey -in client.key -aes128 -passout pass:sesame -out locked.key";
    await run(program("openssl"), encrypt.split(" "), { cwd });
    const env = {
      ...ENV,
      EPP_SERVER: `127.0.0.1:${registry.address.port}`,
      EPP_SERVERNAME: "localhost",
      EPP_CA: "ca.pem",
      EPP_CERT: "client.pem",
      EPP_KEY: "locked.key",
      EPP_KEY_PASSPHRASE: "sesame",
      EPP_CLTRID_PREFIX: "shop-",
      EPP_KEEPALIVE: "0.001",
    };
    const flags =
      "--htpasswd users --tls-cert server.pem --tls-key server.key --tls-client-ca ca.pem";
    const { url } = await serve(flags.split(" "), { cwd, env });
    const curl = (name?: string) => {
      const identity = name ? ` --cert ${name}.pem --key ${name}.key` : "";
      const line = `-sif --cacert ca.pem -u bob:pw-of-bob${identity} ${url}/repp/v1/messages`;
      return run("curl", line.split(" "), { cwd });
    };
    await expect(curl()).rejects.toThrow();
    await expect(curl("stranger")).rejects.toThrow();
    expect(registry.calls).toEqual([]);
    expect((await curl("client")).stdout).toContain("repp-cltrid: shop-");
    expect(registry.sockets[0].servername).toBe("localhost");
    await expect.poll(registry.verbs, { timeout: 60_000 }).toContain("hello");
  });

  // biome-ignore format: a table
  it.each([
    ["", { EPP_SERVER: "", EPP_PASSWORD: "" }, /lacks EPP_SERVER, EPP_PASSWORD, and --htpasswd/],
    ["--htpasswd users", { EPP_USERNAME: "" }, /lacks EPP_USERNAME;/],
    ["", {}, /needs authentication: add --htpasswd/],
    ["--sandbox --host 0.0.0.0", {}, /needs authentication/],
    ["--htpasswd absent", {}, /--htpasswd: cannot read absent/],
    ["--htpasswd notes", {}, /Line 1 of the htpasswd file/],
    ["--htpasswd users", { EPPJSON_TOKEN_SECRET: "short" }, /at least 32 bytes/],
    ["--htpasswd users", { EPP_PASSWORD: "shrt" }, /^(?!.*shrt).*EPP_PASSWORD is not valid/s],
    ["--htpasswd users", { EPP_SERVER: "localhost/epp" }, /host or host:port/],
    ["--htpasswd users", { EPP_SERVER: "tcp://epp.example" }, /loopback only/],
    ["--htpasswd users", { EPP_SESSIONS: "many" }, /EPP_SESSIONS must be a whole number/],
    ["--htpasswd users", { EPP_KEEPALIVE: "5m" }, /EPP_KEEPALIVE must be a number of minutes/],
    ["--htpasswd users", { EPP_TIMEOUT: "0" }, /EPP_TIMEOUT must be more than 0/],
    ["--htpasswd users", { EPP_CA: "users" }, /EPP_CA: users holds no certificate/],
    ["--sandbox --port 70000", {}, /--port must be/],
  ])("will not start with %j and %j", expectRefusal);

  // biome-ignore format: a table
  it.runIf(canRun("openssl")).each([
    ["--htpasswd users", { EPP_CERT: "client.pem" }, /needs EPP_KEY/],
    ["--htpasswd users", { EPP_CERT: "client.pem", EPP_KEY: "server.key" }, /EPP_CERT and EPP_KEY are not/],
    ["--sandbox --tls-client-ca ca.pem", {}, /needs --tls-cert/],
  ])("will not start with the certificates of %j and %j", expectRefusal);

  it("says so when its port is taken", async () => {
    const { address, close } = await startMock();
    onTestFinished(close);
    const { port } = address;
    const { status, stderr } = await runCli(["serve", "--sandbox", "--port", `${port}`], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringContaining("already in use")]);
  });
});
