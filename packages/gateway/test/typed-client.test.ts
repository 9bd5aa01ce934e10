import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import createClient from "openapi-fetch";
import openapiTS, { astToString } from "openapi-typescript";
import ts from "typescript";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../test/support/certificates.js";
import { onSandbox } from "./harness.js";

const folder = scratchFolder();

const PROGRAM = `
import type { Client } from "openapi-fetch";
import type { paths } from "./api.js";

export async function register(client: Client<paths>) {
  const [name, hostObj] = ["example.com", ["ns1.example.net", "ns2.example.net"]];
  for (const host of hostObj) await client.POST("/repp/v1/hosts", { body: { name: host } });
  const created = await client.POST("/repp/v1/domains", {
    body: { name, ns: { hostObj }, authInfo: { pw: "2fooBAR" } },
  });
  const crDate: string | undefined = created.data?.crDate;

  const read = await client.GET("/repp/v1/domains/{id}", { params: { path: { id: name } } });
  const servers: string[] | undefined = read.data?.ns?.hostObj?.map((host) => host.toUpperCase());
  const glue = read.data?.ns?.hostAttr?.map((host) => host.hostName);

  const polled = await client.GET("/repp/v1/messages");
  const code: string | undefined = polled.data?.result?.[0]["@code"];
  return { crDate, servers, glue, code };
}

export function mistakes(client: Client<paths>) {
  const domain = { name: "example.com", authInfo: { pw: "2fooBAR" } };
  // @ts-expect-error: a name server is a string
  client.POST("/repp/v1/domains", { body: { ...domain, ns: { hostObj: [1] } } });
  // @ts-expect-error: a choice needs a branch
  client.POST("/repp/v1/domains", { body: { ...domain, authInfo: {} } });
}`;

it("a client typed by openapi-typescript creates a domain and reads it, without a cast", async () => {
  const { call, url } = await onSandbox();
  const types = astToString(await openapiTS((await call("GET /openapi.json")).json));
  expect(types.match(/.*unknown\[\].*/g)).toBeNull();
  writeFileSync(join(folder, "api.ts"), types);
  writeFileSync(join(folder, "main.ts"), PROGRAM);
  const modules = fileURLToPath(new URL("../../../node_modules", import.meta.url));
  symlinkSync(modules, join(folder, "node_modules"), "junction");
  const program = ts.createProgram([join(folder, "main.ts")], {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  });
  const errors = ts.getPreEmitDiagnostics(program);
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);

  const module = { exports: {} };
  new Function("module", transformSync(PROGRAM, { loader: "ts", format: "cjs" }).code)(module);
  expect(await module.exports.register(createClient({ baseUrl: url }))).toEqual({
    crDate: expect.stringMatching(/^\d{4}-/),
    servers: ["NS1.EXAMPLE.NET", "NS2.EXAMPLE.NET"],
    code: expect.stringMatching(/^130[01]$/),
  });
});
