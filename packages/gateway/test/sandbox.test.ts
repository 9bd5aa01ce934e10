import { once } from "node:events";
import { connect as connectTcp } from "node:net";
import { connect } from "eppjson/client";
import { startSandbox } from "eppjson/gateway";
import { ietf } from "eppjson/ietf";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { dataUnit, onFrames } from "../../../test/support/mock-registry.js";
import { authInfo, contact, domain, onSandbox } from "./harness.js";

const D = "domains/example.com";
const key = (keyTag: string) => ({ keyTag, alg: "13", digestType: "2", digest: "AB" });
const locked = { status: [{ "@s": "clientDeleteProhibited" }] };

/** A sandbox in which registrar-a has a contact, a domain that refers to it, and a host under that. */
async function stocked() {
  const served = await onSandbox();
  const extensions = { secDNS: { create: { dsData: [key("1")] } } };
  await served.call("POST contacts", { body: contact });
  await served.call("POST domains", { body: { ...domain, registrant: contact.id, extensions } });
  await served.call("POST hosts", { body: { name: "ns.example.com", addr: "192.0.2.1" } });
  return served;
}

describe("the sandbox", () => {
  // biome-ignore format: a table
  it.each([
    ["call", "POST domains", { ...domain, name: "EXAMPLE.com" }, 2302],
    ["call", "POST domains", { ...domain, name: "no dots" }, 2005],
    ["call", "POST domains", { name: "b.example", authInfo, period: { "@unit": "y", "#text": 11 } }, 2306],
    ["call", "POST domains", { name: "b.example", authInfo, extensions: { fee: { create: { fee: "11.99" } } } }, 2004],
    ["call", "POST domains", { name: "b.example", authInfo, extensions: { fee: { create: { currency: "EUR", fee: "12" } } } }, 2004],
    ["call", "GET hosts/ns.other.example", undefined, 2303],
    ["call", "GET orgs/org1", undefined, 2307],
    ["call", "POST domains/_info", { ...domain, extensions: { ttl: { info: {} } } }, 2103],
    ["call", `DELETE ${D}`, undefined, 2305],
    ["call", `DELETE contacts/${contact.id}`, undefined, 2305],
    ["call", `PATCH ${D}`, { add: { status: { "@s": "serverHold" } } }, 2306],
    ["call", `POST ${D}/renewals`, { curExpDate: "2001-01-01" }, 2306],
    ["call", `POST ${D}/transfers`, { authInfo }, 2106],
    ["call", `PUT ${D}/transfers/latest`, undefined, 2301],
    ["call", "DELETE domains/leaving.example", undefined, 2300],
    ["call", "DELETE messages/999", undefined, 2303],
    ["other", `DELETE ${D}`, undefined, 2201],
    ["other", "PUT domains/leaving.example/transfers/latest", undefined, 2201],
    ["other", `POST ${D}/transfers`, { authInfo: { pw: "a-guess" } }, 2202],
  ])("refuses %s %s with %j as %d", async (who, line, body, code) => {
    const served = await stocked();
    expect((await served[who](line, { body })).json).toMatchObject({ status: 422, code });
  });

  it("updates each kind of object", async () => {
    const { call } = await stocked();
    const secDNS = { update: { rem: { dsData: [key("1")] }, add: { dsData: [key("2")] } } };
    const ns = { hostObj: ["ns2.example.com"] };
    const postalInfo = { "@type": "loc", name: "Jane Roe" };
    await call("PATCH hosts/ns.example.com", { body: { chg: { name: "ns2.example.com" } } });
    await call(`PATCH ${D}`, { body: { add: { ns, ...locked }, extensions: { secDNS } } });
    await call(`PATCH contacts/${contact.id}`, { body: { chg: { postalInfo } } });

    const extensions = { secDNS: { infData: { dsData: [key("2")] } } };
    expect((await call(`GET ${D}`)).json).toMatchObject({
      ns,
      host: ns.hostObj,
      ...locked,
      extensions,
    });
    expect((await call(`GET ${D}?filter=hosts&val=sub`)).json.ns).toBeUndefined();
    expect((await call(`DELETE ${D}`)).json.code).toBe(2304);
    expect((await call("GET hosts/ns2.example.com")).json).toMatchObject({
      addr: ["192.0.2.1"],
      status: [{ "@s": "ok" }, { "@s": "linked" }],
    });
    const { json } = await call(`GET contacts/${contact.id}`);
    expect(json.postalInfo).toEqual([{ ...contact.postalInfo[0], ...postalInfo }]);
  });

  it("quotes fees, and takes a create that agrees to them", async () => {
    const { call } = await onSandbox();
    const period = { "@unit": "y", "#text": "2" };
    const check = { command: [{ "@name": "create", period }, { "@name": "delete" }] };
    const name = "b.example";
    const { json } = await call("POST domains/_check", {
      body: { name, extensions: { fee: { check } } },
    });
    const command = [{ "@name": "create", period, fee: ["24.00"] }, { "@name": "delete" }];
    expect(json.extensions.fee.chkData).toEqual({
      currency: "USD",
      cd: [{ objID: name, command }],
    });

    const extensions = { fee: { create: { fee: ["24.00"] } } };
    expect(
      (await call("POST domains", { body: { name, period, authInfo, extensions } })).json.name,
    ).toBe(name);
  });

  it("shows a password to the sponsor alone", async () => {
    const { call, other } = await stocked();
    expect((await call(`GET ${D}`)).json.authInfo).toEqual(authInfo);
    expect(Object.keys((await other(`GET ${D}`)).json)).not.toContain("authInfo");
  });

  it.each([
    ["call", "PUT", "clientApproved", "registrar-b"],
    ["call", "DELETE", "clientRejected", "registrar-a"],
    ["other", "DELETE", "clientCancelled", "registrar-a"],
  ])("ends a transfer by %s %s as %s", async (who, method, trStatus, clID) => {
    const served = await stocked();
    const path = `contacts/${contact.id}`;
    await served.other(`POST ${path}/transfers`, { body: { authInfo } });
    expect((await served[who](`${method} ${path}/transfers/latest`)).json.trStatus).toBe(trStatus);
    expect((await served.call(`GET ${path}`)).json.clID).toBe(clID);
  });

  it("wants a login with the right password first", async () => {
    const { host, port, logins, close } = await startSandbox(ietf.profile);
    onTestFinished(close);
    const session = await connect(ietf, { host, port, tls: false });
    const poll = { type: "poll", resource: { "@op": "req" } };
    expect(session.greeting.message.resource.svID).toContain("nothing is kept");
    expect((await session.send(poll)).code).toBe(2002);
    await expect(session.login({ ...logins[0], pw: logins[1].pw })).rejects.toThrow(/2200/);
    await session.login(logins[0]);
    expect((await session.send(poll)).code).toBe(1301);
  });

  it("answers joined frames in turn, bad XML with 2001, and hangs up on an absurd length", async () => {
    const { host, port, close } = await startSandbox(ietf.profile);
    onTestFinished(close);
    const socket = connectTcp({ host, port });
    const seen = [];
    onFrames(socket, (xml) => seen.push(ietf.decode(xml).result?.[0]["@code"] ?? "greeting"));
    socket.write(Buffer.concat([dataUnit("<epp"), dataUnit(ietf.encode({ kind: "hello" }))]));
    await vi.waitFor(() => expect(seen).toEqual(["greeting", "2001", "greeting"]), 60_000);
    socket.write("GET / HTTP/1.1\r\n");
    await once(socket, "close");
  });
});
