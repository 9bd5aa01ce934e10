import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { connect } from "node:tls";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { nextCommand } from "../../packages/client/test/commands.js";
import { domain, listen, onMock, request } from "../../packages/gateway/test/harness.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { USERS } from "../support/htpasswd.js";
import { LOGIN, startMock } from "../support/mock-registry.js";
import { canRun, program } from "../support/programs.js";
import { documented, ROOT, run, serve, until } from "./processes.js";
import { startRedis } from "./redis.js";

const scratch = scratchFolder();
const certificates = makeCertificates(scratch);
const basic = (user: string, password = "pw-of-bob") => ({
  headers: { authorization: `Basic ${btoa(`${user}:${password}`)}` },
});

/** A folder with a config file, and an htpasswd file in which all have one password. */
function project(config: object = {}) {
  const cwd = mkdtempSync(join(scratch, "project-"));
  const users = ["shop", "billing", "support", "portal"].map((name) =>
    USERS.bob.replace("bob", name),
  );
  writeFileSync(join(cwd, "htpasswd"), users.join("\n"));
  writeFileSync(join(cwd, "eppjson.config.json"), JSON.stringify(config));
  return cwd;
}

async function mock(options = {}) {
  const registry = await startMock(options);
  onTestFinished(registry.close);
  return { ...registry, server: `tcp://127.0.0.1:${registry.address.port}` };
}

const envFor = (server: string) => ({
  EPP_SERVER: server,
  EPP_USERNAME: LOGIN.clID,
  EPP_PASSWORD: LOGIN.pw,
});

describe("several registries", () => {
  it("are served as the docs say, each by itself and with the users' rights", async (test) => {
    test.skip(!canRun("bash", "curl"));
    const [rights, eid, askForToken, config] = documented("production.test.ts");
    const [com, silent] = [await mock(), await mock({ onConnect() {} })];
    const { registries } = JSON.parse(config);
    const local = ({ server }) => ({ server, cert: undefined, key: undefined });
    Object.assign(registries.com, local(com));
    Object.assign(registries.ee, local(silent), { schemas: [`${ROOT}examples/registry/xsd`] });
    const gateway = { ...JSON.parse(rights).gateway, eid: JSON.parse(eid).gateway.eid };
    const env = { COM_PASSWORD: LOGIN.pw, EE_PASSWORD: LOGIN.pw };
    const cwd = project({ registries, gateway });
    const { url } = await serve(["--htpasswd", "htpasswd"], { cwd, env });

    const stuck = request(url, "GET /ee/repp/v1/messages", basic("billing")).catch(() => {});
    const create = (user: string) =>
      request(url, "POST /com/repp/v1/domains", { ...basic(user), body: domain });
    expect([(await create("billing")).status, (await create("shop")).status]).toEqual([200, 403]);
    expect((await request(url, "OPTIONS /ee/repp/v1", basic("support"))).status).toBe(403);
    expect(await request(url, "GET /ready")).toMatchObject({
      status: 200,
      json: { status: "degraded", registries: { com: "ready", ee: "unavailable" } },
    });
    expect((await request(url, "GET /com/ready")).json).toEqual({ status: "ready" });
    const { text } = await request(url, "GET /metrics", basic("shop"));
    expect(text).toContain('eppjson_sessions{registry="com"} 1');
    expect(text).toContain('eppjson_queued_commands{registry="ee"} 2');

    const [ofFirst, ofEe] = [
      await request(url, "GET /openapi.json"),
      await request(url, "GET /ee/openapi.json"),
    ];
    expect([ofFirst, ofEe].map(({ json }) => json.servers[0].url)).toEqual(["/com", "/ee"]);
    expect(ofEe.json.components.schemas).not.toEqual(ofFirst.json.components.schemas);
    expect((await request(url, "GET messages")).json.detail).toContain(
      "/com/repp/v1 and /ee/repp/v1",
    );

    const script = askForToken.replace("https://gateway.example", url);
    const { stdout } = await run("bash", ["-ec", script], {
      env: { ...process.env, PORTAL_PASSWORD: "pw-of-bob" },
    });
    expect(JSON.parse(stdout).type).toBe("Bearer");
    await silent.close();
    await stuck;
  });

  const entry = { server: "127.0.0.1:1", clID: LOGIN.clID, passwordEnv: "COM_PASSWORD" };
  // biome-ignore format: a table
  it.each([
    [{ gateway: { users: { shop: { allow: "*" } } } }, /"gateway\/users\/shop\/allow" must be a list/],
    [{ gateway: { users: { shop: {} } } }, /allow/],
    [{ gateway: { user: {} } }, /did you mean "users"/],
    [{ gateway: { users: { shop: { allow: [], registries: ["con"] } } } }, /no registry "con"; did you mean "com"/],
    [{ gateway: { eid: { partners: [], registries: ["ee"] } } }, /no registry "ee"/],
    [{ registries: { default: entry } }, /EPP_SERVER/],
    [{ registries: { com: { ...entry, clID: "x" } } }, /registries\/com\/clID/],
  ])("will not start with %j", async (config, message) => {
    const cwd = project({ registries: { com: entry }, ...config });
    const env = { ...envFor(entry.server), COM_PASSWORD: LOGIN.pw };
    const { status, stderr } = await runCli(["serve", "--port", "0", "--htpasswd", "htpasswd"], { cwd, env });
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

it("reads certificates again when they change, and finishes a purchase through SIGHUP", async (test) => {
  test.skip(!canRun("curl", "openssl"));
  const { ca, server, client, stranger } = certificates;
  const registry = await mock({ tls: { ...server, requestCert: true, rejectUnauthorized: false } });
  const cwd = project();
  const install = (name: string, { cert, key }) => writeFileSync(join(cwd, name), cert + key);
  install("https.pem", server);
  install("epp.pem", client);
  writeFileSync(join(cwd, "ca.pem"), ca);
  const env = {
    ...envFor(`127.0.0.1:${registry.address.port}`),
    EPP_CERT: "epp.pem",
    EPP_CA: "ca.pem",
  };
  const flags = ["--htpasswd", "htpasswd", "--tls-cert", "https.pem"];
  const { url, child, printed } = await serve(flags, { cwd, env });
  const curl = (...args: string[]) =>
    run(program("curl"), ["-skf", "-u", "shop:pw-of-bob", ...args, `${url}/repp/v1/messages/7`]);
  async function subjects() {
    const socket = connect({
      host: "127.0.0.1",
      port: Number(new URL(url).port),
      rejectUnauthorized: false,
    });
    await once(socket, "secureConnect");
    const { subject } = new X509Certificate(socket.getPeerCertificate().raw);
    socket.destroy();
    for (const open of registry.sockets) open.destroy();
    await until(() => curl("-X", "DELETE"));
    return [subject, registry.sockets.at(-1).getPeerCertificate().subject.CN];
  }
  const logged = (pattern: RegExp, times: number) =>
    until(() => expect(printed.stderr.match(pattern)?.length).toBeGreaterThanOrEqual(times));

  const written = nextCommand(registry);
  const underWay = curl("-X", "DELETE");
  const command = await written;
  child.kill("SIGHUP");
  await logged(/"reloaded"/g, 3);
  registry.options.onCommand = undefined;
  command.respond();
  expect((await underWay).stdout).toContain('"1000"');

  for (const name of ["https.pem", "epp.pem"]) install(name, { ...stranger, key: client.key });
  await logged(/not a certificate and its key.*the old one stays/g, 2);
  expect(await subjects()).toEqual(["CN=server", "client"]);
  for (const name of ["https.pem", "epp.pem"]) install(name, stranger);
  await logged(/"reloaded"/g, 5);
  expect(await subjects()).toEqual(["CN=stranger", "stranger"]);
});

it("logs what the registry warns of at login", async () => {
  const event = '<event type="password" level="warning">It expires soon</event>';
  const uri = "urn:ietf:params:xml:ns:epp:loginSec-1.0";
  const extension = `<loginSecData xmlns="${uri}">${event}</loginSecData>`;
  const { call, log } = await onMock({ extURI: [uri], onLogin: (c) => c.respond({ extension }) });
  await call("OPTIONS");
  await until(() => expect(log.join()).toMatch(/"registry":"default".*It expires soon/));
});

describe("gateways that share a Redis", () => {
  const withRedis = it.runIf(canRun("redis-server"));
  async function openTwo(pool = {}, script = {}) {
    const [redis, registry] = [await startRedis(), await mock(script)];
    const auth = { htpasswd: join(project(), "htpasswd") };
    const options = {
      registry: { ...registry.address, login: LOGIN, ...pool },
      auth,
      redis: redis.url,
    };
    return { redis, gateways: [await listen([options]), await listen([options])] };
  }

  withRedis("count failed logins together, and alone while it is away", async () => {
    const { redis, gateways } = await openTwo();
    expect(gateways[0].log.join()).toContain("Without a token secret");
    const status = async (n: number, sent) => (await gateways[n % 2].call("OPTIONS", sent)).status;
    expect(await status(1, basic("shop"))).toBe(200);
    const statuses = [];
    for (let n = 0; n < 12; n++) statuses.push(await status(n, basic("shop", `guess-${n}`)));
    expect(statuses).toEqual([...Array(10).fill(401), 429, 429]);
    expect([await status(1, basic("shop")), await status(1, basic("billing"))]).toEqual([429, 200]);

    await redis.stop();
    expect(await status(0, basic("support"))).toBe(200);
    for (let n = 0; n < 10; n++) await status(0, basic("support", `guess-${n}`));
    expect(await status(0, basic("support"))).toBe(429);
  });

  withRedis("keep to a registry's rate together", async () => {
    const { gateways } = await openTwo({ rate: 10 });
    const start = performance.now();
    // With the logins, each sends nine frames, which its own limit would let through at once.
    const calls = Array.from({ length: 16 }, (_, n) =>
      gateways[n % 2].call("GET messages", basic("shop")),
    );
    expect((await Promise.all(calls)).map(({ status }) => status)).toEqual(Array(16).fill(200));
    expect(performance.now() - start).toBeGreaterThan(1000);
  });

  it("need ioredis, which an error names", async () => {
    const cwd = project();
    mkdirSync(join(cwd, "node_modules"));
    const manifest = JSON.parse(readFileSync(`${ROOT}package.json`, "utf8"));
    for (const name of Object.keys(manifest.dependencies)) {
      mkdirSync(dirname(join(cwd, "node_modules", name)), { recursive: true });
      symlinkSync(`${ROOT}node_modules/${name}`, join(cwd, "node_modules", name));
    }
    for (const name of ["dist", "schemas", "package.json"])
      cpSync(ROOT + name, join(cwd, name), { recursive: true });
    const env = { EPPJSON_REDIS_URL: "redis://127.0.0.1:1" };
    const args = ["dist/cli.js", "serve", "--sandbox", "--port", "0"];
    await expect(run(process.execPath, args, { cwd, env, timeout: 60_000 })).rejects.toThrow(
      /npm install ioredis/,
    );
  });
});
