import { runInNewContext } from "node:vm";
import { ietf, profile } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { twinCodec } from "../../../test/support/twin-codec.js";
import { example, refusal } from "./frames.js";

const typed = twinCodec(profile, { style: "typed" });

function changed(name: string, change: (resource) => unknown) {
  const message = example(name);
  change(message.resource);
  return message;
}

describe("coerce", () => {
  it.each([
    ["a number for an integer", (r) => Object.assign(r.period, { "#text": 2 })],
    ["untrimmed text", (r) => Object.assign(r, { name: "  example.com\n" })],
    ["an untrimmed attribute", (r) => Object.assign(r.period, { "@unit": " y " })],
    [
      "one item for a list",
      ({ extensions: { secDNS } }) =>
        Object.assign(secDNS.create, { dsData: secDNS.create.dsData[0] }),
    ],
  ])("takes %s, which is otherwise refused", (_, change) => {
    const message = changed("domain-create", change);
    expect(ietf.encode(message, { coerce: true })).toBe(ietf.encode(example("domain-create")));
    expect(refusal(() => ietf.encode(message)).issues).toHaveLength(1);
  });

  it("takes a number for a union with a numeric member, such as a TTL", () => {
    const update = (ttl: unknown) =>
      ietf.encodeResource(
        "ttl:update",
        { ttl: [{ "@for": "NS", "#text": ttl }] },
        { coerce: true },
      );
    expect(update(3600)).toBe(update("3600"));
    expect(refusal(() => update(-1)).resultCode).toBe(2004);
  });

  it("takes a boolean for a boolean", () => {
    const message = changed("domain-check-response", (r) => {
      r.cd[0].name["@avail"] = false;
    });
    expect(ietf.encode(message, { coerce: true })).toContain('avail="false"');
    expect(refusal(() => ietf.encode(message)).message).toContain("or the option coerce");
  });

  it.each([
    ["a postal code", (r) => Object.assign(r.postalInfo[0].addr, { pc: 1234 })],
    ["a phone number", (r) => Object.assign(r, { voice: 1.7035555555 })],
  ])("refuses a number for %s", (_, change) => {
    const message = changed("contact-create", change);
    expect(refusal(() => ietf.encode(message, { coerce: true })).message).toContain(
      "leading zeros",
    );
  });

  it.each([2.5, Number.NaN, 1e21, true, null])("refuses %s for a period", (value) => {
    const message = changed("domain-create", (r) => Object.assign(r.period, { "#text": value }));
    const { issues } = refusal(() => ietf.encode(message, { coerce: true }));
    expect(issues.map(({ path }) => path)).toEqual(["/resource/period"]);
  });

  it("lets the typed style take the flat form", () => {
    const flat = example("domain-create");
    expect(typed.encode(flat, { coerce: true })).toBe(ietf.encode(flat));
    expect(refusal(() => typed.encode(flat)).message).toContain("expected a number");
  });

  it("leaves the message as it was", () => {
    const message = changed("domain-create", (r) => Object.assign(r, { name: " example.com" }));
    const before = structuredClone(message);
    ietf.encode(message, { coerce: true });
    expect(message).toEqual(before);
  });
});

describe.each([ietf, typed])("coerce in the $style style", (codec) => {
  const name = "example.com";
  const write = (type: string, resource: unknown, options?: object) =>
    codec.encode({ kind: "command", type, resource }, { coerce: true, ...options });
  const update = (members: object) => write("domain:update", { name, ...members });
  const renew = (curExpDate: unknown) => write("domain:renew", { name, curExpDate });
  const dsData = [{ keyTag: 1, alg: 13, digestType: 1, digest: "49FD" }];
  const secDNS = (value: object) => ({ extensions: { secDNS: { update: value } } });

  it("takes a frozen list, and a string where all attributes are optional", () => {
    expect(write("domain:check", { name: Object.freeze([name]) })).toContain(`name>${name}<`);
    expect(write("domain:info", { name })).toBe(write("domain:info", { name: { "#text": name } }));
  });

  it.each([
    [{ rem: { ns: { hostObj: [] } } }, {}],
    [{ rem: { ns: { hostObj: [], hostAttr: [] }, status: [] } }, {}],
    [{ add: { ns: { hostObj: [] }, contact: ["abc"] } }, { add: { contact: ["abc"] } }],
    [{ rem: { status: [] } }, { rem: {} }],
    [secDNS({ add: { dsData: [] }, rem: { dsData: [] } }), {}],
    [secDNS({ add: { dsData }, rem: { dsData: [] } }), secDNS({ add: { dsData } })],
    [secDNS({ "@urgent": true, add: { dsData: [] } }), secDNS({ "@urgent": true })],
    [secDNS({ add: { dsData: [] }, chg: {} }), secDNS({ chg: {} })],
    [{ rem: { ns: { hostObj: [] } }, ...secDNS({ add: { dsData } }) }, secDNS({ add: { dsData } })],
  ])("writes %j as %j", (loose, exact) => {
    const before = structuredClone(loose);
    expect(update(loose)).toBe(update(exact));
    expect(loose).toEqual(before);
  });

  it("keeps an empty element that is valid as it is", () => {
    expect(update({ rem: { status: [] } })).toContain("<domain:rem/>");
  });

  it.each([
    ["no list", { rem: { ns: {} } }, "/resource/rem/ns"],
    ["a mistyped list", { rem: { ns: { hostobj: [] } } }, "/resource/rem/ns/hostobj"],
    [
      "a value",
      secDNS({ add: { maxSigLife: 5, dsData: [] } }),
      "/resource/extensions/secDNS/update/add",
    ],
    [
      "a missing name",
      { add: { ns: { hostAttr: [{ hostAddr: [] }] } } },
      "/resource/add/ns/hostAttr/0/hostName",
    ],
  ])("refuses an empty list, or its parent, with %s", (_, members, path) => {
    expect(refusal(() => update(members)).issues[0].path).toBe(path);
  });

  it("refuses an empty list that is required", () => {
    expect(refusal(() => write("domain:check", { name: [] })).resultCode).toBe(2003);
  });

  it("leaves nothing out without validation", () => {
    const xml = write("domain:update", { name, rem: { ns: { hostObj: [] } } }, { validate: false });
    expect(xml).toContain("<domain:ns/>");
  });

  it.each([
    ["2027-01-05T23:30:00.0-05:00", "2027-01-05"],
    [" 2027-01-05T00:30:00+02:00\n", "2027-01-05"],
    ["2027-01-05+02:00", "2027-01-05+02:00"],
    [new Date("2027-01-05T23:30:00-05:00"), "2027-01-06"],
    [runInNewContext("new Date(0)"), "1970-01-01"],
  ])("writes %j as the date %s", (given, date) => {
    expect(renew(given)).toContain(`curExpDate>${date}<`);
  });

  it.each(["2027-01-05T25:00:00Z", "2027-01-05Tuesday", new Date(Number.NaN), new Date(1e15), 0])(
    "refuses %j for a date",
    (given) => {
      expect(refusal(() => renew(given)).issues).toMatchObject([{ path: "/resource/curExpDate" }]);
    },
  );

  it("writes a Date as a dateTime, and as nothing else", () => {
    const crDate = new Date("2027-01-05T09:30:00.250+01:00");
    const created = (resource: object, coerce = true) =>
      codec.encodeResource("domain:creData", { name, crDate, ...resource }, { coerce });
    expect(created({})).toContain("crDate>2027-01-05T08:30:00.250Z<");
    expect(refusal(() => created({ name: crDate })).message).toContain("is a Date");
    expect(refusal(() => created({}, false)).message).toContain("is a Date");
  });
});

describe("an error about a length", () => {
  it.each([
    ["ab", "at least 3 characters, but it has 2 ("],
    [`  ${"a".repeat(17)}`, "at most 16 characters, but it has 17 ("],
    ["😀".repeat(17), "but it has 17 ("],
    ["e\u0301".repeat(9), "but it has 18: with 9 combining accents it is longer than it looks"],
  ])("gives what was counted in %j", (id, words) => {
    const message = { kind: "command", type: "contact:delete", resource: { id } };
    expect(refusal(() => ietf.encode(message, { coerce: true })).message).toContain(words);
    const xml = ietf.encode(message, { validate: false });
    expect(refusal(() => ietf.decode(xml)).message).toContain(words);
  });
});
