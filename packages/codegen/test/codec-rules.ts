// The rules that docs/generate.md leaves to the codec, recognised from an issue's place.
import { type Codec, type Issue, isObject, modelOf, type Shape } from "@eppjson/core";

const stepsOf = (path: string) =>
  path
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));

function child(shape: Shape | undefined, key: string): Shape | undefined {
  return shape?.fields.find((field) => field.key === key)?.element.shape;
}

/** The shape in which a path starts, and its steps from there. */
function startOf(codec: Codec, message, steps: string[]): [Shape | undefined, string[]] {
  const model = modelOf(codec.profile);
  const part = child(model.envelopes[0].root.shape, message.kind);
  if (steps[0] === "more") {
    return [model.element(message.more[steps[1]]?.type)?.resourceShape, steps.slice(3)];
  }
  if (steps[0] !== "resource") return [part, steps];
  if (steps[1] === "extensions" && steps.length > 3) {
    const [alias, local, ...rest] = steps.slice(2).filter((step) => step !== "#more");
    return [model.element(`${alias}:${local}`)?.shape, rest];
  }
  const typed = model.element(message.type)?.resourceShape ?? child(part, message.type);
  return [typed ?? part, steps.slice(1)];
}

function concernsWildcard(codec: Codec, message, steps: string[]): boolean {
  let [shape, rest] = startOf(codec, message, steps);
  for (const step of [...rest, ""]) {
    if (shape === undefined) return false;
    const open = step.startsWith("@") ? shape.anyAttribute : shape.slots.length > 0;
    if (open && !shape.byKey.has(step)) return true;
    if (!/^\d+$/.test(step)) shape = child(shape, step);
  }
  return false;
}

/** Whether `#order` is at fault, or has put a child where it may not stand. */
function concernsOrder(message, steps: string[], { code }: Issue): boolean {
  if (steps.at(-1) === "#order") return true;
  const parentSteps = steps.slice(0, /^\d+$/.test(steps.at(-1) ?? "") ? -2 : -1);
  const parent = parentSteps.reduce((value, step) => value?.[step], message);
  return code === "misplaced-element" && isObject(parent) && "#order" in parent;
}

/** The documented rule that an issue comes under, if any. */
export function codecRuleOf(codec: Codec, message, issue: Issue): string | undefined {
  const steps = stepsOf(issue.path);
  if (issue.code === "identity") return "identity";
  if (steps.includes("#xml")) return "signed";
  if (concernsOrder(message, steps, issue)) return "order";
  return concernsWildcard(codec, message, steps) ? "wildcard" : undefined;
}

/** Whether a message has one of the documented forms that only the codec takes. */
export function hasCodecOnlyForm(message): boolean {
  const byUri = Object.keys(message.resource?.extensions ?? {}).some((key) => /[:{]/.test(key));
  return byUri || JSON.stringify(message).includes('"@xsi:type":"xs:');
}
