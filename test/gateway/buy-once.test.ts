import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { Agent, request } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { authInfo } from "../../packages/gateway/test/harness.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { USERS } from "../support/htpasswd.js";
import { domainCreated, LOGIN, startMock, textIn } from "../support/mock-registry.js";
import { canRun } from "../support/programs.js";
import { startNginx } from "./nginx.js";
import { freePort, serve, until } from "./processes.js";
import { startRedis } from "./redis.js";

const CALLERS = 50;
const CREATES = 2000;
const cwd = scratchFolder();
const { ca } = makeCertificates(cwd);
writeFileSync(join(cwd, "users"), USERS.bob);

/** One attempt. nginx's own errors are not JSON. */
async function create(url: string, agent: Agent, name: string) {
  const headers = { "content-type": "application/json", "idempotency-key": `"order-${name}"` };
  const options = { agent, method: "POST", headers, auth: "bob:pw-of-bob" };
  const sent = request(`${url}/repp/v1/domains`, options).end(JSON.stringify({ name, authInfo }));
  try {
    const [response] = await once(sent, "response");
    const body = await text(response);
    const replayed = response.headers["idempotent-replayed"] === "true";
    return { status: response.statusCode, replayed, ...(body[0] === "{" && JSON.parse(body)) };
  } catch (error) {
    return { status: error.code };
  }
}

it("buys each of 2,000 domains at most once while a gateway, Redis and the registry's lines fail", async (test) => {
  test.skip(!canRun("nginx", "openssl", "redis-server"));
  const redis = await startRedis();
  const registry = await startMock();
  onTestFinished(registry.close);
  const ports = [await freePort(), await freePort()];
  const started = [];
  async function startGateway(index: number) {
    const env = {
      EPP_SERVER: `tcp://127.0.0.1:${registry.address.port}`,
      EPP_USERNAME: LOGIN.clID,
      EPP_PASSWORD: LOGIN.pw,
      EPP_SESSIONS: "5",
      EPP_TIMEOUT: "2",
      EPP_CLTRID_PREFIX: `gateway${index}-`,
      EPPJSON_REDIS_URL: redis.url,
    };
    const gateway = await serve(["--htpasswd", "users", "--port", `${ports[index]}`], { cwd, env });
    started.push(gateway);
    return gateway;
  }
  const gateways = await Promise.all([0, 1].map(startGateway));
  const nginx = await startNginx(
    cwd,
    gateways.map(({ url }) => url),
  );

  const attempts = [];
  const seen: { name: string; clTRID: string }[] = [];
  let killed: Promise<unknown>;
  let stopped: Promise<unknown>;
  async function stopRedis() {
    await redis.stop();
    const refused = () => attempts.filter(({ reason }) => reason === "store-unreachable");
    await until(() => expect(refused().length).toBeGreaterThan(CALLERS));
    await redis.start();
  }
  registry.options.onCommand = ({ xml, socket, bytes }) => {
    const [name, clTRID] = [textIn(xml, "name"), textIn(xml, "clTRID")];
    const count = seen.push({ name, clTRID });
    if (count >= CREATES / 5 && !killed) {
      // It dies with this create bought and not yet answered.
      const index = Number(clTRID["gateway".length]);
      killed = gateways[index].stop().then(() => startGateway(index));
      return;
    }
    if (count >= CREATES / 2) stopped ??= stopRedis();
    const response = bytes({ data: domainCreated(name) });
    if (count % 100 === 0) socket.end(response.subarray(0, count % 200));
    else socket.write(response);
  };

  const agent = new Agent({ keepAlive: true, ca });
  onTestFinished(() => agent.destroy());
  async function buy(name: string) {
    for (;;) {
      const attempt = await create(nginx.url, agent, name);
      attempts.push(attempt);
      if (attempt.status === 200 || attempt.outcome === "unknown") return attempt;
      await sleep(200);
    }
  }
  const ends = new Map();
  let issued = 0;
  async function caller() {
    while (issued < CREATES) {
      const serial = issued++;
      const name = `d${serial}.example`;
      const end = await buy(name);
      // Some callers miss a response, and none takes "unknown" for an answer at once.
      const again = serial % 5 === 0 || end.status !== 200;
      if (again) expect((await buy(name)).replayed).toBe(true);
      ends.set(name, end);
    }
  }
  await Promise.all(Array.from({ length: CALLERS }, caller));
  await Promise.all([killed, stopped]);
  await Promise.all(started.map(({ stop }) => stop("SIGTERM")));

  const names = new Set(seen.map(({ name }) => name));
  expect(names.size).toBe(seen.length);
  const bought = [...ends].filter(([, { status }]) => status === 200);
  expect(bought.filter(([name, body]) => body.name !== name || !names.has(name))).toEqual([]);
  expect(ends.size).toBe(CREATES);
  expect(bought.length).toBeGreaterThan(CREATES * 0.8);

  // Each fault was met.
  expect(attempts.map(({ status }) => status)).toEqual(expect.arrayContaining([409, 502, 503]));
  const details = [...ends.values()].map(({ detail }) => detail).join();
  expect(details).toMatch(/never finished/);
  expect(details).toMatch(/closed the connection/);

  const logs = started.map(({ printed }) => printed.stderr).join("");
  const lines = logs.match(/.+/g).map((line) => JSON.parse(line));
  const before = lines.filter(({ audit }) => audit === "before");
  const named = new Set(before.map(({ object, clTRID }) => `${object} ${clTRID}`));
  expect(seen.filter(({ name, clTRID }) => !named.has(`${name} ${clTRID}`))).toEqual([]);
  expect(logs).not.toContain(authInfo.pw);
  test.annotate(`${attempts.length} attempts, ${seen.length} seen, ${bought.length} confirmed`);
}, 600_000);
