/** The characters that read best, in that order. Beyond ASCII, those that no Unicode version moved. */
export const FAMILIAR: readonly string[] = [
  ..."aA1bcdefghijklmnopqrstuvwxyzBCDEFGHIJKLMNOPQRSTUVWXYZ234567890",
  ..."-._ +:/@#,;=!?*$%&'\"()<>[]{}\\^`|~éÉЖ中٣\t\n\r",
];

/** XML 1.0, section 2.2, above ASCII. */
const XML_RANGES = [
  [0x7f, 0xd7ff],
  [0xe000, 0xfffd],
  [0x10000, 0x10ffff],
];
const RUN = 4096;

let everyCharacter: string | undefined;
const classes = new Map<string, RegExp>();
const borders = new Map<string, string[]>();

/** Whether a character is in a class, given as the `source` of a pattern's `char` node. */
export function isInClass(source: string, character: string): boolean {
  const test = classes.get(source) ?? new RegExp(`^(?:${source})$`, "u");
  classes.set(source, test);
  return test.test(character);
}

function spell([first, last]: number[]): string {
  let text = "";
  for (let start = first; start <= last; start += RUN) {
    const length = Math.min(RUN, last + 1 - start);
    text += String.fromCodePoint(...Array.from({ length }, (_, offset) => start + offset));
  }
  return text;
}

/** The characters above ASCII at which a class begins or has just ended. */
export function bordersOf(source: string): string[] {
  const known = borders.get(source);
  if (known) return known;
  const found = ["\x7f"];
  borders.set(source, found);
  if (!/\\[pPu]|[^ -~]/.test(source)) return found;
  everyCharacter ??= XML_RANGES.map(spell).join("");
  for (const run of everyCharacter.matchAll(new RegExp(`(?:${source}){1,${RUN}}`, "gu"))) {
    for (const at of [run.index, run.index + run[0].length]) {
      const point = everyCharacter.codePointAt(at);
      if (point !== undefined) found.push(String.fromCodePoint(point));
    }
  }
  return found;
}

/**
 * One character for each way to be in some of the classes and not in the others: of the familiar
 * ones alone or, which takes longer, of all that XML has.
 */
export function alphabetOf(sources: string[], reach: "familiar" | "all"): string[] {
  const characters = new Set([...FAMILIAR, ...(reach === "all" ? sources.flatMap(bordersOf) : [])]);
  const kinds = new Map<string, string>();
  for (const character of characters) {
    const kind = sources.map((source) => Number(isInClass(source, character))).join("");
    if (!kinds.has(kind)) kinds.set(kind, character);
  }
  return [...kinds.values()];
}
