import type { Comparison, Judges } from "@eppjson/compiler";
import { aliasOf, localOf, modelOf, type Profile, usageOf } from "@eppjson/core";
import { type Change, diffProfiles, RULES } from "@eppjson/diff";
import { profile as bundledProfile } from "eppjson/ietf";
import { betterEnvelope } from "./envelope.js";
import type { Traffic } from "./traffic.js";

function responsesOf(uri: string): string[] {
  const model = modelOf(bundledProfile);
  const names = model.globals(uri).map(({ name }) => name);
  return names.filter((name) => `${usageOf(model, name).directions}` === "response").map(localOf);
}

function mapsObjects(profile: Profile): boolean {
  const model = modelOf(profile);
  const standards = Object.values(bundledProfile.namespaces).map(({ uri }) => uri);
  return Object.keys(profile.elements).some((name) => {
    const { roles, verbs } = usageOf(model, name);
    const { uri, origin } = profile.namespaces[aliasOf(name)] ?? {};
    // The RFCs' objects that are never renewed only serve those that are.
    const verb = standards.includes(uri) ? "renew" : "create";
    return origin !== "bundled" && roles.includes("object") && verbs.includes(verb);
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
    mapsObjects,
    compare,
    envelope: (profile) => betterEnvelope(profile, traffic),
    misfits: traffic?.misfits.bind(traffic),
  };
}
