import { itemsOf } from "./lenient.js";
import { isObject, type Json, type JsonObject, own } from "./value.js";

type Scalar = string | number | boolean;

/** An element that holds text: alone, or under `#text` beside its attributes. */
type Texted = Scalar | null | { readonly "#text"?: Scalar | readonly string[] | undefined };

/** The pieces of an element's content in document order, each with its key. */
function piecesOf(element: JsonObject): [key: string, piece: Json | undefined][] {
  const keys = Object.keys(element).filter((key) => key === "#text" || !/^[@#]/.test(key));
  const rest = new Map(keys.map((key) => [key, itemsOf(element[key]).values()]));
  const listed = own(element, "#order");
  const order = listed ?? keys.flatMap((key) => itemsOf(element[key]).map(() => key));
  return itemsOf(order).map((key) => [String(key), rest.get(String(key))?.next().value]);
}

function flatten(value: Json | undefined): string {
  if (!isObject(value))
    return Array.isArray(value) ? value.map(flatten).join(" ") : `${value ?? ""}`;
  const parts: string[] = [];
  let afterElement = false;
  let afterBreak = false;
  for (const [key, piece] of piecesOf(value)) {
    const [part, isElement] = [flatten(piece), key !== "#text"];
    if (part === "") {
      afterBreak ||= isElement;
      continue;
    }
    // Words are parted by an empty element, as in one<br/>two, and between two elements side by
    // side, as in <limit>200</limit><balance>5</balance>.
    const parted = afterBreak || (afterElement && isElement);
    const touching = /\S\S/.test((parts.at(-1)?.at(-1) ?? "") + part[0]);
    parts.push(parted && touching ? ` ${part}` : part);
    [afterElement, afterBreak] = [isElement, false];
  }
  return parts.join("");
}

/**
 * The text of an element in either style, whether it is a string or has `#text`. An empty element
 * gives `""`, markup within the text is flattened, and `undefined` stays `undefined`.
 */
export function wholeTextOf<T extends Texted | Json | undefined>(
  value: T,
): T extends undefined ? undefined : string {
  return (value === undefined ? undefined : flatten(value as Json)) as never;
}
