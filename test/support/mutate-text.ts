// Other values and other names, for the XML and the JSON mutator alike.
import type { Random } from "./random.js";
import type { Entry } from "./vocabulary.js";

const words = (text: string) => text.trim().split(/\s+/);

/** Values at the edges of the built-in types, and text that needs escaping. */
const EDGES = [
  ...["", " ", "\n", "a b", "a  b", "a\tb", "a\nb", "a\r\nb", " a", "a ", "\u00a0a", "a\u2028"],
  ...words(`0 1 -1 +1 -0 01 99 100 127 128 255 256 32767 32768 65535 65536 2147483647 2147483648
    4294967295 4294967296 9007199254740993 18446744073709551615 18446744073709551616
    1.0 1. .5 . 0.10 1,5 1e3 0x1F INF NaN true false TRUE yes null
    2024-02-29 2023-02-29 2024-13-01 2024-04-31 0000-01-01 12024-01-01 2024-01-01Z 2024-1-1
    2024-01-01+14:00 2024-01-01+14:01 2024-01-01T00:00:00Z 2024-01-01T24:00:00Z
    2024-01-01T24:00:01Z 2024-01-01T23:59:60Z 2024-01-01T10:00:00.123456789-05:00
    2024-01-01T10:00Z 2024-01-01T10:00:00 2024-01-01t10:00:00z 10:00:00 P1Y P1Y2M3DT4H PT P1.5Y -P1D
    AB ab0F ABC QQ== QR== QUI= QUJD Q=== en en-GB en_GB abcdefghi-x US
    +1.7035555555 +1234.5 +1.123456789012345 EXAMPLE1-REP A_1-REP A-B_C É1-Ü 192.0.2.1 ::1
    https://example.com/a?b=c&d urn:x a:b _a 1a é 例え.テスト 😀 😀😀😀 & < ]]> "' &amp; <!--a-->
    __proto__ constructor #text`),
];

const USUAL_LENGTHS = [1, 2, 3, 5, 6, 16, 17, 32, 33, 45, 46, 64, 65, 255, 256];

/** A text near another one, or at or just past a bound that the schemas set for its name. */
export function mutateText(text: string, random: Random, entry?: Entry): string {
  const characters = [...text];
  const at = random.below(characters.length);
  const spliced = (count: number, ...added: string[]) =>
    characters.toSpliced(at, count, ...added).join("");
  const ofLength = (length: number) => {
    const filler = random.oneIn(2) && text.trim() ? [...text.trim()] : [random.pick([..."a1é😀"])];
    return Array.from({ length }, (_, i) => filler[i % filler.length]).join("");
  };
  if (entry?.values.length && random.oneIn(2)) return random.pick(entry.values);
  if (entry?.lengths.length && random.oneIn(2)) return ofLength(random.pick(entry.lengths));
  return random.pick([
    () => random.pick(EDGES),
    () => random.pick(EDGES),
    () => random.pick(EDGES),
    () => ofLength(random.pick(USUAL_LENGTHS)),
    () => random.pick([" ", "\n  ", "\t", "\r"]) + text + random.pick(["", " ", "\n"]),
    () => spliced(1),
    () => spliced(random.below(2), random.pick([..."09aZ_-.:+=/ \té😀&<"])),
    () => text.replace(/\d/g, (digit) => (random.oneIn(4) ? String(random.below(10)) : digit)),
    () => (text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase()),
  ])();
}

/** A name with one slip of the finger: a letter lost, doubled, swapped or in the other case. */
export function mistype(name: string, random: Random): string {
  const at = random.pick([...name.matchAll(/[a-z]/gi)])?.index ?? 0;
  const [before, letter, after] = [name.slice(0, at), name.charAt(at), name.slice(at + 1)];
  const otherCase = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
  const slips = [before + letter + letter + after, before + otherCase + after];
  if (/^[a-z]/i.test(after)) {
    slips.push(before + after, before + after[0] + letter + after.slice(1));
  }
  return random.pick(slips.filter((slip) => slip !== name)) ?? `${name}x`;
}
