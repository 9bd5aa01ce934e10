import { createRequire } from "node:module";

/** Code points, both ends included. */
export type Range = [first: number, last: number];

/** Unicode's general categories, by the short names that XSD uses. */
// biome-ignore format: a table
const CATEGORIES: Record<string, string> = {
  L: "Letter", Lu: "Uppercase_Letter", Ll: "Lowercase_Letter", Lt: "Titlecase_Letter",
  Lm: "Modifier_Letter", Lo: "Other_Letter",
  M: "Mark", Mn: "Nonspacing_Mark", Mc: "Spacing_Mark", Me: "Enclosing_Mark",
  N: "Number", Nd: "Decimal_Number", Nl: "Letter_Number", No: "Other_Number",
  P: "Punctuation", Pc: "Connector_Punctuation", Pd: "Dash_Punctuation", Ps: "Open_Punctuation",
  Pe: "Close_Punctuation", Pi: "Initial_Punctuation", Pf: "Final_Punctuation", Po: "Other_Punctuation",
  Z: "Separator", Zs: "Space_Separator", Zl: "Line_Separator", Zp: "Paragraph_Separator",
  S: "Symbol", Sm: "Math_Symbol", Sc: "Currency_Symbol", Sk: "Modifier_Symbol", So: "Other_Symbol",
  C: "Other", Cc: "Control", Cf: "Format", Co: "Private_Use", Cn: "Unassigned",
};

const known = new Map<string, Range[]>();

/**
 * The code points of a general category, such as `Nd`. They come from a package and not from Node,
 * whose version of Unicode varies, so that every machine generates the same bytes.
 */
export function categoryRanges(name: string): Range[] {
  let ranges = known.get(name);
  if (ranges !== undefined) return ranges;
  const table = `regenerate-unicode-properties/General_Category/${CATEGORIES[name]}.js`;
  const codes: number[] = createRequire(import.meta.url)(table).characters.toArray();
  ranges = [];
  for (const code of codes) {
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  known.set(name, ranges);
  return ranges;
}
