import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { domain, request } from "../../packages/gateway/test/harness.js";
import { makeCertificates, scratchFolder } from "../support/certificates.js";
import { USERS } from "../support/htpasswd.js";
import { LOGIN, startMock, textIn } from "../support/mock-registry.js";
import { canRun } from "../support/programs.js";
import { startNginx } from "./nginx.js";
import { serve } from "./processes.js";

const cwd = scratchFolder();
makeCertificates(cwd);
writeFileSync(join(cwd, "users"), USERS.bob);

it("shares tokens between two gateways behind nginx, and survives the loss of one", async (test) => {
  test.skip(!canRun("nginx", "curl", "openssl"));
  const registry = await startMock();
  onTestFinished(registry.close);
  const startGateway = (name: string) => {
    const env = {
      EPP_SERVER: `tcp://127.0.0.1:${registry.address.port}`,
      EPP_USERNAME: LOGIN.clID,
      EPP_PASSWORD: LOGIN.pw,
      EPP_CLTRID_PREFIX: `${name}-`,
      EPPJSON_TOKEN_SECRET: "s".repeat(32),
    };
    return serve(["--htpasswd", "users", "--trust-proxy", "127.0.0.1"], { cwd, env });
  };
  const [one, two] = await Promise.all(["one", "two"].map(startGateway));
  const first = await startNginx(cwd, [one.url, two.url]);

  const basic = { headers: { authorization: `Basic ${btoa("bob:pw-of-bob")}` } };
  let bearer: string[];
  for (const { url } of [one, two]) {
    const { json } = await request(url, "POST auth/token", basic);
    bearer = ["-H", `Authorization: Bearer ${json.access_token}`];
    const poll = () => first.curl("/repp/v1/messages", ...bearer);
    expect([(await poll()).by, (await poll()).by].sort()).toEqual(["one", "two"]);
  }

  // A gateway dies between sending a delete and hearing of it.
  const path = "/repp/v1/domains/example.com";
  let survivor: string;
  registry.options.onCommand = ({ xml }) => {
    registry.options.onCommand = undefined;
    survivor = textIn(xml, "clTRID").startsWith("one") ? "two" : "one";
    (survivor === "two" ? one : two).stop();
  };
  expect((await first.curl(path, "-X", "DELETE", ...bearer)).status).toBe(502);
  expect(registry.verbs().filter((verb) => verb === "delete")).toHaveLength(1);
  for (const _ of [1, 2, 3]) {
    expect(await first.curl(path, ...bearer)).toMatchObject({ status: 200, by: survivor });
  }
  await first.stop();

  // An nginx that does not know of the loss tries the dead gateway first.
  const deadFirst = (survivor === "two" ? [one, two] : [two, one]).map(({ url }) => url);
  for (const [target, ...args] of [
    [path, "-X", "DELETE"],
    ["/repp/v1/domains", "--json", JSON.stringify(domain)],
  ]) {
    const fresh = await startNginx(cwd, deadFirst);
    const before = registry.commands().length;
    expect(await fresh.curl(target, ...args, ...bearer)).toMatchObject({
      status: 200,
      by: survivor,
    });
    expect(registry.commands()).toHaveLength(before + 1);
    await fresh.stop();
  }
});
