import { compare, trimZeros } from "./decimal.js";

/** Whole seconds on the time line, the digits of their fraction, and whether a zone is given. */
type Moment = [seconds: bigint, fraction: string, zoned: boolean];

/** A duration's size in whole seconds from each reference month, its fraction and its sign. */
type Span = [seconds: bigint[], fraction: string, sign: number];

const MIDNIGHT = "T00:00:00";

/** What goes before and after a value of each type to make it a dateTime. 2000 is a leap year. */
const PADDING: Record<string, [before: string, after: string]> = {
  dateTime: ["", ""],
  time: ["2000-01-01T", ""],
  date: ["", MIDNIGHT],
  gYearMonth: ["", `-01${MIDNIGHT}`],
  gYear: ["", `-01-01${MIDNIGHT}`],
  gMonthDay: ["2000", MIDNIGHT],
  gDay: ["2000-01", MIDNIGHT],
  gMonth: ["2000", `-01${MIDNIGHT}`],
};

/** Whether a primitive type is a date, a time or a part of a date. */
export function isCalendar(primitive: string): boolean {
  return Object.hasOwn(PADDING, primitive);
}

/** Seconds from 1970 to the start of a month, which is counted from January of the year 0. */
function startOfMonth(month: bigint): bigint {
  // The calendar repeats after 400 years, which brings any year within the range of Date.
  const withinCycle = Date.UTC(2000, Number(month % 4800n)) / 1000;
  return (month / 4800n - 5n) * 146097n * 86400n + BigInt(withinCycle);
}

function toSeconds([days, hours, minutes, seconds]: bigint[]): bigint {
  return ((days * 24n + hours) * 60n + minutes) * 60n + seconds;
}

/** Places a valid value of a calendar type on the time line. */
export function parseMoment(primitive: string, text: string): Moment {
  const [before, after] = PADDING[primitive];
  const [zone = "", sign, hours, minutes] = /Z$|([+-])(\d\d):(\d\d)$/.exec(text) ?? [];
  let local = text.slice(0, text.length - zone.length);
  if (primitive === "time") local = local.replace(/^24/, "00");
  const [whole, fraction = ""] = (before + local + after).split(".");
  const [year, month, ...rest] = (whole.match(/(?:^-)?\d+/g) as string[]).map(BigInt);
  const offset = sign ? Number(`${sign}60`) * (Number(hours) * 60 + Number(minutes)) : 0;
  // XSD 1.0 has no year 0.
  const gap = year < 0n ? 366 * 86400 : 0;
  const seconds = startOfMonth(year * 12n + month - 1n) + toSeconds(rest) + BigInt(gap - offset);
  return [seconds, trimZeros(fraction), zone !== ""];
}

/** The order that all the given ones agree on. */
function unanimous(orders: number[]): number | undefined {
  return orders.every((order) => order === orders[0]) ? orders[0] : undefined;
}

/** XSD 1.0 part 2, section 3.2.7.4: a value without a zone may lie 14 hours either way. */
export function compareMoments(a: Moment, b: Moment): number | undefined {
  const shifts = a[2] === b[2] ? [0n] : [-50400n, 50400n];
  return unanimous(shifts.map((shift) => compare(a[0] + shift, b[0]) || compare(a[1], b[1])));
}

/** The months that section 3.2.6.2 adds durations to: 1696-09, 1697-02, 1903-03 and 1903-07. */
const REFERENCE_MONTHS = [20360n, 20365n, 22838n, 22842n];

/** Measures a valid duration. */
export function parseDuration(text: string): Span {
  const fields = /P(\d+Y)?(\d+M)?(\d+D)?T?(\d+H)?(\d+M)?(\d*)\.?(\d*)/.exec(text) as string[];
  const [years, months, ...rest] = fields
    .slice(1, 7)
    .map((field = "") => BigInt(field.replace(/\D/, "")));
  const sign = text.startsWith("-") ? -1n : 1n;
  const seconds = REFERENCE_MONTHS.map((start) => {
    const end = start + sign * (years * 12n + months);
    return sign * (startOfMonth(end) - startOfMonth(start)) + toSeconds(rest);
  });
  return [seconds, trimZeros(fields[7]), /[1-9]/.test(text) ? Number(sign) : 0];
}

/** The partial order of durations: a month is neither more nor less than 30 days. */
export function compareDurations(a: Span, b: Span): number | undefined {
  const orders = a[0].map((seconds, index) => compare(seconds, b[0][index]) || compare(a[1], b[1]));
  const size = unanimous(orders);
  return compare(a[2], b[2]) || (size && size * a[2]);
}
