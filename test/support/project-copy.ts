import { cpSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Copies this tree as a fresh clone would have it. The tree need not be a clone itself. */
export function copyProject(target: string) {
  // Each line of .gitignore is a name, at most with a star before it.
  const ignored = readFileSync(join(root, ".gitignore"), "utf8").match(/[^\s/]+/g);
  const matches = (name: string, rule: string) =>
    rule.startsWith("*") ? name.endsWith(rule.slice(1)) : name === rule;
  const filter = (path: string) =>
    path === root || ![".git", ...ignored].some((rule) => matches(basename(path), rule));
  cpSync(root, target, { recursive: true, filter });
}
