import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../test/support/browser.js";
import { sharedPath } from "../../test/support/shared.js";
import { checkoutPath } from "./built.js";
import { type Summary, summarize } from "./timing.js";

const STEPS = ["the overview", "a search's results", "a type's page", "its example, converted"];

/** Runs in the page. It takes each step as soon as the last is painted, and notes the times. */
const WALK = `window.walk = new Promise((done) => addEventListener("DOMContentLoaded", async () => {
  const times = [];
  const frame = () => new Promise((next) => requestAnimationFrame(() => setTimeout(next)));
  const shown = async (selector) => {
    while (!document.querySelector(selector)) await frame();
    await frame();
    times.push(performance.now());
    return document.querySelector(selector);
  };
  const box = await shown("[type=search]");
  box.value = "domain:create";
  box.dispatchEvent(new Event("input"));
  (await shown(".hit")).click();
  (await shown(".example .primary")).click();
  await shown(".verdict[data-state=valid]");
  done(times);
}));`;

/** The size of the page for the 72 schemas, and the milliseconds until each step of a visit. */
export async function measureExplorer(
  rounds: number,
): Promise<{ bytes: number; steps: Map<string, Summary> }> {
  const folder = mkdtempSync(join(tmpdir(), "eppjson-benchmark-"));
  const browser = await launchChromium();
  try {
    const out = join(folder, "iana.html");
    const flags = ["--no-config", "--schemas", sharedPath("corpus/iana/schemas"), "--out", out];
    execFileSync(process.execPath, [checkoutPath("dist/cli.js"), "explore", ...flags], {
      stdio: "pipe",
    });
    const visits: number[][] = [];
    for (let round = 0; round < rounds; round++) {
      const page = await browser.newPage();
      await page.addInitScript(WALK);
      await page.goto(pathToFileURL(out).href);
      visits.push(await page.evaluate<number[]>("window.walk"));
      await page.close();
    }
    const steps = STEPS.map(
      (step, at) => [step, summarize(visits.map((times) => times[at]))] as const,
    );
    return { bytes: statSync(out).size, steps: new Map(steps) };
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}
