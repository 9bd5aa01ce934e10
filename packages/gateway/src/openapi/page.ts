import { JSON_TYPE } from "../media.js";
import { Html, html, type Part, prose } from "./html.js";
import { SCRIPT, STYLE } from "./page-assets.js";
import { type Definitions, schemaView } from "./schema-view.js";
import type { Endpoint, OpenApi, Operation, ParameterObject, ResponseObject } from "./types.js";

function parameterField({ name, in: place, description, required }: ParameterObject): Part {
  return html`<label><code>${name}</code>
<input name="${name}" data-in="${place}" ${required && "required"} autocomplete="off">
<small>${prose(description)}</small></label>`;
}

function bodyField({ required, content }: NonNullable<Operation["requestBody"]>): Part {
  const { example } = content[JSON_TYPE];
  const json = example === undefined ? "" : JSON.stringify(example, null, 2);
  const rows = String(Math.min(20, json.split("\n").length + 2));
  return html`<label class="body">Body${!required && " (optional)"}
<textarea rows="${rows}" spellcheck="false">${json}</textarea></label>`;
}

function operationView([method, path, operation]: Endpoint, definitions: Definitions): Part {
  const { operationId, summary, description, parameters = [], requestBody } = operation;
  const success = (operation.responses[200] ?? operation.responses[201]) as ResponseObject;
  const { headers = {}, content, description: answer } = success;
  const taken = requestBody?.content[JSON_TYPE].schema;
  const given = content?.[JSON_TYPE]?.schema;
  return html`<details id="${operationId}">
<summary><b class="${method}">${method}</b> <code>${path}</code> <span>${summary}</span></summary>
<p>${prose(description)}</p>
<form data-method="${method}" data-path="${path}">
${parameters.map(parameterField)}${requestBody && bodyField(requestBody)}
<button>Send</button><pre aria-live="polite"></pre>
</form>
${taken && [html`<h3>Body</h3>`, schemaView(taken, definitions)]}
<h3>200: ${answer}</h3>
<p>${Object.keys(headers).map((name) => html`<code>${name}</code> `)}</p>
${given && schemaView(given, definitions)}
</details>`;
}

function typeView(name: string, definitions: Definitions): Part {
  const schema = definitions[name];
  return html`<details id="type-${name}"><summary>${name}</summary>
<p class="lines">${prose(schema.description)}</p>${schemaView(schema, definitions)}</details>`;
}

const CREDENTIALS = html`<form><fieldset><legend>Credentials for the requests that you send</legend>
<label>User <input id="user" autocomplete="username"></label>
<label>Password <input id="password" type="password" autocomplete="current-password"></label>
</fieldset></form>`;

/** A page that shows a document and sends its requests. It loads nothing else. */
export function renderPage({ info, tags, paths, security, components }: OpenApi): string {
  const { schemas } = components;
  const endpoints = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, one]): Endpoint => [method.toUpperCase(), path, one]),
  );
  const sections = tags.map(({ name, description }) => {
    const own = endpoints.filter(([, , operation]) => operation.tags[0] === name);
    return html`<h2 id="tag-${name}">${name}</h2><p>${prose(description)}</p>
${own.map((endpoint) => operationView(endpoint, schemas))}`;
  });
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${info.title}</title>
<link rel="icon" href="data:,">
<style>${new Html(STYLE)}</style>
<nav>${tags.map(({ name }) => html`<a href="#tag-${name}">${name}</a>`)}
<a href="#types">types</a><a href="openapi.json">openapi.json</a></nav>
<main>
<h1>${info.title}</h1><p>${prose(info.description)}</p>
${security.length > 0 && CREDENTIALS}
${sections}
<h2 id="types">types</h2>
${Object.keys(schemas).map((name) => typeView(name, schemas))}
</main>
<script>${new Html(SCRIPT)}</script>
</html>`.markup;
}
