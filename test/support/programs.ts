// The outside programs that tests talk to. Node and npm are all that a machine must have.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

interface Program {
  /** What to install, as the notice says it. */
  wanted: string;
  /** The command, where it is not the program's name. */
  command?: string;
  /** Arguments with which a usable one succeeds. */
  probe: string[];
  prints?: RegExp;
}

const PROGRAMS = {
  bash: { wanted: "bash", probe: ["--version"] },
  buildah: { wanted: "buildah", probe: ["--version"] },
  chromium: { wanted: "chromium", probe: ["--version"] },
  // For --json, and for %header in --write-out.
  curl: { wanted: "curl 7.84 or later", probe: ["-V"], prints: /^curl (7\.8[4-9]|[89]|\d\d)/ },
  git: { wanted: "git", probe: ["--version"] },
  htpasswd: { wanted: "apache2-utils", probe: ["-nbB", "user", "password"] },
  jsonschema: {
    wanted: "python3-jsonschema",
    command: "python3",
    // Debian's copy, whose API differs from the newest.
    probe: ["-c", "import jsonschema; print(jsonschema.__file__)"],
    prints: /dist-packages/,
  },
  nginx: { wanted: "nginx 1.20 or later", probe: ["-e", "stderr", "-V"], prints: /http_ssl/ },
  "Net::EPP": { wanted: "libnet-epp-perl", command: "perl", probe: ["-MNet::EPP::Simple", "-e1"] },
  // For -CA in `openssl req`.
  openssl: { wanted: "OpenSSL 3 or later", probe: ["version"], prints: /^OpenSSL [3-9]/ },
  promtool: { wanted: "prometheus", probe: ["--version"] },
  "redis-server": { wanted: "redis-server 6 or later", probe: ["--version"] },
  xmltodict: { wanted: "python3-xmltodict", command: "python3", probe: ["-c", "import xmltodict"] },
} satisfies Record<string, Program>;

type Name = keyof typeof PROGRAMS;

const isRequired = process.env.CI === "true";
const found = new Map<Name, string | undefined>();

/** Tries each copy on the PATH, since only one perl or python3 may have the system's modules. */
function search(name: Name) {
  const { command = name, probe, prints = /^/ }: Program = PROGRAMS[name];
  const folders = (process.env.PATH ?? "").split(delimiter);
  // Debian has nginx in sbin, which is on the PATH of root alone.
  const withSbin = folders.flatMap((folder) => [folder, folder.replace(/\/bin$/, "/sbin")]);
  const paths = [...new Set(withSbin)].map((folder) => join(folder, command));
  return paths.filter(existsSync).find((path) => {
    const { status, stdout, stderr } = spawnSync(path, probe, { encoding: "utf8" });
    return status === 0 && prints.test(stdout + stderr);
  });
}

function find(name: Name) {
  if (!found.has(name)) found.set(name, search(name));
  return found.get(name);
}

/** The path of a program; for a module, that of its interpreter. */
export function program(name: Name) {
  const path = find(name);
  if (path === undefined) throw new Error(`This test needs ${PROGRAMS[name].wanted}`);
  return path;
}

/** Whether to run a test that needs these programs. With CI=true it runs, and fails without them. */
export const canRun = (...names: Name[]) => isRequired || names.every(find);

/** Vitest's global set-up: says which programs are absent. */
export function setup() {
  const effect = isRequired ? "fail, since CI=true" : "are skipped";
  for (const [name, { wanted }] of Object.entries(PROGRAMS)) {
    if (!find(name as Name)) console.warn(`NOTICE: the tests that need ${wanted} ${effect}.`);
  }
}
