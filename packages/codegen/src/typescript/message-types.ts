// Each `type` is one member of a union. With more than one, TypeScript could not tell which was
// meant, and would report a mistake in a resource against some other type.
import { localOf } from "@eppjson/core";
import { type JsonSchema, literals, type Member, STRING, unionOf } from "../forms/form.js";
import {
  type Carrier,
  type Commands,
  constant,
  isVerbless,
  type Outline,
  type Responses,
} from "../forms/outline.js";
import { type Declaration, verbatim } from "./declarations.js";
import type { FormTypes, TypedMember } from "./form-types.js";

const UNDECLARED_TYPE = `\`{\${string}}\${string}\``;

const union = (names: string[]): JsonSchema => verbatim(names.join(" | ") || "never");
const required = (key: string, type: string): TypedMember => ({
  key,
  schema: verbatim(type),
  required: true,
});
const objectType = (types: FormTypes): string => `<T extends keyof ${types.nameOf("Resources")}>`;
const absent = (key: string): Member => ({ key, form: literals() });

function moreMember(carriers: Carrier[], types: FormTypes): TypedMember[] {
  const doc = "The objects after the first.";
  const several = carriers.some((carrier) => carrier.several);
  const schema = types.listOf(types.nameOf("TypedResource"));
  return several ? [{ key: "more", schema, doc }] : [];
}

/** The keys `verb` and `op`, for each of the three ways in which an element relates to the verbs. */
function verbMembers(verbs: Carrier[]): Record<string, Member[]> {
  const ops = verbs.flatMap(({ op }) => op ?? []);
  const op = { key: "op", form: unionOf(...ops.map(({ form }) => form)) };
  const verb = (among: Carrier[]): Member => ({
    key: "verb",
    form: literals(...among.map(({ key }) => key)),
    doc: "The envelope's verb, only where it is not the element's name.",
  });
  if (isVerbless(verbs)) return { ObjectCommand: [{ ...op, form: STRING }] };
  return {
    ObjectCommand: [verb(verbs.filter(({ op }) => !op)), absent("op")],
    TransferCommand: [absent("verb"), { ...op, required: ops.every((one) => one.required) }],
    VerbCommand: [{ ...verb(verbs), required: true }, op],
  };
}

const COMMAND_DESCRIPTIONS: Record<string, string> = {
  ObjectCommand: "A command whose element is named after its verb.",
  TransferCommand: "A command that names an operation.",
  VerbCommand: "A command whose element is not named after a verb.",
};

function familyOf(type: string, verbs: Carrier[]): string {
  if (isVerbless(verbs)) return "ObjectCommand";
  const own = verbs.find(({ key, types }) => key === localOf(type) && types.includes(type));
  return own === undefined ? "VerbCommand" : own.op ? "TransferCommand" : "ObjectCommand";
}

function commandDeclarations({ own, verbs, members }: Commands, types: FormTypes): Declaration[] {
  const carried = [...new Set(verbs.flatMap((verb) => verb.types))].sort();
  const command = (...keys: (Member | TypedMember)[]): JsonSchema =>
    types.closed([constant("kind", "command"), ...keys, ...moreMember(verbs, types), ...members]);
  const [commands, resources] = [types.nameOf("Commands"), types.nameOf("Resources")];
  const table = [
    ...[...own].map(([type, { name }]) => required(type, types.nameOf(name))),
    ...carried.map((type) =>
      required(type, `${types.nameOf(familyOf(type, verbs))}<${JSON.stringify(type)}>`),
    ),
  ];
  const declarations: Declaration[] = [
    {
      name: "CommandMessage",
      parameters: `<T extends keyof ${commands} = keyof ${commands}>`,
      description: "A frame that holds `<command>`: any, or the one whose `type` is `T`.",
      schema: verbatim(`${commands}[T]`),
    },
    { name: "Commands", description: "Every command, by `type`.", schema: types.closed(table) },
    ...Object.entries(verbMembers(verbs)).map(([name, keys]) => ({
      name,
      parameters: objectType(types),
      description: COMMAND_DESCRIPTIONS[name],
      schema: command(required("type", "T"), ...keys, required("resource", `${resources}[T]`)),
    })),
  ];
  if (verbs.some(({ lax }) => lax)) {
    const optional = ["verb", "op"].map((key) => ({ key, form: STRING }));
    const resource = required("resource", types.use("JsonObject"));
    const schema = command(required("type", UNDECLARED_TYPE), ...optional, resource);
    const description = "A command on an object that has no schema.";
    declarations.push({ name: "OpenCommand", description, schema });
  }
  return declarations;
}

function responseDeclarations(
  { plain, data, members }: Responses,
  types: FormTypes,
): Declaration[] {
  const name = "ResponseMessage";
  const description = "A frame that holds `<response>`";
  const [bare, dataType] = [types.nameOf(plain.name), types.nameOf("DataType")];
  if (!data) return [{ name, description: `${description}.`, schema: verbatim(bare) }];
  const response = (type: string, resource: string): JsonSchema =>
    types.closed([
      constant("kind", "response"),
      required("type", type),
      required("resource", resource),
      ...moreMember([data], types),
      ...members,
    ]);
  const open = (): Declaration => ({
    name: "OpenResponse",
    description: "A response with an object that has no schema.",
    schema: response(UNDECLARED_TYPE, types.use("JsonObject")),
  });
  return [
    {
      name,
      parameters: `<\n  T extends ${dataType} | undefined = ${dataType} | undefined,\n>`,
      description: `${description}: any, or the one whose \`type\` is \`T\`.`,
      schema: verbatim(`T extends ${dataType} ? ${types.nameOf("DataResponse")}<T> : ${bare}`),
    },
    {
      name: "DataResponse",
      parameters: objectType(types),
      description: "A response with `<resData>`.",
      schema: response("T", `${types.nameOf("Resources")}[T]`),
    },
    {
      name: "DataType",
      description: "The elements that `<resData>` may hold.",
      schema: dataTypes(data, types),
    },
    ...(data.lax ? [open()] : []),
  ];
}

function dataTypes(data: Carrier, types: FormTypes): JsonSchema {
  const all = data.types.length === types.outline.resources.size;
  if (all) return verbatim(`keyof ${types.nameOf("Resources")}`);
  return union(data.types.map((type) => JSON.stringify(type)));
}

/** The types that choose among the forms of a message. `Message` is the whole. */
export function messageDeclarations(outline: Outline, types: FormTypes): Declaration[] {
  const { untyped, commands, responses, resources, style } = outline;
  const parts = [
    ...(commands ? commandDeclarations(commands, types) : []),
    ...(responses ? responseDeclarations(responses, types) : []),
  ];
  const kinds = [...untyped.values(), ...parts.filter(({ name }) => /Message$|^Open/.test(name))];
  const table = [...resources].map(([key, form]) => ({ key, form, required: true }));
  const [all, nested] = [types.nameOf("Resources"), types.nameOf("Nested")];
  const description =
    types.nameOf("Message") === "Message"
      ? `What one EPP frame says, in the ${style} style. Narrow on \`kind\`, then \`type\`.`
      : "What `encode` takes with `coerce: true`, in either style.";
  return [
    {
      name: "Message",
      description,
      schema: union(kinds.map(({ name }) => types.nameOf(name))),
    },
    ...parts,
    {
      name: "Resources",
      description: "The resource of each global element.",
      schema: types.closed(table),
    },
    {
      name: "TypedResource",
      description: "A resource with the name of its element.",
      schema: verbatim(
        `{ [T in keyof ${all}]: { type: T; resource: ${nested}<${all}[T]> } }[keyof ${all}]`,
      ),
    },
  ];
}
