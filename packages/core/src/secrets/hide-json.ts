import { EppError } from "../issue.js";
import { type JsonSpan, parseJson } from "../json-text/parse-json.js";
import {
  isDeclaration,
  labelsSecret,
  mentionsSecret,
  type Span,
  type Vocabulary,
} from "./vocabulary.js";

/** An object or a list, and whether the values in it are hidden. */
interface Holder {
  hidden: boolean;
  readonly parent: Holder | undefined;
}

const PUNCTUATION = /^[\s,{}[\]]*/;
const LEADING_KEY = /^[\s,{}[\]]*["'‘“]?([@#]?[\w.-]+(?::[\w.-]+(?=["'’”]))?)["'’”]?\s*:\s*/;

/** Past a syntax error nothing says what a value belongs to, so a line shows at most its key. */
function hiddenInRest(text: string, from: number, vocabulary: Vocabulary, horizon: number): Span[] {
  const spans: Span[] = [];
  for (const { 0: line, index } of text.slice(from).matchAll(/[^\r\n]+/g)) {
    const start = from + index;
    if (start > horizon) return [...spans, [start, text.length]];
    if (PUNCTUATION.exec(line)?.[0] === line) continue;
    const [lead = "", key = ""] = LEADING_KEY.exec(line) ?? [];
    const shown = vocabulary.knows(key) ? lead.length : line.search(/\S/);
    if (!/^[{[]?\s*$/.test(line.slice(shown))) spans.push([start + shown, start + line.length]);
  }
  return spans;
}

function isHidden(holder: Holder | undefined): boolean {
  for (let at = holder; at; at = at.parent) if (at.hidden) return true;
  return false;
}

/** The stretches of JSON, valid or not, that an excerpt must not show, up to `horizon` at least. */
export function hiddenInJson(
  text: string,
  vocabulary: Vocabulary,
  horizon: number,
  depth: number,
): Span[] {
  const holders: Holder[] = [];
  const values: { span: Span; holder: Holder }[] = [];
  let parsed = 0;
  const visit = ({ keys, start, end }: JsonSpan): void => {
    parsed = end;
    const key = keys.at(-1);
    const parent = holders[keys.length - 1];
    const holder = { hidden: typeof key === "string" && !vocabulary.isHarmless(key), parent };
    const token = text.slice(start, end);
    if (token === "{" || token === "[") holders[keys.length] = holder;
    if (/^(?:[{[]|null|true|false|"")$/.test(token) || isDeclaration(String(key))) return;
    const span: Span = token.startsWith('"') ? [start + 1, end - 1] : [start, end];
    const value = text.slice(...span);
    if (parent && labelsSecret(String(key), value)) parent.hidden = true;
    if (start > horizon) return;
    holder.hidden ||= parent === undefined || mentionsSecret(value);
    values.push({ span, holder });
  };
  let rest: Span[] = [];
  try {
    parseJson(text, { depth, visit });
  } catch (error) {
    if (!(error instanceof EppError)) throw error;
    rest = hiddenInRest(text, parsed, vocabulary, horizon);
  }
  return [...values.filter(({ holder }) => isHidden(holder)).map(({ span }) => span), ...rest];
}
