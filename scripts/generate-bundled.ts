// Writes generated/ietf, the output for the schemas in schemas/. Run it with `npm run generate`.
import { fileURLToPath } from "node:url";
import { generateFiles, generateVariant } from "@eppjson/codegen";
import { loadProfile } from "eppjson/compiler";
import { compareFolder, updateFolder } from "../packages/cli/src/generate/output-folder.js";

const profile = await loadProfile([]);
const modules = {
  "generated/ietf": await generateFiles(profile, { codecName: "ietf" }),
  "generated/ietf/typed": await generateVariant(profile, { codecName: "ietf", style: "typed" }),
};

for (const [name, files] of Object.entries(modules)) {
  const folder = fileURLToPath(new URL(`../${name}`, import.meta.url));
  const differences = compareFolder(folder, files);
  if (!process.argv.includes("--check")) {
    updateFolder(folder, files, differences);
  } else if (differences.length > 0) {
    for (const { path, state } of differences) console.error(`${name}/${path}: ${state}`);
    console.error("Run `npm run generate`.");
    process.exitCode = 1;
  }
}
