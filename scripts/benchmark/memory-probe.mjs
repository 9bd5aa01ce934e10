// Measures the heap, away from the benchmark's own garbage. Reads `{profile, frames}` as JSON.
import { readFileSync } from "node:fs";
import { createCodec } from "../../dist/index.js";

const { profile, frames } = JSON.parse(readFileSync(0, "utf8"));
const codec = createCodec(profile, { specialise: true });

/** Large strings that came from a buffer lie outside the heap, so both are counted. */
function inUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

const probes = {
  million() {
    return Array.from({ length: 10 }, () => {
      for (let i = 0; i < 100_000; i++) codec.encode(codec.decode(frames[i % frames.length]));
      return inUse();
    });
  },

  kept() {
    const largeFrames = 100;
    const keep = (i) => {
      const xml = frames[0].replace(">example.", `>a-name-of-some-length-${i}.`);
      return codec.decode(xml).resource.name;
    };
    keep(-1);
    const before = inUse();
    const names = Array.from({ length: largeFrames }, (_, i) => keep(i));
    const keptBytes = inUse() - before;
    return { largeFrames: names.length, frameBytes: frames[0].length, keptBytes };
  },

  size() {
    const before = inUse();
    const { rss } = process.memoryUsage();
    const message = codec.decode(frames[0]);
    const messageBytes = inUse() - before;
    Buffer.byteLength(codec.encode(message));
    return { messageBytes, peakBytes: process.resourceUsage().maxRSS * 1024 - rss };
  },
};

console.log(JSON.stringify(probes[process.argv[2]]()));
