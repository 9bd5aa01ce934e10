import { nextTag } from "@eppjson/core";
import { countLineEnds } from "./lines.js";
import { ADD_LOG_FLAG, type Landmarks } from "./log/landmarks.js";
import { BYTE_ORDER_MARK, type Parts, type Splitter } from "./splitter.js";

const MARKUP = /<(?:!--|!\[CDATA\[|\?(?:xml\s)?)/g;
const CLOSERS: Record<string, string | undefined> = { "<!--": "-->", "<![CDATA[": "]]>" };
const LONGEST_OPENER = "<![CDATA[".length;
const START_BYTES = 64 * 1024;
/** How far past the limit the next frame is looked for, since an input may have no end. */
const SEARCHED_BYTES = 256 * 2 ** 20;

/** The next `<!` or `<?`, or else the end. Its second character is rare, and so quick to find. */
function nextOpening(text: string, second: "!" | "?", from: number): number {
  let at = text.indexOf(second, from + 1);
  while (at >= 0 && text[at - 1] !== "<") at = text.indexOf(second, at + 1);
  return at < 0 ? text.length : at - 1;
}

/** Whether a text ends where its root element does. */
function isComplete(text: string): boolean {
  const root = nextTag(text, 0);
  const last = root?.kind === "empty" ? root : nextTag(text, text.lastIndexOf("</"));
  return last !== undefined && last.name === root?.name && !/\S/.test(text.slice(last.end));
}

/**
 * Starts a new document at each XML declaration that follows an element. That is how `to-xml`
 * prints several frames, and what `cat` makes of them.
 */
export class DeclarationSplitter implements Splitter {
  /** The document in hand, as far as it has been searched, and then what has not. */
  #held = "";
  #rest = "";
  /** Its bytes, which are no longer held once they are past the limit. */
  #size = 0;
  #linesBefore = 0;
  #lineEnds = 0;
  /** Its first bytes, which show why one is too large. */
  #start = "";
  #hasElement = false;
  /** It was handed on at a pause, and what is held is what followed it. */
  #handedOn = false;
  /** What ends the comment, CDATA section or instruction in hand. */
  #closer: string | undefined;

  constructor(
    readonly parts: Parts,
    readonly landmarks: Landmarks,
  ) {}

  push(bytes: string): void {
    const text = this.#rest + bytes;
    let start = 0;
    let at = 0;
    let [bang, question] = [-1, -1];
    for (;;) {
      if (this.#closer !== undefined) {
        const closed = text.indexOf(this.#closer, at);
        at = closed < 0 ? Math.max(at, text.length - 2) : closed;
        if (closed < 0) break;
        this.#closer = undefined;
      }
      if (bang < at) bang = nextOpening(text, "!", at);
      if (question < at) question = nextOpening(text, "?", at);
      MARKUP.lastIndex = Math.min(bang, question);
      const found = MARKUP.exec(text);
      // The piece may end in the middle of an opener.
      const sure = Math.max(at, text.length - LONGEST_OPENER);
      const next = Math.min(found?.index ?? sure, sure);
      this.#hasElement ||= text.slice(at, next).includes("<");
      at = next;
      if (found === null || found.index + LONGEST_OPENER > text.length) break;
      if (this.#hasElement && found[0].startsWith("<?x")) {
        this.#hold(text.slice(start, at));
        this.#handOn();
        this.#hasElement = false;
        start = at;
      }
      this.#closer = CLOSERS[found[0]] ?? "?>";
      at += found[0].length;
    }
    if (at > start && text[at - 1] === "\r") at--;
    this.#hold(text.slice(start, at));
    this.#rest = text.slice(at);
  }

  pause(): void {
    if (!/(?:^|>)\s*$/.test(this.#rest) || !isComplete(this.#held + this.#rest)) return;
    // A line feed may still follow a carriage return.
    const rest = this.#rest.endsWith("\r") ? "\r" : "";
    this.#rest = this.#rest.slice(0, this.#rest.length - rest.length);
    this.end();
    [this.#rest, this.#hasElement, this.#handedOn, this.#closer] = [rest, true, true, undefined];
  }

  end(): void {
    this.#hold(this.#rest);
    this.#handOn();
  }

  #hold(bytes: string): void {
    const { parts } = this;
    const wasWithin = this.#size <= parts.limit;
    if (this.#size < START_BYTES) this.#start += bytes;
    this.#size += bytes.length;
    this.#lineEnds += countLineEnds(bytes);
    this.#held += bytes;
    if (this.#size <= parts.limit) return;
    if (wasWithin) parts.refuseSize("xml", this.#linesBefore ? this.#linesBefore + 1 : undefined);
    if (wasWithin && this.landmarks.hasFrameAmidText(this.#start))
      parts.refuse("limit", ADD_LOG_FLAG);
    this.#held = "";
    if (this.#size <= parts.limit + SEARCHED_BYTES) return;
    parts.stop(
      "limit",
      `No frame starts in the next ${SEARCHED_BYTES} bytes, so the rest is not read`,
    );
  }

  #handOn(): void {
    const { parts } = this;
    const mark = this.#held.endsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    const text = mark ? this.#held.slice(0, -mark.length) : this.#held;
    const needless = this.#handedOn && !/\S/.test(text.replace(/<!--.*?(?:-->|$)/gs, ""));
    if (this.#size <= parts.limit && !needless) {
      parts.add({ name: parts.name, syntax: "xml", text, linesBefore: this.#linesBefore });
    }
    this.#linesBefore += this.#lineEnds;
    this.#lineEnds = 0;
    this.#start = "";
    this.#held = mark;
    this.#size = 0;
    this.#handedOn = false;
  }
}
