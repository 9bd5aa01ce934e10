import { generateFiles } from "@eppjson/codegen";
import { loadProfile } from "eppjson/compiler";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { fixture } from "./profiles.js";
import { Project } from "./project.js";

const AUTH = 'authInfo: { pw: "secret" }';
const command = (type: string, resource: string, rest = "") =>
  `codec.encode({ kind: "command", type: "${type}", resource: { ${resource} }, ${rest} });`;
const create = (resource: string, rest?: string) =>
  command("domain:create", `name: "a.example", ${resource}`, rest);
const shape = (local: string, resource: string) =>
  `codec.encodeResource("s:${local}", { ${resource} });`;
const ds = (keyTag: string, alg: string) =>
  `{ keyTag: ${keyTag}, alg: ${alg}, digestType: ${alg}, digest: "AB" }`;
const dnssec = (inner: string) =>
  create(`authInfo: { pw: {} }, extensions: { secDNS: { create: { ${inner} } } }`);

/** What is wrong, the wrong code, what the error must mention, and the code once it is mended. */
const MISTAKES = {
  flat: [
    ["a missing authInfo", create(""), "authInfo", create(AUTH)],
    [
      "an unknown key",
      create(`${AUTH}, registrar: "abc"`),
      "registrar",
      create(`${AUTH}, registrant: "abc"`),
    ],
    [
      "a wrong enum value",
      create(`${AUTH}, period: { "@unit": "d", "#text": "1" }`),
      '"d"',
      create(`${AUTH}, period: { "@unit": "y", "#text": "1" }`),
    ],
    [
      "hostObj beside hostAttr",
      create(`${AUTH}, ns: { hostObj: ["a"], hostAttr: [{ hostName: "a" }] }`),
      "hostAttr",
      create(`${AUTH}, ns: { hostAttr: [{ hostName: "a" }] }`),
    ],
    [
      "no branch of a choice",
      create(`${AUTH}, ns: {}`),
      "DomainNsType",
      create(`${AUTH}, ns: { hostObj: ["a"] }`),
    ],
    [
      "an empty list that needs an item",
      command("domain:check", "name: []"),
      "[]",
      command("domain:check", 'name: ["a"]'),
    ],
    [
      "an unknown type",
      command("domain:chekc", 'name: ["a"]'),
      "domain:chekc",
      command("host:check", 'name: ["a"]'),
    ],
    [
      "a transfer without op",
      command("domain:transfer", 'name: "a"'),
      "'op'",
      command("domain:transfer", 'name: "a"', 'op: "query"'),
    ],
    [
      "op on another command",
      create(AUTH, 'op: "query"'),
      "'undefined'",
      create(AUTH, 'clTRID: "abc"'),
    ],
    [
      "an unknown extension",
      create(`${AUTH}, extensions: { dnssec: {} }`),
      "dnssec",
      create(`${AUTH}, extensions: { secDNS: {} }`),
    ],
    [
      "extensions within an extension",
      dnssec(`dsData: [${ds('"1"', '"8"')}], extensions: {}`),
      "extensions",
      dnssec(`dsData: [${ds('"1"', '"8"')}]`),
    ],
    [
      "half of an optional group",
      shape("choices", 'a: "", from: ""'),
      "to",
      shape("choices", 'a: "", from: "", to: ""'),
    ],
    [
      "a list that is too short",
      shape("choices", 'a: "", x: ["1"]'),
      "requires 2",
      shape("choices", 'a: "", x: ["1", "2"]'),
    ],
    [
      "a derived type's child without xsi:type",
      shape("retyped", 'shape: [{ name: "", radius: "1" }]'),
      "@xsi:type",
      shape("retyped", 'shape: [{ "@xsi:type": "s:circle", name: "", radius: "1" }]'),
    ],
    [
      "a child where only attributes are open",
      shape("attributed", '"@size": "1", colour: "red"'),
      "colour",
      shape("attributed", '"@size": "1", "@colour": "red"'),
    ],
  ],
  typed: [
    [
      "a string for a number",
      dnssec(`dsData: [${ds('"1"', "8")}]`),
      "number",
      dnssec(`dsData: [${ds("1", "8")}]`),
    ],
    [
      "a string for a boolean",
      shape("choices", 'a: "", y: "1"'),
      "boolean",
      shape("choices", 'a: "", y: true'),
    ],
    [
      "bare text where attributes may be",
      create(AUTH),
      "EppcomPwAuthInfoType",
      create('authInfo: { pw: { "#text": "a" } }'),
    ],
  ],
};

const IMPORT = 'import { codec } from "./index.js";';

describe.each(["flat", "typed"] as const)("the %s types", (style) => {
  let project: Project;
  let errors: string[];

  beforeAll(async () => {
    project = new Project(await generateFiles(await loadProfile([fixture("shapes")]), { style }));
    const lines = MISTAKES[style].flatMap(([, wrong, , mended]) => [wrong, mended]);
    project.write("mistakes.ts", [IMPORT, ...lines].join("\n"));
    errors = project.errors(["mistakes.ts"]);
  });
  afterAll(() => project.remove());

  it.each(MISTAKES[style].map(([what, , mention], index) => [what, mention, index] as const))(
    "make %s a compile error",
    (_, mention, index) => {
      const at = (line: number) =>
        errors.filter((error) => error.startsWith(`mistakes.ts:${line}:`));
      expect(at(2 * index + 2).join("\n")).toContain(mention);
      expect(at(2 * index + 3)).toEqual([]);
    },
  );

  it("allow as input nothing in a form that coercion refuses", () => {
    project.write(
      "input.ts",
      `import type { MessageInput, SNillableInput, SRepeatedInput } from "./index.js";
      export const more: Extract<MessageInput, { type: "domain:infData" }>["more"] = [] as const;
      export const order: SRepeatedInput["#order"] = ["a"] as const;
      // @ts-expect-error: only a list of elements may be one item alone
      export const alone: SRepeatedInput["#order"] = "a";
      export const nil: SNillableInput["count"] = { "@xsi:nil": true };
      // @ts-expect-error: what is nil has no text
      export const both: SNillableInput["count"] = { "@xsi:nil": true, "#text": 1 };`,
    );
    expect(project.errors(["input.ts"])).toEqual([]);
  });

  it("narrow on kind and type", () => {
    const scalar = style === "flat" ? "string" : "number";
    project.write(
      "narrow.ts",
      `${IMPORT}
      import type { CommandMessage, DomainCreate, DomainInfData, ResponseMessage, SecDNSCreate } from "./index.js";
      import { isDomainCreate, isMessage } from "./validators.js";
      type Same<A, B> = [A, B] extends [B, A] ? true : false;
      const message = codec.decode("");
      if (message.kind === "command" && message.type === "domain:create") {
        true satisfies Same<typeof message, CommandMessage<"domain:create">>;
        true satisfies Same<typeof message.resource, DomainCreate>;
        const create = message.resource.extensions?.secDNS?.create;
        create satisfies SecDNSCreate | undefined;
        create?.dsData?.[0].keyTag satisfies ${scalar} | undefined;
      }
      if (message.kind === "response") {
        message.result[0]["@code"] satisfies ${scalar};
        message.resource?.extensions?.rgp?.infData?.rgpStatus[0]["@s"] satisfies string | undefined;
        if (message.type === "domain:infData") {
          true satisfies Same<typeof message, ResponseMessage<"domain:infData">>;
          true satisfies Same<typeof message.resource, DomainInfData>;
        }
      }
      declare const json: unknown;
      if (isDomainCreate(json)) json.name satisfies string;
      if (isMessage(json)) codec.encode(json);`,
    );
    expect(project.errors(["narrow.ts"])).toEqual([]);
  });

  it("offer a namespace's elements within extensions, with their documentation", () => {
    const code = 'import type { DomainCreate } from "./index.js"; declare const r: DomainCreate;';
    const file = project.write("complete.ts", `${code} r.extensions!.secDNS!;`);
    const program = project.program(["complete.ts"]);
    const checker = program.getTypeChecker();
    const last = program.getSourceFile(file)?.statements.at(-1) as ts.ExpressionStatement;
    const group = checker.getTypeAtLocation(last.expression);
    expect(group.getProperties().map(({ name }) => name)).toEqual([
      "create",
      "infData",
      "update",
      "#more",
    ]);
    const doc = group.getProperty("create")?.getDocumentationComment(checker);
    expect(ts.displayPartsToString(doc)).toContain("DNSSEC");
    expect(group.getStringIndexType()).toBeUndefined();
  });
});
