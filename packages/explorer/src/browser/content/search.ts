import type { Shape } from "@eppjson/core";
import type { Entry } from "./catalog.js";
import { fieldsOf, type Row } from "./fields.js";

/** A type that matches, and the text of it that does. */
export interface Hit {
  entry: Entry;
  /** The keys down to the field that matches; none where the type itself does. */
  path: string[];
  text: string;
}

/** Something to search in. The lower its rank, the better a match there is. */
interface Passage extends Omit<Hit, "entry"> {
  rank: number;
  folded: string;
}

function passage(rank: number, path: string[], searched: string, text = searched): Passage {
  return { rank, path, text, folded: searched.toLowerCase() };
}

function fieldPassages(rows: Row[], above: string[], seen: Set<Shape>): Passage[] {
  return rows.flatMap(({ key, doc = "", notes, shape, children }) => {
    const path = key === undefined ? above : [...above, key];
    const [first = []] = notes;
    const listed = first[0] === "one of " ? first : [];
    const values = listed.flatMap((part) => (typeof part === "string" ? [] : part.code));
    const own = [
      passage(3, path, key ?? "", doc),
      passage(4, path, doc),
      passage(4, path, values.join(", ")),
    ];
    if (children === undefined || (shape && seen.has(shape))) return own;
    if (shape) seen.add(shape);
    return [...own, ...fieldPassages(children(), path, seen)];
  });
}

function passagesOf(entry: Entry): Passage[] {
  const { type, doc = "", element } = entry;
  const namespace = element.model.profile.namespaces[element.alias];
  const passages = [
    passage(1, [], type, doc),
    passage(2, [], doc),
    ...fieldPassages(fieldsOf(entry, "typed"), [], new Set()),
    passage(5, [], namespace?.doc ?? ""),
    passage(5, [], element.uri),
  ];
  return passages.filter(({ folded }) => folded !== "").sort((a, b) => a.rank - b.rank);
}

/** The words of a query, in lower case. */
export function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

/** Prepares to search types by their names, their fields and their documentation. */
export function createSearch(entries: Entry[]): (query: string) => Hit[] {
  let index: Passage[][] | undefined;
  return (query) => {
    index ??= entries.map(passagesOf);
    const words = wordsOf(query);
    const hits = index.flatMap((passages, at) => {
      const matches = words.flatMap(
        (word) => passages.find(({ folded }) => folded.includes(word)) ?? [],
      );
      if (words.length === 0 || matches.length < words.length) return [];
      const entry = entries[at];
      const whole = passages.find(({ folded }) => words.every((word) => folded.includes(word)));
      // The name is in sight anyway, so the weakest match says most.
      const { path, text, rank } = whole ?? matches.toSorted((a, b) => b.rank - a.rank)[0];
      const exact = entry.type.toLowerCase() === words.join(":");
      return { entry, path, text, score: exact ? 0 : rank + (whole ? 0 : 0.5) };
    });
    return hits.sort((a, b) => a.score - b.score);
  };
}
