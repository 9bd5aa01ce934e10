import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { redactXml, secretsInXml } from "../src/index.js";

const response = (inner: string) => `<epp><response>${inner}</response></epp>`;

describe("redactXml", () => {
  // Each Zq7x must go, and nothing else.
  it.each([
    "<login><clID>a</clID><pw>Zq7x</pw><newPW>\n Zq7x\n</newPW></login>",
    '<d:authInfo>\n <d:pw roid="C1-EX">Zq7x</d:pw>\n</d:authInfo><d:name>a</d:name>',
    '<d:authInfo><d:ext><k:key xmlns:k="urn:k" value="Zq7x"/></d:ext></d:authInfo>',
    "<d:authInfo><!-- Zq7x --><d:pw>Zq7x</d:pw></d:authInfo>",
    "<d:authInfo><d:null/></d:authInfo><d:pw/><d:pw></d:pw>",
    '<t:allocationToken xmlns:t="urn:t">Zq7x</t:allocationToken>',
    '<l:codeMark><l:code>Zq7x</l:code></l:codeMark><result code="1000"/>',
    '<a password="Zq7x" b="c"/><field name="password">Zq7x</field>',
    "<item><key>password</key><value>Zq7x</value></item><c:id>pass1</c:id><c:cc>FI</c:cc>",
    "<reason>In &lt;pw&gt;Zq7x&lt;/pw&gt;</reason><msg><![CDATA[<pw>Zq7x</pw>]]></msg>",
    "<msg>Invalid password: expected &lt;pw&gt; here</msg>",
    '<s:event type="password" level="warning">Expires soon</s:event>',
    "<authInfo:info><authInfo:request/></authInfo:info><idn:unicode>ä</idn:unicode>",
    "<pw>Zq7x",
    response("<result><value><pw>Zq7x</pw></value><reason>Zq7x is weak</reason></result>"),
  ])("masks the secrets of %j, and leaves the rest", (xml) => {
    expect(redactXml(xml)).toBe(xml.replaceAll("Zq7x", "[redacted]"));
  });

  it("masks a command's secret where the response quotes it, but not in its data", () => {
    const known = secretsInXml("<pw>a&amp;b&lt;c</pw><newPW><![CDATA[test]]></newPW>");
    expect(known).toEqual(["a&b<c", "test"]);
    const frame = (secret: string) =>
      response(`<result><msg>Not ${secret}</msg></result><resData><n>test.fi</n></resData>`);
    expect(redactXml(frame("a&amp;b&lt;c"), known)).toBe(frame("[redacted]"));
  });

  it("masks a password that was pasted in unescaped", () => {
    const syntax = [..."<>&\"' =/", "</", "<!--", "-->", "<![CDATA[", "]]>", "<?", "<b>", "</b>"];
    const pieces = fc.array(fc.constantFrom(...syntax, "Zq7x", "Zq7x"), { maxLength: 7 });
    const property = fc.property(pieces, (password) => {
      const xml = `<a><authInfo><pw>x${password.join("")}</pw></authInfo><b>c</b></a>`;
      expect(redactXml(xml)).not.toContain("Zq7x");
    });
    fc.assert(property, { seed: 5730, numRuns: 2000 });
  });
});
