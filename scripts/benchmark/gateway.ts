import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { hashSync } from "bcryptjs";
import { summarize } from "./timing.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PEER = ["--import", "tsx", "scripts/benchmark/gateway-peers.ts"];
/** Has a server tell its processor time when asked. */
const TELL_CPU = 'data:text/javascript,process.on("message",()=>process.send(process.cpuUsage()))';
/** The servers take turns, so that a busy moment of the machine does not fall on one alone. */
const TURNS = 5;
/** Requests after which Node has compiled what it is going to. */
const WARM_UP = 20_000;
const CLIENTS = 50;
const SESSIONS = 10;

/** How one server did. */
export interface Load {
  /** With 50 clients at once, over kept-alive connections. */
  requestsPerSecond: number;
  /** The processor time of the server's process for each of those. Other load changes it little. */
  cpuMicroseconds: number;
  /** With one client. */
  medianMilliseconds: number;
}

/** What {@link measureGateway} found. */
export interface GatewayMeasurement {
  /** A Fastify route that does nothing. */
  idle: Load;
  /** A Fastify route that only relays a fixed frame, over as many sessions as the gateway has. */
  relay: Load;
  /** A domain's info through `eppjson serve`, with Basic credentials, rights, its log and 10 sessions. */
  gateway: Load;
}

interface Server {
  url: string;
  child: ChildProcess;
}

/** Gives the milliseconds of each request that some clients complete in a while. */
async function drive(url: string, clients: number, seconds: number): Promise<number[]> {
  const agent = new Agent({ keepAlive: true });
  const times: number[] = [];
  const end = performance.now() + seconds * 1000;
  const client = async (): Promise<void> => {
    for (let start = performance.now(); start < end; start = performance.now()) {
      const sent = get(`${url}/repp/v1/domains/example.com`, { agent, auth: "bench:bench" });
      const [response] = await once(sent, "response");
      await once(response.resume(), "end");
      if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}`);
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: clients }, client)).finally(() => agent.destroy());
  return times;
}

async function cpuOf({ child }: Server): Promise<number> {
  child.send("cpu");
  const [{ user, system }] = await once(child, "message");
  return user + system;
}

async function takeTurn(server: Server, seconds: number): Promise<Load> {
  const [cpu, start] = [await cpuOf(server), performance.now()];
  const { length } = await drive(server.url, CLIENTS, seconds);
  const requestsPerSecond = (length * 1000) / (performance.now() - start);
  const cpuMicroseconds = ((await cpuOf(server)) - cpu) / length;
  const { median } = summarize(await drive(server.url, 1, seconds / 4));
  return { requestsPerSecond, cpuMicroseconds, medianMilliseconds: median };
}

/** The medians of each server's turns. */
async function compare(servers: Server[], seconds: number): Promise<Load[]> {
  for (const { url } of servers) {
    for (let done = 0; done < WARM_UP; ) done += (await drive(url, CLIENTS, 0.5)).length;
  }
  const turns: Load[][] = servers.map(() => []);
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [index, server] of servers.entries()) {
      turns[index].push(await takeTurn(server, seconds));
    }
  }
  return turns.map((loads) => {
    const median = (key: keyof Load): number => summarize(loads.map((load) => load[key])).median;
    return {
      requestsPerSecond: median("requestsPerSecond"),
      cpuMicroseconds: median("cpuMicroseconds"),
      medianMilliseconds: median("medianMilliseconds"),
    };
  });
}

/** Loads the built gateway, a relay and an idle route on loopback, each in a process of its own. */
export async function measureGateway(seconds = 1): Promise<GatewayMeasurement> {
  const children: ChildProcess[] = [];
  async function start(args: string[], env: object = {}): Promise<Server> {
    const child = spawn(process.execPath, ["--import", TELL_CPU, ...args], {
      cwd: ROOT,
      env: { ...env },
      stdio: ["ignore", "pipe", "ignore", "ipc"],
    });
    children.push(child);
    for await (const line of createInterface(child.stdout as Readable)) {
      return { child, url: line.replace("Listening on ", "") };
    }
    throw new Error(`node ${args.join(" ")} ended before it listened`);
  }

  const folder = mkdtempSync(join(tmpdir(), "eppjson-benchmark-"));
  try {
    const htpasswd = join(folder, "htpasswd");
    writeFileSync(htpasswd, `bench:${hashSync("bench")}\n`);
    const env = {
      EPP_SERVER: (await start([...PEER, "registry"])).url,
      EPP_USERNAME: "registrar-x",
      EPP_PASSWORD: "benchmark",
      EPP_SESSIONS: String(SESSIONS),
    };
    const config = join(folder, "eppjson.config.json");
    const users = { bench: { allow: ["contact:*", "domain:check", "domain:info"] } };
    writeFileSync(config, JSON.stringify({ gateway: { users } }));
    const flags = ["--config", config, "--port", "0", "--htpasswd", htpasswd];
    const serve = ["dist/cli.js", "serve", ...flags];
    const servers = [[...PEER, "idle"], [...PEER, "relay"], serve].map((args) => start(args, env));
    const [idle, relay, gateway] = await compare(await Promise.all(servers), seconds);
    return { idle, relay, gateway };
  } finally {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  }
}
