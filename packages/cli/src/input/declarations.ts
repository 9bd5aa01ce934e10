import type { Source } from "./source.js";

const CLOSERS: Record<string, string> = { "<!--": "-->", "<![CDATA[": "]]>", "<?": "?>" };
/** A byte-order mark, as a character and as the bytes of UTF-8. */
const MARKS = ["\ufeff", "\xef\xbb\xbf"];

/**
 * Where each further document of a text starts: at an XML declaration that follows an element.
 * That is how `to-xml` prints several frames, and what `cat` and most logs make of them.
 */
function laterStarts(text: string): number[] {
  const starts: number[] = [];
  const markup = /<(?:!--|!\[CDATA\[|\?)/g;
  let from = 0;
  let hasElement = false;
  for (let found = markup.exec(text); found; found = markup.exec(text)) {
    const { 0: opener, index } = found;
    hasElement ||= text.slice(from, index).includes("<");
    if (hasElement && /^<\?xml\s/.test(text.slice(index, index + 6))) {
      starts.push(index - (MARKS.find((mark) => text.endsWith(mark, index))?.length ?? 0));
      hasElement = false;
    }
    from = text.indexOf(CLOSERS[opener], markup.lastIndex);
    if (from < 0) break;
    markup.lastIndex = from;
  }
  return starts;
}

/** The documents in a file's bytes, each of which may have an encoding of its own. */
export function splitBytesAtDeclarations(bytes: Uint8Array): Uint8Array[] {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (buffer.indexOf("<?xml", 4) < 0) return [bytes];
  const text = buffer.toString("latin1");
  const starts = /^(?:\xef\xbb\xbf)?\s*</.test(text) ? laterStarts(text) : [];
  return [0, ...starts].map((start, index) => bytes.subarray(start, starts[index]));
}

/** The documents of a text. Only now can those of UTF-16, or behind marks, be told apart. */
export function splitAtDeclarations(source: Source): Source[] {
  const { text, margins = [] } = source;
  const starts = text.includes("<?xml", 1) ? laterStarts(text) : [];
  if (starts.length === 0) return [source];
  let line = 0;
  return [0, ...starts].map((start, index) => {
    const part = text.slice(start, starts[index]);
    const first = line;
    line += part.match(/\r\n?|\n/g)?.length ?? 0;
    const linesBefore = source.linesBefore + first;
    return { ...source, text: part, linesBefore, margins: margins.slice(first, line + 1) };
  });
}
