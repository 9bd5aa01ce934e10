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
  let text = "";
  let afterElement = false;
  for (const [key, piece] of piecesOf(value)) {
    const part = flatten(piece);
    if (part === "") continue;
    // Two elements side by side are two words: <limit>200</limit><balance>5</balance>.
    text += afterElement && key !== "#text" ? ` ${part}` : part;
    afterElement = key !== "#text";
  }
  return text;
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
