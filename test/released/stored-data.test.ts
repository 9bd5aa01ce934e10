// Stored data keeps opening.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { diffProfiles } from "eppjson/diff";
import { profile } from "eppjson/ietf";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../packages/cli/test/run-cli.js";
import { RELEASES } from "./releases.js";

describe.each(RELEASES)("what was saved with $name", ({ path, text, json }) => {
  const messages = readdirSync(path("messages")).filter((name) => name.endsWith(".json"));

  it.each(messages)("reads and writes the message %s", (file) => {
    const [name, style] = file.split(".");
    const codec = createCodec(profile, { style });
    const saved = json(`messages/${file}`);
    expect(JSON.stringify(codec.decode(text(`messages/${name}.xml`)))).toBe(JSON.stringify(saved));
    expect(codec.decode(codec.encode(saved))).toEqual(saved);
  });

  it("opens the profile, as a file and as an object", async () => {
    for (const saved of [await loadProfile(path("profile.json")), json("profile.json")]) {
      const codec = createCodec(saved, { style: "typed" });
      const info = codec.decode(text("lock-info.xml"));
      expect(info.resource.extensions.lock.infData.locked["#text"]).toBe(true);
      expect(codec.decode(codec.encode(info))).toEqual(info);
      const transfer = codec.decode(text("messages/domain-transfer.xml"));
      expect(transfer).toEqual(json("messages/domain-transfer.typed.json"));
    }
  });

  it("keeps every definition of the profile", async () => {
    const { elements, types, namespaces } = json("profile.json");
    const opened = await loadProfile(path("profile.json"));
    expect(opened).toMatchObject({ elements, types, namespaces });
    expect(diffProfiles(json("profile.json"), opened).changes).toEqual([]);
  });

  it("follows each setting of the config file", async () => {
    const { stdout } = await runCli(["to-json", "--resource", "lock-info.xml"], { cwd: path() });
    expect(JSON.parse(stdout).extensions.hold.infData.locked["#text"]).toBe(true);
    const { stderr } = await runCli(["to-json"], {
      cwd: path(),
      stdin: `<a>${"a".repeat(2e6)}</a>`,
    });
    expect(stderr).toContain("1000000 bytes");
  });

  it("generates over the module that was generated then", async () => {
    const cwd = mkdtempSync(join(tmpdir(), "eppjson-released-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    cpSync(path(), cwd, { recursive: true });
    expect(await runCli(["generate", "--no-ietf"], { cwd })).toMatchObject({ status: 0 });
    expect(readFileSync(join(cwd, "module/index.ts"), "utf8")).toContain("./types/hold.js");
  });
});
