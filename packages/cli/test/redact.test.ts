import { describe, expect, it } from "vitest";
import { corpusFrames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { runCli } from "./run-cli.js";
import { example } from "./samples.js";

const SECRETS =
  /(?<=<(?:\w+:)?(?:pw|newPW|allocationToken)(?: [^<>]*)?(?<!\/)>\s*)[^<\s](?:[^<]*[^<\s])?/g;
const masked = (xml: string) => xml.replace(SECRETS, "[redacted]");
const stdoutOf = async (line: string, stdin: string) =>
  (await runCli(line.split(" "), { stdin })).stdout;

describe.each(["flat", "prefixed"])("--redact, in the %s dialect,", (dialect) => {
  const names = ["login", "login-security", "domain-create", "domain-transfer"];

  it.each(names)("masks the secrets of %s both ways, and nothing else", async (name) => {
    const xml = example(`${name}.xml`);
    const [toJson, toXml] = ["to-json", "to-xml"].map((one) => `${one} --dialect ${dialect}`);
    const expected = await stdoutOf(toJson, masked(xml));
    expect(expected).toContain("[redacted]");
    expect(await stdoutOf(`${toJson} --redact`, xml)).toBe(expected);
    const json = await stdoutOf(toJson, xml);
    expect(await stdoutOf(`${toXml} --redact`, json)).toBe(await stdoutOf(toXml, expected));
  });

  it("masks a password that a later response quotes", async () => {
    const response = example("error-response.xml").replace(/(?<=<msg[^>]*>)/, "2fooBAR is weak. ");
    const stdin = example("domain-create.xml") + response;
    const stdout = await stdoutOf(`to-json --redact --dialect ${dialect}`, stdin);
    expect(stdout).toContain("[redacted] is weak.");
    expect(stdout).not.toContain("2fooBAR");
  });
});

it("judges a frame by its own password, and not by the mask", async () => {
  const stdin = example("login.xml").replace(/<pw>[^<]+/, "<pw>Zq7");
  expect(await runCli(["to-json", "--redact"], { stdin })).toMatchObject({ status: 1, stdout: "" });
  const lenient = await runCli(["to-json", "--redact", "--lenient"], { stdin });
  expect(JSON.parse(lenient.stdout).resource.pw).toBe("[redacted]");
  expect(lenient.stderr).not.toContain("Zq7");
});

it.skipIf(!hasShared)("masks every password of a real registry's frames", async () => {
  const frames = corpusFrames("iana", "valid").map(({ xml }) => `sent ${xml}\n`);
  const line = `to-json --log --schemas ${sharedPath("corpus", "iana", "schemas")}`;
  const expected = await stdoutOf(line, masked(frames.join("")));
  expect(await stdoutOf(`${line} --redact`, frames.join(""))).toBe(expected);
});
