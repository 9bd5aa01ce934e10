import { printable } from "@eppjson/core";

/** Controls that `JSON.stringify` leaves, and that a terminal or a reader of lines would act on. */
const UNESCAPED = /[\x7f-\x9f\u2028\u2029]/g;

/** JSON that is safe to print. */
export function safeJson(value: unknown, indent: number): string {
  return JSON.stringify(value, null, indent).replace(UNESCAPED, printable);
}
