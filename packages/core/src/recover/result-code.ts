import { itemsOf, memberOf } from "../json/lenient.js";
import type { JsonObject } from "../json/value.js";

const ANY_CODE = /(?<![\w.:-])code\s*=/;
/** In quotes, with nothing but its four digits, and the only one of its tag. */
const INTACT_CODE = /^code\s*=\s*(["'])\s*([12]\d{3})\s*\1(?![^<>]*\bcode\s*=)/;
const RESULT_KEYS = ["@code", "msg", "value", "extValue"];
const PART_OF_RESULT = /\bresult\b|\bcode"?\s*[=:]/;

/**
 * Whether a mended response says beyond doubt how its command ended. Mending decides which tags
 * count, so it could otherwise raise a quoted result to a real one, or bury a real one in text.
 */
export function hasSureResult(response: JsonObject, source: string, outside: string): boolean {
  const codes = itemsOf(response.result).map((result) => String(memberOf(result, "@code")));
  const first = INTACT_CODE.exec(source.slice(Math.max(source.search(ANY_CODE), 0)))?.[2];
  if (first === undefined || first !== codes[0]) return false;
  if (!codes.every((code) => /^\d{4}$/.test(code) && code[0] === first[0])) return false;
  const strays = itemsOf(response.result).flatMap((result) =>
    Object.entries(result as JsonObject).filter(([key]) => !RESULT_KEYS.includes(key)),
  );
  const unplaced = JSON.stringify([response["#envelope"], strays], (key, value) =>
    key === "#order" ? undefined : value,
  );
  return !PART_OF_RESULT.test(unplaced) && !PART_OF_RESULT.test(outside);
}
