import { EppError } from "eppjson";
import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { contentDifference } from "../support/same-content.js";
import { child, compile, root } from "../support/small-schemas.js";
import { twinCodec } from "../support/twin-codec.js";

/** A particle in XSD, as a regular expression over one letter a child, and a way to match it. */
interface Model {
  xsd: string;
  regex: string;
  sample(): string;
}

const MODELS = 600;
const LETTERS = [..."abcdmnw"];
const COUNTS = [
  [1, 1],
  [1, 1],
  [1, 1],
  [0, 1],
  [0, 1],
  [1, 2],
  [2, 2],
  [2, 3],
  [0, Infinity],
  [1, Infinity],
];
const GLOBALS = `<element name="h" type="token" abstract="true"/>
  <element name="m" substitutionGroup="t:h"/><element name="n" substitutionGroup="t:m"/>`;

function randomTerm(random: Random, depth: number, occurs: string): Model {
  if (depth === 2 || (depth === 1 && random.oneIn(2))) {
    const kind = random.pick(["sequence", "choice"]);
    const parts = Array.from({ length: 1 + random.below(3) }, () => randomModel(random, depth - 1));
    return {
      xsd: `<${kind} ${occurs}>${parts.map(({ xsd }) => xsd).join("")}</${kind}>`,
      regex: parts.map(({ regex }) => regex).join(kind === "choice" ? "|" : ""),
      sample: () =>
        (kind === "choice" ? [random.pick(parts)] : parts).map((part) => part.sample()).join(""),
    };
  }
  const name = random.pick([..."abcdhw"]);
  if (name === "h") {
    return {
      xsd: `<element ref="t:h" ${occurs}/>`,
      regex: "m|n",
      sample: () => random.pick(["m", "n"]),
    };
  }
  const xsd =
    name === "w"
      ? `<any namespace="##other" processContents="skip" ${occurs}/>`
      : child(name, occurs);
  return { xsd, regex: name, sample: () => name };
}

function randomModel(random: Random, depth: number): Model {
  const [min, max] = random.pick(COUNTS);
  const bounded = max !== Infinity;
  const term = randomTerm(
    random,
    depth,
    `minOccurs="${min}" maxOccurs="${bounded ? max : "unbounded"}"`,
  );
  const times = () => min + random.below(Math.min(max, 3) - min + 1);
  return {
    xsd: term.xsd,
    regex: `(?:${term.regex}){${min},${bounded ? max : ""}}`,
    sample: () => Array.from({ length: times() }, term.sample).join(""),
  };
}

function documentOf(word: string): string {
  const children = [...word].map(
    (name, i) => `<${name}${name === "w" ? ' xmlns="urn:o"' : ""}>${i}</${name}>`,
  );
  return `<r xmlns="urn:t">${children.join("")}</r>`;
}

function codecOf({ xsd }: Model) {
  try {
    return twinCodec(compile(GLOBALS + root(xsd)));
  } catch (error) {
    expect(String(error)).toContain("is ambiguous");
    return undefined;
  }
}

test("random content models admit what their regular expressions do, and keep the order", () => {
  const seen = { valid: 0, invalid: 0 };
  for (let seed = 0; seed < MODELS; seed++) {
    const random = new Random("content", seed);
    const model = randomModel(random, 2);
    const codec = codecOf(model);
    const regex = new RegExp(`^${model.regex}$`);
    for (let round = 0; codec && round < 12; round++) {
      // Longer words make the regular expression backtrack for too long.
      const letters = [...model.sample().slice(0, 9)];
      if (round % 2)
        letters.splice(
          random.below(letters.length + 1),
          random.below(2),
          random.pick(["", ...LETTERS]),
        );
      const word = letters.join("");
      const [xml, label] = [documentOf(word), `"${word}" in ${model.regex}`];
      if (regex.test(word)) {
        const { type, resource } = codec.decodeResource(xml);
        const reversed = Object.fromEntries(Object.entries(resource).reverse());
        expect(contentDifference(xml, codec.encodeResource(type, reversed)), label).toBeUndefined();
        seen.valid++;
      } else {
        expect(() => codec.decodeResource(xml), label).toThrow(EppError);
        seen.invalid++;
      }
    }
  }
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(MODELS);
});
