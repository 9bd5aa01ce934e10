import { randomBytes, scryptSync } from "node:crypto";
import { createPreparingPool, DEFAULT_TIMEOUT, type PoolOptions } from "@eppjson/client";
import { createCodec, modelOf } from "@eppjson/core";
import type { FastifyBaseLogger } from "fastify";
import { createGuard, type Guard } from "./access/guard.js";
import { Rights } from "./access/rights.js";
import { Audit } from "./audit.js";
import { Idempotency } from "./idempotency/once.js";
import { Metrics } from "./metrics.js";
import type { EidOptions, RegistryOptions, SiteOptions } from "./options.js";
import { Registry } from "./registry.js";
import type { Reloader } from "./reloader.js";
import { findCollections } from "./rest/collections.js";
import { memoryState } from "./state/memory.js";
import { redisState } from "./state/redis.js";
import type { State } from "./state/state.js";

const DEFAULT_KEYS = 100_000;

function checkOptions({ auth, users, eid, idempotencyKeys = DEFAULT_KEYS }: SiteOptions): void {
  if (users && auth === "none") throw new TypeError("users needs authentication");
  if (!Number.isSafeInteger(idempotencyKeys) || idempotencyKeys < 1) {
    throw new TypeError("idempotencyKeys must be a whole number from 1");
  }
  if (eid === undefined) return;
  if (typeof auth !== "object") throw new TypeError("eid needs an htpasswd file");
  if (!Array.isArray(eid.partners)) throw new TypeError("eid.partners must be a list of users");
  const unlisted = eid.partners.find((partner) => users && !Object.hasOwn(users, partner));
  if (unlisted)
    throw new TypeError(`The partner ${unlisted} is not in users; "allow" may be empty`);
  if (![eid.ident, eid.country].every((pointer) => pointer?.startsWith("/") ?? true)) {
    throw new TypeError("eid.ident and eid.country must be JSON Pointers, which start with /");
  }
}

/** The registries of one server, and what they have in common. */
export class Site {
  readonly guard: Guard;
  readonly rights: Rights;
  readonly metrics = new Metrics();
  readonly #registries: Registry[] = [];

  /** @throws TypeError for options that cannot work */
  static async open(
    options: SiteOptions,
    reloader: Reloader,
    log: FastifyBaseLogger,
  ): Promise<Site> {
    checkOptions(options);
    const { redis, idempotencyKeys = DEFAULT_KEYS } = options;
    const state =
      redis === undefined
        ? memoryState(idempotencyKeys)
        : await redisState(redis, idempotencyKeys, log);
    try {
      return new Site(options, state, reloader, log);
    } catch (error) {
      await state.close();
      throw error;
    }
  }

  private constructor(
    readonly options: SiteOptions,
    readonly state: State,
    reloader: Reloader,
    readonly log: FastifyBaseLogger,
  ) {
    this.rights = new Rights(options.users);
    this.guard = createGuard(options.auth, state.attempts, reloader);
  }

  /** Makes a registry's pool, which connects when the first command comes. */
  addRegistry(name: string, options: RegistryOptions): Registry {
    if (options.codec?.profile === undefined) throw new TypeError("The gateway needs a codec");
    const { profile, style, limits } = options.codec;
    const codec = createCodec(profile, { style, limits });
    const pool = createPreparingPool(codec, this.#poolOptions(name, options.registry));
    const { login, timeout = DEFAULT_TIMEOUT } = options.registry;
    const idempotency = new Idempotency({
      registry: name,
      codec,
      store: this.state.keys,
      secret: this.#storeSecret(login),
      timeout,
    });
    const collections = findCollections(modelOf(profile));
    const audit = new Audit(new Map(collections.map(({ alias, idKey }) => [alias, idKey])));
    const { rights, metrics } = this;
    metrics.watch(name, pool);
    const checks = { rights, idempotency, audit, metrics };
    const registry = new Registry(name, codec, pool, login.clID, checks);
    this.#registries.push(registry);
    return registry;
  }

  /** Logs the settings that would fail only later, at a caller. Call it with all registries added. */
  warnOfSettings(): void {
    const { auth, redis } = this.options;
    if (redis !== undefined && typeof auth === "object" && auth.tokenSecret === undefined) {
      this.log.warn("Without a token secret, other gateways refuse this one's tokens");
    }
    const elements = this.#registries.flatMap(({ codec }) => Object.keys(codec.profile.elements));
    for (const right of this.rights.idlePatterns(elements)) {
      this.log.warn(right, "a right matches no command");
    }
  }

  /** The options of registrants' tokens, if a registry gives them. */
  eidAt(registry: string): EidOptions | undefined {
    const { eid } = this.options;
    return (eid?.registries?.includes(registry) ?? true) ? eid : undefined;
  }

  async close(): Promise<void> {
    await Promise.all(this.#registries.map((registry) => registry.close()));
    await this.state.close();
  }

  #poolOptions(registry: string, given: PoolOptions): PoolOptions {
    const { log } = this;
    const { rate, limiter = rate && this.state.limiter?.(registry, rate) } = given;
    return {
      ...given,
      limiter: limiter || undefined,
      onWarning(warning) {
        log.warn({ registry, warning }, "the registry warns at login");
        given.onWarning?.(warning);
      },
      onError(error) {
        const line = { registry, reason: error.code, detail: error.message };
        log.warn(line, "session lost or not opened");
        given.onError?.(error);
      },
    };
  }

  /** A secret that all gateways have, and Redis has not. */
  #storeSecret({ clID, pw }: PoolOptions["login"]): Uint8Array {
    const { auth, redis } = this.options;
    if (redis === undefined) return randomBytes(32);
    const tokenSecret = typeof auth === "object" ? auth.tokenSecret : undefined;
    // Slow on purpose, so that the store is of little use for guessing the password.
    return tokenSecret ? Buffer.from(tokenSecret) : scryptSync(pw, `eppjson ${clID}`, 32);
  }
}
