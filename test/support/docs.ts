import { readFileSync } from "node:fs";

const BLOCK = /(?:<!-- run by (\S+) -->\s*)?^```(\w*)([^\n]*)\n([\s\S]*?)^```$/gm;

/**
 * The fenced blocks of a page, such as `docs/api.md`, and the test that each names as its runner.
 * A block marked `text output` is exactly what the block before it prints.
 */
export function codeBlocks(page: string) {
  const text = readFileSync(new URL(`../../${page}`, import.meta.url), "utf8");
  return [...text.matchAll(BLOCK)].map(([, runBy, language, rest, code]) => ({
    runBy,
    language,
    code,
    isOutput: rest.trim() === "output",
  }));
}
