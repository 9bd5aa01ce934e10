// Writes docs/explorer.png, the README's picture. Run it with `npm run screenshot`.
import { fileURLToPath } from "node:url";
import { explorerPage } from "@eppjson/explorer";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { launchChromium } from "../test/support/browser.js";

const html = await explorerPage(createCodec(await loadProfile([]), { style: "typed" }));
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 800 } });
  await page.setContent(html);
  await page.getByRole("link", { name: "domain:create" }).first().click();
  await page.getByRole("radio", { name: "Full" }).check();
  await page.getByRole("radio", { name: "TypeScript" }).check();
  await page.screenshot({ path: fileURLToPath(new URL("../docs/explorer.png", import.meta.url)) });
} finally {
  await browser.close();
}
