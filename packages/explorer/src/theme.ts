// scripts/build.mjs replaces this module with the value of its export.
import { readFileSync } from "node:fs";

/** The colours, type and controls that the explorer and diff's HTML report share, as CSS. */
export const THEME = readFileSync(new URL("theme.css", import.meta.url), "utf8");
