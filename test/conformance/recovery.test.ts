import { deepStrictEqual } from "node:assert";
import { describe, expect, it } from "vitest";
import { mutateBytes } from "../support/mutate-bytes.js";
import { isWellFormed } from "../support/xml-tree.js";
import { loadRegistry, registryNames } from "./registries.js";
import { rule, seededFrames, share, tryAll } from "./trials.js";

const CODE = /code=["']\d{4}["']/;
const QUOTES = ["", "", '<result code="1000">', '<result code="1000"><msg>Done</msg></result>'];

/** Real responses, half of them turned into refusals that may quote a success, with bytes changed. */
function* damaged(registry, count) {
  const frames = registry.frames.filter(({ xml }) => CODE.test(xml));
  for (const { name, xml, random } of seededFrames({ ...registry, frames }, "damage", count)) {
    const refusal = xml
      .replace(CODE, 'code="2306"')
      .replace(/<\/(\w+:)?msg>/, (end) => random.pick(QUOTES) + end);
    const original = random.oneIn(2) ? refusal : xml;
    const bytes = mutateBytes(Buffer.from(original), random);
    yield { name, text: String(bytes), code: CODE.exec(original)[0], bytes };
  }
}

const withResponses = registryNames.filter((name) => !/constructs|dk/.test(name));

describe.each(withResponses)("%s", (name) => {
  it("reads most damaged responses, and never with another result", async () => {
    const registry = await loadRegistry(name);
    const outcomes = tryAll(damaged(registry, share(10_000)), ({ bytes, text, code }) => {
      const { message, issues } = registry.flat.inspect(bytes);
      const strict = registry.flat.validate(bytes);
      rule("inspect forgave in silence", strict.length > 0 && issues.length === 0);
      if (message === undefined) {
        deepStrictEqual(issues, strict);
        return "unreadable";
      }
      const read = String(message.result?.[0]?.["@code"]);
      const intact = text.includes(code);
      rule("A refusal became a success", intact && code[6] === "2" && read[0] === "1" && text);
      if (isWellFormed(text) || JSON.stringify(issues) === JSON.stringify(strict)) return "read";
      const invented = message.kind === "response" && !text.includes(read);
      rule("The code is invented", invented && text);
      return "mended";
    });
    expect(outcomes.mended).toBeGreaterThan(3 * outcomes.unreadable);
  });
});
