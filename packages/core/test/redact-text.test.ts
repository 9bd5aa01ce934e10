import { redactText } from "@eppjson/core";
import { expect, it } from "vitest";

it.each([
  ["a&b-c", "x &lt; a&amp;b-c &gt; a&amp;amp;b-c, a&b-c", "x &lt; * &gt; *, *"],
  ["'abc&", "&#39;&#x27;abc&amp;&amp;", "&#39;*&amp;"],
  ["ab\u{1F511}", "(ab&#x1F511;) (ab\\ud83d\\udd11)", "(*) (*)"],
  ['a"b\\c', '{"got":  "a\\"b\\\\c"}', '{"got":  "*"}'],
  ["two  words", "not two words\n", "not *\n"],
  ["a&b", "a&amp;b", "*"],
  ["a&b", "a&amp;b is short", "a&amp;b is short"],
  ["a&b-c", "a&lt;b-c &#9999999;", "a&lt;b-c &#9999999;"],
])("masks %j in %j", (secret, text, masked) => {
  expect(redactText(text, [secret])).toBe(masked.replaceAll("*", "[redacted]"));
});
