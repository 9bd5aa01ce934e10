import { describe, expect, it } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { runCli } from "./run-cli.js";
import { checkOf, examplePath } from "./samples.js";

const cwd = examplePath();

describe("a wrong call", () => {
  it.each([
    ["tojson", "Did you mean to-json?"],
    ["--schemas registry/xsd to-json", "a command comes first"],
    ["to-json b.xsd hello.xml", "b.xsd is a schema: give each its own --schemas"],
    ["to-json --resorce", "Did you mean --resource?"],
    ["to-json --style strict", "flat, typed"],
    ["to-json --schemas nowhere", "nowhere: There is no such file or folder"],
    ["to-json --schemas hello.xml", "Not an XSD"],
    ["to-json --no-ietf", "name some with --schemas"],
    ["to-json registry/xsd", "holds no .xml file"],
    ["to-json --alias fee", "expected an alias and a namespace URI"],
    ["to-json --alias a=urn:x --alias a=urn:y", 'gives "a" to both'],
    ["to-json --limit dept=3", 'did you mean "depth"?'],
    ["to-json --limit depth=deep", "expected a whole number"],
    ["to-json --limit depth=2000", "from 1 to 1000"],
    ["to-json --config gone.json", "Cannot read the config file gone.json"],
    ["to-json --dialect prefixed --resource", "--resource is for the flat dialect"],
    ["to-json --dialect prefixed --style typed", "--style is for the flat dialect"],
    ["to-xml --dialect prefixed --cltrid ABC", "--cltrid is for the flat dialect"],
    ["to-xml --type domain:chek", 'did you mean "domain:check"?'],
    ["to-xml --type renew", "domain:renew, fee:renew"],
    ["to-xml --type domain:transfer", "needs --op, one of request"],
    ["to-xml --type domain:transfer --op requst", 'did you mean "request"?'],
    ["to-xml --type domain:check --op request", "only a transfer"],
    ["to-xml --type domain:check --verb inof", 'did you mean "info"'],
    ["to-xml --type domain:check --cltrid x", "at least 3 characters"],
    ["to-xml --envelope repp", "add its XSD with --schemas"],
  ])("%s says why, with status 2", async (line, reason) => {
    const result = await runCli(line.split(" "), { cwd, stdin: '{"name": "example.com"}' });
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  });

  it("without a command gets the help", async () => {
    expect(await runCli([])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^Usage/),
    });
  });

  it("without a file, at a terminal, does not wait", async () => {
    const { status, stderr } = await runCli(["to-json"], { terminal: true });
    expect([status, stderr]).toEqual([2, expect.stringContaining("Name a file")]);
  });
});

describe("help", () => {
  it.each(["to-json", "to-xml", "validate"])("of %s has its options and examples", async (name) => {
    const { status, stdout } = await runCli([name, "--help"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`--schemas.*Examples:.*eppjson ${name} `, "s"));
  });

  it("gives the package's version", async () => {
    expect(await runCli(["--version"])).toEqual({
      status: 0,
      stdout: `${manifest.version}\n`,
      stderr: "",
    });
  });
});

describe("limits", () => {
  it.each([
    ["to-json --limit frameBytes=100 login.xml", "more than 100 bytes; --limit frameBytes=N"],
    ["to-xml --limit frameBytes=200 login.json", "200 bytes of JSON; --limit frameBytes=N"],
    ["to-json --limit depth=2 login.xml", "2 levels of nesting; --limit depth=N"],
  ])("%s names the flag that allows more", async (line, reason) => {
    const result = await runCli(line.split(" "), { cwd });
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining(reason) });
  });

  it("takes a size with a unit", async () => {
    const stdin = JSON.stringify(checkOf(100));
    const run = async (size: string) =>
      (await runCli(["to-xml", "--limit", `frameBytes=${size}`], { stdin })).status;
    expect([await run("1kB"), await run("1MiB")]).toEqual([1, 0]);
  });

  it("says when issues were left out", async () => {
    const stdin = JSON.stringify({ name: Array(50).fill("") });
    const { stderr } = await runCli(["to-xml", "--type", "domain:check", "--limit", "issues=3"], {
      stdin,
    });
    expect(stderr.match(/^<stdin>:\d/gm)).toHaveLength(3);
    expect(stderr).toContain("--limit issues=N shows more");
  });

  it.each([
    ["to-xml", `{"kind": "hello", "resource": ${'{"a":'.repeat(100_000)}`],
    ["to-json", "<a>".repeat(100_000)],
  ])("%s refuses any depth without overflowing", async (command, stdin) => {
    const { status, stderr } = await runCli([command], { stdin });
    expect([status, stderr]).toEqual([1, expect.stringContaining("--limit depth=N")]);
  });
});
