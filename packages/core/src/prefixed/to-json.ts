import { type Json, type JsonObject, put } from "../json/value.js";
import type { TreeElement } from "./tree.js";

/** What Python's `str.strip` takes for white space. `trim` differs on U+0085 and U+FEFF. */
const SPACE = /[\t\n\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;

function strip(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && SPACE.test(text[start])) start++;
  while (start < end && SPACE.test(text[end - 1])) end--;
  return text.slice(start, end);
}

function addChildren(object: JsonObject, children: TreeElement[], pointer: string): JsonObject {
  const byName = new Map<string, TreeElement[]>();
  for (const child of children) {
    const namesakes = byName.get(child.name);
    if (namesakes) namesakes.push(child);
    else byName.set(child.name, [child]);
  }
  for (const [name, namesakes] of byName) {
    const values = namesakes.map((child, index) => {
      child.pointer = namesakes.length > 1 ? `${pointer}/${name}/${index}` : `${pointer}/${name}`;
      return toValue(child);
    });
    put(object, name, values.length > 1 ? values : values[0]);
  }
  return object;
}

function toValue({ attributes, children, text, pointer }: TreeElement): Json {
  const stripped = strip(text);
  if (attributes.length === 0 && children.length === 0) return stripped || null;
  const object: JsonObject = {};
  for (const attribute of attributes) {
    attribute.pointer = `${pointer}/@${attribute.name}`;
    object[`@${attribute.name}`] = attribute.value;
  }
  addChildren(object, children, pointer);
  if (stripped) object["#text"] = stripped;
  return object;
}

/** What `xmltodict.parse` gives for a tree. It also fills in the tree's pointers. */
export function treeToJson(root: TreeElement): JsonObject {
  return addChildren({}, [root], "");
}
