// What `coerce` takes for a date or a dateTime.
import type { Datatype } from "../values/datatype.js";
import { type Encoding, kindOf } from "./encoding.js";

/** Whether a value is a `Date`, also one of another realm, as under Jest. */
export function isDate(value: unknown): value is Date {
  return typeof value === "object" && value?.constructor !== Object && kindOf(value) === "a Date";
}

function isValid(datatype: Datatype, text: string): boolean {
  return typeof datatype.read(text, false) === "string";
}

/** A `Date` in UTC, in the first spelling that a type's pattern takes; undefined for an invalid one. */
export function spellDate(datatype: Datatype, date: Date): string | undefined {
  const moment: string | null = new Date(Number(date)).toJSON();
  if (moment === null) return undefined;
  const day = moment.slice(0, moment.indexOf("T"));
  const spellings =
    datatype.calendar === "date" ? [day, `${day}Z`] : [moment, moment.replace(".000Z", "Z")];
  return spellings.find((text) => isValid(datatype, text)) ?? spellings[0];
}

/** For a date, the date of a dateTime as it is written, whatever its zone. Any other text stays. */
export function cutToDate({ model }: Encoding, datatype: Datatype, text: string): string {
  const time = text.indexOf("T");
  if (time < 0 || isValid(datatype, text)) return text;
  return isValid(model.datatype("xs:dateTime"), text) ? text.slice(0, time) : text;
}
