import type { TreeNode } from "@eppjson/codegen/example";
import { indexOf } from "@eppjson/core";
import type { RuleName } from "../rules.js";
import { otherThan, SIDES, type Side } from "../sides.js";
import type { Content, Member } from "./content.js";
import type { Draft, Finding } from "./finding.js";
import { Languages } from "./language.js";

/** Why a version refuses some children, with the two that show it best. */
type Cause =
  | { kind: "order"; first: Member; second: Member }
  | { kind: "dependency"; missing: Member[] }
  | { kind: "choice"; surplus?: Member };

const RULES_BY_CAUSE: Record<Cause["kind"], Record<Side, RuleName>> = {
  order: { old: "order-changed", new: "order-relaxed" },
  dependency: { old: "dependency-added", new: "dependency-removed" },
  choice: { old: "choice-narrowed", new: "choice-widened" },
};

/** The first child that a version cannot take where it stands, and one that it must precede. */
function misplaced(languages: Languages, side: Side, word: Member[]): Cause | undefined {
  const index = (member: Member): number => indexOf(member.leaves[side][0]);
  const sorted = word.toSorted((a, b) => index(a) - index(b));
  if (sorted.every((member, i) => member === word[i]) || !languages.accepts(side, sorted))
    return undefined;
  const at = word.findIndex((member, i) => i > 0 && index(member) < index(word[i - 1]));
  return { kind: "order", first: word[at], second: word[at - 1] };
}

function causeOf(languages: Languages, refusing: Side, word: Member[]): Cause {
  const accepts = (other: Member[]): boolean => languages.accepts(refusing, other);
  const order = misplaced(languages, refusing, word);
  if (order) return order;
  if (languages.acceptsAmongMore(refusing, word)) {
    const missing = languages.content.members.filter((member) =>
      [...word, member].some((_, at) => accepts(word.toSpliced(at, 0, member))),
    );
    return { kind: "dependency", missing };
  }
  return { kind: "choice", surplus: word.findLast((_, at) => accepts(word.toSpliced(at, 1))) };
}

function describe(content: Content, cause: Cause, side: Side, word: Member[]): string {
  const labels = (members: Member[], joint: string): string =>
    [...new Set(members)].map(({ label }) => label).join(joint);
  if (cause.kind === "order") {
    const [first, second] = [cause.first.label, cause.second.label];
    return side === "old"
      ? `${first} must now come before ${second}.`
      : `${second} may now come before ${first}.`;
  }
  // Children that are always there say nothing about the change.
  const optional = word.filter((member) => content.count(content.terms[side], member)[0] === 0);
  const verb = side === "old" ? "may no longer" : "may now";
  const children = word.map(({ label }) => label).join(", ");
  const listing = children ? `The children ${verb} be ${children}.` : `It ${verb} be empty.`;
  if (cause.kind === "dependency") {
    const { missing } = cause;
    if (missing.length === 0 || missing.some((member) => word.includes(member))) return listing;
    const needed = labels(missing, ", ").replace(/, (?!.*, )/, " or ");
    const condition = optional.length > 0 ? ` beside ${labels(optional, " and ")}` : "";
    return `${needed} is ${side === "old" ? "now" : "no longer"} required${condition}.`;
  }
  const involved = new Set([...optional, ...(cause.surplus ? [cause.surplus] : [])]);
  return involved.size > 1 ? `${labels([...involved], " and ")} ${verb} occur together.` : listing;
}

function compareFrom(languages: Languages, side: Side): Finding[] {
  const { content } = languages;
  const { element, shape } = content.subject[side];
  let { words, complete } = languages.search(side, "shortest");
  if (!complete && words.length === 0) ({ words } = languages.search(side, "deepest"));
  const findings = new Map<Cause["kind"], Finding>();
  for (const word of words) {
    const common = word.filter((member) => languages.compares(member));
    const cause = causeOf(languages, otherThan(side), common);
    const children = word.map(({ leaves }) => leaves[side][0]);
    const draft: Draft = {
      side,
      build: (builder) => builder.element(element, { shape, children }),
    };
    const refuses = (instance: TreeNode): boolean => {
      const present = content.childrenOf(instance).filter((member) => languages.compares(member));
      if (side === "new" || !languages.accepts("old", present)) return false;
      if (languages.accepts("new", present) || !languages.isWithinCounts(present)) return false;
      const { kind } = causeOf(languages, "new", present);
      return kind === cause.kind || !findings.has(kind);
    };
    const rule = RULES_BY_CAUSE[cause.kind][side];
    const message = describe(content, cause, side, common);
    const finding = findings.get(cause.kind) ?? { rule, message, drafts: [], refuses };
    if (finding.drafts.length < 4) finding.drafts.push(draft);
    findings.set(cause.kind, finding);
  }
  if (complete || findings.size > 0) return [...findings.values()];
  const message = "The children are arranged otherwise. Whether that matters could not be decided.";
  return [{ rule: "undecided", message, drafts: [] }];
}

/** The differences in the order of children, in their choices and in which need which. */
export function compareArrangement(content: Content): Finding[] {
  if (content.members.length === 0) return [];
  const languages = new Languages(content);
  if (languages.alike) return [];
  const findings = SIDES.flatMap((side) => compareFrom(languages, side));
  // A new order that refuses the old one is one change.
  const reordered = findings.some(({ rule }) => rule === "order-changed");
  return findings.filter(({ rule }) => !reordered || rule !== "order-relaxed");
}
