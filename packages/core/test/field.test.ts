import { readFileSync } from "node:fs";
import { ietf } from "eppjson/ietf";
import { XmlC14NMode, XmlDocument } from "libxml2-wasm";
import { describe, expect, it } from "vitest";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { IETF, refusal } from "./frames.js";

const field = (name: string) => readFileSync(sharedPath("field", `${name}.xml`), "utf8");
const refused = (name: string) => refusal(() => ietf.decode(field(name)));

/** libxml2's exclusive canonical form of a frame's signed mark, which its signature covers. */
function canonicalMark(xml: string) {
  const mark = XmlDocument.fromString(xml).get("//*[local-name()='signedMark']");
  return mark.canonicalizeToString({ mode: XmlC14NMode.XML_C14N_EXCLUSIVE_1_0 });
}

describe.skipIf(!hasShared)("frames from the field", () => {
  it("trims padded values", () => {
    const { name } = ietf.decode(field("padded-values")).resource;
    expect(name).toEqual({ "@hosts": "all", "#text": "example.com" });
  });

  it.each([false, true])("keeps a poll message's sentence whole (pretty: %s)", (pretty) => {
    const message = ietf.decode(field("mixed-poll-message"));
    expect(message.msgQ["@id"]).toBe("0007");
    expect(ietf.encode(message, { pretty })).toContain(
      ">Balance is <bal>5.00</bal> of <limit>100.00</limit>, please pay.</msg>",
    );
  });

  it("keeps interleaved children in order", () => {
    const xml = ietf.encode(ietf.decode(field("interleaved-values")));
    expect(xml.match(/<[abc] /g)).toEqual(["<a ", "<b ", "<c "]);
  });

  it.each([false, true])("keeps a signed mark's canonical form (pretty: %s)", (pretty) => {
    const original = field("signed-mark");
    const declaration = ` xmlns:smd="${IETF}signedMark-1.0"`;
    const hoisted = original.replace(declaration, "").replace("<epp", `<epp${declaration}`);
    for (const xml of [original, hoisted, original.replaceAll("\n", "\r\n")]) {
      const again = ietf.encode(JSON.parse(JSON.stringify(ietf.decode(xml))), { pretty });
      expect(canonicalMark(again)).toBe(canonicalMark(original));
    }
  });

  it.each(["padded-values", "mixed-poll-message", "interleaved-values", "signed-mark"])(
    "inspects %s as it decodes it",
    (name) => {
      expect(ietf.inspect(field(name))).toEqual({ message: ietf.decode(field(name)), issues: [] });
    },
  );

  it.each([
    ["unknown-extension", /registry\.example\/epp\/lock-1\.0.*--schemas or loadProfile/],
    ["cltrid-before-extension", /<extension> must come before <clTRID>/],
    ["renew-with-time", /expected a date such as 2027-01-05/],
    ["other-registry-namespace", /epp\.tld\.ee.*urn:ietf:params:xml:ns:epp-1\.0.*--schemas/],
    ["unbound-prefix", /The prefix "epp" is not declared/],
    ["unescaped-password", /is written &lt;.*line 11, column \d+/],
    ["pasted-from-a-spec", /Expected the root element/],
  ])("refuses %s with its one cause", (name, cause) => {
    expect(refused(name).message).toMatch(cause);
    expect(refused(name).issues).toHaveLength(1);
  });

  it("keeps an unknown extension under its URI", () => {
    const { extensions } = ietf.inspect(field("unknown-extension")).message.resource;
    const infData = { locked: { "@since": "2026-01-05", "#text": "true" } };
    expect(extensions).toEqual({ "https://registry.example/epp/lock-1.0": { infData } });
  });

  it("reports every bad value, and keeps each as it was sent", () => {
    const paths = refused("bad-values").issues.map(({ path }) => path);
    expect(paths).toEqual(["/resource/roid", "/resource/crDate", "/resource/upID"]);
    expect(ietf.inspect(field("bad-values")).message.resource).toMatchObject({
      roid: "10442",
      crDate: "2026-01-05 09:30:00",
      upID: "",
    });
  });

  it("gives children that are out of order their usual shape", () => {
    expect(refused("out-of-order").issues[0].code).toBe("misplaced-element");
    expect(ietf.inspect(field("out-of-order")).message.resource).toMatchObject({
      name: "example.com",
      roid: "D1-EXAMPLE",
      status: [{ "@s": "ok" }],
      clID: "registrar-a",
      tier: "gold",
    });
  });

  it("reads past a prefix that is not declared", () => {
    expect(ietf.inspect(field("unbound-prefix")).message.result[0]).toMatchObject({
      "@code": "2303",
      value: [{ poll: { "@op": "ack", "@msgID": "77" } }],
    });
  });

  it.each(["cltrid-before-extension", "renew-with-time"])("inspects %s whole", (name) => {
    const xml = ietf.encode(ietf.inspect(field(name)).message, { validate: false });
    const texts = (text: string) => text.match(/>[^<\s][^<]*/g).sort();
    expect(texts(xml)).toEqual(texts(field(name)));
  });

  it("has no message for a frame with a prefix on each line", () => {
    expect(ietf.inspect(field("pasted-from-a-spec")).message).toBeUndefined();
  });

  it("shows no part of an unescaped password", () => {
    const [, password] = /<domain:pw>(.*)<\/domain:pw>/.exec(field("unescaped-password"));
    const shown = JSON.stringify(refused("unescaped-password").issues);
    const parts = password.match(/\w{2,}/g);
    expect(parts.length).toBeGreaterThan(0);
    for (const part of parts) expect(shown).not.toContain(part);
  });
});
