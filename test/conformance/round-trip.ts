import { deepStrictEqual } from "node:assert";
import { contentDifference } from "../support/same-content.js";
import { refusalOf } from "./libxml2-departures.js";
import type { Registry } from "./registries.js";
import { rule } from "./trials.js";

/** A valid frame comes back valid and whole, in both styles, compact and indented. */
export function checkRoundTrip(registry: Registry, xml: string): void {
  for (const codec of [registry.flat, registry.typed]) {
    const byValue = codec.style === "typed";
    const message = codec.decode(xml);
    deepStrictEqual(codec.inspect(xml), { message, issues: [] });
    for (const pretty of [false, true]) {
      const back = codec.encode(JSON.parse(JSON.stringify(message)), { pretty });
      rule("libxml2 refuses what encode wrote", refusalOf(registry, back));
      const { vocabulary } = registry;
      rule("The content changed", contentDifference(xml, back, { vocabulary, byValue }));
      deepStrictEqual(codec.decode(back), message);
    }
  }
}
