import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { domain, onMock, onSandbox } from "./harness.js";

/** Gives the faults of a value against one of a document's schemas. */
function judgeOf({ components }) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false, code: { optimize: false } });
  ajv.addSchema({ components }, "api");
  return (schema: object, value: unknown) => {
    const rooted = JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/'));
    return ajv.validate(rooted, value) ? [] : ajv.errors;
  };
}

async function checkDocument(codec, script = {}) {
  const { call } = await onMock(script, { codec });
  const { json } = await call("GET /openapi.json");
  const validator = new Validator();
  expect(await validator.validate(structuredClone(json))).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");

  // Each operation is a route, which takes the example that the document gives for it.
  const operations = Object.entries(json.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );
  expect(new Set(operations.map((each) => each.operationId)).size).toBe(operations.length);
  for (const { path, method, requestBody } of operations) {
    const id = path.includes("emailFwds") ? "jane@doe.example" : "ABC1-X";
    const line = `${method.toUpperCase()} ${path.replace("{id}", id)}`;
    const body = requestBody?.content["application/json"].example;
    const { status } = await call(line, { body });
    if (requestBody?.required) expect(status, line).toBe(200);
    else expect([404, 405, 500], line).not.toContain(status);
  }
}

describe("the OpenAPI document", () => {
  it("is valid, and lists routes that take its examples", () => checkDocument(ietf));

  it.skipIf(!hasShared).each(corpusNames)("is so for the schemas of %s too", async (name) => {
    const profile = await loadProfile(sharedPath("corpus", name, "schemas"));
    const [envelope, object] = [profile.namespaces.epp.uri, profile.namespaces.domain.uri];
    await checkDocument(createCodec(profile), { envelope, objURI: [object] });
  });

  it.each(["flat", "typed"])(
    "describes what is sent and received in the %s style",
    async (style) => {
      const { call } = await onSandbox(createCodec(ietf.profile, { style }));
      const document = (await call("GET /openapi.json")).json;
      const judge = judgeOf(document);
      const authInfo = { pw: { "#text": "2fooBAR" } };
      const steps = [
        ["options", ""],
        ["post", "domains", { ...domain, authInfo }],
        ["post", "domains/_check", { name: [domain.name] }],
        ["get", "domains/{id}"],
        ["patch", "domains/{id}", { chg: { authInfo } }],
        ["get", "messages"],
        ["delete", "domains/{id}"],
        ["delete", "domains/{id}"],
        ["post", "domains/{id}/renewals", {}],
      ];
      const statuses = [];
      for (const [method, path, body] of steps) {
        const { requestBody, responses } = document.paths[`/repp/v1/${path}`][method];
        const line = `${method.toUpperCase()} ${path.replace("{id}", domain.name)}`;
        const { status, json, headers } = await call(line, { body });
        const shared = document.components.responses[responses[status].$ref?.split("/").pop()];
        const { schema } = (shared ?? responses[status]).content[
          headers["content-type"].split(";")[0]
        ];
        if (body)
          expect(judge(requestBody.content["application/json"].schema, body), line).toEqual([]);
        expect(judge(schema, json), line).toEqual([]);
        statuses.push(status);
      }
      expect(statuses).toEqual([200, 200, 200, 200, 200, 200, 200, 422, 400]);
    },
  );
});

describe("the sandbox's document", () => {
  const folders = hasShared ? ["corpus/iana/schemas", "corpus/ee/schemas", "published/nask"] : [];
  const cases = [
    ["bundled", "flat", "application/json"],
    ["bundled", "typed", "application/json"],
    ["bundled", "flat", "application/epp+xml"],
    ...folders.map((name) => [name, "flat", "application/json"]),
  ];

  it.each(cases)(
    "has examples that all succeed in turn: %s, %s, %s",
    async (name, style, media) => {
      const profile = name === "bundled" ? ietf.profile : await loadProfile(sharedPath(name));
      const { call } = await onSandbox(createCodec(profile, { style }));
      const document = (await call("GET /openapi.json")).json;
      expect(document.tags.map((tag) => tag.name).join()).toBe(
        "domains,contacts,hosts,messages,gateway",
      );
      expect(document.info.description).toContain("/registrar-b/docs");
      const judge =
        name === "bundled" && media === "application/json" ? judgeOf(document) : () => [];
      const failures = [];
      for (const [path, methods] of Object.entries(document.paths)) {
        for (const [method, { parameters = [], requestBody, responses }] of Object.entries(
          methods,
        )) {
          const given = parameters.filter(({ example }) => example !== undefined);
          const query = given
            .filter((one) => one.in === "query")
            .map((one) => `${one.name}=${one.example}`);
          const headers = given
            .filter((one) => one.in === "header")
            .map((one) => [one.name, one.example]);
          const id = given.find((one) => one.in === "path")?.example;
          const line = `${method.toUpperCase()} ${path.replace("{id}", id)}?${query.join("&")}`;
          const type = requestBody?.content[media] ? media : "application/json";
          const body = requestBody?.content[type].example;
          const { status, text } = await call(line, {
            body,
            headers: { ...Object.fromEntries(headers), ...(body && { "content-type": type }) },
          });
          if (status !== 200) failures.push(`${line}: ${text}`);
          const shown = [requestBody, responses[200]].map(
            (part) => part?.content?.["application/json"],
          );
          for (const { schema, example } of shown.filter((one) => one?.example)) {
            expect(judge(schema, example), line).toEqual([]);
          }
        }
      }
      expect(failures).toEqual([]);
    },
  );
});
