import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished, vi } from "vitest";
import { authInfo, listen } from "../../packages/gateway/test/harness.js";
import { scratchFolder } from "../support/certificates.js";
import { LOGIN } from "../support/mock-registry.js";
import { freePort, ROOT, start, until } from "./processes.js";

const CLIENTS = 50;
const ROUND = 1250;
const journal = join(scratchFolder(), "journal");

async function startRegistry(port: number) {
  const script = `${ROOT}test/gateway/journaling-registry.ts`;
  const registry = start(process.execPath, ["--import", "tsx", script, `${port}`, journal]);
  await registry.prints(/listening/);
  return registry;
}

/** Creates or reads a domain, under a clTRID that is its name. */
async function call(url: string, agent: Agent, name: string, creates: boolean) {
  const headers = { "content-type": "application/json", "repp-cltrid": name };
  const [method, path] = creates ? ["POST", "domains"] : ["GET", `domains/${name}`];
  const sent = request(`${url}/repp/v1/${path}`, { agent, method, headers });
  sent.end(creates ? JSON.stringify({ name, authInfo }) : undefined);
  const [response] = await once(sent, "response");
  const body = await json(response);
  return { name, creates, status: response.statusCode, headers: response.headers, body };
}

it("keeps 10,000 requests from 50 clients apart while the registry fails in every way", async () => {
  const port = await freePort();
  let registry = await startRegistry(port);
  const pool = { host: "127.0.0.1", port, tls: false, login: LOGIN, sessions: 5, timeout: 2000 };
  const { url } = await listen([{ registry: pool }], { log: undefined });
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());

  // Once a fault is over, the pool's pauses are skipped by moving the clock that it reads.
  vi.useFakeTimers({ toFake: ["Date"], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  const skipPause = ({ headers }) =>
    vi.setSystemTime(Date.now() + 1000 * Number(headers["retry-after"] ?? 0));

  // Each fault lasts until a caller has met the status that it must cause.
  const faults = {
    async kill(met) {
      await registry.stop();
      await met(503);
      registry = await startRegistry(port);
    },
    async stall(met) {
      registry.child.kill("SIGSTOP");
      await met(504);
      registry.child.kill("SIGCONT");
    },
    async cut(met) {
      registry.child.kill("SIGUSR2");
      await met(502);
    },
    async forget(met) {
      registry.child.stdin.write("forget\n");
      await met(422);
    },
    async garble(met) {
      registry.child.stdin.write("garble\n");
      await met(502);
    },
    async limit(met) {
      registry.child.stdin.write("2500\n2501\n2502\n");
      await met(503);
    },
  };

  const all = [];
  const rounds = ["kill", "stall", "forget", "cut", "garble", "kill", "limit", "forget"];
  for (const [round, fault] of rounds.entries()) {
    const replies = [];
    const met = (status: number) =>
      until(() => expect(replies.some((reply) => reply.status === status)).toBe(true));
    let [issued, outage, over] = [0, undefined, false];
    const client = async () => {
      while (issued < ROUND) {
        const serial = issued++;
        if (serial === ROUND / 10) {
          outage = faults[fault](met).then(() => {
            over = true;
          });
        }
        const reply = await call(url, agent, `d${round}-${serial}.example`, serial % 2 === 0);
        replies.push(reply);
        if (over) skipPause(reply);
        else if (reply.status !== 200) await sleep(100);
      }
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
    await outage;
    await until(async () => {
      const reply = await call(url, agent, "probe.example", false);
      skipPause(reply);
      expect(reply.status).toBe(200);
    });
    all.push(...replies);
  }
  expect(all).toHaveLength(10_000);

  const misdirected = all.filter(({ name, status, headers, body }) => {
    const answered = [headers["repp-svtrid"], ...(status === 200 ? [body.name] : [])];
    const marks = status < 500 ? answered : [body.clTRID];
    return [...marks, headers["repp-cltrid"]].some((mark) => mark !== name);
  });
  expect(misdirected).toEqual([]);
  expect(new Set(all.map(({ status }) => status))).toEqual(new Set([200, 422, 502, 503, 504]));
  const refusals = all.filter(({ status }) => status === 422);
  const codes = refusals.map(({ headers }) => headers["repp-eppcode"]);
  expect(codes).toEqual(expect.arrayContaining(["2002", "2200", "2201", "2500", "2501", "2502"]));

  const received = readFileSync(journal, "utf8").trim().split("\n");
  const names = new Set(received);
  expect(names.size).toBe(received.length);
  const creates = (outcome?: string) => all.filter((r) => r.creates && r.body.outcome === outcome);
  expect(creates(undefined).filter(({ name }) => !names.has(name))).toEqual([]);
  expect(creates("not-sent").filter(({ name }) => names.has(name))).toEqual([]);
  expect(creates("unchanged")).toEqual([]);
  expect(creates("unknown").some(({ name }) => names.has(name))).toBe(true);
}, 600_000);
