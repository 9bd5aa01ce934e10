// The other servers of the gateway's benchmark, each in a process of its own.
// Usage: idle|relay|registry. The relay reads EPP_SERVER and EPP_SESSIONS, as the gateway does.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { FrameSplitter, toDataUnit } from "@eppjson/client";
import { ietf } from "eppjson/ietf";
import Fastify from "fastify";

const HOST = "127.0.0.1";
const DATE = "2026-01-01T00:00:00Z";

const GREETING = ietf.encode({
  kind: "greeting",
  resource: {
    svID: "benchmark",
    svDate: DATE,
    svcMenu: { version: ["1.0"], lang: ["en"], objURI: [ietf.profile.namespaces.domain.uri] },
    dcp: {
      access: { all: null },
      statement: [{ purpose: {}, recipient: {}, retention: { none: null } }],
    },
  },
});

const RESPONSE = ietf.encode({
  kind: "response",
  type: "domain:infData",
  result: [{ "@code": "1000", msg: "Command completed successfully" }],
  resource: {
    name: "example.com",
    roid: "D1-BENCH",
    status: [{ "@s": "ok" }],
    registrant: "jd1234",
    contact: ["admin", "tech"].map((role) => ({ "@type": role as "admin", "#text": "sh8013" })),
    ns: { hostObj: ["ns1.example.net", "ns2.example.net"] },
    clID: "registrar-x",
    crDate: DATE,
    exDate: DATE,
    authInfo: { pw: "2fooBAR" },
  },
  trID: { clTRID: "CLTRID", svTRID: "sv-1" },
});

/** Answers everything with one response, so that it takes little of what is measured. */
function answer(socket: Socket): void {
  const splitter = new FrameSplitter(ietf.limits.frameBytes);
  socket.setNoDelay(true).write(toDataUnit(GREETING));
  socket.on("error", () => socket.destroy());
  socket.on("data", (chunk: Buffer) => {
    splitter.push(chunk);
    for (let frame = splitter.next(); frame; frame = splitter.next()) {
      const clTRID = /<clTRID>([^<]*)/.exec(frame.toString())?.[1] ?? "";
      socket.write(toDataUnit(RESPONSE.replace("CLTRID", clTRID)));
    }
  });
}

/** A connection that has had its greeting. It gives a way to send a frame and read the answer. */
async function openSession(port: number): Promise<(unit: Uint8Array) => Promise<Buffer>> {
  const splitter = new FrameSplitter(ietf.limits.frameBytes);
  let deliver: (frame: Buffer) => void;
  const nextFrame = (): Promise<Buffer> =>
    new Promise((resolve) => {
      deliver = resolve;
    });
  const socket = connect(port, HOST).setNoDelay(true);
  socket.on("data", (chunk: Buffer) => {
    splitter.push(chunk);
    const frame = splitter.next();
    if (frame) deliver(frame);
  });
  await nextFrame();
  return (unit) => {
    socket.write(unit);
    return nextFrame();
  };
}

/** The least that a gateway could do: no credentials, no codec, no time-outs and no log. */
async function relay(): Promise<() => Promise<Buffer>> {
  const resource = { name: "example.com" };
  const info = ietf.encode({ kind: "command", type: "domain:info", resource, clTRID: "relay-1" });
  const unit = toDataUnit(info);
  const port = Number(new URL(process.env.EPP_SERVER as string).port);
  const length = Number(process.env.EPP_SESSIONS);
  const free = await Promise.all(Array.from({ length }, () => openSession(port)));
  const waiting: ((session: (typeof free)[0]) => void)[] = [];
  return async () => {
    const session = free.pop() ?? (await new Promise<(typeof free)[0]>((go) => waiting.push(go)));
    const frame = await session(unit);
    const next = waiting.shift();
    if (next) next(session);
    else free.push(session);
    return frame;
  };
}

if (process.argv[2] !== "registry") {
  const app = Fastify().get("/*", process.argv[2] === "relay" ? await relay() : async () => ({}));
  console.log(`Listening on ${await app.listen({ host: HOST, port: 0 })}`);
} else {
  const server = createServer(answer);
  await once(server.listen(0, HOST), "listening");
  console.log(`Listening on tcp://${HOST}:${(server.address() as AddressInfo).port}`);
}
