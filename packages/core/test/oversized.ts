// Run by limits.test.ts in a process with a small heap. Prints each input's last kind of issue.
import { ietf } from "eppjson/ietf";
import { command, echo, echoMessage } from "./frames.js";

const MIB = 2 ** 20;
const numbered = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");

function doubling(levels: number) {
  let value: unknown = "x".repeat(1000);
  for (let level = 0; level < levels; level++) value = { a: [value, value] };
  return value;
}

const inputs = {
  "a frame of 200 MiB": () => Buffer.alloc(200 * MIB, " "),
  "a string of 100 MiB": () => echo(`<a>${"x".repeat(100 * MIB)}</a>`),
  "five million levels": () => echo("<a>".repeat(5e6)),
  "a million attributes": () => echo(`<a${numbered(1e6, (i) => ` a${i}=""`)}/>`),
  "a million namespaces": () => echo(`<a${numbered(1e6, (i) => ` xmlns:a${i}="u"`)}/>`),
  "JSON that doubles 60 times": () => echoMessage({ a: doubling(60) }),
  "a JSON string of 100 MiB": () => echoMessage({ a: "&".repeat(100 * MIB) }),
  "valid: 31 MiB of names": () => command("domain:check", "<name>a</name>".repeat(2.3e6)),
  "valid: 31 MiB of empty elements": () => echo(`<a>${"<b/><c/>".repeat(4e6)}</a>`),
  "valid: 31 MiB of references": () => echo(`<a>${"&lt;".repeat(8e6)}</a>`),
};

const verdicts = Object.entries(inputs).map(([name, make]) => [
  name,
  ietf.validate(make()).at(-1)?.code ?? "none",
]);
console.log(JSON.stringify(Object.fromEntries(verdicts)));
