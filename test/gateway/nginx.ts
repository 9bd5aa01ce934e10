import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { program } from "../support/programs.js";
import { freePort, ROOT, run, start, until } from "./processes.js";

/** Starts nginx as in the compose example, but on loopback, in a folder that has certificates. */
export async function startNginx(cwd: string, urls: string[]) {
  const port = await freePort();
  const address = `127.0.0.1:${port}`;
  const site = readFileSync(`${ROOT}container/nginx.conf`, "utf8")
    .replaceAll("tls/", "")
    .replace(/gateway-([12]):8700/g, (_, digit) => new URL(urls[digit - 1]).host)
    .replace("listen 8443", `listen ${address}`);
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  const own = `access_log off; ${folders.map((name) => `${name}_temp_path temp;`).join(" ")}`;
  const process = "daemon off; master_process off; pid nginx.pid; error_log stderr; events {}";
  writeFileSync(join(cwd, "nginx.conf"), `${process}\nhttp { ${own}\n${site}}`);
  const nginx = start(program("nginx"), ["-p", cwd, "-c", "nginx.conf", "-e", "stderr"]);

  async function curl(path: string, ...args: string[]) {
    const options = ["-s", "--cacert", "ca.pem", "-w", "\n%{http_code} %header{repp-cltrid}"];
    const { stdout } = await run("curl", [...options, ...args, `https://${address}${path}`], {
      cwd,
    });
    const [, body, status, clTRID] = /^(.*)\n(\d+) (.*)$/s.exec(stdout);
    return { body, status: Number(status), by: clTRID.split("-")[0] };
  }
  // A bare connection, since a request would teach nginx which gateway is dead.
  await until(async () => {
    expect(nginx.printed.stderr).not.toContain("[emerg]");
    const socket = connect(port, "127.0.0.1");
    await once(socket, "connect").finally(() => socket.destroy());
  });
  return { url: `https://${address}`, curl, stop: nginx.stop };
}
