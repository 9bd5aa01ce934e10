// What `run` and `encode` need to know beyond a module's `Message`. It hangs on that type, under a
// key that no value has, so that `Pool<Message>` and `Codec<Message, Resources>` stay whole.
import { modelOf, type Name, usageOf, verbFor } from "@eppjson/core";
import type { JsonSchema } from "../forms/form.js";
import { type Carrier, isVerbless, type Outline } from "../forms/outline.js";
import { type Declaration, verbatim } from "./declarations.js";
import type { FormTypes, TypedMember } from "./form-types.js";

/** Declares the key. Readers find it as the one symbol among the keys of `GreetingMessage`. */
export const TYPING_KEY = "declare const typing: unique symbol;";

/** The commands that a session sends by itself. */
const SESSION_COMMANDS = ["login", "logout"];

/** The type of `GreetingMessage`, with the key added. */
export function withTyping(greeting: JsonSchema): JsonSchema {
  return { allOf: [greeting, verbatim("{ readonly [typing]?: Typing }")] };
}

const required = (key: string, type: string): TypedMember => ({
  key,
  schema: verbatim(type),
  required: true,
});

/** The options that say how an element is sent under one verb. */
function optionsUnder({ key, op }: Carrier, named: boolean, types: FormTypes): JsonSchema {
  const verb = { ...required("verb", JSON.stringify(key)), required: named };
  return types.closed([verb, ...(op ? [op] : [])]);
}

/** Writes the table of the commands that `run` offers. */
class Runs {
  constructor(
    readonly types: FormTypes,
    readonly input: Outline,
    readonly useInput: (name: string) => string,
  ) {}

  #entry(type: string, resource: string, options: JsonSchema, data: string): TypedMember {
    const schema = this.types.closed([
      required("resource", this.useInput(resource)),
      { key: "options", schema: options, required: true },
      required("data", data),
    ]);
    return { key: type, schema, required: true };
  }

  #onObject(type: Name, resource: string, verbs: Carrier[]): TypedMember[] {
    const { types } = this;
    const model = modelOf(types.outline.profile);
    const usage = usageOf(model, type);
    const usual = verbFor(model, type);
    const admitting = verbs.filter((verb) => verb.types.includes(type));
    const exact = types.outline.commands?.verbs ?? [];
    const known = admitting.filter(({ key }) => usage.verbs.includes(key));
    const possible = usual !== undefined && known.length > 0 ? known : admitting;
    if (possible.length === 0) return [];
    const alternatives = exact
      .filter(({ key }) => possible.some((verb) => verb.key === key))
      .map((verb) => optionsUnder(verb, verb.key !== usual, types));
    const options = isVerbless(verbs) ? verbatim("{ op?: string }") : { anyOf: alternatives };

    const answer = types.outline.resources.get(usage.response ?? "");
    const queries = usual === "check" || usual === "info";
    const data = answer ? types.use(answer.name) : queries && types.use("JsonObject");
    const optional = data ? `${data} | undefined` : "undefined";
    return [this.#entry(type, resource, options, data && queries ? data : optional)];
  }

  table(): JsonSchema {
    const { commands, resources, envelopeResources } = this.input;
    const own = [...(commands?.own.keys() ?? [])]
      .filter((type) => !SESSION_COMMANDS.includes(type))
      .map((type) => {
        const { name } = envelopeResources.get(type) as { name: string };
        return this.#entry(type, name, verbatim("{ verb?: never }"), "undefined");
      });
    const verbs = commands?.verbs ?? [];
    const objects = [...resources].flatMap(([type, { name }]) => this.#onObject(type, name, verbs));
    return this.types.closed([...own, ...objects]);
  }
}

/** `Typing` and its table of commands. `useInput` gives the name of an input type, and imports it. */
export function typingDeclarations(
  types: FormTypes,
  input: Outline,
  useInput: (name: string) => string,
): Declaration[] {
  const members = [
    required("message", useInput("Message")),
    required("resources", useInput("Resources")),
    required("runs", "Runs"),
  ];
  return [
    {
      name: "Typing",
      description: "What `run` and coercion take. They find it through `GreetingMessage`.",
      schema: types.closed(members),
    },
    {
      name: "Runs",
      description: "For each command of `run`: its resource, its options and its reply's data.",
      schema: new Runs(types, input, useInput).table(),
    },
  ];
}
