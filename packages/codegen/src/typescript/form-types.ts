// json-schema-to-typescript ignores `if`, `not` and `required` within `anyOf`, so the published
// schemas would give loose types. It is given these instead, which say the same in ways it knows.
import { type Alternative, countOf, keysOf, OPEN_KEY, simplify } from "../forms/alternatives.js";
import {
  type Definition,
  type Form,
  type JsonSchema,
  literals,
  type Member,
  type ObjectForm,
  type Reference,
} from "../forms/form.js";
import type { Outline } from "../forms/outline.js";
import { commentText, type Declaration, verbatim } from "./declarations.js";

/** Beyond this, a list's least length is not spelled out as a tuple. */
const LONGEST_TUPLE = 8;
/** The choices of one object multiply; those that would pass this are left to the validators. */
const MOST_COMBINATIONS = 256;

const NEVER = verbatim("never");

/** The generic types that the others use. */
export const SUPPORT: Declaration[] = [
  {
    name: "Nested",
    parameters: "<T>",
    description: "A resource within another, where it has no `extensions` of its own.",
    schema: verbatim('{ [K in keyof T as Exclude<K, "extensions">]: T[K] }'),
  },
];

/** A plain `string` or `number` is written where it is used, since a name would only hide it. */
export function isDeclared({ form }: Definition): boolean {
  return form.kind !== "value" || form.literals !== undefined;
}

const isLoose = (form: Form): boolean =>
  form.kind === "value" && form.type !== "string" && form.type !== "null";

/** A choice among declared keys alone; undefined where that leaves nothing to choose. */
function declaredChoice(choice: Alternative[]): Alternative[] | undefined {
  const declared = simplify(
    choice.map((alternative) => new Map([...alternative].filter(([key]) => key !== OPEN_KEY))),
  );
  return declared.length === 1 ? undefined : declared;
}

/** TypeScript lets one object of a union have another's keys, unless it rules them out. */
function exclusive(forms: Form[]): Form[] {
  const keysIn = (form: Form): string[] =>
    form.kind === "object" ? form.members.map(({ key }) => key) : [];
  const keys = [...new Set(forms.flatMap(keysIn))];
  return forms.map((form) => {
    if (form.kind !== "object" || form.openChildren || form.openAttributes) return form;
    const foreign = keys.filter((key) => !keysIn(form).includes(key));
    const absent = foreign.map((key) => ({ key, form: literals() }));
    return { ...form, members: [...form.members, ...absent] };
  });
}

/** Writes the forms of one file, and notes which names they use. */
export class FormTypes {
  readonly used = new Set<string>();

  constructor(readonly outline: Outline) {}

  /** What a type is called in these files. */
  nameOf(name: string): string {
    return name;
  }

  /** The name of a type, for use in TypeScript text. */
  use(name: string): string {
    this.used.add(name);
    return this.nameOf(name);
  }

  /** A list of any length, whose items' type has a name. */
  listOf(name: string): JsonSchema {
    return verbatim(`${name}[]`);
  }

  /** The type of a form. */
  of(form: Form): JsonSchema {
    switch (form.kind) {
      case "reference":
        return this.#reference(form);
      case "value":
        if (form.type === "Date") return verbatim("Date");
        if (form.literals === undefined) return { type: form.type };
        return form.literals.length > 0 ? { enum: form.literals } : NEVER;
      case "list":
        if (form.max === 0) return verbatim("[]");
        return {
          type: "array",
          items: this.of(form.item),
          ...(form.min > 0 && { minItems: form.min > LONGEST_TUPLE ? 1 : form.min }),
        };
      case "union":
        if (form.forms.length === 0) return NEVER;
        return { anyOf: exclusive(form.forms).map((one) => this.of(one)) };
      case "object":
        return this.#object(form);
      case "json":
        return verbatim(this.use("JsonObject"));
    }
  }

  /** An object of some members, and of further properties that are typed already. */
  closed(members: (Member | TypedMember)[]): JsonSchema {
    const properties = members.map((member) => {
      const schema = this.typeOf(member);
      const doc = "schema" in member ? member.doc : this.#docOf(member);
      return [member.key, doc ? { ...schema, description: commentText(doc) } : { ...schema }];
    });
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      required: members.filter(({ required }) => required).map(({ key }) => key),
      additionalProperties: false,
    };
  }

  /** The type of one key. */
  protected typeOf(member: Member | TypedMember): JsonSchema {
    return "schema" in member ? member.schema : this.of(member.form);
  }

  #definition({ name }: Reference): Definition {
    return this.outline.definitions.get(name) as Definition;
  }

  #reference(reference: Reference): JsonSchema {
    const definition = this.#definition(reference);
    if (!isDeclared(definition)) return this.of(definition.form);
    const name = this.use(reference.name);
    return verbatim(reference.nested ? `${this.use("Nested")}<${name}>` : name);
  }

  /** A member's documentation, with the limits that its type cannot express. */
  #docOf({ form, doc }: Member): string | undefined {
    const each = form.kind === "list" ? form.item : form;
    // An input's numbers and dates stand beside the definition of its text.
    const loose = each.kind === "union" && each.forms.slice(1).every(isLoose);
    const item = (loose && each.forms[0]) || each;
    const definition = item.kind === "reference" ? this.#definition(item) : undefined;
    const plain = definition && !isDeclared(definition) ? definition : undefined;
    const limits = [
      form.kind === "list" && form.min > LONGEST_TUPLE && `At least ${form.min} items.`,
      form.kind === "list" && form.max > 0 && form.max < Infinity && `At most ${form.max} items.`,
    ];
    const parts = [
      doc,
      doc ? plain?.summary : plain?.description,
      limits.filter(Boolean).join(" "),
    ];
    return parts.filter(Boolean).join("\n\n");
  }

  #alternative(alternative: Alternative, members: Member[]): JsonSchema {
    const present = members.flatMap((member): Member[] => {
      const [min, max] = countOf(alternative, member.key);
      const form = member.form.kind === "list" ? { ...member.form, min, max } : member.form;
      return max > 0 ? [{ ...member, form, required: min > 0 }] : [];
    });
    const absent = members.filter(({ key }) => countOf(alternative, key)[1] === 0);
    return this.closed([...present, ...absent.map(({ key }) => ({ key, schema: NEVER }))]);
  }

  #object(form: ObjectForm): JsonSchema {
    const { members, openChildren, openAttributes, openNamespaces } = form;
    let combinations = 1;
    const choices = (form.choices ?? [])
      .flatMap((choice) => [declaredChoice(choice)].filter((one) => one !== undefined))
      .filter((choice) => {
        combinations *= choice.length;
        return combinations <= MOST_COMBINATIONS;
      });
    if (choices.some((choice) => choice.length === 0)) return NEVER;

    const parts: JsonSchema[] = [];
    const chosen = choices.flatMap(keysOf);
    const common = members.filter(({ key }) => !chosen.includes(key));
    if (openChildren) {
      // An index signature must cover every declared key, so all of them stand beside it.
      parts.push({ ...this.closed(members), additionalProperties: this.of(openChildren) });
    } else if (common.length > 0) {
      parts.push(this.closed(common));
    }
    for (const choice of choices) {
      const own = members.filter(({ key }) => keysOf(choice).includes(key));
      parts.push({ anyOf: choice.map((alternative) => this.#alternative(alternative, own)) });
    }
    if (openAttributes && !openChildren) {
      const value = this.outline.style === "flat" ? "string" : "string | number | boolean";
      parts.push(verbatim(`{ [attribute: \`@\${string}\`]: ${value} | undefined }`));
    }
    if (openNamespaces) {
      const key = `\`\${string}:\${string}\` | \`{\${string}}\``;
      parts.push(
        verbatim(`{ [namespace: ${key}]: ${this.of(openNamespaces).tsType} | undefined }`),
      );
    }
    // `{}` would take any value.
    return parts.length > 1 ? { allOf: parts } : (parts[0] ?? verbatim("Record<string, never>"));
  }
}

/** A key whose type has no form: a type parameter, or TypeScript text. */
export interface TypedMember {
  key: string;
  schema: JsonSchema;
  required?: boolean;
  doc?: string;
}
