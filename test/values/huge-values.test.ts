// A check that took quadratic time would need hours on these, and one that recursed would throw.
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { Random } from "../support/random.js";
import { list, ourJudge, reader, restriction, union } from "./judges.js";
import { samples } from "./samples.js";

const MILLION = 1_000_000;
const times = (text, count = MILLION) => text.repeat(count);

describe("huge values", () => {
  it.each([
    [
      "base64",
      restriction("base64Binary", { maxLength: 7_500_000 }),
      times("AQID", 2_500_000),
      "AQ==",
    ],
    ["base64 in lines", "base64Binary", times(`${times("AQID", 19)}\n`, 130_000), "="],
    ["hexBinary", "hexBinary", times("0a", 5 * MILLION), "0"],
    [
      "an integer",
      restriction("integer", { maxInclusive: times("9", 400) }),
      `${times("0")}9`,
      times("9"),
    ],
    [
      "an integer at its bound",
      restriction("integer", { maxInclusive: times("9") }),
      times("9"),
      "9",
    ],
    ["a decimal", restriction("decimal", { totalDigits: 2 }), `1.1${times("0")}`, "1"],
    ["a float", restriction("float", { enumeration: 1 }), `1.${times("0")}`, "e1"],
    ["seconds", restriction("time", { maxInclusive: "09:00:00" }), `09:00:00.${times("0")}`, "1"],
    ["a language", "language", `en${times("-a", 5 * MILLION)}`, "-"],
    ["a URI", "anyURI", `https://example.com${times("/%41", 2 * MILLION)}`, "%"],
    ["a name", "Name", times("é:", 3 * MILLION), "/"],
    ["emoji", restriction("token", { length: 3 * MILLION }), times("😀", 3 * MILLION), "a"],
    ["a pattern's", restriction("token", { pattern: "(\\w|-.)*" }), times("é-a", 3 * MILLION), "-"],
    ["a list", list(union("int", "boolean")), times("1 ", MILLION), "a"],
  ])("are checked to their end: %s", (_, type, text, spoiler) => {
    const judge = ourJudge(type);
    expect([judge(text), judge(text + spoiler)]).toEqual([true, false]);
  });

  it.each([
    ["token", "a\n"],
    ["normalizedString", "a\n"],
    ["NMTOKENS", "abc "],
    ["Name", "a:"],
  ])("of %s need little more memory than they have", (builtin, unit) => {
    const core = new URL("../../packages/core/src/index.ts", import.meta.url);
    const script = `const { builtinType, createDatatype } = await import("${core}");
      const lookup = (name) => createDatatype(builtinType(name), lookup);
      const text = ${JSON.stringify(unit)}.repeat(${(8 * MILLION) / unit.length});
      console.log(String(lookup("xs:${builtin}").read(text + "a", false).length));`;
    const flags = ["--max-old-space-size=64", "--import=tsx", "--input-type=module"];
    const output = execFileSync(process.execPath, [...flags, "-e", script], { encoding: "utf8" });
    expect(Number(output)).toBe(8 * MILLION + 1);
  });

  it("are normalised alike wherever their white space falls", () => {
    const random = new Random("white space");
    const pieces = Array.from({ length: 200_000 }, () => random.pick([..."a😀 \t\n\r"]));
    const text = `a${pieces.join("")}a`;
    expect(reader("token")(text).value).toBe(text.replace(/\s+/g, " "));
    expect(reader("NMTOKENS")(text).value).toBe(text.replace(/\s+/g, " "));
    expect(reader("normalizedString")(text).value).toBe(text.replace(/\s/g, " "));
  });

  const unrestricted = /^(?:anySimpleType|string|normalizedString|token)$/;
  it.each(Object.keys(samples).filter((builtin) => !unrestricted.test(builtin)))(
    "that repeat a part of a valid %s and then go wrong are refused",
    (builtin) => {
      const judge = ourJudge(builtin);
      const sample = samples[builtin].valid.toSorted((a, b) => b.length - a.length)[0] ?? "a";
      const accepted = [...sample].filter((character, at) => {
        if (sample.indexOf(character) !== at) return false;
        return judge(`${sample.slice(0, at)}${times(character, 200_000)}${sample.slice(at)}%`);
      });
      expect(accepted).toEqual([]);
    },
  );
});
