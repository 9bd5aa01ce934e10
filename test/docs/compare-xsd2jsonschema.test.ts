import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { hasShared, sharedPath } from "../support/shared.js";

const cwd = fileURLToPath(new URL("../..", import.meta.url));
const page = readFileSync(new URL("../../docs/generate.md", import.meta.url), "utf8");

it.each(["schemas", ...(hasShared ? [sharedPath("corpus/iana/schemas")] : [])])(
  "the docs give the counts that the comparison finds in %s",
  (folder) => {
    const script = ["--import", "tsx", "scripts/compare-xsd2jsonschema.ts", folder];
    const output = execFileSync(process.execPath, script, { cwd, encoding: "utf8" });
    const counts = output.match(/^\d+(?= files)|(?<=^ {2}.*: )\d+$/gm);
    expect(counts).toHaveLength(4);
    expect(page).toContain(`| ${counts?.join(" | ")} |`);
    expect(output).toContain("xsd2jsonschema fails on epp-1.0.xsd");
  },
);
