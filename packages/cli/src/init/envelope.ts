// A registry speaks one envelope, though its folder may hold several.
import { modelOf, type Profile } from "@eppjson/core";
import type { Traffic } from "./traffic.js";

/** The namespaces of a profile's envelopes, the default one first. */
function envelopesOf(profile: Profile): string[] {
  return modelOf(profile).envelopes.flatMap(({ kind, root }) => (kind === "epp" ? root.uri : []));
}

/**
 * The envelope to write frames in, where there are several: the one that most of the user's
 * frames have. Failing that, where none has the alias `epp`, it is the latest version.
 */
export async function spokenEnvelope(
  profile: Profile,
  traffic: Traffic | undefined,
): Promise<string | undefined> {
  const uris = envelopesOf(profile);
  if (uris.length < 2) return undefined;
  const byVersion = new Intl.Collator("en", { numeric: true }).compare;
  const isNamed = profile.namespaces.epp?.uri === uris[0];
  const likely = isNamed ? uris : uris.toSorted((a, b) => byVersion(b, a));
  const counts = await traffic?.countByEnvelope(profile, uris[0]);
  const [best] = likely.toSorted((a, b) => (counts?.get(b) ?? 0) - (counts?.get(a) ?? 0));
  return best;
}

/** A warning where there is a choice. */
export function envelopeWarnings(profile: Profile): string[] {
  const [first, ...others] = envelopesOf(profile);
  if (others.length === 0) return [];
  const flags = others.map((uri) => `--alias epp=${uri}`).join(" or ");
  return [
    `The files define ${others.length + 1} envelopes, and frames are written in ${first}. ` +
      `If the registry speaks another, run init again with --force and ${flags}`,
  ];
}
