import { createCodec } from "eppjson";
import { ietf, profile } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { example, refusal } from "./frames.js";

const typed = createCodec(profile, { style: "typed" });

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
