// Writes generated/ietf, the output for the schemas in schemas/. Run it with `npm run generate`.
import { fileURLToPath } from "node:url";
import { generateFiles } from "@eppjson/codegen";
import { loadProfile } from "eppjson/compiler";
import { compareFolder, updateFolder } from "../packages/cli/src/generate/output-folder.js";

const folder = fileURLToPath(new URL("../generated/ietf", import.meta.url));
const files = await generateFiles(await loadProfile([]), { codecName: "ietf" });
const differences = compareFolder(folder, files);

if (process.argv.includes("--check")) {
  for (const { path, state } of differences) console.error(`generated/ietf/${path}: ${state}`);
  if (differences.length > 0) {
    console.error("Run `npm run generate`.");
    process.exitCode = 1;
  }
} else {
  updateFolder(folder, files, differences);
}
