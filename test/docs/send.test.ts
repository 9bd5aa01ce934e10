import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ietf } from "eppjson/ietf";
import { startSandbox } from "eppjson/sandbox";
import { expect, it, onTestFinished } from "vitest";
import schema from "../../config.schema.json" with { type: "json" };
import { CLI, run } from "../gateway/processes.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { codeBlocks } from "../support/docs.js";
import { canRun } from "../support/programs.js";

const cwd = scratchFolder();
const { ca, server } = makeCertificates(cwd);
const [config, script] = codeBlocks("docs/client.md")
  .filter(({ runBy }) => runBy === "test/docs/send.test.ts")
  .map(({ code }) => code);

it.runIf(canRun("bash", "openssl"))("sends commands as docs/client.md says", async () => {
  const sandbox = await startSandbox(ietf.profile, { tls: { ...server, ca, requestCert: true } });
  onTestFinished(sandbox.close);
  const local = config.replace("epp.registry.example:700", `127.0.0.1:${sandbox.port}`);
  writeFileSync(join(cwd, "eppjson.config.json"), local);
  const eppjson = `eppjson() { "${process.execPath}" "${CLI}" "$@"; }`;
  const env = { COM_PASSWORD: sandbox.logins[0].pw };
  const { stdout } = await run("bash", ["--norc", "-ec", `${eppjson}\n${script}`], { cwd, env });
  const types = stdout.match(/.+/g).map((line) => JSON.parse(line).type);
  expect(types).toEqual([undefined, "domain:chkData", "domain:creData", "domain:infData"]);
});

it("names every key of a registry in docs/client.md", () => {
  const page = readFileSync("docs/client.md", "utf8");
  const keys = Object.keys(schema.definitions.registry.properties);
  expect(keys.filter((key) => !page.includes(`\`${key}\``))).toEqual([]);
});
