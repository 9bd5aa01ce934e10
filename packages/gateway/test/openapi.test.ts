import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import { createCodec } from "eppjson";
import { loadProfile } from "eppjson/compiler";
import { ietf } from "eppjson/ietf";
import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { USERS } from "../../../test/support/htpasswd.js";
import { canRun, program } from "../../../test/support/programs.js";
import { corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { domain, onMock, onSandbox } from "./harness.js";

const folder = scratchFolder();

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

describe.runIf(canRun("chromium"))("the page, in Chromium", () => {
  async function browse(url: string) {
    const executablePath = program("chromium");
    const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const [faults, origins] = [[], new Set()];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => origins.add(new URL(request.url()).origin));
    await page.goto(url);
    return { page, faults, origins };
  }

  async function send(page, id: string, fields = {}) {
    const operation = page.locator(`[id="${id}"]`);
    await operation.locator("summary").click();
    for (const [name, value] of Object.entries(fields)) await operation.locator(name).fill(value);
    await operation.getByRole("button", { name: "Send" }).click();
    return operation.locator("pre:not(:empty)").textContent();
  }

  it("sends requests and leads to types, without any other origin", async () => {
    const htpasswd = join(folder, "htpasswd");
    writeFileSync(htpasswd, USERS.ann);
    const { url } = await onSandbox(ietf, { auth: { htpasswd } });
    const { page, faults, origins } = await browse(url);
    await page.getByLabel("User", { exact: true }).fill("ann");
    await page.getByLabel("Password", { exact: true }).fill("pw:of-änn");
    const created = await send(page, "domains.create");
    expect(created).toMatch(/^200 OK\nlocation: \/repp\/v1\/domains\/.*"crDate"/s);
    const fields = { "[name=id]": "leaving.example", "[name=REPP-Cltrid]": "mine-1" };
    expect(await send(page, "domains.info", fields)).toMatch(/cltrid: mine-1.*pendingTransfer/s);

    await page.locator('[id="domains.create"]').getByRole("link", { name: "DomainNsType" }).click();
    expect(await page.locator("#type-DomainNsType").getByText("hostObj").isVisible()).toBe(true);
    const deadLinks = await page.$$eval("a[href^='#']", (links) =>
      links.map(({ hash }) => hash.slice(1)).filter((id) => !document.getElementById(id)),
    );
    expect({ faults, deadLinks, origins }).toEqual({
      faults: [],
      deadLinks: [],
      origins: new Set([url]),
    });
  });

  it("works under a prefix, and shows a schema's markup as text", async () => {
    const markup = '</p><img src="x" onerror="document.title=1">';
    const profile = structuredClone(ietf.profile);
    profile.namespaces.domain.doc = markup;
    const { url } = await onSandbox(createCodec(profile));
    const { page } = await browse(`${url}/b/docs`);
    expect(await page.locator("#tag-domains + p").textContent()).toBe(markup);
    const read = await send(page, "domains.info", { "[name=id]": "arriving.example" });
    expect(read).toContain("transfer-me");
  });
});
