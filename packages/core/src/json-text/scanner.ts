import { EppError, type IssueCode } from "../issue.js";
import { Positions } from "../text/positions.js";

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.+-])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;

/** What people write that JSON does not have. The text itself may be a password, so is not quoted. */
const HABITS: [start: RegExp, hint: string][] = [
  [/^$/, "the text ends here"],
  [/^\/[/*]|^#/, "JSON has no comments"],
  [/^['‘’“”„]/, "JSON takes straight double quotes"],
  [/^```/, "remove the Markdown fence around it"],
  [/^</, "this looks like XML"],
  [/^-?0\d|^\+\d/, "a number cannot start with 0 or +, so write this one in quotes"],
  [/^(?:True|False|None|TRUE|FALSE|NULL)\b/, "JSON writes true, false and null"],
  [/^[\xa0\u2000-\u200b\u202f\u3000\ufeff]/, "this is an invisible character other than a space"],
];

/** The tokens of a JSON text (RFC 8259). */
export class Scanner {
  offset: number;

  constructor(readonly text: string) {
    this.offset = text.startsWith("\ufeff") ? 1 : 0;
  }

  refuse(code: IssueCode, message: string, path = "", offset = this.offset): never {
    throw new EppError([{ code, message, path, ...new Positions(this.text).at(offset) }]);
  }

  /** Refuses the next token. */
  expected(what: string, otherwise?: string): never {
    const ahead = this.text.slice(this.offset, this.offset + 8);
    const hint = HABITS.find(([start]) => start.test(ahead))?.[1] ?? otherwise;
    this.refuse("malformed-json", `Not valid JSON: expected ${what}${hint ? `; ${hint}` : ""}`);
  }

  /** Skips white space, and gives the next character; `""` at the end. */
  peek(): string {
    for (; ; this.offset++) {
      const next = this.text.charAt(this.offset);
      if (next !== " " && next !== "\n" && next !== "\r" && next !== "\t") return next;
    }
  }

  /** Passes a token, if it is next. */
  take(token: string): boolean {
    this.peek();
    const found = this.text.startsWith(token, this.offset);
    if (found) this.offset += token.length;
    return found;
  }

  /** Passes a number, if one is next, and gives it as it is written. */
  numeral(): string | undefined {
    NUMBER.lastIndex = this.offset;
    const numeral = NUMBER.exec(this.text)?.[0];
    this.offset += numeral?.length ?? 0;
    return numeral;
  }

  /** Reads the string whose opening quote is next. */
  string(): string {
    const { text, offset: start } = this;
    let escaped = false;
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== 0x22; code = text.charCodeAt(end)) {
      if (code === 0x5c) {
        ESCAPE.lastIndex = end;
        if (!ESCAPE.test(text)) this.#refuseString(end, "a backslash must be written as \\\\");
        end = ESCAPE.lastIndex;
        escaped = true;
      } else if (code >= 0x20) {
        end++;
      } else if (end === text.length || code === 0x0a || code === 0x0d) {
        this.#refuseString(start, "this string is not closed on its line");
      } else {
        this.#refuseString(end, "a control character must be written as an escape, such as \\t");
      }
    }
    this.offset = end + 1;
    return escaped ? JSON.parse(text.slice(start, end + 1)) : text.slice(start + 1, end);
  }

  #refuseString(offset: number, reason: string): never {
    this.refuse("malformed-json", `Not valid JSON: ${reason}`, "", offset);
  }
}
