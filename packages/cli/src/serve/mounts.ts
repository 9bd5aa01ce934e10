import { createPool } from "@eppjson/client";
import { type Codec, didYouMean } from "@eppjson/core";
import { DEFAULT_NAME, type Mount } from "@eppjson/gateway";
import type { Sandbox } from "@eppjson/sandbox";
import type { GatewayConfig } from "../config/gateway-config.js";
import type { Io } from "../io.js";
import { codecFor, compileProfile } from "../load-codec.js";
import { poolTuning } from "../registry/environment.js";
import type { RegistrySettings } from "../registry/registries.js";
import type { Settings } from "../settings.js";
import { UsageError } from "../status.js";

/** Compiled afresh, since the bundled profile lacks the documentation that /docs shows. */
export function documentedCodec(settings: Settings): Promise<Codec> {
  return codecFor(settings, compileProfile);
}

/** The second registrar has an API too, so that curl can play both sides of a transfer. */
export function sandboxMounts({ host, port, logins }: Sandbox, codec: Codec, io: Io): Mount[] {
  return logins.map((login, index) => ({
    // Not the default name, under which a real registry's keys may be in the same Redis.
    name: index === 0 ? "sandbox" : login.clID,
    path: index === 0 ? "" : `/${login.clID}`,
    codec,
    registry: { ...poolTuning(io), host, port, tls: false, login },
  }));
}

/** A mistyped name would take a user's rights away without a word. */
function checkNames(names: string[], { users = {}, eid }: GatewayConfig): void {
  if (new Set(names).size < names.length) {
    throw new UsageError(
      `The registry of EPP_SERVER is called "${DEFAULT_NAME}"; rename the other`,
    );
  }
  const mentioned = [...Object.values(users), eid].flatMap((each) => each?.registries ?? []);
  const unknown = mentioned.find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const hint = didYouMean(unknown, names) || `; there is ${names.join(", ")}`;
  throw new UsageError(`In the config file's "gateway": there is no registry "${unknown}"${hint}`);
}

/** Each registry with its codec, under its name; that of the environment at the root. */
export async function registryMounts(
  registries: RegistrySettings[],
  config: GatewayConfig,
): Promise<Mount[]> {
  const names = registries.map(({ name }) => name ?? DEFAULT_NAME);
  checkNames(names, config);
  const codecs = new Map<string, Codec>();
  const mounts: Mount[] = [];
  for (const [index, each] of registries.entries()) {
    const { name, settings, options } = each;
    const key = JSON.stringify(settings);
    const codec = codecs.get(key) ?? (await documentedCodec(settings));
    codecs.set(key, codec);
    try {
      // A pool connects to nothing yet. Made here, its refusal can name the setting at fault.
      createPool(codec, options);
    } catch (error) {
      throw each.explain(error);
    }
    const path = name === undefined ? "" : `/${name}`;
    mounts.push({ name: names[index], path, codec, registry: options });
  }
  return mounts;
}
