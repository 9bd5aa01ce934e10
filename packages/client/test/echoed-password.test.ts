import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { createPool } from "eppjson/client";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished } from "vitest";
import { dataUnit, greeting, IETF, response } from "../../../test/support/mock-registry.js";
import { failureOf, mock } from "./commands.js";

const PW = `Zq9x&<Kw7y>"é`;
const frame = (content: string) => `<epp xmlns="${IETF}epp-1.0">${content}</epp>`;
const refusal = (msg: string, parts = {}) => frame(response({ code: 2200, msg, ...parts }));
const escaped = (raw: string) => raw.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const numbered = PW.replace(/\W/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** All that a failed login leaves for a log. */
async function logOf(address: object) {
  const entries: unknown[] = [];
  const login = { clID: "registrar-x", pw: PW };
  const pool = createPool(ietf, { ...address, login, trace: (entry) => entries.push(entry) });
  const error = await failureOf(pool.hello());
  await pool.close();
  expect(error.stage).toBe("login");
  const bytes = [error.reply?.frame, error.cause?.cause?.rawPacket];
  return inspect([error, entries], { depth: 20 }) + bytes.join();
}

describe("a password that the registry repeats reaches no error and no trace", () => {
  it.each([
    ["unescaped", () => refusal(`Not ${PW}`)],
    ["with references", () => refusal(`Not ${numbered}`)],
    ["in Latin-1", () => Buffer.from(refusal(`Not ${escaped(PW)}`), "latin1")],
    ["in the whole command", (xml: string) => refusal(escaped(xml))],
    ["in an attribute", () => refusal("No", { values: `<value><x v="${numbered}"/></value>` })],
    ["in a frame without a code", () => refusal(`Not ${PW}`, { code: "" })],
    ["in place of a frame", () => `Not ${escaped(PW)}`],
  ])("%s", async (_, echo) => {
    const { address } = await mock({
      onLogin: ({ socket, xml }) => socket.write(dataUnit(echo(xml))),
    });
    expect(await logOf(address)).not.toMatch(/Zq9x|Kw7y/);
  });

  it.each([
    ["on an error page", (reply) => reply.writeHead(500).end(`<p>${escaped(escaped(PW))}</p>`)],
    ["in JSON", (reply) => reply.writeHead(400).end(JSON.stringify({ got: PW }))],
    ["in the status line", (reply) => reply.writeHead(401, `Not ${numbered}`).end()],
    ["in place of HTTP", (reply) => reply.socket.end(`Not ${PW}`)],
  ])("%s", async (_, echo) => {
    const server = createServer(async (request, reply) => {
      if ((await text(request)).includes("<login>")) echo(reply);
      else reply.end(frame(greeting({})));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const address = { host: "127.0.0.1", port: server.address().port, tls: false, http: {} };
    expect(await logOf(address)).not.toMatch(/Zq9x|Kw7y/);
  });
});
