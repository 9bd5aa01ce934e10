import { once } from "node:events";
import { connect, createServer } from "node:net";
import { startSandbox } from "eppjson/gateway";
import { ietf } from "eppjson/ietf";
import { expect, it, onTestFinished } from "vitest";
import { listen, onSandbox } from "../../packages/gateway/test/harness.js";
import { libxml2, readSchemas } from "../support/libxml2.js";
import { onFrames } from "../support/mock-registry.js";
import { canRun } from "../support/programs.js";
import { documented, ROOT, run } from "./processes.js";

/** A port that leads to another, and keeps the frames of both directions. */
async function tap(port: number) {
  const frames: string[] = [];
  const server = createServer((near) => {
    const far = connect(port, "127.0.0.1");
    for (const socket of [near, far]) {
      onFrames(socket, (xml) => frames.push(xml));
      socket.on("error", () => {});
    }
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { frames, port: server.address().port };
}

it("takes a domain through its life with the docs' curl, in frames that libxml2 accepts", async (test) => {
  test.skip(!canRun("bash", "curl"));
  const sandbox = await startSandbox(ietf.profile);
  onTestFinished(sandbox.close);
  const { frames, port } = await tap(sandbox.port);
  const [a, b] = sandbox.logins.map((login) => ({ host: sandbox.host, port, tls: false, login }));
  const { app, url } = await listen([{ registry: a }, { registry: b, prefix: "/registrar-b" }]);

  const [script] = documented("life-cycle.test.ts");
  const strictCurl = 'curl() { command curl --silent --fail-with-body -w "\\n" "$@"; }';
  const commands = `${strictCurl}\n${script.replaceAll("http://127.0.0.1:8700", url)}`;
  const { stdout } = await run("bash", ["--norc", "-e", "-o", "pipefail", "-c", commands]);
  await app.close();

  expect(stdout).toContain("repp-check-avail: 1");
  const bodies = stdout.match(/^\{.*$/gm).map((line) => JSON.parse(line));
  const [created, , renewed, requested, approved, acknowledged, read] = bodies;
  const year = ({ exDate }) => new Date(exDate).getUTCFullYear();
  expect([renewed, read].map(year)).toEqual([year(created) + 2, year(created) + 3]);
  expect([requested.trStatus, approved.trStatus]).toEqual(["pending", "clientApproved"]);
  expect(acknowledged.result[0]["@code"]).toBe("1000");
  expect(read).toMatchObject({
    clID: "registrar-b",
    ns: { hostObj: ["ns1.example.net"] },
    extensions: { secDNS: { infData: { dsData: [{ keyTag: "12345" }] } } },
  });

  const verbs = frames.flatMap((xml) => /<command><(\w+)/.exec(xml)?.[1] ?? []).join(" ");
  expect(verbs).toBe(
    "login check create info update renew login transfer transfer poll poll info delete logout logout",
  );
  // Two greetings, and a response to each command.
  expect(frames).toHaveLength(2 + 2 * verbs.split(" ").length);
  const judge = libxml2(readSchemas(`${ROOT}schemas`));
  expect(frames.map(judge).filter(Boolean)).toEqual([]);
});

it("buys once with the docs' retry", async (test) => {
  test.skip(!canRun("bash", "curl"));
  const { url } = await onSandbox();
  const script = documented("life-cycle.test.ts")[1].replace("http://127.0.0.1:8700", url);
  const { stdout } = await run("bash", ["--norc", "-ec", script]);
  const marks = stdout.match(/HTTP\/1.1 \d+|idempotent-replayed: true/g);
  expect(marks).toEqual(["HTTP/1.1 200", "HTTP/1.1 200", "idempotent-replayed: true"]);
});
