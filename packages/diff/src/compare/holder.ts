import { type Builder, type TreeNode, take, validTexts } from "@eppjson/codegen/example";
import type { Datatype, Model } from "@eppjson/core";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import { type Finding, quoted } from "./finding.js";
import { type ValueFinding, ValuePair } from "./value-pair.js";
import { compareValueTypes } from "./values.js";

/** What an element or an attribute declares about its value. */
export interface Holding {
  datatype: Datatype;
  /** The name of its simple type. */
  type: string;
  fixed?: string;
  default?: string;
}

/** An element's text or one of its attributes, in both versions. */
export interface Holder extends Both<Holding> {
  /** The attribute's key; absent for the text. */
  key?: string;
  /** An instance of the element, with a text in this place. */
  build(side: Side, builder: Builder, text: string): TreeNode;
  /** The text in this place of an instance. */
  read(instance: TreeNode): string | undefined;
}

/** The named type that a type's facets go back to. */
function originOf(model: Model, name: string): string | undefined {
  const base = model.type(name)?.base;
  if (name.startsWith("xs:") || base === undefined) return undefined;
  return originOf(model, base) ?? (name.includes("/") ? undefined : name);
}

function isSame(pair: ValuePair, side: Side, text: string, other: string): boolean {
  const type = pair.types[otherThan(side)];
  const [a, b] = [pair.translate(side, text), other].map((one) => type.read(one, false));
  if (typeof a !== "string" || typeof b !== "string") return text === other;
  return type.identity(a) === type.identity(b);
}

function compareFixed(pair: ValuePair, fixed: Both<string | undefined>): ValueFinding[] {
  const allows = (side: Side, text: string): boolean => {
    const only = fixed[otherThan(side)];
    return only === undefined ? !pair.separates(side, text) : isSame(pair, side, text, only);
  };
  const texts = both((side) => {
    const values = validTexts(pair.versions.models[side], pair.types[side]);
    const own = fixed[side];
    return (own === undefined ? take(values, 10) : [own]).find((text) => !allows(side, text));
  });
  if (texts.old === undefined && texts.new === undefined) return [];
  const explains = (side: Side, text: string): boolean => !allows(side, text);
  const [was, is] = [quoted([fixed.old ?? ""]), quoted([fixed.new ?? ""])];
  if (fixed.old === undefined) {
    return [
      { rule: "fixed-value-added", message: `The value must now be ${is}.`, texts, explains },
    ];
  }
  const rule = texts.old === undefined ? "fixed-value-removed" : "fixed-value-changed";
  const now =
    fixed.new === undefined ? `need no longer be ${was}` : `must now be ${is} (was ${was})`;
  return [{ rule, message: `The value ${now}.`, texts, explains }];
}

/** An element that is empty has its default; an attribute has it when it is absent. */
function compareDefaults(pair: ValuePair, holder: Holder): ValueFinding[] {
  const implied = both((side) => holder[side].fixed ?? holder[side].default);
  const { old, new: next } = implied;
  if (old === undefined || next === undefined ? old === next : isSame(pair, "old", old, next)) {
    return [];
  }
  const now = next === undefined ? "none" : quoted([next]);
  const message = `The default is now ${now} (was ${old === undefined ? "none" : quoted([old])}).`;
  const empty = both((side) => implied[side] !== undefined || pair.accepts(side, ""));
  if (holder.key !== undefined || empty.old === empty.new) {
    return [{ rule: "default-changed", message, texts: {}, explains: () => false }];
  }
  const rule = empty.old ? "default-removed" : "default-added";
  const texts = { [empty.old ? "old" : "new"]: "" };
  return [{ rule, message, texts, explains: (_, text) => text === "" }];
}

/** The differences in the value of an element or of an attribute. */
export function compareHolder(versions: Versions, holder: Holder): Finding[] {
  const pair = new ValuePair(
    versions,
    both((side) => holder[side].datatype),
  );
  const fixed = both((side) => holder[side].fixed);
  const free = fixed.old === undefined && fixed.new === undefined;
  const values = free ? compareValueTypes(versions, pair.types) : compareFixed(pair, fixed);
  const defaults = !free && values.length > 0 ? [] : compareDefaults(pair, holder);
  const typed = both((side) => pair.types[side].typed);
  if (versions.style === "typed" && typed.old !== typed.new) {
    const message = `In JSON the value is now a ${typed.new} (was a ${typed.old}).`;
    values.push({ rule: "shape-changed", message, texts: {}, explains: () => false });
  }

  const origins = both((side) => originOf(versions.models[side], holder[side].type));
  const isImplied = (side: Side, text: string): boolean =>
    text === "" && holder.key === undefined && (fixed[side] ?? holder[side].default) !== undefined;
  return [...values, ...defaults].map((finding) => {
    const { rule, message, texts } = finding;
    const ofType = free && values.includes(finding);
    const sides = SIDES.filter((side) => texts[side] !== undefined);
    return {
      rule,
      message,
      key: holder.key,
      origin: ofType ? (origins.old ?? origins.new) : undefined,
      // Where a default stands in for the empty text, the type's view of that text may not matter.
      tentative: ofType && sides.some((side) => isImplied(otherThan(side), texts[side] as string)),
      drafts: sides.flatMap((side) => {
        const text = texts[side] as string;
        return (isImplied(otherThan(side), text) ? [text, " "] : [text]).map((one) => {
          return { side, build: (builder: Builder) => holder.build(side, builder, one) };
        });
      }),
      refuses(instance) {
        const text = holder.read(instance);
        if (text === undefined || isImplied("new", text)) return false;
        return finding.explains("old", text) && (!ofType || pair.separates("old", text));
      },
    };
  });
}
