import { Builder, settleIdentities, type TreeNode, writeTree } from "@eppjson/codegen/example";
import { type Codec, type Issue, type Leaf, refusalOf } from "@eppjson/core";
import type { Draft } from "./compare/finding.js";
import type { Witness } from "./report.js";
import { RULES } from "./rules.js";
import { type Both, otherThan } from "./sides.js";
import type { Sighting } from "./sightings.js";
import type { Versions } from "./versions.js";

/** How many places of a change are tried for a witness that shows it alone. */
const PLACES_TRIED = 6;

/** Why a version refuses a document; nothing for a valid one. */
export function issuesOf(codec: Codec, xml: string): Issue[] {
  return refusalOf(codec, xml)?.issues ?? [];
}

/** The smallest document that holds a draft at a sighting's place. */
function documentOf(
  versions: Versions,
  { way }: Sighting,
  { side, build }: Draft,
): string | undefined {
  const builder = new Builder(versions.models[side]);
  let node: TreeNode | undefined = build(builder);
  for (const { from, link } of way.toReversed()) {
    const { element, shape } = from.subject[side];
    const wanted = (leaf: Leaf): boolean => from.content.memberOf(leaf) === link.member;
    if (node && link.member) node = builder.around(element, wanted, node, { shape });
  }
  if (!node) return undefined;
  settleIdentities(builder.model, node);
  return writeTree(builder.model, node);
}

/**
 * A document that both codecs have confirmed as a witness, with its place. Best is one from the
 * side that suffers, which the other version refuses for the fewest reasons.
 */
export function findWitness(
  versions: Versions,
  codecs: Both<Codec>,
  sightings: Sighting[],
): { witness: Witness; sighting: Sighting } | undefined {
  let best: { witness: Witness; sighting: Sighting; flaws: number } | undefined;
  for (const sighting of sightings.slice(0, PLACES_TRIED)) {
    const { finding, direction, level, uri } = sighting;
    if (best && level !== best.sighting.level) break;
    const sends =
      direction === "unknown" ? RULES[finding.rule].command === level : direction === "command";
    const preferred = sends ? "old" : "new";
    for (const draft of finding.drafts) {
      const { side } = draft;
      const xml = documentOf(versions, sighting, draft);
      if (xml === undefined || issuesOf(codecs[side], xml).length > 0) continue;
      const refusals = issuesOf(codecs[otherThan(side)], versions.swapDocument(side, xml, uri));
      // A removal is shown by what is removed, and an addition by what is added or now missing.
      const first = side === finding.drafts[0].side;
      const suits = finding.rule.endsWith("-removed") ? first : side === preferred;
      const flaws = Math.min(refusals.length, 9) - 1 + (suits ? 0 : 10);
      if (refusals.length === 0 || (best && flaws >= best.flaws)) continue;
      best = { witness: { xml, validIn: side }, sighting, flaws };
      if (flaws === 0) return best;
    }
  }
  return best;
}
