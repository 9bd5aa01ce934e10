import { writeFileSync } from "node:fs";
import { createServer, request as forward } from "node:http";
import { join } from "node:path";
import { createCodec } from "eppjson";
import { ietf } from "eppjson/ietf";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launchChromium, visit } from "../../../test/support/browser.js";
import { scratchFolder } from "../../../test/support/certificates.js";
import { USERS } from "../../../test/support/htpasswd.js";
import { canRun } from "../../../test/support/programs.js";
import { onSandbox } from "./harness.js";

const folder = scratchFolder();

/** A reverse proxy that serves a gateway under /outer, of which the gateway knows nothing. */
async function behindProxy(url: string) {
  const proxy = createServer((incoming, outgoing) => {
    const [, path] = /^\/outer(\/.*)/.exec(incoming.url) ?? [];
    if (path === undefined) return outgoing.writeHead(404).end();
    const { method, headers } = incoming;
    const relay = forward(url + path, { method, headers, agent: false }, (answer) => {
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(relay.on("error", () => outgoing.destroy()));
  });
  await new Promise((listening) => proxy.listen(0, "127.0.0.1", listening));
  onTestFinished(() => proxy.close().closeAllConnections());
  return `http://127.0.0.1:${proxy.address().port}/outer`;
}

describe.runIf(canRun("chromium"))("/docs, in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(base: string, colorScheme = "light") {
    const { page, faults, requests } = await visit(browser, `${base}/docs`, { colorScheme });
    onTestFinished(() => page.close());
    /** Sends the example of an operation on domains as it stands, and gives the response as it is shown. */
    const execute = async (action: string) => {
      const operation = page.locator(`.opblock[id$="-domains\\\\.${action}"]`);
      await operation.locator(".opblock-summary-control").click();
      for (const name of ["Try it out", "Execute"])
        await operation.getByText(name, { exact: true }).click();
      return operation.locator(".live-responses-table tbody").textContent();
    };
    const expectQuiet = () => {
      const strays = requests.filter((url) => !url.startsWith(`${base}/`));
      expect({ faults, strays }).toEqual({ faults: [], strays: [] });
    };
    return { page, execute, expectQuiet };
  }

  it("creates and checks a domain, with credentials", async () => {
    const htpasswd = join(folder, "htpasswd");
    writeFileSync(htpasswd, USERS.ann);
    const { url } = await onSandbox(ietf, { auth: { htpasswd } });
    const { page, execute, expectQuiet } = await open(url);
    await page.getByRole("button", { name: "Authorize", exact: true }).click();
    await page.getByLabel("Username").fill("ann");
    await page.getByLabel("Password").fill("pw:of-änn");
    await page.getByRole("button", { name: "Apply credentials" }).first().click();
    await page.getByRole("button", { name: "Close" }).first().click();
    expect(await execute("create")).toMatch(
      /^200.*"crDate".*location: \/repp\/v1\/domains\/example.com/s,
    );
    expect(await execute("check")).toMatch(/^200.*repp-check-avail: 0/s);
    expectQuiet();
  });

  it("works behind prefixes, shows a schema's markup as text, and leads to the explorer", async () => {
    const markup = '</p><img src="x" onerror="alert(1)"> ![a](b) **c** &amp; <domain:name>';
    const profile = structuredClone(ietf.profile);
    profile.namespaces.domain.doc = markup;
    const base = `${await behindProxy((await onSandbox(createCodec(profile))).url)}/b`;
    const { page, execute, expectQuiet } = await open(base, "dark");
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(background).toBe("rgb(28, 32, 34)");
    expect((await page.locator(".opblock-tag small").first().textContent()).trim()).toBe(markup);
    expect(await execute("create")).toMatch(/^200.*"crDate"/s);
    await page.goto(
      await page.getByRole("link", { name: "Explore the types" }).getAttribute("href"),
    );
    await page.getByRole("heading", { name: "EPP schemas of b" }).waitFor();
    expectQuiet();
  });
});
