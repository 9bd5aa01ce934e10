// The one reader of a registry's settings, from the config file or from the environment.
import { resolve } from "node:path";
import type { Login, PoolOptions, SessionOptions } from "@eppjson/client";
import { didYouMean, EppError, own } from "@eppjson/core";
import type { Config } from "../config/read-config.js";
import type { RegistryConfig } from "../config/registry-config.js";
import type { Io } from "../io.js";
import { loadConfig, type Settings, settingsOf } from "../settings.js";
import type { SharedFlags } from "../shared-options.js";
import { UsageError } from "../status.js";
import { environmentConfig, missingVariables, poolTuning, VARIABLES } from "./environment.js";
import { type Identity, readAuthority, readIdentity, readPkcs12 } from "./key-files.js";
import { parseServer } from "./server-address.js";
import { traceTo } from "./trace.js";

const milliseconds = (seconds: number | undefined): number | undefined =>
  seconds && Math.ceil(seconds * 1000);

/** A registry's own `schemas` start afresh, since the file's other keys speak of other files. */
function profileConfig(config: Config, entry: RegistryConfig): Config {
  const shared = entry.schemas ? {} : config;
  const { schemas, exclude, aliases, ietf, usage } = { ...shared, ...entry };
  return { ...config, schemas, exclude, aliases, ietf, usage };
}

/** One registry: how to reach it, how to log in, and which schemas it has. */
export class RegistrySettings {
  /** What `codecFor` takes. */
  readonly settings: Settings;
  /** What `connect` takes. */
  readonly connection: SessionOptions;
  readonly #entry: RegistryConfig;
  readonly #tuning: Partial<PoolOptions>;
  readonly #io: Io;
  #identity: Identity = {};

  /** Reads the registry of a name, or without one that of the environment. @throws UsageError */
  constructor(
    readonly name: string | undefined,
    config: Config,
    flags: SharedFlags,
    io: Io,
  ) {
    const entry = name === undefined ? environmentConfig(io) : entryOf(config, name);
    this.#entry = entry;
    this.#io = io;
    this.#tuning = name === undefined ? poolTuning(io) : tuningOf(entry);
    this.settings = settingsOf(profileConfig(config, entry), flags, io);

    const { host, port, plain, path } = parseServer(this.#label("server"), entry.server);
    if (entry.http && path === undefined) {
      throw new UsageError(`"registries/${name}/http" needs an https:// server`);
    }
    this.reloadCertificate();
    const ca = readAuthority(this.#label("ca"), entry.ca, io);
    const { servername, localAddress, family, extensions, schemaLocation, trace } = entry;
    const { sessions: _, queue: __, keepAlive: ___, ...ofSession } = this.#tuning;
    this.connection = {
      ...ofSession,
      ...{ host, port, localAddress, family, extensions, schemaLocation },
      tls: plain ? false : { ca, ...(servername && { servername }) },
      certificate: () => this.#identity,
      http: path === undefined ? undefined : { ...entry.http, path },
      validate: entry.validate,
      tolerateClTRID: entry.tolerateClTRID,
      trace: trace ? traceTo(trace, io) : undefined,
    };
  }

  /** What `createPool` takes. Only this needs the password. @throws UsageError */
  get options(): PoolOptions {
    return { ...this.#tuning, ...this.connection, login: this.#login() };
  }

  /** The files that {@link reloadCertificate} reads. */
  get certificateFiles(): string[] {
    const { cert, key, pfx } = this.#entry;
    return [cert, key, pfx].flatMap((path) => (path ? resolve(this.#io.cwd, path) : []));
  }

  /** Reads the client certificate for the next connections. If it throws, the old one stays. */
  reloadCertificate(): void {
    const { cert, key, pfx, passphraseEnv } = this.#entry;
    const passphrase = passphraseEnv && this.#secret("passphraseEnv", passphraseEnv);
    const names: [string, string] = [this.#label("cert"), this.#label("key")];
    if (pfx && (cert || key)) {
      throw new UsageError(`${this.#label("pfx")} takes the place of ${names.join(" and ")}`);
    }
    this.#identity = pfx
      ? readPkcs12(this.#label("pfx"), pfx, this.#io, passphrase)
      : readIdentity(names, [cert, key], this.#io, passphrase);
  }

  /** Whatever keeps a pool or a session from being made comes from these settings. */
  explain(error: unknown): UsageError {
    if (error instanceof UsageError) return error;
    const login =
      error instanceof EppError && error.issues.some(({ path }) => /\/(clID|pw)$/.test(path));
    const context = login
      ? `${this.#label("clID")} or ${this.#entry.passwordEnv} is not valid`
      : `The settings of ${this.name ?? "the registry"} cannot be used`;
    return new UsageError(`${context}: ${(error as Error).message}`, { cause: error });
  }

  /** How the user knows a setting. */
  #label(key: keyof typeof VARIABLES): string {
    return this.name === undefined ? VARIABLES[key] : `"registries/${this.name}/${key}"`;
  }

  #secret(key: keyof typeof VARIABLES, variable: string): string {
    const secret = this.#io.env[variable];
    if (secret) return secret;
    // Somebody may have written the password itself, so only a likely name is repeated.
    const named = /^[A-Z_]+(?:\d*_[A-Z\d_]*)?$/.test(variable)
      ? `${variable}, which`
      : "the variable that";
    throw new UsageError(`The environment lacks ${named} ${this.#label(key)} names`);
  }

  #login(): Login {
    const missing = this.name === undefined ? missingVariables(this.#io) : [];
    if (missing.length > 0) throw new UsageError(`The environment lacks ${missing.join(", ")}`);
    const { clID, passwordEnv, newPasswordEnv, lang, objURI, extURI } = this.#entry;
    const pw = this.#secret("passwordEnv", passwordEnv);
    const newPW = (newPasswordEnv && this.#io.env[newPasswordEnv]) || undefined;
    return { clID, pw, newPW: newPW === pw ? undefined : newPW, lang, objURI, extURI };
  }
}

function entryOf({ registries = {} }: Config, name: string): RegistryConfig {
  const entry = own<RegistryConfig>(registries, name);
  if (entry) return entry;
  const names = Object.keys(registries);
  const hint = didYouMean(name, names) || `; it has ${names.join(", ") || "none"}`;
  throw new UsageError(`The config file has no registry "${name}"${hint}`);
}

function tuningOf(entry: RegistryConfig): Partial<PoolOptions> {
  const { sessions, queue, rate, clTRIDPrefix } = entry;
  const [timeout, keepAlive] = [entry.timeoutSeconds, entry.keepAliveSeconds].map(milliseconds);
  return { sessions, queue, rate, clTRIDPrefix, timeout, keepAlive };
}

/** Every registry: first that of `EPP_SERVER`, then those of the config file. @throws UsageError */
export async function loadRegistries(flags: SharedFlags, io: Io): Promise<RegistrySettings[]> {
  const config = await loadConfig(flags.config, io);
  const names = [
    ...(io.env.EPP_SERVER ? [undefined] : []),
    ...Object.keys(config.registries ?? {}),
  ];
  return names.map((name) => new RegistrySettings(name, config, flags, io));
}

/** The registry of a name; or else that of `EPP_SERVER`, or the only one. @throws UsageError */
export async function loadRegistry(
  name: string | undefined,
  flags: SharedFlags,
  io: Io,
): Promise<RegistrySettings> {
  const config = await loadConfig(flags.config, io);
  if (name !== undefined || io.env.EPP_SERVER) return new RegistrySettings(name, config, flags, io);
  const names = Object.keys(config.registries ?? {});
  if (names.length === 1) return new RegistrySettings(names[0], config, flags, io);
  throw new UsageError(
    names.length > 1
      ? `Choose a registry with --registry: ${names.join(", ")}`
      : `There is no registry: set ${missingVariables(io).join(", ")}, or add "registries" to eppjson.config.json`,
  );
}
