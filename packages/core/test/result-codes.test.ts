import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { libxml2, readSchemas } from "../../../test/support/libxml2.js";
import { command, frame, refusal } from "./frames.js";

const judge = libxml2(readSchemas("schemas"));
const NAME = "<name>example.com</name>";
const ID = "<clTRID>ABC-1</clTRID>";
const renew = (rest: string) => command("domain:renew", NAME + rest, ID);
const FOREIGN = '<x xmlns="urn:example:x"/>';

describe("a refused command", () => {
  it.each([
    [2001, "an unexpected element", command("domain:info", `${NAME}<tier/>`, ID)],
    [2001, "an element too many", command("domain:info", NAME + NAME, ID)],
    [2001, "an unexpected attribute", command("domain:info", '<name x="1">a.com</name>', ID)],
    [2003, "a missing element", renew("")],
    [2003, "a missing attribute", renew("<curExpDate>2027-01-05</curExpDate><period>1</period>")],
    [2004, "a bound", renew('<curExpDate>2027-01-05</curExpDate><period unit="y">100</period>')],
    [2005, "a day that never was", renew("<curExpDate>2027-02-29</curExpDate>")],
    [2103, "an extension", command("domain:info", NAME, `<extension>${FOREIGN}</extension>${ID}`)],
    [2307, "an unknown object", frame(`<command><info>${FOREIGN}</info>${ID}</command>`)],
  ])("gets %i for %s, in a valid response", (code, _, xml) => {
    const error = refusal(() => ietf.decode(xml));
    expect(error.resultCode).toBe(code);
    const response = ietf.encode(error.toResponse({ svTRID: "SRV-1" }));
    expect(judge(response)).toBeUndefined();
    expect(ietf.decode(response)).toMatchObject({
      result: [{ "@code": `${code}` }],
      trID: { clTRID: "ABC-1", svTRID: "SRV-1" },
    });
  });

  it.each([
    ["is not XML", "<epp\u0001"],
    ["has a DOCTYPE", `<!DOCTYPE epp>${frame("<hello/>")}`],
    ["has a clTRID that cannot be echoed", command("domain:info", "<x/>", "<clTRID>a</clTRID>")],
  ])("gets 2001 and no clTRID when it %s", (_, xml) => {
    const error = refusal(() => ietf.decode(xml));
    const response = error.toResponse({ svTRID: "SRV-1" });
    expect(error.resultCode).toBe(2001);
    expect(response.trID).toEqual({ svTRID: "SRV-1" });
    expect(judge(ietf.encode(response))).toBeUndefined();
  });

  it.each([
    [2001, { name: "a.com", nmae: "b.com" }],
    [2003, {}],
    [2004, { name: "" }],
    [2005, { name: "a.com", authInfo: { pw: { "@roid": "?", "#text": "x" } } }],
    [2103, { name: "a.com", extensions: { lock: { info: {} } } }],
  ])("gets %i as JSON too", (code, resource) => {
    const message = { kind: "command", type: "domain:info", resource };
    expect(refusal(() => ietf.encode(message)).resultCode).toBe(code);
  });

  it("gets 2307 for a type that the profile lacks", () => {
    const message = { kind: "command", type: "widget:info", resource: {} };
    expect(refusal(() => ietf.encode(message)).resultCode).toBe(2307);
  });
});
