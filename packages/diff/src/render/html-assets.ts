import { THEME } from "@eppjson/explorer";

/** The page's style sheet. */
export const STYLE = `${THEME}
body { max-width: 62rem; margin: 0 auto; padding: 1rem; }
h1 { font-size: 1.3rem; margin-bottom: 0; }
h2 { font-size: 1.1rem; margin-top: 2rem; }
h3 { font-size: 1rem; margin: 0; display: flex; flex-wrap: wrap; gap: 0 .6rem; align-items: baseline; }
h3 code { font-size: 14px; font-weight: 600; }
form { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; position: sticky;
  top: 0; padding: .75rem 0; background: var(--page); border-bottom: 1px solid var(--line); }
input[type=search] { flex: 1 1 14rem; }
article { margin: .6rem 0; padding: .6rem .8rem; border: 1px solid var(--line); border-radius: var(--radius);
  border-left: 4px solid var(--level, var(--line)); scroll-margin-top: 7rem; }
article:target { outline: 2px solid var(--level); }
.breaking { --level: var(--breaking); }
.warning { --level: var(--warning); }
.info { --level: var(--info); }
.level { color: var(--level, var(--faint)); font-size: .85rem; font-weight: 600; }
summary, output { color: var(--faint); font-size: .85rem; font-weight: 400; }
ul { margin: .25rem 0; padding-left: 1.25rem; }
pre { margin: .4rem 0; padding: .6rem; background: var(--well); border-radius: 4px;
  max-height: 26rem; overflow: auto; white-space: pre-wrap; overflow-wrap: anywhere; }
@media print { form { display: none; } article { break-inside: avoid; } pre { max-height: none; } }
`;

/** Filters the changes by level and by words. Without scripts, the page shows them all. */
export const SCRIPT = `
const form = document.querySelector("form");
const changes = [...document.querySelectorAll("#changes article")];
const texts = changes.map((change) => {
  const parts = [...change.querySelectorAll("h3, p, li")];
  return parts.map((part) => part.textContent).join(" ").toLowerCase();
});
function filter() {
  const words = form.elements.words.value.toLowerCase().split(/\\s+/);
  for (const [index, change] of changes.entries()) {
    const wanted = form.elements[change.className].checked;
    change.hidden = !wanted || !words.every((word) => texts[index].includes(word));
  }
  const shown = changes.filter((change) => !change.hidden).length;
  form.querySelector("output").textContent = shown + " of " + changes.length + " shown";
}
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", (event) => {
  if (!event.target.closest("a")) return;
  form.reset();
  filter();
});
form.hidden = changes.length === 0;
filter();
`;
