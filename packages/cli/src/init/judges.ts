import type { Comparison, Judges } from "@eppjson/compiler";
import { localOf, modelOf, type Profile, resourceElements, usageOf } from "@eppjson/core";
import { type Change, diffProfiles, RULES } from "@eppjson/diff";
import { profile as bundledProfile } from "eppjson/ietf";
import { spokenEnvelope } from "./envelope.js";
import type { Traffic } from "./traffic.js";

function responsesOf(uri: string): string[] {
  const model = modelOf(bundledProfile);
  const names = model.globals(uri).map(({ name }) => name);
  return names.filter((name) => `${usageOf(model, name).directions}` === "response").map(localOf);
}

function objectsIn(profile: Profile, verb: string): string[] {
  const model = modelOf(profile);
  return resourceElements(model).flatMap(({ name, uri }) => {
    const { roles, verbs } = usageOf(model, name);
    return roles.includes("object") && verbs.includes(verb) ? uri : [];
  });
}

/** A change that breaks a sender refuses something. One that diff cannot decide may. */
function mayRefuse({ rule, affectsValidity, witness }: Change): boolean {
  if (witness?.validIn === "old" || rule === "undecided") return true;
  return affectsValidity && RULES[rule as keyof typeof RULES].command === "breaking";
}

function compare(first: Profile, second: Profile): Comparison {
  const { changes } = diffProfiles(first, second);
  return {
    refusal: changes.find(mayRefuse)?.path,
    shift: changes.find(({ rule }) => rule === "default-changed")?.path,
  };
}

/** What a survey of a folder needs to know. */
export function judgesWith(traffic: Traffic | undefined): Judges {
  return {
    responsesOf,
    objectsIn,
    compare,
    envelope: (profile) => spokenEnvelope(profile, traffic),
    misfits: traffic?.misfits.bind(traffic),
  };
}
