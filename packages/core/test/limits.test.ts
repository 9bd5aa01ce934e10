import { execFileSync } from "node:child_process";
import { createCodec } from "eppjson";
import { ietf, profile } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { command, echo, echoMessage, example, refusal } from "./frames.js";

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");

/** Frames with exactly so much of something. The echo's envelope has 4 levels and 1 namespace. */
const FRAMES = {
  depth: (count) => echo("<a>".repeat(count - 4) + "</a>".repeat(count - 4)),
  attributes: (count) => echo(`<a${times(count, (i) => ` a${i}=""`)}/>`),
  namespaces: (count) => echo(`<a${times(count - 1, (i) => ` xmlns:p${i}="urn:${i}"`)}/>`),
  frameBytes: (count) => echo(`<a>é${"x".repeat(count - echo("<a>é</a>").length - 1)}</a>`),
};

describe("limits", () => {
  it("are 32 MiB, 100 levels, 256 attributes and namespaces, and 100 issues", () => {
    const limits = {
      frameBytes: 2 ** 25,
      depth: 100,
      attributes: 256,
      namespaces: 256,
      nameLength: 1000,
    };
    expect(ietf.limits).toEqual({ ...limits, issues: 100 });
  });

  describe.each([
    ["depth", 100],
    ["depth", 1000],
    ["attributes", 3],
    ["attributes", 256],
    ["namespaces", 256],
    ["frameBytes", 1000],
  ])("%s of %i", (limit, count) => {
    const codec = createCodec(profile, { limits: { [limit]: count } });

    it("takes a frame at the limit", () => {
      expect(codec.validate(FRAMES[limit](count))).toEqual([]);
      expect(codec.validate(Buffer.from(FRAMES[limit](count)))).toEqual([]);
    });

    it("refuses one past it, and names the option", () => {
      for (const xml of [FRAMES[limit](count + 1), Buffer.from(FRAMES[limit](count + 1))]) {
        const { message, issues } = codec.inspect(xml);
        expect(message).toBeUndefined();
        expect(issues).toMatchObject([{ code: "limit" }]);
        expect(issues[0].message).toContain(`limits.${limit}`);
      }
    });
  });

  it.each(["depth", "attributes", "frameBytes"])("hold for encode too: %s", (limit) => {
    const count = limit === "frameBytes" ? 1000 : 10;
    const codec = createCodec(profile, { limits: { [limit]: count } });
    const spare = limit === "frameBytes" ? '<?xml version="1.0" encoding="UTF-8"?>'.length : 0;
    const message = (extra: number) => ietf.decode(FRAMES[limit](count - spare + extra));
    expect(codec.validate(message(0))).toEqual([]);
    expect(codec.validate(message(1))).toMatchObject([{ code: "limit" }]);
  });

  it("keep encode from declaring more namespaces than decode takes", () => {
    const codec = createCodec(profile, { limits: { namespaces: 3 } });
    const message = echoMessage({ a: { "@{urn:a}x": "", "@{urn:b}x": "", "@{urn:c}x": "" } });
    expect(codec.validate(message)).toMatchObject([{ code: "limit" }]);
  });

  it("cap the issues, but not what inspect reads", () => {
    const codec = createCodec(profile, { limits: { issues: 5 } });
    const { message, issues } = codec.inspect(command("domain:check", "<name/>".repeat(50)));
    expect([issues.length, message.resource.name.length]).toEqual([5, 50]);
    expect(codec.validate(message)).toHaveLength(5);
  });

  it.each([
    [{ dept: 5 }, 'did you mean "depth"?'],
    [{ depth: 1001 }, "from 1 to 1000"],
    [{ issues: 0 }, "limits.issues is 0"],
    [{ frameBytes: "1MB" }, "expected a whole number"],
  ])("refuse the option %j", (limits, message) => {
    expect(() => createCodec(profile, { limits })).toThrow(message);
  });

  it("refuse what is far past them within a heap of 512 MiB", () => {
    const script = new URL("oversized.ts", import.meta.url).pathname;
    const node = ["--max-old-space-size=512", "--import", "tsx", script];
    const verdicts = JSON.parse(`${execFileSync(process.execPath, node)}`);
    expect(Object.keys(verdicts).length).toBeGreaterThan(5);
    for (const [name, code] of Object.entries(verdicts)) {
      expect(code, name).toBe(name.startsWith("valid") ? "none" : "limit");
    }
  });
});

describe("JSON without an end", () => {
  const cycle: Record<string, unknown> = {};
  cycle.a = [cycle, cycle];
  let deep: unknown = "x";
  let lists: unknown = "x";
  for (let level = 0; level < 100_000; level++) [deep, lists] = [{ a: deep }, [lists]];

  it.each([true, false])("is refused (validate: %s)", (validate) => {
    for (const value of [cycle, deep]) {
      const { issues } = refusal(() => ietf.encode(echoMessage(value), { validate }));
      expect(issues.at(-1).code).toBe("limit");
    }
    const { issues } = refusal(() => ietf.encode(echoMessage({ a: lists }), { validate }));
    expect(issues).toMatchObject([{ code: "wrong-shape" }]);
  });

  it("is refused where a schema leaves it no place", () => {
    const message = example("domain-create");
    message.resource.ns = message.resource;
    expect(refusal(() => ietf.encode(message)).issues[0].code).toBe("unknown-key");
  });
});
