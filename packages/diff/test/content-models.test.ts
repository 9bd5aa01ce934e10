import { SchemaError } from "@eppjson/compiler";
import { createCodec, refusalOf } from "@eppjson/core";
import { expect, it } from "vitest";
import { Random } from "../../../test/support/random.js";
import { diffProfiles } from "../src/index.js";
import { profileOf, schema } from "./schema-pairs.js";

const PAIRS = 5 * Number(process.env.DIFF_ROUNDS ?? 16);
const COUNTS = [
  [1, 1],
  [1, 1],
  [1, 1],
  [0, 1],
  [0, 1],
  [1, 2],
  [0, "unbounded"],
  [2, 2],
];

function particle(random: Random, depth: number): string {
  const [min, max] = random.pick(COUNTS);
  const counts = `minOccurs="${min}" maxOccurs="${max}"`;
  if (depth === 2 || (depth > 0 && !random.oneIn(3))) {
    return `<element name="${random.pick([..."abc"])}" type="token" ${counts}/>`;
  }
  const kind = random.pick(["sequence", "choice"]);
  const parts = Array.from({ length: 2 + random.below(2) }, () => particle(random, depth + 1));
  return `<${kind} ${counts}>${parts.join("")}</${kind}>`;
}

/** Every list of up to four children. */
const words = [""];
for (const word of words) if (word.length < 4) words.push(...[..."abc"].map((name) => word + name));
const documents = words.map((name) => {
  return { name, xml: `<create xmlns="urn:example:t-1.0">${name.replace(/./g, "<$&/>")}</create>` };
});

function version(random: Random) {
  for (;;) {
    const model = particle(random, 0);
    try {
      const profile = profileOf(
        schema(`<element name="create"><complexType>${model}</complexType></element>`),
      );
      const codec = createCodec(profile);
      return { model, profile, frames: documents.filter(({ xml }) => !refusalOf(codec, xml)) };
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
    }
  }
}

it("names a breaking change for all children that one random content model refuses of another", () => {
  const faults = [];
  let failing = 0;
  for (let seed = 0; seed < PAIRS; seed++) {
    const random = new Random("content", seed);
    const [old, next] = [version(random), version(random)];
    const { changes, frames } = diffProfiles(old.profile, next.profile, { frames: old.frames });
    const failed = frames.filter(({ outcome }) => outcome === "fails");
    const unexplained = failed.filter(
      ({ causes }) => !causes.some(({ change }) => changes[change].level === "breaking"),
    );
    const unproven = changes.filter((one) => one.affectsValidity && !one.witness);
    const found = [
      ...unexplained.map(({ name }) => `"${name}"`),
      ...unproven.map(({ message }) => message),
    ];
    const reported = changes.map(({ message }) => message).join(" ");
    if (found.length > 0)
      faults.push(`${old.model} to ${next.model}: ${found.join(" ")} in ${reported}`);
    failing += failed.length;
  }
  expect(faults).toEqual([]);
  expect(failing).toBeGreaterThan(PAIRS);
});
