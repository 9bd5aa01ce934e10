// Each folder of fixtures/ holds what one release wrote and offered. Its files never change.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));

export const RELEASES = readdirSync(fixtures).map((name) => {
  const path = (file = "") => join(fixtures, name, file);
  const text = (file: string) => readFileSync(path(file), "utf8");
  return { name, path, text, json: (file: string) => JSON.parse(text(file)) };
});
