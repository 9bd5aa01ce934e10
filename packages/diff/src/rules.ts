import { type Direction, LEVELS, type Level } from "./report.js";

/** A kind of change, and how it is judged. */
export interface Rule {
  command: Level;
  response: Level;
  /** Why it has these levels. */
  reason: string;
  /** Changes of this kind need not alter which documents are valid. */
  keepsValidity?: true;
}

const rule = (command: Level, response: Level, reason: string): Rule => {
  return { command, response, reason };
};
const aside = (command: Level, response: Level, reason: string): Rule => {
  return { command, response, reason, keepsValidity: true };
};
const narrowed = (what: string): Rule => rule("breaking", "info", `${what} are now refused.`);
const widened = (what: string): Rule => rule("info", "warning", `Readers may now meet ${what}.`);

/** Every rule, in the order of a report. docs/diff.md lists them, and a test keeps the two alike. */
export const RULES = {
  "namespace-changed": aside(
    "warning",
    "warning",
    "Frames and the login must name the new URI. All else is judged as if they did.",
  ),
  "namespace-removed": rule("breaking", "breaking", "None of its elements can be used any more."),
  "namespace-added": rule("info", "info", "It is used only by clients that ask for it at login."),
  "alias-changed": aside(
    "warning",
    "warning",
    "The XML is the same, but JSON has the alias in types and keys until it is pinned.",
  ),

  "element-removed": rule("breaking", "breaking", "Senders are refused; readers lose a field."),
  "attribute-removed": rule("breaking", "breaking", "Senders are refused; readers lose a field."),
  "required-element-added": rule("breaking", "warning", "Senders lack it; readers gain a field."),
  "required-attribute-added": rule("breaking", "warning", "Senders lack it; readers gain a field."),
  "element-added": rule("info", "warning", "Senders can ignore it; readers gain a field."),
  "attribute-added": rule("info", "warning", "Senders can ignore it; readers gain a field."),
  "became-required": rule("breaking", "info", "Senders that leave it out are refused."),
  "became-optional": rule("info", "breaking", "Readers can no longer count on the field."),
  "count-narrowed": narrowed("Some numbers of occurrences"),
  "count-widened": widened("more occurrences, or fewer"),
  "became-list": rule("warning", "breaking", "Old XML stays valid, but its JSON is now a list."),
  "became-single": rule("breaking", "breaking", "Repeats are refused, and the JSON is no list."),
  "order-changed": rule("breaking", "warning", "XML in the old order is refused; JSON has none."),
  "order-relaxed": widened("children in another order, and `#order`"),
  "choice-narrowed": narrowed("Some combinations of children"),
  "choice-widened": widened("children together that used to exclude each other"),
  "dependency-added": rule("breaking", "info", "Children that were enough now need another."),
  "dependency-removed": rule("info", "breaking", "A child that came with others may be absent."),
  "text-removed": rule("breaking", "breaking", "Senders are refused; readers lose the text."),
  "text-added": rule("info", "warning", "Senders can ignore it; readers gain a text."),
  "required-text-added": rule("breaking", "warning", "Senders lack it; readers gain a text."),
  "wildcard-narrowed": narrowed("Some undeclared elements or attributes"),
  "wildcard-widened": widened("more undeclared elements or attributes"),

  "type-changed": rule("breaking", "breaking", "Old values are refused, and others appear."),
  "type-narrowed": narrowed("Some values"),
  "type-widened": widened("more values of the same kind"),
  "type-generalized": rule("info", "breaking", "Readers may meet values of another kind."),
  "enum-value-removed": narrowed("Commands with this value"),
  "enum-value-added": widened("a value that they do not know"),
  "enumeration-added": narrowed("Values outside the list"),
  "enumeration-removed": widened("values outside the list"),
  "length-narrowed": narrowed("Values of some lengths"),
  "length-widened": widened("longer or shorter values"),
  "range-narrowed": narrowed("Values beyond the new bound"),
  "range-widened": widened("values beyond the old bound"),
  "digits-narrowed": narrowed("Numbers with more digits"),
  "digits-widened": widened("numbers with more digits"),
  "pattern-narrowed": narrowed("Some texts"),
  "pattern-widened": widened("texts of a new form"),
  "pattern-changed": rule("breaking", "warning", "Some texts are refused, and others appear."),
  "fixed-value-added": narrowed("All other values"),
  "fixed-value-removed": widened("other values"),
  "fixed-value-changed": rule("breaking", "warning", "The one old value is refused."),
  "default-changed": aside("warning", "warning", "The same frame now means something else."),
  "default-removed": rule("breaking", "warning", "The element may no longer be left empty."),
  "default-added": rule("info", "breaking", "Readers may meet an empty value."),
  "nillable-removed": narrowed("Elements with `xsi:nil`"),
  "nillable-added": rule("info", "breaking", "Readers may meet an element without its value."),
  "subtype-removed": narrowed("Elements that name it in `xsi:type`"),
  "subtype-added": widened("another `xsi:type`"),
  "constraint-added": narrowed("Repeated keys or dangling references"),
  "constraint-removed": widened("repeated keys or dangling references"),
  undecided: rule(
    "warning",
    "warning",
    "The definitions differ, and neither a witness nor a proof that there is none was found.",
  ),

  "shape-widened": aside("info", "breaking", "The JSON may have a second type at this key."),
  "shape-changed": aside("warning", "breaking", "The JSON has another type at this key."),
  "key-changed": aside("warning", "breaking", "The same XML has another key in JSON."),
  "white-space-changed": aside("info", "info", "The same text may decode with other spaces."),
} satisfies Record<string, Rule>;

/** The name of a rule. */
export type RuleName = keyof typeof RULES;

/** The level of a rule in a direction: where that is unknown, the higher of the two. */
export function levelOf(name: RuleName, direction: Direction): Level {
  const { command, response } = RULES[name];
  if (direction !== "unknown") return RULES[name][direction];
  return LEVELS.find((level) => level === command || level === response) as Level;
}
