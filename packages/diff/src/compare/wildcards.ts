import { OTHER_NAMESPACE } from "@eppjson/codegen/example";
import { admits, type Wildcard } from "@eppjson/core";
import type { RuleName } from "../rules.js";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";

/** A difference between the wildcards of one place. */
export interface WildcardFinding {
  rule: RuleName;
  message: string;
  /** The version that accepts more. */
  side: Side;
  /** Namespaces, as that version names them, in which it does. */
  uris: string[];
  /** What the other version refuses there: everything, the undeclared or the invalid. */
  refused: "all" | "undeclared" | "invalid";
}

const STRICTNESS = ["skip", "lax", "strict"];

/** The first of some wildcards that admits a namespace. */
export function admitting(wildcards: Wildcard[], uri: string): Wildcard | undefined {
  return wildcards.find((wildcard) => admits(wildcard, uri));
}

function describe(uris: string[]): string {
  if (uris.includes(OTHER_NAMESPACE)) return "other namespaces";
  return uris.map((uri) => uri || "no namespace").join(", ");
}

/** Compares wildcards by what they admit; `what` is "Elements" or "Attributes". */
export function compareWildcards(
  versions: Versions,
  wildcards: Both<Wildcard[]>,
  what: string,
): WildcardFinding[] {
  const named = SIDES.flatMap((side) =>
    wildcards[side]
      .flatMap(({ only, not }) => only ?? not ?? [])
      .map((uri) => (side === "old" ? versions.swap(side, uri) : uri)),
  );
  // One namespace that neither version names stands for all such.
  const samples = [...new Set([OTHER_NAMESPACE, ...named])].map((uri) => {
    const olds = wildcards.old.flatMap(({ only, not }) => only ?? not ?? []);
    const old = olds.find((one) => versions.swap("old", one) === uri) ?? uri;
    const uris = { old, new: uri };
    return { uris, process: both((side) => admitting(wildcards[side], uris[side])?.process) };
  });

  return SIDES.flatMap((side) => {
    const other = otherThan(side);
    const rule = side === "old" ? "wildcard-narrowed" : "wildcard-widened";
    const findings: WildcardFinding[] = [];
    const open = samples.filter(({ process }) => process[side]);
    const uris = open.filter(({ process }) => !process[other]).map(({ uris }) => uris[side]);
    if (uris.length > 0) {
      const verb = side === "old" ? "are no longer" : "are now";
      const message = `${what} of ${describe(uris)} ${verb} admitted.`;
      findings.push({ rule, message, side, uris, refused: "all" });
    }
    const stricter = open.filter(
      ({ process }) =>
        STRICTNESS.indexOf(`${process[other]}`) > STRICTNESS.indexOf(`${process[side]}`),
    );
    if (stricter.length > 0) {
      const { process } = stricter[0];
      const message = `processContents is now ${process.new} (was ${process.old}).`;
      const refused = process[other] === "strict" ? "undeclared" : "invalid";
      findings.push({ rule, message, side, uris: stricter.map(({ uris }) => uris[side]), refused });
    }
    return findings;
  });
}
