import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ietf, profile } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { repository } from "./profiles.js";

const example = (name: string) => readFileSync(join(repository, "examples", name), "utf8");

describe("generated/ietf", () => {
  it("is what `npm run generate` writes", () => {
    const script = ["--import", "tsx", "scripts/generate-bundled.ts", "--check"];
    const run = spawnSync(process.execPath, script, { cwd: repository, encoding: "utf8" });
    expect(run).toMatchObject({ stderr: "", status: 0 });
  });

  it("reads frames with a profile that carries no documentation", () => {
    const message = JSON.parse(example("domain-create.json"));
    expect(ietf.decode(example("domain-create.xml"))).toEqual(message);
    expect(JSON.stringify(profile)).not.toContain('"doc":"');
  });
});
