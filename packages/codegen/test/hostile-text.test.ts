import { generateFiles } from "@eppjson/codegen";
import * as eppjson from "eppjson";
import { loadProfile } from "eppjson/compiler";
import ts from "typescript";
import { afterAll, describe, expect, it } from "vitest";
import { fixture } from "./profiles.js";
import { Project } from "./project.js";

const profile = await loadProfile([fixture("hostile")]);
const project = new Project(await generateFiles(profile));
const moods = (profile.types["message:mood"] as { enumeration: string[] }).enumeration;
const resource = {
  mood: moods,
  description: "aa/\"'",
  doc: "d",
  名前: "n",
  "message:extensions": "e",
};

afterAll(() => project.remove());

describe("text and names from an XSD", () => {
  it("stay text in types, with every value of an enumeration intact", () => {
    const code = `import type { MessageInfo } from "./index.js";
      export const info: MessageInfo = ${JSON.stringify(resource)};`;
    project.write("use.ts", code);
    expect(moods).toHaveLength(6);
    expect(project.errors(["use.ts", "validators.ts"])).toEqual([]);
  });

  it("add no statement and no tag to a file of types", () => {
    const program = project.program(["index.ts"]);
    const checker = program.getTypeChecker();
    const files = program
      .getSourceFiles()
      .filter(({ fileName }) => /^\/(?:types|input)\//.test(fileName.replace(project.folder, "")));
    const statements = files.flatMap((file) => [...file.statements]);
    const aliases = statements.filter(ts.isTypeAliasDeclaration);
    const others = statements.filter(
      (one) => !ts.isImportDeclaration(one) && !aliases.includes(one),
    );
    expect(others.map((one) => one.getText())).toEqual(["declare const typing: unique symbol;"]);
    expect(aliases.map(({ name }) => name.text)).not.toContain("Generated");
    expect(aliases.flatMap((alias) => ts.getJSDocTags(alias))).toEqual([]);
    const info = aliases.find(({ name }) => name.text === "MessageInfo") as ts.TypeAliasDeclaration;
    const doc = checker.getSymbolAtLocation(info.name)?.getDocumentationComment(checker);
    expect(ts.displayPartsToString(doc)).toContain(
      'Says "hello" *\\/ export const escaped = 6; /* and ends.',
    );
  });

  it("stay text in the embedded profile", () => {
    const exported = project.run("index.ts", { eppjson });
    expect(Object.keys(exported).sort()).toEqual(["codec", "profile"]);
    const xml = eppjson.createCodec(profile).encodeResource("message:info", resource);
    const codec = exported.codec as unknown as eppjson.Codec;
    expect(codec.decodeResource(xml).resource).toEqual(resource);
  });

  it("stay text in validators and JSON Schemas", () => {
    const guards = project.run("validators.ts");
    expect(Object.keys(guards).filter((name) => !name.startsWith("is"))).toEqual([]);
    const message = { kind: "command", type: "message:info", resource };
    expect(guards.isMessage(message)).toBe(true);
    expect(project.ajv().validate("message.schema.json", message)).toBe(true);
    expect(guards.isMessageInfo({ ...resource, mood: ["calm"] })).toBe(false);
    expect(guards.isMessageInfo({ ...resource, description: "b" })).toBe(false);
  });

  it("may be those that every object inherits", () => {
    const { isMessageInherited } = project.run("validators.ts");
    const values = [{}, { constructor: "a" }, { toString: 1 }];
    expect(values.map((value) => isMessageInherited(value))).toEqual([true, true, false]);
  });

  it("give files that differ by more than case, and none that takes another's place", () => {
    const paths = [...project.files.keys()].map((path) => path.toLowerCase());
    expect(new Set(paths).size).toBe(paths.length);
    expect(paths.filter((path) => path.startsWith("types/message"))).toHaveLength(2);
  });
});
