import type { RegexNode } from "@eppjson/core";
import { bordersOf, FAMILIAR, isInClass } from "./alphabet.js";
import type { Random } from "./random.js";

/** A text that a pattern matches, unless it has a class without characters. */
export function samplePattern(node: RegexNode, random: Random, depth = 0): string {
  if (node.kind === "char") {
    const fits = (character: string): boolean => isInClass(node.source, character);
    const familiar = FAMILIAR.filter(fits);
    return random.pick(familiar.length > 0 ? familiar : bordersOf(node.source).filter(fits)) ?? "";
  }
  if (node.kind !== "repeat") {
    const items = node.kind === "choice" ? [random.pick(node.items)] : node.items;
    return items.map((item) => samplePattern(item, random, depth)).join("");
  }
  const spread = Math.min(node.max - node.min, depth === 0 && random.oneIn(3) ? 70 : 4);
  const length = node.min + (random.oneIn(4) ? spread : random.below(spread + 1));
  return Array.from({ length }, () => samplePattern(node.item, random, depth + 1)).join("");
}
