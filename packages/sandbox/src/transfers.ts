import type { JsonObject } from "@eppjson/core";
import type { Call } from "./objects.js";
import { Refusal, type Result } from "./results.js";
import { checkStatus, extend, subordinatesOf } from "./rules.js";
import { checkAuthInfo, type Entry, idKey, isPending } from "./store.js";

const DAYS_TO_ANSWER = 5;

/** Each way to end a transfer: who may, whom it tells, and the status that it leaves. */
const ENDINGS = {
  approve: { by: "acID", tells: "reID", trStatus: "clientApproved", msg: "Transfer approved" },
  reject: { by: "acID", tells: "reID", trStatus: "clientRejected", msg: "Transfer rejected" },
  cancel: { by: "reID", tells: "acID", trStatus: "clientCancelled", msg: "Transfer cancelled" },
};

function record(
  { store, kind }: Call,
  entry: Entry,
  trnData: JsonObject,
  to: string,
  msg: string,
): void {
  entry.transfer = trnData;
  const notice = {
    id: String(store.serial()),
    qDate: new Date().toISOString(),
    msg,
    kind,
    trnData,
  };
  store.queue(trnData[to] as string).push(notice);
}

function request(call: Call, entry: Entry): void {
  const { kind, clID, resource } = call;
  const { data } = entry;
  if (data.clID === clID) throw new Refusal(2106, `You sponsor this ${kind} already`);
  checkAuthInfo(entry, resource);
  checkStatus(entry, "Transfer");
  const trnData = {
    [idKey(kind)]: data[idKey(kind)],
    trStatus: "pending",
    reID: clID,
    reDate: new Date().toISOString(),
    acID: data.clID,
    acDate: new Date(Date.now() + DAYS_TO_ANSWER * 86_400_000).toISOString(),
    exDate: data.exDate && extend(data.exDate, resource.period),
  };
  record(call, entry, trnData, "acID", "Transfer requested");
}

function end(call: Call, entry: Entry, op: keyof typeof ENDINGS): void {
  const { by, tells, trStatus, msg } = ENDINGS[op];
  const pending = isPending(entry) && entry.transfer;
  if (!pending) throw new Refusal(2301, "No transfer is pending");
  if (pending[by] !== call.clID) throw new Refusal(2201, `Only ${pending[by]} may ${op} it`);
  const acDate = new Date().toISOString();
  const exDate = op === "approve" ? pending.exDate : undefined;
  if (op === "approve") {
    entry.data.exDate = exDate;
    for (const { data } of [entry, ...subordinatesOf(call.store, entry)]) {
      Object.assign(data, { clID: pending.reID, trDate: acDate });
    }
  }
  record(call, entry, { ...pending, trStatus, acDate, exDate }, tells, msg);
}

function query({ clID, resource }: Call, entry: Entry): void {
  const { transfer } = entry;
  if (transfer === undefined) throw new Refusal(2301, "No transfer has been requested");
  if (clID !== transfer.reID && clID !== transfer.acID) checkAuthInfo(entry, resource);
}

/** RFC 5730, sections 2.9.2.4 and 2.9.3.4. A request stays pending until one side ends it. */
export function transfer(call: Call): Result {
  const entry = call.store.find(call.kind, call.resource);
  if (call.op === "request") request(call, entry);
  else if (call.op === "query") query(call, entry);
  else end(call, entry, call.op as keyof typeof ENDINGS);
  return { code: call.op === "request" ? 1001 : 1000, type: "trnData", resource: entry.transfer };
}
