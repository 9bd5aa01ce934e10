import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launchChromium, visit } from "../../../test/support/browser.js";
import { scratchFolder } from "../../../test/support/certificates.js";
import { canRun } from "../../../test/support/programs.js";
import { hasShared, sharedPath } from "../../../test/support/shared.js";
import { runCli } from "../../cli/test/run-cli.js";

const folder = scratchFolder();
const written = new Map<string, string>();

/** The file that `eppjson explore` writes for some schemas. */
async function pageOf(schemas = "", ...flags: string[]) {
  if (!written.has(schemas)) {
    const out = join(folder, `${written.size}.html`);
    const given = schemas ? ["--schemas", schemas] : [];
    const { status, stderr } = await runCli([
      "explore",
      "--no-config",
      "--out",
      out,
      ...given,
      ...flags,
    ]);
    expect(status, stderr).toBe(0);
    written.set(schemas, out);
  }
  return written.get(schemas);
}

describe("eppjson explore", () => {
  it("writes a page with the licence of what it bundles", async () => {
    const html = readFileSync(await pageOf(), "utf8");
    expect(html).toMatch(/@codemirror\/view\\n\\nMIT License.*Marijn Haverbeke/);
  });

  it.skipIf(!hasShared)("keeps the page for the 72 schemas under 2 MB", async () => {
    expect(readFileSync(await pageOf(sharedPath("corpus/iana/schemas"))).length).toBeLessThan(2e6);
  });

  it("says why it cannot write, and spares a schema", async () => {
    writeFileSync(join(folder, "mine.xsd"), "mine");
    for (const [out, reason] of [
      [".", /Cannot write \.: .*directory/],
      ["mine.xsd", /mine\.xsd would be overwritten/],
    ]) {
      const { status, stderr } = await runCli(["explore", "--out", out], { cwd: folder });
      expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
    }
    expect(readFileSync(join(folder, "mine.xsd"), "utf8")).toBe("mine");
  });
});

describe.runIf(canRun("chromium"))("the page, in Chromium", () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(file: string, hash = "", options = {}) {
    const url = pathToFileURL(file).href;
    const { page, faults, requests } = await visit(browser, url + hash, {
      offline: true,
      ...options,
    });
    onTestFinished(() => page.close());
    const editor = (name: string) => page.getByRole("textbox", { name });
    return {
      page,
      editor,
      textOf: async (name: string) =>
        (await editor(name).locator(".cm-line").allTextContents()).join("\n"),
      shows: (selector: string, hasText: string | RegExp) =>
        page.locator(selector, { hasText }).first().waitFor(),
      expectQuiet: () => expect({ faults, requests }).toEqual({ faults: [], requests: [url] }),
    };
  }

  const registries = hasShared ? ["corpus/iana/schemas", "published/nask"] : [];

  it.each(["bundled", ...registries])("%s: search, open, convert, break and mend", async (name) => {
    const file = await pageOf(name === "bundled" ? "" : sharedPath(name));
    const { page, editor, textOf, shows, expectQuiet } = await open(file);
    expect(await page.locator(".card h3").first().textContent()).toBe("domain");
    await page.getByRole("searchbox").fill("domain create");
    await page.keyboard.press("Enter");
    await shows("h1", "domain:create");
    await shows("dd a", "domain:creData");
    await shows(".row", /^name required <domain:name>.*Text, 1 to 255 characters/s);

    await page.getByRole("button", { name: "Open in converter" }).click();
    await shows(".verdict", "Valid");
    const [xml, json] = [await textOf("XML"), await textOf("JSON")];
    expect(JSON.parse(json)).toMatchObject({
      type: "domain:create",
      resource: { name: "example.com" },
    });

    await editor("XML").fill(xml.replaceAll("domain:name>", "domain:nmae>"));
    await shows(".issue", /^XML 6:9.*nmae/);
    await shows(".xml .cm-lintRange-error", "domain:nmae");
    await editor("XML").fill(xml.replace("example.com", "mended.example"));
    await shows(".verdict", "Valid");
    await shows(".json .cm-line", '"name": "mended.example"');

    await editor("JSON").fill(json.replace('"name"', '"nmae"'));
    await shows(".issue", /^JSON 5:5.*did you mean "name"/);
    await shows(".json .cm-lintRange-error", '"nmae"');
    await editor("JSON").fill(json.replace("example.com", "typed-in.example"));
    await shows(".xml .cm-line", "<domain:name>typed-in.example</domain:name>");
    expect(await page.locator(".cm-lintRange-error, .issue").count()).toBe(0);

    const kept = await page.evaluate(async () => ({
      hash: location.hash,
      state: history.state,
      stored: localStorage.length + sessionStorage.length + (await indexedDB.databases()).length,
      cookie: document.cookie,
    }));
    expect(kept).toEqual({ hash: "#/convert", state: null, stored: 0, cookie: "" });
    expectQuiet();
  });

  it("shows an imperfect response, in each style and dialect", async () => {
    const { page, editor, shows, expectQuiet } = await open(await pageOf(), "#/convert");
    const frame = readFileSync("examples/domain-check-response.xml", "utf8");
    await editor("XML").fill(frame.replace("<trID>", "<surplus/><trID>"));
    await shows(".issue", "surplus");
    await shows(".json .cm-line", '"@code": "1000"');
    await page.getByRole("radio", { name: "Typed" }).check();
    await shows(".json .cm-line", '"@code": 1000');
    await page.getByRole("radio", { name: "Prefixed" }).check();
    await shows(".json .cm-line", '"domain:chkData"');

    await editor("JSON").fill('{"hello": null');
    await shows(".verdict", "The XML is out of date");
    await editor("JSON").fill('{"hello": null}');
    await shows(".xml .cm-line", "<hello/>");
    expectQuiet();
  });

  it("keeps pasted JSON while the reader looks for its dialect", async () => {
    const { page, editor, textOf, shows } = await open(await pageOf(), "#/convert");
    await editor("JSON").fill('{"hello": null}');
    await shows(".issue", "kind");
    for (const name of ["Typed", "Prefixed"]) await page.getByRole("radio", { name }).check();
    expect(await textOf("JSON")).toBe('{"hello": null}');
    expect(await textOf("XML")).toContain("<hello/>");
    await page.getByRole("radio", { name: "Message" }).check();
    expect(JSON.parse(await textOf("JSON"))).toEqual({ kind: "hello" });
  });

  it("works by keyboard alone, at a phone's width", async () => {
    const options = {
      viewport: { width: 360, height: 700 },
      permissions: ["clipboard-read", "clipboard-write"],
    };
    const { page, shows, expectQuiet } = await open(await pageOf(), "", options);
    const overflows = () => page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
    const tabTo = async (label: string) => {
      for (let stops = 0; stops < 60; stops++) {
        await page.keyboard.press("Tab");
        const name = await page.evaluate(
          () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
        );
        if (name === label) return;
      }
      throw new Error(`Tab never reaches ${label}`);
    };
    expect(await overflows()).toBe(false);
    await page.keyboard.type("/final dot");
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await shows(".sought", "no final dot");
    expect(page.url()).toMatch(/#\/type\/domain:\w+\/name$/);
    expect(await overflows()).toBe(false);

    await tabTo("Copy");
    await page.keyboard.press("Enter");
    await shows("button", "Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      await page.locator("pre").textContent(),
    );
    await tabTo("Open in converter");
    await page.keyboard.press("Enter");
    await shows(".verdict", "Valid");
    await tabTo("XML");
    await tabTo("JSON");
    expect(await overflows()).toBe(false);
    expectQuiet();
  });

  it("follows the system's theme until it is told otherwise", async () => {
    const { page } = await open(await pageOf(), "", { colorScheme: "dark" });
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await background()).toBe("rgb(18, 22, 28)");
    await page.getByRole("button", { name: "light and dark" }).click();
    expect(await background()).toBe("rgb(255, 255, 255)");
  });

  it("keeps a schema's and a frame's markup as text", async () => {
    const markup = `</script></title><!--<script><img src="x" onerror="alert(1)">$&`;
    const escaped = markup.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
    const doc = `<annotation><documentation>${escaped}</documentation></annotation>`;
    const xsd = join(folder, "markup.xsd");
    writeFileSync(
      xsd,
      `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:m="urn:m" targetNamespace="urn:m"
        elementFormDefault="qualified">${doc}
        <element name="create" type="m:node">${doc}</element>
        <complexType name="node"><sequence>
          <element name="kind">${doc}<simpleType><restriction base="string">
            <enumeration value="${escaped}"/><enumeration value="plain"/>
          </restriction></simpleType></element>
          <element name="inner" type="m:node" minOccurs="0"/>
        </sequence></complexType></schema>`,
    );
    const { page, shows, expectQuiet } = await open(await pageOf(xsd, "--title", markup));
    expect(await page.title()).toBe(markup);
    await shows(".card", markup);
    await page.getByRole("searchbox").fill("onerror");
    await shows(".hit", "onerror");
    await page.keyboard.press("Enter");
    for (const place of ["header .doc", ".row .doc", ".notes code"]) await shows(place, markup);
    await page.getByRole("button", { name: "Expand all" }).click();
    expect(await page.locator("img, body script").count()).toBe(2);
    await page.getByRole("button", { name: "Open in converter" }).click();
    await shows(".json .cm-line", JSON.stringify(markup));
    expectQuiet();
  });
});
