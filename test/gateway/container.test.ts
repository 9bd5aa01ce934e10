// Builds the Dockerfile with buildah, on a base image made of this machine's Node. It packs the
// built dist/; with EPPJSON_BUILD_IN_CONTAINER=1 the Dockerfile compiles the source itself.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { request } from "../../packages/gateway/test/harness.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { USERS } from "../support/htpasswd.js";
import { LOGIN, startMock } from "../support/mock-registry.js";
import { canRun, program } from "../support/programs.js";
import { listening, ROOT, run, start } from "./processes.js";
import { startRedis } from "./redis.js";

const scratch = scratchFolder();
const STORAGE = [
  "--root",
  `${scratch}/storage`,
  "--runroot",
  `${scratch}/run`,
  "--storage-driver",
  "vfs",
];
const CHROOT = ["--isolation", "chroot"];
const output = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: ROOT, encoding: "utf8", stdio: "pipe" }).trim();
const buildah = async (...args: string[]) =>
  (await run(program("buildah"), [...STORAGE, ...args], { maxBuffer: 2 ** 26 })).stdout.trim();

/** Makes the image `base`, with what the Dockerfile asks of one: Node, npm and a shell. */
async function makeBase() {
  const container = await buildah("from", "scratch");
  const root = await buildah("mount", container);
  const copy = (path: string, to = path) =>
    cpSync(realpathSync(path), root + to, { recursive: true, dereference: true });
  const tools = ["sh", "env", "mkdir", "rm", "sed", "dirname", "uname"].map(
    (name) => `/bin/${name}`,
  );
  for (const path of [process.execPath, ...tools]) {
    copy(path, `/usr/bin/${path.split("/").at(-1)}`);
    for (const library of output("ldd", path).match(/\/\S+/g)) copy(library);
  }
  // Rollup's native part needs this one too.
  copy(
    output("ldd", "/bin/sh")
      .match(/\/\S+\/(?=libc\.so)/)[0]
      .concat("librt.so.1"),
  );
  const npm = realpathSync(output("sh", "-c", "command -v npm"));
  copy(dirname(dirname(npm)), "/usr/lib/npm");
  for (const name of ["npm", "npx"])
    symlinkSync(`../lib/npm/bin/${name}-cli.js`, `${root}/usr/bin/${name}`);
  symlinkSync("usr/bin", `${root}/bin`);
  for (const folder of ["/tmp", "/root"]) mkdirSync(root + folder, { recursive: true });
  const authorities = process.env.NODE_EXTRA_CA_CERTS;
  if (authorities && existsSync(authorities)) copy(authorities, "/etc/ca.pem");
  const trust = authorities ? ["--env", "NODE_EXTRA_CA_CERTS=/etc/ca.pem"] : [];
  await buildah("config", "--env", "PATH=/usr/bin", ...trust, container);
  await buildah("commit", "--rm", container, "base");
}

async function makeImage() {
  await makeBase();
  const registry = output("npm", "config", "get", "registry");
  const args = [
    "--build-arg",
    "BASE=localhost/base",
    "--build-arg",
    `NPM_CONFIG_REGISTRY=${registry}`,
  ];
  if (!process.env.EPPJSON_BUILD_IN_CONTAINER) {
    const packed = join(scratch, "packed");
    const { files } = JSON.parse(output("node", "-p", "JSON.stringify(require('./package.json'))"));
    for (const name of [...files, "package.json"]) {
      cpSync(ROOT + name, join(scratch, "package", name), { recursive: true });
    }
    mkdirSync(packed);
    output("tar", "-czf", join(packed, "eppjson-0.tgz"), "-C", scratch, "package");
    args.push("--build-context", `package=${packed}`);
  }
  await buildah(
    "build",
    ...CHROOT,
    "--pull-never",
    "--format",
    "docker",
    ...args,
    "-t",
    "gateway",
    ROOT,
  );
  return JSON.parse(await buildah("inspect", "--type", "image", "gateway")).Docker.config;
}

it("makes an image that serves as an ordinary user, writes nothing, and stops cleanly", async (test) => {
  // A chroot needs root.
  test.skip(process.getuid?.() !== 0 || !canRun("buildah", "openssl", "redis-server"));
  const { Entrypoint, Healthcheck, User } = await makeImage();
  expect(User).toBe("1000:1000");
  const container = await buildah("from", "--pull-never", "gateway");
  const root = await buildah("mount", container);

  const keys = join(scratch, "keys");
  mkdirSync(keys);
  const { ca, server } = makeCertificates(keys);
  writeFileSync(join(keys, "htpasswd"), USERS.bob);
  output("chown", "-R", "1000", keys);
  const registry = await startMock({ tls: { ...server, ca, requestCert: true } });
  onTestFinished(registry.close);
  const env = Object.entries({
    EPP_SERVER: `127.0.0.1:${registry.address.port}`,
    EPP_USERNAME: LOGIN.clID,
    EPP_PASSWORD: LOGIN.pw,
    EPP_CERT: "client.pem",
    EPP_KEY: "client.key",
    EPP_CA: "ca.pem",
    EPPJSON_REDIS_URL: (await startRedis()).url,
  }).flatMap(([name, value]) => ["--env", `${name}=${value}`]);
  const inside = ["run", ...CHROOT, "--volume", `${keys}:/etc/eppjson:ro`, ...env, container, "--"];
  const command = [...Entrypoint, "--host", "127.0.0.1", "--port", "0"];
  const { url, child, printed } = await listening(
    start(program("buildah"), [...STORAGE, ...inside, ...command]),
  );
  const ended = new Promise((resolve) => child.on("close", resolve));

  const headers = { authorization: `Basic ${btoa("bob:pw-of-bob")}`, "idempotency-key": "k" };
  const { status } = await request(url, "DELETE domains/example.com", { headers });
  const checkHealth = () => buildah(...inside, ...Healthcheck.Test.slice(1), new URL(url).port);
  const healthy = await checkHealth().then(() => true, String);
  process.kill(JSON.parse(printed.stderr.match(/^\{.*/m)[0]).pid, "SIGTERM");
  expect([status, healthy, await ended]).toEqual([200, true, 0]);
  expect(registry.verbs()).toEqual(["login", "delete", "logout"]);
  await expect(checkHealth()).rejects.toThrow();
  // Nothing in the image is the user's to write, so it ran as it would on a read-only one.
  expect(
    output("find", root, "!", "-type", "l", "(", "-uid", "1000", "-o", "-perm", "-o+w", ")"),
  ).toBe("");
}, 900_000);
