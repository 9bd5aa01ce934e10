import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { canRun, program } from "../../../test/support/programs.js";
import { diffProfiles, FORMATS } from "../src/index.js";
import { profileOf, schema } from "./schema-pairs.js";

const MARKUP = "</pre><img src=x onerror=alert(1)>```[a](b)\u009b";
const escaped = MARKUP.replaceAll("<", "&lt;");
const version = (values: string[], more: string) =>
  profileOf(
    schema(`<element name="create"><complexType><sequence>
      <element name="kind"><simpleType><restriction base="string">
        ${values.map((value) => `<enumeration value="${value}"/>`).join("")}
      </restriction></simpleType></element>${more}</sequence></complexType></element>
      <element name="infData"><complexType><sequence><element name="id"/>${more}</sequence></complexType></element>`),
  );
const frames = [
  { name: "<b>.xml", xml: `<create xmlns="urn:example:t-1.0"><kind>${escaped}</kind></create>` },
];
const report = diffProfiles(
  version(["plain", escaped], ""),
  version(["plain", "fresh"], '<element name="memo" type="token" minOccurs="0"/>'),
  { frames },
);
const names = { old: "<old>", new: "`new`" };

describe("a report", () => {
  it("in text holds no control character of a schema", () => {
    const text = FORMATS.text(report, names);
    expect(text).toContain("[a](b)\\u009b");
    expect(text).not.toContain("\u009b");
  });

  it("in text shows all witnesses only when verbose", () => {
    const count = (verbose: boolean) =>
      FORMATS.text(report, { ...names, verbose }).match(/ xmlns:t=/g).length;
    expect([count(false), count(true)]).toEqual([1, 3]);
  });

  it("in Markdown keeps a schema's text as text", () => {
    const markdown = FORMATS.markdown(report, names);
    expect(markdown).toContain("# From `<old>` to `` `new` ``");
    expect(markdown).toContain("\\<img src=x onerror=alert(1)\\>\\`\\`\\`\\[a\\](b)");
    expect(markdown).toMatch(/^ {2}````xml\n[^`]*```[^`]*\n {2}````$/m);
  });

  it.each(["text", "markdown", "html"])("in %s says where no witness was found", (format) => {
    const changes = report.changes.map((change) => ({ ...change, witness: undefined }));
    expect(FORMATS[format]({ changes }, names)).toContain("No witness was found.");
    expect(FORMATS[format](report, names)).not.toContain("No witness");
    expect(FORMATS[format]({ changes: [] }, names)).toContain("No changes");
  });

  it("in HTML is one page that filters, and keeps a schema's text as text", async (test) => {
    test.skip(!canRun("chromium"));
    const executablePath = program("chromium");
    const args = ["--disable-quic", "--disable-background-networking"];
    const browser = await chromium.launch({ executablePath, args });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => faults.push(request.url()));
    await page.setContent(FORMATS.html(report, names));
    const shown = () => page.locator("#changes article:visible h3 code").allTextContents();

    expect(await shown()).toEqual(["t:create/kind", "t:infData/memo", "t:create/kind"]);
    expect(await page.locator("img, b, old").count()).toBe(0);
    expect(await page.locator("pre:visible").textContent()).toBe(
      report.changes[0].witness.xml.replace("\u009b", "\\u009b"),
    );
    await page.getByLabel("breaking").uncheck();
    expect(await shown()).toEqual(["t:infData/memo", "t:create/kind"]);
    await page.getByLabel("Filter").fill("CREATE/memo");
    expect(await shown()).toEqual(["t:infData/memo"]);
    expect(await page.locator("output").textContent()).toBe("1 of 3 shown");

    await page.locator("#frames a").click();
    expect(await page.locator("#change-0").isVisible()).toBe(true);
    expect(faults).toEqual([]);
  });
});
