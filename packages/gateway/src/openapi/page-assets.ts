import { createHash } from "node:crypto";

/** The page's style sheet. */
export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --tint: #8881; --faint: #777; }
body { margin: 0; display: flex; font: 15px/1.5 system-ui, sans-serif; }
nav { position: sticky; top: 0; flex: none; align-self: start; box-sizing: border-box; width: 11rem;
  height: 100vh; overflow: auto; padding: 2rem 1.5rem; background: var(--tint); }
nav a { display: block; padding: .2rem 0; color: inherit; text-decoration: none; }
nav a:hover { text-decoration: underline; }
main { flex: 1; min-width: 0; max-width: 62rem; padding: .5rem 2rem 4rem; }
h2 { margin: 2.2rem 0 0; }
h3 { margin: 1.2rem 0 .3rem; font-size: 1rem; }
p { margin: .4rem 0 .8rem; }
code, pre, textarea, input { font: 13px/1.5 ui-monospace, monospace; }
p code, td code { padding: 0 .2em; border-radius: 3px; background: var(--tint); }
small, summary span { color: var(--faint); font-weight: normal; }
details, fieldset { margin: .3rem 0; padding: 0 .8rem; border: 1px solid var(--line);
  border-radius: 6px; }
details[open], fieldset { padding-bottom: .8rem; }
summary { padding: .4rem 0; cursor: pointer; }
summary b { display: inline-block; width: 4.6rem; margin-right: .4rem; border-radius: 4px;
  background: #1f62b0; color: #fff; font-size: 12px; line-height: 1.8; text-align: center; }
summary span { margin-left: .6rem; }
b.POST { background: #1c7a45; }
b.PUT, b.PATCH { background: #9a5b00; }
b.DELETE { background: #b3312c; }
label { display: grid; grid-template-columns: 8rem 15rem 1fr; gap: .7rem; align-items: center;
  margin: .3rem 0; }
label.body { grid-template-columns: 8rem 1fr; align-items: start; }
button { margin-top: .4rem; padding: .3rem 1.4rem; font: inherit; cursor: pointer; }
pre { padding: .8rem; overflow: auto; border-radius: 6px; background: var(--tint); }
pre:empty { display: none; }
table { width: 100%; border-collapse: collapse; table-layout: fixed; overflow-wrap: anywhere; }
th, td { padding: .3rem .8rem .3rem 0; border-top: 1px solid var(--line); text-align: left;
  vertical-align: top; }
th { width: 20%; }
th + td { width: 30%; }
.lines { white-space: pre-line; }
@media (max-width: 50rem) {
  body { display: block; }
  nav { position: static; display: flex; gap: 1rem; width: auto; height: auto; padding: 1rem; }
  main { padding: 0 1rem; }
  label, label.body { grid-template-columns: 1fr; gap: 0; }
}
`;

/** What the page runs: it sends a form's request, and opens the part that a link leads to. */
export const SCRIPT = `
const utf8 = (text) => String.fromCharCode(...new TextEncoder().encode(text));

async function send(form) {
  // Relative, so that it holds under a prefix and behind a proxy.
  let path = form.dataset.path.slice(1);
  const query = new URLSearchParams();
  const headers = {};
  for (const { name, value, dataset } of form.querySelectorAll("input")) {
    if (value === "") continue;
    if (dataset.in === "path") path = path.replace("{id}", encodeURIComponent(value));
    else if (dataset.in === "query") query.set(name, value);
    else headers[name] = utf8(value);
  }
  const [user, password] = ["user", "password"].map((id) => document.getElementById(id)?.value);
  if (user) headers.authorization = "Basic " + btoa(utf8(user + ":" + password));
  const body = form.querySelector("textarea")?.value.trim() || undefined;
  if (body) headers["content-type"] = "application/json";

  const response = await fetch(path + "?" + query, { method: form.dataset.method, headers, body });
  const shown = [...response.headers].filter(([name]) => /^(repp-|location)/.test(name));
  const text = await response.text();
  const isJson = text && response.headers.get("content-type")?.includes("json");
  return [
    response.status + " " + response.statusText,
    ...shown.map((header) => header.join(": ")),
    "",
    isJson ? JSON.stringify(JSON.parse(text), null, 2) : text,
  ].join("\\n");
}

addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = event.target;
  const [button, output] = ["button", "pre"].map((name) => form.querySelector(name));
  button.disabled = true;
  output.textContent = await send(form).catch(String);
  button.disabled = false;
});

function reveal(hash) {
  document.getElementById(decodeURIComponent(hash.slice(1)))?.setAttribute("open", "");
}
addEventListener("click", ({ target }) => target.hash && reveal(target.hash));
reveal(location.hash);
`;

const hashOf = (source: string): string =>
  `'sha256-${createHash("sha256").update(source).digest("base64")}'`;

/** The page's Content-Security-Policy: it runs the above, calls the gateway, and nothing else. */
export const POLICY = [
  "default-src 'none'",
  `script-src ${hashOf(SCRIPT)}`,
  `style-src ${hashOf(STYLE)}`,
  "connect-src 'self'",
  "img-src data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");
