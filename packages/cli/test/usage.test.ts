import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { runCli } from "./run-cli.js";

const fixture = (path: string) =>
  fileURLToPath(new URL(`../../diff/test/fixtures/direction/${path}`, import.meta.url));

/** A call in a folder whose config file has a `usage`. */
function configured(usage?: object) {
  const cwd = scratchFolder();
  const config = { schemas: fixture("old"), usage };
  writeFileSync(join(cwd, "eppjson.config.json"), JSON.stringify(config, null, 2));
  return { cwd, stdin: '{"tag": "A"}' };
}

const unknown = configured();
const command = configured({ "move:move": { role: "object", verb: "update" } });
const response = configured({ "move:move": { direction: "response" } });
const mistyped = configured({ "move:move": { verbs: "update" } });
const toXml = ["to-xml", "--type", "move:move"];

describe("an element whose name does not tell where it travels", () => {
  it("is not written until --verb or usage says", async () => {
    const refused = await runCli(toXml, unknown);
    expect(refused).toMatchObject({ status: 2, stdout: "" });
    expect(refused.stderr).toMatch(/--verb.*"usage"/);
    expect((await runCli([...toXml, "--verb", "update"], unknown)).stdout).toContain("<update>");
    expect((await runCli(toXml, command)).stdout).toContain("<update>");
    expect((await runCli([...toXml, "--verb", "info"], command)).stdout).toContain("<info>");
    expect((await runCli(toXml, response)).stdout).toContain("<resData>");
    expect((await runCli([...toXml, "--envelope", "none"], unknown)).status).toBe(0);
  });

  it("can be validated all the same", async () => {
    expect((await runCli(["validate", "--type", "move:move"], unknown)).stdout).toBe("1 valid\n");
  });

  it("has an example that says that its place is a guess", async () => {
    const example = ["example", "move:move", "--xml"];
    expect((await runCli(example, unknown)).stderr).toContain("is a guess");
    expect((await runCli(example, command)).stderr).toBe("");
  });

  it("breaks nothing by a looser type, once frames or usage show that it is a command", async () => {
    const diff = ["diff", fixture("old"), fixture("new")];
    expect((await runCli(diff, unknown)).status).toBe(1);
    expect((await runCli([...diff, "--frames", fixture("command.xml")], unknown)).status).toBe(0);
    expect((await runCli(diff, command)).status).toBe(0);
    expect((await runCli([...diff, "--frames", fixture("command.xml")], response)).status).toBe(1);
  });
});

describe("to-xml --type", () => {
  it.each([
    ["ttl:info", "{}", expect.stringContaining("it is an extension")],
    ["host:info", '{"name": "ns.example"}', ""],
  ])("warns only of an extension that it writes as an object: %s", async (type, stdin, stderr) => {
    expect(await runCli(["to-xml", "--type", type], { stdin })).toMatchObject({
      status: 0,
      stderr,
    });
  });
});

describe("the config file's usage", () => {
  it("has its mistakes named, with their line", async () => {
    const { stderr } = await runCli(toXml, mistyped);
    expect(stderr).toMatch(/eppjson.config.json:5:7: .*"verbs"; did you mean "verb"/);
  });

  it("does not stand in the way of other schemas", async () => {
    const other = ["example", "--schemas", join(process.cwd(), "examples/registry/xsd")];
    expect((await runCli(other, command)).status).toBe(0);
  });
});
