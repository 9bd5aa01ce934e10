/** One way to write white space, or a quote, on a single line. */
interface Spelling {
  /** Finds each escape. */
  escapes: RegExp;
  /** Finds one in a place where a frame could have no text, which proves that it is an escape. */
  proof: RegExp;
  meaningOf(written: string): string;
}

function spelling(lineEnd: string, tab = "(?!)", backslash = "(?!)"): Spelling {
  const any = `(?:${lineEnd}|${tab})`;
  const afterMarkup = String.raw`(?:</[^<>]{1,200}|[/?])>[ \t]{0,99}${any}`;
  const beforeStart = String.raw`${any}[ \t]{0,99}(?:<(?![/!])|xmlns[:=])`;
  const [isTab, isBackslash] = [tab, backslash].map((one) => new RegExp(`^(?:${one})$`));
  return {
    escapes: new RegExp(`${any}|${backslash}`, "g"),
    proof: new RegExp(`${afterMarkup}|${beforeStart}`),
    meaningOf: (written) => (isTab.test(written) ? "\t" : isBackslash.test(written) ? "\\" : "\r"),
  };
}

const pair = (returned: string, fed: string): string => `(?:${returned})?${fed}|${returned}`;

const SPELLINGS: Spelling[] = [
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
  // CSV.
  { escapes: /""/g, proof: / (?:version|xmlns[\w:.-]{0,99})=""[^"\s/>]/, meaningOf: () => '"' },
];

const ANY_SIGN = /[\\^]|#01|%0|[<[](?:CR|LF|TAB)|\xe2[\x80\x8f\x90]|=""/;

/**
 * Gives the function that restores a frame's white space, or undefined if its logger escaped none.
 * A value such as "Suite #012" stays as it is unless `sample`, the frame and the text that touches
 * it, has that escape between its tags. A line end becomes "\r", to tell it from the log's own.
 */
export function restorerFor(sample: string): ((text: string) => string) | undefined {
  if (!ANY_SIGN.test(sample)) return undefined;
  const used = SPELLINGS.filter(({ proof }) => proof.test(sample));
  if (used.length === 0) return undefined;
  return (text) => used.reduce((rest, one) => rest.replace(one.escapes, one.meaningOf), text);
}
