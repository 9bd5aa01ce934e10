// npm run bench -- [SECTION…] [--quick] [--write]
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { checkoutPath } from "./built.js";
import { chart } from "./chart.js";
import { SECTIONS } from "./sections.js";

const flag = { type: "boolean" } as const;
const { values, positionals } = parseArgs({
  options: { quick: flag, write: flag },
  allowPositionals: true,
});

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` in the page of figures. */
function writeSection(name: string, text: string): void {
  const page = checkoutPath("docs/performance.md");
  const section = new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  writeFileSync(
    page,
    readFileSync(page, "utf8").replace(section, () => `\n${text}\n\n`),
  );
}

const known = Object.keys(SECTIONS);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no section "${unknown}": expected ${known.join(", ")}`);
  process.exit(2);
}

const effort = values.quick ? { rounds: 3, milliseconds: 5 } : { rounds: 21, milliseconds: 40 };
const machine = `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}.`;
console.log(machine);
if (values.write) writeSection("machine", machine);
for (const name of positionals.length > 0 ? positionals : known) {
  const { text, charted } = await SECTIONS[name](effort);
  console.log(`\n## ${name}\n\n${text}`);
  if (!values.write) continue;
  writeSection(name, text);
  if (charted) writeFileSync(checkoutPath("docs/performance.svg"), chart(charted));
}
