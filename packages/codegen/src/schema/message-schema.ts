import { aliasOf, type Name } from "@eppjson/core";
import { literally } from "../forms/facets.js";
import {
  type Definition,
  type JsonSchema,
  literals,
  type Member,
  STRING,
  takesEmptyObject,
} from "../forms/form.js";
import {
  type Carrier,
  type Commands,
  constant,
  isVerbless,
  type Outline,
  type Responses,
} from "../forms/outline.js";
import { patternKeywords } from "../patterns/keywords.js";
import {
  allOf,
  EMPTY_LIST,
  having,
  type Locate,
  objectSchema,
  type Subschema,
  schemaOf,
  WITHOUT_EXTENSIONS,
  when,
} from "./form-schema.js";

// Messages are told apart with `if`, since `anyOf` would report a mistake once for each branch.

const RESOURCE: Member = { key: "resource", form: { kind: "json" } };

function typeSchema(carriers: Carrier[]): Subschema {
  const types = [...new Set(carriers.flatMap((carrier) => carrier.types))].sort();
  const declared = types.length > 0 && { type: "string", enum: types };
  if (!carriers.some(({ lax }) => lax)) return declared;
  return { anyOf: [declared, { type: "string", ...patternKeywords(["\\{.*\\}[^{}:]+"]) }] };
}

function resourceByType({ resources, definitions }: Outline, locate: Locate): JsonSchema {
  const names = [...resources.keys()];
  const rule = (name: Name): JsonSchema => {
    const definition = definitions.get(resources.get(name)?.name as string) as Definition;
    const { properties, required } = having("resource", { $ref: locate(definition.name) });
    // An absent resource stands for an empty one.
    const demand = takesEmptyObject(definition.form) ? { properties } : { properties, required };
    return when(having("type", { const: name }), demand);
  };
  const byNamespace = [...new Set(names.map(aliasOf))].map((alias) => {
    const own = names.filter((name) => aliasOf(name) === alias);
    return when(having("type", { enum: own }), allOf(own.map(rule)));
  });
  const description = "An object whose `resource` is the one that its `type` names.";
  return { description, type: "object", ...allOf(byNamespace) };
}

/** A message around the objects of one of some carriers. */
function carrying(carriers: Carrier[], members: Member[], locate: Locate): JsonSchema {
  const schema = objectSchema({ kind: "object", members }, locate);
  const type = typeSchema(carriers);
  const further = {
    $ref: locate("ResourceByType"),
    type: "object",
    properties: { type, resource: WITHOUT_EXTENSIONS },
    required: ["type"],
    additionalProperties: false,
  };
  const several = carriers.some((carrier) => carrier.several);
  const more = several ? { type: "array", items: further } : EMPTY_LIST;
  const properties = { ...(schema.properties as JsonSchema), type, more };
  return { ...schema, properties, allOf: [{ $ref: locate("ResourceByType") }] };
}

function namedAfter(verbs: string[]): JsonSchema {
  const pattern = `(?:^|[:}])(?:${verbs.map(literally).join("|")})$`;
  return having("type", { type: "string", pattern });
}

/** `verb` is there only where it is not the element's name, and `op` goes with its verb. */
function verbRules(verbs: Carrier[], locate: Locate): JsonSchema[] {
  const using = ({ key }: Carrier): JsonSchema => ({
    anyOf: [having("verb", { const: key }), { ...namedAfter([key]), not: having("verb") }],
  });
  const rules = [when({ not: namedAfter(verbs.map(({ key }) => key)) }, having("verb"))];
  const everyType = JSON.stringify(typeSchema(verbs));
  for (const verb of verbs) {
    rules.push(
      when(namedAfter([verb.key]), { properties: { verb: { not: { const: verb.key } } } }),
    );
    const type = typeSchema([verb]);
    if (JSON.stringify(type) !== everyType) rules.push(when(using(verb), { properties: { type } }));
    if (!verb.none && verbs.some(({ none }) => none)) rules.push(when(using(verb), having("type")));
    if (!verb.op) continue;
    const op = schemaOf(verb.op.form, locate);
    rules.push(when(using(verb), verb.op.required ? having("op", op) : { properties: { op } }));
  }
  const operated = verbs.filter(({ op }) => op).map(using);
  const without = { properties: { op: false } };
  return [...rules, operated.length > 0 ? when({ not: { anyOf: operated } }, without) : without];
}

function objectCommand({ verbs, members }: Commands, locate: Locate): JsonSchema {
  const required = !verbs.some(({ none }) => none);
  const keys: Member[] = [
    constant("kind", "command"),
    { key: "type", form: literals(), required },
    { key: "verb", form: literals(...verbs.map(({ key }) => key)) },
    { key: "op", form: STRING },
    RESOURCE,
    ...members,
  ];
  const schema = carrying(verbs, keys, locate);
  const rules = isVerbless(verbs) ? [] : verbRules(verbs, locate);
  const description = "A command on an object.";
  return { description, ...schema, allOf: [...(schema.allOf as JsonSchema[]), ...rules] };
}

function commandSchemas(commands: Commands, locate: Locate): Record<string, JsonSchema> {
  const other: Subschema = commands.verbs.length > 0 && { $ref: locate("ObjectCommand") };
  const own = [...commands.own].map(([type, { name }]) =>
    when(having("type", { const: type }), { $ref: locate(name) }),
  );
  const isOwn = having("type", own.length > 0 && { enum: [...commands.own.keys()] });
  const description = "A frame that holds `<command>`.";
  return {
    CommandMessage: { description, type: "object", ...when(isOwn, allOf(own), other) },
    ...(other && { ObjectCommand: objectCommand(commands, locate) }),
  };
}

function responseSchemas(responses: Responses, locate: Locate): Record<string, JsonSchema> {
  const { plain, data, members } = responses;
  const description = "A frame that holds `<response>`.";
  const without = { $ref: locate(plain.name) };
  if (!data) return { ResponseMessage: { description, ...without } };
  const keys = [constant("kind", "response"), constant("type", ""), RESOURCE];
  const choice = when(having("type"), { $ref: locate("DataResponse") }, without);
  return {
    ResponseMessage: { description, type: "object", ...choice },
    DataResponse: {
      description: "A response with `<resData>`.",
      ...carrying([data], [...keys, ...members], locate),
    },
  };
}

/** The definitions that choose among the forms of a message. `Message` is the whole. */
export function messageSchemas(outline: Outline, locate: Locate): Record<string, JsonSchema> {
  const { untyped, commands, responses } = outline;
  const kinds = new Map([...untyped].map(([kind, { name }]) => [kind, name]));
  if (commands) kinds.set("command", "CommandMessage");
  if (responses) kinds.set("response", "ResponseMessage");
  const rules = [...kinds].map(([kind, name]) =>
    when(having("kind", { const: kind }), { $ref: locate(name) }),
  );
  return {
    Message: {
      description: `What one EPP frame says, in the ${outline.style} style.`,
      type: "object",
      ...having("kind", kinds.size > 0 && { enum: [...kinds.keys()] }),
      ...allOf(rules),
    },
    ...(commands && commandSchemas(commands, locate)),
    ...(responses && responseSchemas(responses, locate)),
    ResourceByType: resourceByType(outline, locate),
  };
}
