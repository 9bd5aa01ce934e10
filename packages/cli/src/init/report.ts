import type { Survey } from "@eppjson/compiler";
import {
  type Element,
  modelOf,
  type Profile,
  resourceElements,
  type Usage,
  type UsageRole,
  unknownsOf,
  usageOf,
} from "@eppjson/core";
import type { Lesson } from "./traffic.js";

/** All that `init` has to tell. */
export interface Outcome {
  survey: Survey;
  /** The survey's profile, with `usage`. */
  profile: Profile;
  /** The call's own paths, to repeat in advice. */
  folders: string[];
  lesson: Lesson | undefined;
  warnings: string[];
}

interface Placed {
  element: Element;
  usage: Usage;
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

/** A title with indented lines; nothing where there are no lines. */
function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? [[title, ...lines.map((line) => `  ${line}`)].join("\n")] : [];
}

function columns(rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `${first.padEnd(width)}  ${second}`);
}

function leftOutLines({ file, line, reason, cost }: Survey["leftOut"][number]): string[] {
  const head = `${file}:${line}: ${reason}`;
  if (cost === undefined) return [head, "  It holds no schema, so fetch it again if you need it."];
  const fields = cost.fields.map((name) => `<${name}>`).join(", ");
  const costs = [cost.types.join(", "), fields && `the elements ${fields}`].filter(Boolean);
  const instead = cost.bundled ? "The bundled schema serves instead. " : "";
  const price = `This costs ${costs.join(", and ") || "no command"}.`;
  return [head, `  ${instead}${price}`];
}

/** One row for each namespace, with the names of its elements that have one of some roles. */
function byNamespace(profile: Profile, placed: Placed[], ...roles: UsageRole[]): string[] {
  const elements = placed
    .filter(({ usage }) => usage.roles.some((role) => roles.includes(role)))
    .map(({ element }) => element);
  const aliases = [...new Set(elements.map(({ alias }) => alias))];
  return columns(
    aliases.map((alias) => {
      const names = elements.filter((one) => one.alias === alias).map(({ local }) => local);
      const origin = profile.namespaces[alias]?.origin === "bundled" ? " (bundled)" : "";
      return [alias, names.join(", ") + origin];
    }),
  );
}

function unknownLines(placed: Placed[]): string[] {
  const unknown = placed.filter(({ usage }) => unknownsOf(usage).length > 0);
  return columns(unknown.map(({ element, usage }) => [element.name, unknownsOf(usage).join(", ")]));
}

function nextSteps({ folders, lesson }: Outcome, placed: Placed[]): string[] {
  const commands = placed
    .filter(({ usage }) => usage.roles.includes("object") && usage.directions.includes("command"))
    .map(({ element }) => element.name);
  const sample = commands.includes("domain:create") ? "domain:create" : (commands[0] ?? "hello");
  const steps: [string, string][] = [
    ["eppjson example", "list the types"],
    [`eppjson example ${sample} --xml`, "see a frame"],
    ["eppjson generate --style typed --out src/epp", "write TypeScript types and JSON Schemas"],
    ["eppjson serve --sandbox", "try the REST gateway without a registry"],
  ];
  if (!lesson && unknownLines(placed).length > 0) {
    steps.push([
      `eppjson init ${folders.map((one) => (/\s/.test(one) ? `"${one}"` : one)).join(" ")} --frames PATH --force`,
      "learn what is unknown",
    ]);
  }
  return columns(steps.map(([line, purpose]) => [line, `# ${purpose}`]));
}

function lessonLines(lesson: Lesson | undefined): string[] {
  if (lesson === undefined) return [];
  const { valid, invalid, usage } = lesson;
  const verdicts = invalid > 0 ? ` (${invalid} invalid: eppjson validate says why)` : "";
  const placed = `"usage" now places ${count(Object.keys(usage).length, "element")}`;
  return [`Read ${count(valid + invalid, "frame")}${verdicts}. ${placed}.`];
}

/** What `init` prints. */
export function describe(outcome: Outcome): string {
  const { survey, profile, lesson, warnings } = outcome;
  const { kept, leftOut, pins } = survey;
  const model = modelOf(profile);
  const placed = resourceElements(model).map((element) => {
    return { element, usage: usageOf(model, element.name) };
  });
  const sections = [
    ...section(`Kept ${count(kept.length, "file")}:`, kept),
    ...section(`Left out ${count(leftOut.length, "file")}:`, leftOut.flatMap(leftOutLines)),
    ...section(
      "Pinned aliases:",
      columns(pins.map(({ alias, uri, was }) => [alias, `${uri}, in place of "${was}"`])),
    ),
    ...lessonLines(lesson),
    ...section("Objects:", byNamespace(profile, placed, "object")),
    ...section("Extensions:", byNamespace(profile, placed, "extension", "protocol")),
    ...section('Unknown, until frames or "usage" in the config file tell:', unknownLines(placed)),
    ...section("Warnings:", warnings),
    ...section("Wrote eppjson.config.json. Next:", nextSteps(outcome, placed)),
  ];
  return `${sections.join("\n\n")}\n`;
}
