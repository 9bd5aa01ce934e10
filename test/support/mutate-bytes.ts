import type { Random } from "./random.js";

/** Pieces of XML's syntax, right and wrong. */
const PIECES = [
  ...`< > / & ; " ' = : ! ? - -- ] ]]> <![CDATA[ <![CDATA[<&]]> <![CDATA[]]> <![cdata[a]]> <!-- -->
    <!--a--> <!----> <!--a--b--> <!--a---> <? ?> <?a?> <?a:b?> <?xml?> <?XmL?> <?xml-a?> <??>
    &amp; &lt; &apos; &nbsp; &amp &#65; &#x41; &#X41; &#0; &#9; &#13; &#x1F600; &#xD800; &#xFFFE;
    &#x110000; &#; &#x; &#-1; &#00065; <a> </a> <a/> <a:b/> <:a/> <a:/> <a:b:c/> <1/> <é/> <a·/> <·/>
    <xml:a/> <xmlns:a/> <!DOCTYPE é 😀 × \u0300 \u037e \u0085 \ufffd \ufffe \uffff \0 \x0b \x7f`.split(
    /[ \n]+/,
  ),
  ...[" ", "\t", "\n", "\r", "\r\n", "\u00a0", "\u2028", "\ufeff", "<?a b?>", "</ a>", "<a / >"],
  ...['<?xml version="1.0"?>', "<!DOCTYPE epp>", '<!DOCTYPE a [<!ENTITY b "c">]>'],
];

const ATTRIBUTES = `a="1" a='"' a=1 a a="<" a=">" a="]]>" a="&" a="&#10;" a="1"b="2" a:b="1" :a="1"
  xmlns="" xmlns:a="" xmlns:a="urn:a" xmlns:="urn:a" xmlns:xml="urn:a" xmlns:xmlns="urn:a"
  xmlns:xml="http://www.w3.org/XML/1998/namespace" xmlns:a="http://www.w3.org/XML/1998/namespace"
  xmlns="http://www.w3.org/2000/xmlns/" xml:lang="en" xmlnsa="1" é="é"`
  .split(/\s+/)
  .concat('a = "1"', 'a="1" a="2"', 'a="\t\r\n"', 'xmlns:a="u" xmlns:b="u" a:c="1" b:c="2"');

/** Changes a few bytes of a document. The result is often ill-formed, and not always UTF-8. */
export function mutateBytes(original: Uint8Array, random: Random): Uint8Array {
  let bytes = Buffer.from(original);
  for (let left = random.pick([1, 1, 1, 2, 4]); left > 0; left--) {
    const anywhere = random.oneIn(12) ? random.pick([0, bytes.length]) : random.below(bytes.length);
    const tagEnd = Math.max(bytes.indexOf(">", anywhere), 0);
    const from = random.below(bytes.length);
    const splice = (at: number, count: number, added: string | Uint8Array = "") =>
      Buffer.concat([bytes.subarray(0, at), Buffer.from(added), bytes.subarray(at + count)]);
    bytes = random.pick([
      () => splice(anywhere, random.pick([1, 1, 2, 8, 40, bytes.length])),
      () => splice(anywhere, 1, Uint8Array.of(random.below(256))),
      () => splice(anywhere, 1, Uint8Array.of(bytes[anywhere] ^ (1 << random.below(7)))),
      () => splice(anywhere, 0, bytes.subarray(from, from + random.below(60))),
      () => splice(anywhere, random.below(2), random.pick(PIECES)),
      () => splice(tagEnd + 1, 0, random.pick(PIECES)),
      () => splice(tagEnd + 1, 0, random.pick(PIECES)),
      () => splice(tagEnd - Number(bytes[tagEnd - 1] === 47), 0, ` ${random.pick(ATTRIBUTES)}`),
    ])();
  }
  return bytes;
}
