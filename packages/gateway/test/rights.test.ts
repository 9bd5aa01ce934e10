import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { exampleResource } from "@eppjson/codegen/example";
import { modelOf } from "@eppjson/core";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { decodePrefixed } from "eppjson/prefixed";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { USERS } from "../../../test/support/htpasswd.js";
import { dataUnit, IETF, LOGIN, objectXml, textIn } from "../../../test/support/mock-registry.js";
import { corpusFrames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { findRoutes } from "../src/rest/routes.js";
import { linesWith, listen, onMock, stopClock } from "./harness.js";

const htpasswd = join(scratchFolder(), "htpasswd");
const NAMES = ["shop", "portal", "elsewhere", "stranger"];
writeFileSync(htpasswd, NAMES.map((name) => USERS.bob.replace("bob", name)).join("\n"));
const auth = { htpasswd, tokenSecret: "s".repeat(32) };
const basic = (user: string) => ({ authorization: `Basic ${btoa(`${user}:pw-of-bob`)}` });
const bearer = ({ json }) => ({ authorization: `Bearer ${json.access_token}` });
const PREFIXED = "POST /epp/api/v1.0/request";
const PERSON = {
  ident: "38001085718",
  first_name: "Jaak",
  last_name: "Tamm",
  country: "ee",
  "issuing authority": "Example CA",
};
const eid = { partners: ["portal"], ident: "/extensions/urn:example:id/data/ident" };

/** A valid request for each route of the profile, by each way in. */
function everyWayIn() {
  return findRoutes(modelOf(ietf.profile)).flatMap((route) => {
    const { method, type, op = "cancel", idField, action } = route;
    if (type === undefined) return [];
    const isPoll = type === "poll";
    const example = isPoll
      ? { "@op": action === "poll" ? "req" : "ack", "@msgID": "7" }
      : exampleResource(ietf.profile, type);
    // The id may be one branch of a choice.
    const resource = !idField || idField.key in example ? example : { [idField.key]: "abc-1" };
    const given = [idField ? resource[idField.key] : "7"].flat()[0];
    const path = route.path.replace("{id}", encodeURIComponent(given["#text"] ?? given));
    const command = {
      kind: "command",
      type,
      resource,
      op: type.endsWith(":transfer") ? op : undefined,
    };
    const xml = ietf.encode(command);
    const [json, frame] = route.body === "none" ? [] : [resource, xml];
    const ways = [
      { line: `${method} /repp/v1/${path}`, body: json },
      { line: `${method} /rpp/v1/${path}`, body: json },
      { line: `${method} /repp/v1/${path}`, body: frame, as: "application/epp+xml" },
      { line: PREFIXED, body: decodePrefixed(ietf, xml) },
      { line: "POST /api/epp/v1.0/request", body: decodePrefixed(ietf, xml) },
    ];
    return ways.map((way) => ({ ...way, type, action }));
  });
}

describe("every route and way in", () => {
  const ways = everyWayIn();
  const users = {
    shop: { allow: ["nothing:*"] },
    portal: { allow: ["*"] },
    elsewhere: { allow: ["*"], registries: ["net"] },
  };
  const others = [
    { line: "OPTIONS /repp/v1" },
    { line: PREFIXED, body: { hello: null } },
    { line: "POST auth/token" },
    { line: "POST auth/eid/token", body: PERSON },
    { line: "GET nowhere" },
  ];

  /** The requests whose status is not 403. */
  async function admitted(call, requests, credentials) {
    const found = [];
    for (const { line, body, as = "application/json" } of requests) {
      const { status } = await call(line, {
        body,
        headers: { ...credentials, "content-type": as },
      });
      if (status !== 403) found.push(`${line} ${status}`);
    }
    return found;
  }

  it("reaches the registry for a user with the right", async () => {
    const { call, registry } = await onMock(
      { onCommand: (c) => c.respond({ code: 2303 }) },
      { auth, users },
    );
    expect(ways.length).toBeGreaterThan(200);
    const found = await admitted(call, ways, basic("portal"));
    expect(found.filter((text) => !/ (422|200)$/.test(text))).toEqual([]);
    expect(registry.commands()).toHaveLength(ways.length);
  });

  it("is 403 for a user without the right, by password or by token", async () => {
    const { call, registry } = await onMock({}, { auth, users, eid });
    const token = bearer(await call("POST auth/token", { headers: basic("shop") }));
    for (const headers of [basic("shop"), token])
      expect(await admitted(call, ways, headers)).toEqual([]);
    expect(await admitted(call, [...ways, ...others], basic("elsewhere"))).toEqual([]);
    const all = [...ways, ...others, { line: "GET /metrics" }];
    expect(await admitted(call, all, basic("stranger"))).toEqual([]);
    expect(registry.calls).toEqual([]);
  });

  it("is 403 for a registrant's token, but for reading a domain or a contact", async () => {
    const { call, registry } = await onMock({}, { auth, eid });
    const token = bearer(
      await call("POST auth/eid/token", { body: PERSON, headers: basic("portal") }),
    );
    const reads = ({ type, action, line }) =>
      action === "info" && /^(domain|contact):/.test(type) && line.startsWith("GET");
    const rest = [...ways.filter((way) => !reads(way)), ...others, { line: "GET /metrics" }];
    expect(await admitted(call, rest, token)).toEqual([]);
    expect(registry.calls).toEqual([]);
    const found = await admitted(call, ways.filter(reads), token);
    expect(found).toEqual(Array(6).fill(expect.stringMatching(/ 404$/)));
  });
});

describe("a right", () => {
  const D = "domains/example.com";
  const info = { "domain:info": { "domain:name": "example.com" } };

  it.each([
    [["domain:info"], `GET ${D}`, undefined, true],
    [["domain:*"], `DELETE ${D}`, undefined, true],
    [["*:info"], "GET hosts/ns.example.com", undefined, true],
    [["domain:check", "contact:*"], `GET ${D}`, undefined, false],
    [["domain"], `GET ${D}`, undefined, false],
    [["poll:req"], "GET messages", undefined, true],
    [["poll:req"], "DELETE messages/7", undefined, false],
    [["domain:transfer:query"], `GET ${D}/transfers/latest`, undefined, true],
    [["domain:transfer:query"], `DELETE ${D}/transfers/latest`, undefined, false],
    [["domain:transfer:query"], `POST ${D}/transfers`, undefined, false],
    [["domain:info"], PREFIXED, { info }, true],
    [["domain:info"], PREFIXED, { delete: info }, false],
    [["domain:delete"], PREFIXED, { delete: info }, false],
    [["domain:info"], "OPTIONS", undefined, true],
    [[], "OPTIONS", undefined, false],
  ])("to %j, for %s with %j: %s", async (allow, line, body, sent) => {
    const { call, registry } = await onMock({}, { auth: () => "ann", users: { ann: { allow } } });
    const { status } = await call(line, { body });
    expect([status, registry.commands().length]).toEqual(sent ? [200, 1] : [403, 0]);
  });

  it("is logged at the start if it matches no command, and when it is lacking", async () => {
    const typos = ["domains:check", "Contact:*", "poll:request", "domain:transfer:get"];
    const allow = [...typos, "*:info", "domain:transfer:query", "poll:ack", "host:*"];
    const { call, log } = await onMock({}, { auth: () => "ann", users: { ann: { allow } } });
    const warnings = linesWith(log, { user: "ann", msg: "a right matches no command" });
    expect(warnings.map(({ pattern }) => pattern)).toEqual(typos);
    await call(PREFIXED, { body: { check: { "domain:check": info["domain:info"] } } });
    const detail = "ann may not send domain:check";
    expect(linesWith(log, { status: 403 })).toMatchObject([{ detail }]);
  });

  it.each([
    [{ users: {} }, /needs authentication/],
    [{ auth, users: { ann: { allow: "*" } } }, /users.ann must be/],
    [{ auth, users: { ann: { allow: [], registry: "com" } } }, /users.ann must be/],
    [{ auth: () => "ann", eid }, /needs an htpasswd file/],
    [{ auth, eid, users: {} }, /portal is not in users/],
    [{ auth, eid: { ...eid, ident: "ident" } }, /JSON Pointers/],
    [{ redis: "localhost:6379" }, /must be redis:/],
  ])("is refused at the start with %j", async (options, message) => {
    await expect(onMock({}, options)).rejects.toThrow(message);
  });
});

describe("a registrant's token", () => {
  const CONTACTS = {
    mine: `type="priv" cc="EE">${PERSON.ident}`,
    namesake: 'type="priv" cc="EE">49001010000',
    abroad: `type="priv" cc="LV">${PERSON.ident}`,
    nowhere: `type="priv">${PERSON.ident}`,
    company: `type="org" cc="EE">${PERSON.ident}`,
    without: undefined,
  };
  const password = "<authInfo><pw>2fooBAR</pw></authInfo>";

  /** Each contact holds the domain of its name, and has `mine` as its administrative contact. */
  function onCommand({ xml, verb, respond }) {
    if (verb === "poll") return respond({ code: 1300 });
    const isDomain = xml.includes(`${IETF}domain-1.0`);
    const id = textIn(xml, isDomain ? "name" : "id").replace(".example", "");
    if (id === "broken") return respond({ code: 2400 });
    if (!(id in CONTACTS)) return respond({ code: id === "locked" ? 2201 : 2303 });
    const msgQ = '<msgQ count="5" id="9"/>';
    if (isDomain) {
      const people = `<registrant>${id}</registrant><contact type="admin">mine</contact>`;
      const children = `<name>${id}.example</name><roid>D1-X</roid>${people}<clID>abc</clID>`;
      return respond({ msgQ, data: objectXml("domain:infData", children + password) });
    }
    const children = `<id>${id}</id><postalInfo><name>Jaak Tamm</name></postalInfo>${password}`;
    const ident =
      CONTACTS[id] && objectXml("x:data", `<ident ${CONTACTS[id]}</ident>`, "urn:example:id");
    return respond({ msgQ, data: objectXml("contact:infData", children), extension: ident });
  }

  async function open() {
    const served = await onMock({ onCommand }, { auth, eid });
    const granted = await served.call("POST auth/eid/token", {
      body: PERSON,
      headers: basic("portal"),
    });
    const read = (path: string, more = {}) =>
      served.call(`GET ${path}`, { headers: { ...bearer(granted), ...more } });
    return { ...served, granted, read };
  }

  it("reads the person's objects for two hours, without passwords or the registrar's queue", async () => {
    const advance = stopClock();
    const { granted, read, log } = await open();
    const expires_at = "2030-01-01T02:00:00.000Z";
    expect(granted).toMatchObject({ status: 201, json: { type: "Bearer", expires_at } });
    const replies = [await read("domains/mine.example"), await read("contacts/mine")];
    expect(replies.map(({ json }) => json.name ?? json.id)).toEqual(["mine.example", "mine"]);
    expect(JSON.stringify(replies)).not.toMatch(/authInfo|2fooBAR|msgQ|repp-/);
    expect((await read("contacts/mine", { accept: "application/epp+xml" })).status).toBe(406);
    expect((await read("contacts/mine", { "repp-authinfo": "guess" })).status).toBe(403);
    expect((await read("contacts/mine", { "if-match": '"v1"' })).status).toBe(412);
    expect(log.join()).not.toMatch(/38001085718|Jaak|Tamm/);
    advance(7200);
    expect((await read("contacts/mine")).status).toBe(401);
  });

  it("gets the same 404 for others' objects as for missing ones", async () => {
    stopClock();
    const { read } = await open();
    const ids = ["missing", "locked", ...Object.keys(CONTACTS).slice(1)];
    const replies = [];
    for (const id of ids)
      replies.push(await read(`contacts/${id}`), await read(`domains/${id}.example`));
    for (const { headers } of replies) delete headers.date;
    expect(replies[0].status).toBe(404);
    expect(replies).toEqual(replies.map(() => replies[0]));
    expect((await read("domains/broken.example")).status).toBe(502);
  });

  it("holds only at its registry, and while its partner is one", async () => {
    const { granted, registry } = await open();
    const options = { registry: { ...registry.address, login: LOGIN }, auth };
    for (const other of [{ eid, name: "net" }, { eid: { ...eid, partners: [] } }, {}]) {
      const { call } = await listen([{ ...options, ...other }]);
      expect((await call("GET contacts/mine", { headers: bearer(granted) })).status).toBe(403);
    }
    expect(registry.calls).toEqual([]);
  });

  it.each([
    ["off by default", {}, "portal", PERSON, 404],
    ["off at other registries", { eid: { ...eid, registries: ["ee"] } }, "portal", PERSON, 404],
    ["for partners only", { eid }, "shop", PERSON, 403],
    ["not without a code", { eid }, "portal", { ...PERSON, ident: " " }, 400],
    ["not without a name", { eid }, "portal", { ...PERSON, last_name: undefined }, 400],
    ["not with a country's name", { eid }, "portal", { ...PERSON, country: "Estonia" }, 400],
  ])("is %s", async (_, options, user, body, status) => {
    const { call } = await onMock({}, { auth, ...options });
    expect((await call("POST auth/eid/token", { body, headers: basic(user) })).status).toBe(status);
  });

  it.each([
    ["", PERSON, 400],
    ["", `${new URLSearchParams(PERSON)}`, 400],
    ["?ident=38001085718", undefined, 400],
    ["", "grant_type=client_credentials", 200],
  ])("is not mistaken for the user's own at auth/token%s with %j", async (query, body, status) => {
    const { call } = await onMock({}, { auth });
    expect((await call(`POST auth/token${query}`, { body, headers: basic("portal") })).status).toBe(
      status,
    );
  });

  it.runIf(hasShared)("finds the code in the .ee registry's own response, by default", async () => {
    const codec = createCodec(await loadProfile([sharedPath("corpus/ee/schemas")]));
    const frames = corpusFrames("ee", "valid").map(({ xml }) => xml);
    const frame = frames.find((xml) =>
      /contact:infData.*<eis:ident type="priv" cc="EE"/s.test(xml),
    );
    const script = {
      envelope: /<epp xmlns="([^"]+)/.exec(frame)[1],
      objURI: [codec.profile.namespaces.contact.uri],
      onCommand: ({ xml, socket }) =>
        socket.write(dataUnit(frame.replace(textIn(frame, "clTRID"), textIn(xml, "clTRID")))),
    };
    const { call } = await onMock(script, { codec, auth, eid: { partners: ["portal"] } });
    const statusFor = async (ident: string) => {
      const granted = await call("POST auth/eid/token", {
        body: { ...PERSON, ident },
        headers: basic("portal"),
      });
      return (await call("GET contacts/FIXED:1", { headers: bearer(granted) })).status;
    };
    expect([await statusFor(textIn(frame, "ident")), await statusFor("1")]).toEqual([200, 404]);
  });
});
