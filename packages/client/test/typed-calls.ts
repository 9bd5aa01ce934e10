// Compiled by types.test.ts, and never run.
import type { Codec } from "eppjson";
import { connect, createPool, type Pool } from "eppjson/client";
import { ietf, type Message } from "eppjson/ietf";

export async function withGeneratedTypes(): Promise<(string | undefined)[]> {
  const login = { clID: "registrar-x", pw: "correct-horse" };
  const pool: Pool<Message> = createPool(ietf, { host: "localhost", login });
  const info = await pool.send({ type: "domain:info", resource: { name: "example.com" } });
  const check = await pool.send({ type: "host:check", resource: { name: ["ns.example.com"] } });
  const poll = await pool.send({ type: "poll", resource: { "@op": "req" } });
  const transfer = await pool.send({
    type: "contact:transfer",
    op: "query",
    resource: { id: "c" },
  });
  const { greeting } = await connect(ietf, { host: "localhost" });

  // @ts-expect-error: the data of a check has no ROID
  check.data?.roid;
  // @ts-expect-error: a domain goes by its name
  await pool.send({ type: "domain:info", resource: { id: "example.com" } });
  // @ts-expect-error: there is no such command
  await pool.send({ type: "domain:inof", resource: { name: "example.com" } });

  return [
    info.data?.exDate,
    info.data?.extensions?.secDNS?.infData?.dsData?.[0].digest,
    check.data?.cd[0].name["@avail"],
    transfer.data?.trStatus,
    poll.message.type === "domain:trnData" ? poll.message.resource.reID : undefined,
    greeting.message.resource.svID,
  ];
}

export async function withAnyProfile(codec: Codec): Promise<unknown> {
  const session = await connect(codec, { host: "localhost" });
  return (await session.send({ type: "defReg:info", resource: { roid: "A-B" } })).data?.name;
}

export function withAWrapper(pool: Pool<Message>): unknown {
  const send: Pool<Message>["send"] = (command, options) => {
    console.log(command.type, command.clTRID);
    return pool.send(command, options);
  };
  return send({ kind: "extension", resource: { extensions: {} } });
}
