import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { canRun, program } from "./programs.js";

/** A folder that is removed after the tests of the file. Call it outside any test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "eppjson-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Has openssl make NAME.pem and NAME.key for `ca`, `server`, `client` and a self-signed `stranger`. */
export function makeCertificates(folder: string) {
  // Vitest reads even the suites that it skips.
  if (!canRun("openssl")) return {};
  const make = (name: string, options = "") => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const line = `req -x509 ${key} -out ${name}.pem -days 2 -subj /CN=${name} ${options}`;
    execFileSync(program("openssl"), line.trim().split(" "), { cwd: folder, stdio: "pipe" });
    const read = (ending: string) => readFileSync(join(folder, `${name}.${ending}`), "utf8");
    return { cert: read("pem"), key: read("key") };
  };
  const signed = "-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE";
  const names = "-addext subjectAltName=DNS:localhost,IP:127.0.0.1";
  return {
    ca: make("ca").cert,
    server: make("server", `${signed} ${names}`),
    client: make("client", signed),
    stranger: make("stranger", names),
  };
}
