import type { PoolOptions } from "@eppjson/client";
import type { RegistryConfig } from "../config/registry-config.js";
import type { Io } from "../io.js";
import { UsageError } from "../status.js";

/** The variable that stands for each key of a registry's settings. */
export const VARIABLES = {
  server: "EPP_SERVER",
  clID: "EPP_USERNAME",
  passwordEnv: "EPP_PASSWORD",
  cert: "EPP_CERT",
  key: "EPP_KEY",
  pfx: "EPP_PFX",
  passphraseEnv: "EPP_KEY_PASSPHRASE",
  ca: "EPP_CA",
  servername: "EPP_SERVERNAME",
} as const;

/** A flag's or a variable's whole number, if it is given. @throws UsageError */
export function wholeNumber(
  name: string,
  text: string | undefined,
  min: number,
  max: number,
): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`${name} must be a whole number from ${min} to ${max}, not "${text}"`);
}

/** A variable that counts units of time, in milliseconds. */
function duration(name: string, unit: number, { env }: Io): number | undefined {
  const text = env[name];
  if (!text) return undefined;
  const milliseconds = Math.ceil(Number(text) * unit);
  if (/^\d*\.?\d+$/.test(text) && milliseconds < 2 ** 31) return milliseconds;
  throw new UsageError(
    `${name} must be a number of ${unit === 1000 ? "seconds" : "minutes"}, not "${text}"`,
  );
}

/** The part of a pool's options that a sandbox has too. @throws UsageError */
export function poolTuning(io: Io): Partial<PoolOptions> {
  const timeout = duration("EPP_TIMEOUT", 1000, io);
  if (timeout === 0) throw new UsageError("EPP_TIMEOUT must be more than 0 seconds");
  return {
    sessions: wholeNumber("EPP_SESSIONS", io.env.EPP_SESSIONS || undefined, 1, 10_000),
    queue: wholeNumber("EPP_QUEUE", io.env.EPP_QUEUE || undefined, 0, 1_000_000),
    rate: wholeNumber("EPP_RATE", io.env.EPP_RATE || undefined, 1, 1_000_000),
    keepAlive: duration("EPP_KEEPALIVE", 60_000, io),
    timeout,
    clTRIDPrefix: io.env.EPP_CLTRID_PREFIX,
  };
}

/** The variables that a registry of the environment needs, and lacks. */
export function missingVariables({ env }: Io): string[] {
  return [VARIABLES.server, VARIABLES.clID, VARIABLES.passwordEnv].filter((name) => !env[name]);
}

/** The registry that the environment names, as the config file would, but for its tuning. */
export function environmentConfig({ env }: Io): RegistryConfig {
  const entries = Object.entries(VARIABLES).map(([key, name]) => {
    return [key, env[name] ? (key.endsWith("Env") ? name : env[name]) : undefined];
  });
  return Object.fromEntries(entries);
}
