import { isUtf8 } from "node:buffer";

/** One way to write white space, or a quote, on a single line. */
interface Spelling {
  /** Finds each escape. */
  escapes: RegExp;
  /** Finds one in a place where a frame could have no text, which proves that it is an escape. */
  proof: RegExp;
  /** Finds two line ends in a row, which will do as proof where the frame has no other. */
  twice?: RegExp;
  meaningOf(written: string): string;
}

/** As in "Suite #012": it follows a word and a space, in a value that shows no other line. */
const HOUSE_NUMBER = String.raw`(?=#)(?<=>[^<>#]{0,99}[^\s<>#] )#01[125](?!  |[A-Za-z]{2})[^<>#]{0,99}</`;

function spelling(lineEnd: string, tab = "(?!)", backslash = "(?!)"): Spelling {
  const any = `(?:${lineEnd}|${tab})`;
  const afterMarkup = String.raw`(?:</[^<>]{1,200}|[/?])>[ \t]{0,99}${any}`;
  const beforeStart = String.raw`${any}[ \t]{0,99}(?:<(?![/!])|xmlns[:=])`;
  const [isTab, isBackslash] = [tab, backslash].map((one) => new RegExp(`^(?:${one})$`));
  return {
    escapes: new RegExp(`(?!${HOUSE_NUMBER})${any}|${backslash}`, "g"),
    proof: new RegExp(`${afterMarkup}|${beforeStart}`),
    twice: new RegExp(`(?:${lineEnd}){2}`),
    meaningOf: (written) => (isTab.test(written) ? "\t" : isBackslash.test(written) ? "\\" : "\r"),
  };
}

const pair = (returned: string, fed: string): string => `(?:${returned})?${fed}|${returned}`;

const WHITE_SPACE: Spelling[] = [
  // rsyslog and sysklogd.
  spelling(pair("#015", "#012"), "#011"),
  spelling(pair(String.raw`\^M`, String.raw`\^J`), String.raw`\^I`),
  // Those who escape twice, Log4j's %enc and others, Apache and syslog-ng, and BSD's vis.
  spelling(pair(String.raw`\\\\r`, String.raw`\\\\n`), String.raw`\\\\t`),
  spelling(pair(String.raw`\\r`, String.raw`\\n`), String.raw`\\t`, String.raw`\\\\`),
  spelling(
    pair(String.raw`\\(?:x|u00)0[dD]`, String.raw`\\(?:x|u00)0[aA]`),
    String.raw`\\(?:x|u00)09`,
  ),
  spelling(pair(String.raw`\\015`, String.raw`\\012`), String.raw`\\011`),
  spelling(pair("%0[dD]", "%0[aA]"), "%09"),
  spelling(pair(String.raw`<CR>|\[CR\]`, String.raw`(?:<LF>|\[LF\])`), "<TAB>"),
  // The line separator, and the pictures of the controls, in UTF-8.
  spelling(pair("\xe2\x90\x8d", "\xe2(?:\x80\xa8|\x90[\x8a\xa4]|\x8f\x8e)"), "\xe2\x90\x89"),
];

const SPELLINGS: Spelling[] = [
  ...WHITE_SPACE,
  // A field of CSV that has several lines, and a string of SQL.
  ...['"', "'"].map((quote) => ({
    escapes: new RegExp(quote + quote, "g"),
    proof: new RegExp(String.raw` (?:version|xmlns[\w:.-]{0,99})=${quote}{2}[^"'\s/>]`),
    meaningOf: () => quote,
  })),
];

/** Bytes past ASCII, as Apache and rsyslog write them. */
const BYTES = /(?:\\x[89a-f][\da-f]|[\\#][23][0-7]{2}){2,999}/gi;

/** Only escapes that make up characters of UTF-8 are surely escapes. */
function bytesOf(written: string): string {
  const codes = Array.from(written.matchAll(/x(..)|[\\#](\d+)/gi), ([, hex, octal]) => {
    return Number(hex ? `0x${hex}` : `0o${octal}`);
  });
  return isUtf8(Uint8Array.from(codes)) ? String.fromCharCode(...codes) : written;
}

const ANY_SIGN = /[\\^]|#[023]\d\d|%0|[<[](?:CR|LF|TAB)|\xe2[\x80\x8f\x90]|=(?:""|'')/;

/** Gives a text its white space back. A line end becomes "\r", to tell it from the log's own. */
export type Restore = (text: string) => string;

/** How to read a frame's escapes. */
interface Reading {
  /** Undefined if the logger escaped nothing. */
  restore?: Restore;
  /** The frame has what may be an escape, and nothing has shown whether it is one. */
  inDoubt?: boolean;
}

/** Learns from one frame after another how a logger escapes white space. */
export class Spellings {
  /** Those of the last frame that showed any, or none if that had real line ends. */
  readonly #learned: { plain?: Spelling[]; quoted?: Spelling[] } = {};

  /**
   * A value such as "C:\new" stays as it is unless `sample`, the frame and the text that touches it,
   * has that escape between its tags. A frame without white space goes by the frames before it.
   */
  readingOf(sample: string, inString: boolean): Reading {
    const place = inString ? "quoted" : "plain";
    const isOneLine = !sample.includes("\n");
    if (!isOneLine) this.#learned[place] = [];
    if (!ANY_SIGN.test(sample)) return {};
    // The backslashes that are left in a string are the frame's own, unless there is proof.
    const suspect = inString ? sample.replaceAll("\\", "/") : sample;
    const proven = SPELLINGS.filter(({ proof }) => proof.test(sample));
    const shown = proven.filter((one) => WHITE_SPACE.includes(one));
    if (isOneLine && shown.length > 0) this.#learned[place] = shown;
    const learned = this.#learned[place];
    const used = SPELLINGS.filter((one) => {
      const isLikely = isOneLine && one.twice?.test(suspect);
      return isLikely || proven.includes(one) || learned?.includes(one);
    });
    const inDoubt =
      learned === undefined &&
      !used.some((one) => WHITE_SPACE.includes(one)) &&
      WHITE_SPACE.some(({ escapes }) => suspect.search(escapes) >= 0);
    const hasBytes = (used.length > 0 ? sample : suspect).search(BYTES) >= 0;
    if (used.length === 0 && !hasBytes) return { inDoubt };
    const restore: Restore = (text) =>
      used.reduce(
        (rest, one) => rest.replace(one.escapes, one.meaningOf),
        hasBytes ? text.replace(BYTES, bytesOf) : text,
      );
    return { restore, inDoubt };
  }
}
