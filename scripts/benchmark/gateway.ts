import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { hashSync } from "bcryptjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const PEER = ["--import", "tsx", "scripts/benchmark/gateway-peers.ts"];
const CLIENTS = 50;
const SESSIONS = 10;

/** How one server did. */
export interface Load {
  /** With 50 clients at once, over kept-alive connections. */
  requestsPerSecond: number;
  /** With one client. */
  medianMilliseconds: number;
}

/** What {@link measureGateway} found. */
export interface GatewayMeasurement {
  /** A Fastify route that does nothing. */
  idle: Load;
  /** A domain's info through `eppjson serve`, with Basic credentials, its log and 10 sessions. */
  gateway: Load;
  /** The difference of the medians. It includes the trip to a registry that answers at once. */
  addedMilliseconds: number;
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

async function measure(url: string, seconds: number): Promise<Load> {
  // To warm up.
  await drive(url, CLIENTS, seconds);
  const start = performance.now();
  const { length } = await drive(url, CLIENTS, seconds);
  const requestsPerSecond = (length * 1000) / (performance.now() - start);
  const times = (await drive(url, 1, seconds)).sort((a, b) => a - b);
  return { requestsPerSecond, medianMilliseconds: times[Math.floor(times.length / 2)] };
}

/** Loads the built gateway and an idle route on loopback, each server in a process of its own. */
export async function measureGateway(seconds = 3): Promise<GatewayMeasurement> {
  const children: ChildProcess[] = [];
  async function start(args: string[], env: object = {}): Promise<string> {
    const options = { cwd: ROOT, env: { ...env } };
    const child = spawn(process.execPath, args, {
      ...options,
      stdio: ["ignore", "pipe", "ignore"],
    });
    children.push(child);
    for await (const line of createInterface(child.stdout))
      return line.replace("Listening on ", "");
    throw new Error(`node ${args.join(" ")} ended before it listened`);
  }

  const folder = mkdtempSync(join(tmpdir(), "eppjson-benchmark-"));
  try {
    const htpasswd = join(folder, "htpasswd");
    writeFileSync(htpasswd, `bench:${hashSync("bench")}\n`);
    const env = {
      EPP_SERVER: await start([...PEER, "registry"]),
      EPP_USERNAME: "registrar-x",
      EPP_PASSWORD: "benchmark",
      EPP_SESSIONS: String(SESSIONS),
    };
    const serve = ["dist/cli.js", "serve", "--no-config", "--port", "0", "--htpasswd", htpasswd];
    const idle = await measure(await start([...PEER, "idle"]), seconds);
    const gateway = await measure(await start(serve, env), seconds);
    const addedMilliseconds = gateway.medianMilliseconds - idle.medianMilliseconds;
    return { idle, gateway, addedMilliseconds };
  } finally {
    for (const child of children) child.kill("SIGKILL");
    rmSync(folder, { recursive: true });
  }
}
