// Which process or thread wrote a line shows in some field of the log's text, wherever that stands.
import { rolesOf } from "./line-roles.js";
import type { Logged } from "./prefixes.js";
import { identityOf, LEVEL } from "./shapes.js";

/** So many lines of a frame are compared. */
export const COMPARED_LINES = 999;

/** The fields that all lines of an unfinished frame have. */
export type Writer = string[];

/** The fields of the log's own text in each line that has markup. */
function fieldsOf({ text, lead, records }: Logged): Set<string>[] {
  const lines = text.split("\n", COMPARED_LINES);
  return rolesOf(lines, text, lead).flatMap(({ markup }, at) => {
    if (markup < 0) return [];
    const line = lines[at];
    const head = at === 0 ? lead : line.slice(0, markup);
    const tail = line.slice(line.lastIndexOf(">") + 1 || line.length);
    const fields = identityOf(`${records[at] ?? ""} ${head} ${tail}`.slice(0, 9999));
    return new Set(fields.match(/\[[^\]]{0,99}\]|[^\s,|[\](){}]+/g));
  });
}

/** The writer of a frame that another has interrupted. Its last line may be the other's. */
export function writerOf(logged: Logged): Writer {
  const text = logged.text.slice(0, 9999).replace(/\n.*$/, "");
  const [first, ...others] = fieldsOf({ ...logged, text });
  return [...first].filter((field) => others.every((fields) => fields.has(field)));
}

/** Whether some lines of a frame have a rival's field, in the place of one that the rest have. */
export function hasRivalLines(logged: Logged, rivals: Writer[]): boolean {
  const [first, ...others] = fieldsOf(logged);
  return rivals.some((rival) => {
    const signs = rival.filter((field) => !first.has(field) && !LEVEL.test(field));
    const theirs = others.map(
      (fields) => signs.length > 0 && signs.every((one) => fields.has(one)),
    );
    if (!theirs.includes(true)) return false;
    return [...first].some((own) => others.every((fields, at) => fields.has(own) !== theirs[at]));
  });
}
