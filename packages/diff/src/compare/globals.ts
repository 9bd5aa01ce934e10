import { costsOf, descendants, type TreeNode } from "@eppjson/codegen/example";
import { type Element, type Model, own, usageOf } from "@eppjson/core";
import type { Direction } from "../report.js";
import { type Both, both, otherThan, SIDES, type Side } from "../sides.js";
import type { Versions } from "../versions.js";
import type { Draft, Finding } from "./finding.js";
import type { Comparison, Graph } from "./graph.js";

/** A global element of both versions. */
export interface Root {
  /** The old URI of its namespace. */
  uri: string;
  path: string;
  direction: Direction;
  comparison: Comparison;
}

/** A finding about a namespace, or about a global element that only one version has. */
export interface GlobalFinding {
  uri: string;
  path: string;
  direction: Direction;
  /** Its `refuses` takes a whole document. */
  finding: Finding;
}

/** The elements of a namespace that can be the root of a document. */
function globalsOf(model: Model, uri: string): Element[] {
  const roots = model.envelopes.map(({ root }) => root);
  const concrete = model.globals(uri).filter((element) => !element.abstract);
  return concrete.map((element) => roots.find(({ name }) => name === element.name) ?? element);
}

/** The way an element travels, where either version tells and both agree. */
function directionOf(models: Both<Model>, elements: Partial<Both<Element>>): Direction {
  const present = SIDES.flatMap((side) => {
    const name = elements[side]?.name;
    return name === undefined ? [] : { model: models[side], name };
  });
  // What `usage` says under one version's alias holds for the other version too.
  const stated = present.filter(({ model, name }) => own(model.profile.usage ?? {}, name));
  const told = (stated.length > 0 ? stated : present).flatMap(
    ({ model, name }) => usageOf(model, name).directions,
  );
  return new Set(told).size === 1 ? told[0] : "unknown";
}

function draftOf(side: Side, element: Element): Draft {
  return { side, build: (builder) => builder.element(element) };
}

function holds(uri: string, local?: string): (document: TreeNode) => boolean {
  return (document) =>
    descendants(document).some((node) => node.uri === uri && node.local === (local ?? node.local));
}

function compareNames({ models }: Versions, uris: Both<string>): GlobalFinding[] {
  const aliases = both((side) => models[side].aliasOf(uris[side]) ?? "");
  const alias = `in JSON its alias is now "${aliases.new}" (was "${aliases.old}")`;
  const place = { uri: uris.old, path: aliases.new, direction: "unknown" } as const;
  if (uris.old !== uris.new) {
    const also = aliases.old === aliases.new ? "" : `, and ${alias}`;
    const message = `The namespace is now ${uris.new} (was ${uris.old})${also}.`;
    return [{ ...place, finding: { rule: "namespace-changed", message, drafts: [] } }];
  }
  if (aliases.old === aliases.new || models.new.globals(uris.new).length === 0) return [];
  const message = `The namespace ${uris.new} stays, but ${alias}.`;
  return [{ ...place, finding: { rule: "alias-changed", message, drafts: [] } }];
}

function ownNamespace({ models }: Versions, side: Side, uri: string): GlobalFinding[] {
  const costs = costsOf(models[side]);
  const globals = globalsOf(models[side], uri).sort((a, b) => costs.element(a) - costs.element(b));
  if (globals.length === 0) return [];
  const finding: Finding = {
    rule: side === "old" ? "namespace-removed" : "namespace-added",
    message: `The namespace ${uri || '""'} is ${side === "old" ? "removed" : "added"}.`,
    drafts: globals.map((element) => draftOf(side, element)),
    refuses: side === "old" ? holds(uri) : undefined,
  };
  return [{ uri, path: models[side].aliasOf(uri) || uri || '""', direction: "unknown", finding }];
}

/** Compares the namespaces and their global elements. */
export function compareGlobals(graph: Graph): { roots: Root[]; findings: GlobalFinding[] } {
  const { versions } = graph;
  const { models, pairing } = versions;
  const roots: Root[] = [];
  const findings = SIDES.flatMap((side) =>
    pairing.unpaired[side].flatMap((uri) => ownNamespace(versions, side, uri)),
  );
  for (const uris of pairing.compared) {
    findings.push(...compareNames(versions, uris));
    const globals = both((side) => globalsOf(models[side], uris[side]));
    for (const side of SIDES) {
      for (const element of globals[side]) {
        const { local } = element;
        const path = models.new.nameOf(uris.new, local);
        const other = globals[otherThan(side)].find((one) => one.local === local);
        const direction = directionOf(models, { [side]: element, [otherThan(side)]: other });
        const place = { uri: uris.old, path, direction };
        if (other && side === "old") {
          roots.push({ ...place, comparison: graph.compare({ old: element, new: other }) });
        } else if (!other) {
          const finding: Finding = {
            rule: side === "old" ? "element-removed" : "element-added",
            message: `<${local}> is ${side === "old" ? "removed" : "added"}.`,
            key: local,
            drafts: [draftOf(side, element)],
            refuses: side === "old" ? holds(uris.old, local) : undefined,
          };
          findings.push({ ...place, finding });
        }
      }
    }
  }
  return { roots, findings };
}
