import { EppError } from "eppjson";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { mutateBytes } from "../support/mutate-bytes.js";
import { mutateJson } from "../support/mutate-json.js";
import { descendants, parseTree, textOf, writeTree } from "../support/xml-tree.js";
import { loadRegistry } from "./registries.js";
import { attempt, rule, seededFrames, share, tryAll } from "./trials.js";

/** No word of a message, and no name in a schema, has two of these letters in a row. */
const LETTERS = [..."XZJ"];
const LEAK = /[XZJ]{2}/;
const MARKUP = [
  ..."<>&;\"'=/:!? \n\0é",
  "</",
  "/>",
  "<!--",
  "<?",
  "]]>",
  "&#",
  " xmlns:",
  '="',
  "\ud800",
];
const SECRET = /^(pw|newPW|allocationToken)$/;

/** A password that is too short, too long or fine, with or without what XML has to escape. */
function password(random, markup) {
  const letters = (most) =>
    Array.from({ length: 2 + random.below(most) }, () => random.pick(LETTERS));
  const parts = Array.from({ length: markup ? 1 + random.below(5) : 0 }, () => [
    random.pick(MARKUP),
    ...(random.oneIn(4) ? [] : letters(3)),
  ]);
  return [...letters(20), ...parts.flat()].join("");
}

function withPassword(xml, text) {
  const root = parseTree(xml);
  for (const element of descendants(root))
    if (SECRET.test(element.local)) element.children = [text];
  return writeTree(root);
}

function checkSilent(call) {
  const error = attempt(call);
  if (!(error instanceof EppError)) return "accepted";
  const told = [error.stack, error.issues, error.clTRID, error.toResponse({ svTRID: "SV-1" })];
  rule("The password is quoted", LEAK.test(JSON.stringify(told)) && error.message);
  return "refused";
}

/** Decodes a frame, after a look at the issues that mending it gives. */
function read(xml) {
  const told = JSON.stringify(ietf.inspect(xml).issues);
  rule("inspect quotes the password", LEAK.test(told) && told);
  return ietf.decode(xml);
}

describe("no issue or error quotes authorisation data", async () => {
  const bundle = await loadRegistry("bundle");
  const holdsSecret = ({ xml }) =>
    descendants(parseTree(xml)).some(({ local }) => SECRET.test(local));
  const registry = { ...bundle, frames: bundle.frames.filter(holdsSecret) };
  const cases = (purpose, change) =>
    Array.from(seededFrames(registry, purpose, share(10_000)), ({ name, xml, random }) => ({
      name,
      input: change(xml, random),
      random,
    }));
  const expectSilence = (inputs, call) => {
    const { refused } = tryAll(inputs, (one) => checkSilent(() => call(one.input, one.random)));
    expect(refused).toBeGreaterThan(share(2000));
  };

  it("when it was written into a frame without escaping", () => {
    const paste = (xml, random) => {
      const text = password(random, true);
      return withPassword(xml, "HOLE").replaceAll("HOLE", () => text);
    };
    expectSilence(cases("paste", paste), read);
  });

  it("in a mutated frame", () => {
    const mutate = (xml, random) => {
      const mutated = registry.mutate(withPassword(xml, password(random, false)), random).xml;
      // Text that has moved to an ordinary element of the schema is no password any more.
      const moved = (element) =>
        LEAK.test(textOf(element)) &&
        !SECRET.test(element.local) &&
        registry.vocabulary.lookUp(element.local).types.length > 0;
      return descendants(parseTree(mutated)).some(moved) ? xml : mutated;
    };
    expectSilence(cases("frame", mutate), read);
  });

  it("in mutated bytes", () => {
    const mutate = (xml, random) => {
      const text = withPassword(xml, password(random, false));
      const [start, end] = [text.search(LEAK), text.indexOf(">", text.search(LEAK)) + 1];
      const inner = mutateBytes(Buffer.from(text.slice(start, end)), random);
      return text.slice(0, start) + inner + text.slice(end);
    };
    expectSilence(cases("bytes", mutate), (xml) => read(Buffer.from(xml)));
  });

  it("in a frame that was mended, wherever the damage is", () => {
    const damage = (xml, random) => {
      const text = withPassword(xml, password(random, random.oneIn(2)));
      const damaged = mutateBytes(Buffer.from(text), random);
      // Letters that were copied into a namespace's name are no password any more.
      return /xmlns(?::\w+)?="[^"<>]*[XZJ]{2}/.test(`${damaged}`) ? Buffer.from(text) : damaged;
    };
    const { mended } = tryAll(cases("mend", damage), ({ input }) => {
      const { message, issues } = ietf.inspect(input);
      const told = JSON.stringify(issues);
      if (message === undefined || told === JSON.stringify(ietf.validate(input))) return "other";
      // The examples' base64 starts with two of the letters.
      rule("inspect quotes the password", LEAK.test(told.replaceAll("ZXh", "")) && told);
      return "mended";
    });
    expect(mended).toBeGreaterThan(share(2000));
  });

  it("in a mutated message", () => {
    const changes = ["drop", "mistype key", "list for item", "object for text", "text for object"];
    const mutate = (xml, random) => {
      const message = JSON.stringify(ietf.decode(withPassword(xml, "HOLEHOLE")));
      const text = JSON.stringify(password(random, random.oneIn(2)));
      return mutateJson(JSON.parse(message.replaceAll('"HOLEHOLE"', () => text)), random, {
        changes,
      }).value;
    };
    expectSilence(cases("json", mutate), (message, random) =>
      ietf.encode(message, { coerce: random.oneIn(2), validate: !random.oneIn(4) }),
    );
  });
});
