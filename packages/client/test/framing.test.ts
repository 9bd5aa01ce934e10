import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FrameSplitter, toDataUnit } from "../src/framing.js";

describe("framing", () => {
  it("counts bytes, the header's own included", () => {
    expect([...toDataUnit("é😀")]).toEqual([0, 0, 0, 10, 0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80]);
  });

  it("finds the same frames however the stream is split or joined", () => {
    const texts = fc.array(fc.string({ unit: "grapheme", minLength: 1 }), { minLength: 1 });
    const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
    const property = fc.property(texts, sizes, (frames, cuts) => {
      const stream = Buffer.concat(frames.map(toDataUnit));
      const splitter = new FrameSplitter(1000);
      const found = [];
      for (let at = 0, turn = 0; at < stream.length; at += cuts[turn++ % cuts.length]) {
        splitter.push(stream.subarray(at, at + cuts[turn % cuts.length]));
        for (let frame = splitter.next(); frame; frame = splitter.next()) found.push(`${frame}`);
      }
      expect(found).toEqual(frames);
      expect(splitter.holdsBytes).toBe(false);
    });
    fc.assert(property, { seed: 5734, numRuns: 300 });
  });

  it.each([0, 3, 4, 1005, 2 ** 32 - 1])("refuses the length %d from the header alone", (length) => {
    const splitter = new FrameSplitter(1000);
    const header = Buffer.alloc(4);
    header.writeUInt32BE(length);
    splitter.push(header);
    expect(() => splitter.next()).toThrow(`says ${length} bytes, expected 5 to 1004`);
  });
});
