import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadProfile } from "eppjson/compiler";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const fixture = (name: string) => join(repository, "packages/codegen/test/fixtures", name);

export const STYLES = ["flat", "typed"] as const;

/** The examples, and each line of the fixture's instances as an object and as an extension. */
function ownFrames() {
  const examples = join(repository, "examples");
  const names = readdirSync(examples).filter((name) => name.endsWith(".xml"));
  const xsi = "http://www.w3.org/2001/XMLSchema-instance";
  const lines = readFileSync(fixture("shapes/instances.txt"), "utf8").trim().split("\n");
  const commands = lines.map((line, index) => {
    const element = line.replace(/^<\w+/, "$& xmlns='urn:example:shapes'");
    const command = `<command><info>${element}</info><extension>${element}</extension></command>`;
    const xml = `<epp xmlns="urn:ietf:params:xml:ns:epp-1.0" xmlns:xsi="${xsi}">${command}</epp>`;
    return { name: `instances.txt:${index + 1}`, xml };
  });
  return [
    ...names.map((name) => ({ name, xml: readFileSync(join(examples, name), "utf8") })),
    ...commands,
  ];
}

/** Schemas with valid frames: the project's own, and real registries' where they are at hand. */
export const PROFILES = [
  {
    name: "own",
    folders: [join(repository, "schemas"), fixture("shapes")],
    load: () => loadProfile([fixture("shapes")]),
    frames: ownFrames(),
  },
  ...(hasShared ? corpusNames : []).map((name) => ({
    name,
    folders: [sharedPath("corpus", name, "schemas")],
    load: () => loadProfile([sharedPath("corpus", name, "schemas")]),
    frames: corpusFrames(name, "valid"),
  })),
];
