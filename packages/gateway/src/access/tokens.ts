import { createHmac, randomBytes, webcrypto } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";
import type { Caller, Person } from "../call.js";

const LIFETIME_SECONDS = 2 * 60 * 60;
const AUDIENCE = "eppjson-gateway";
/** Its own, so that a gateway that knows nothing of registrants cannot take it for the partner's. */
const REGISTRANT_AUDIENCE = "eppjson-registrant";
/** RFC 7518, section 3.2. */
const SHORTEST_SECRET = 32;
const MOST_REMEMBERED = 10_000;

/** The answer of the token routes. */
export interface Grant {
  access_token: string;
  expires_at: string;
  type: "Bearer";
}

interface Claims {
  sub: string;
  exp: number;
  /** Stands for the user's password at the time, and tells nothing about it. */
  pwd: string;
  registrant?: Person;
}

/**
 * Signs and checks the tokens of the users in one reading of the htpasswd file. Nothing is stored,
 * so gateways that share the secret and the file share the tokens.
 */
export class Tokens {
  readonly #key: Promise<webcrypto.CryptoKey>;
  readonly #secret: Buffer;
  /** A signature takes longer to check than all the rest of a request. */
  readonly #checked = new Map<string, Claims>();

  constructor(
    secret: Buffer,
    readonly hashes: Map<string, string>,
  ) {
    this.#secret = secret;
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    this.#key = webcrypto.subtle.importKey("raw", secret, algorithm, false, ["sign", "verify"]);
  }

  async grant(user: string, registrant?: Person): Promise<Grant> {
    const iat = Math.floor(Date.now() / 1000);
    const exp = iat + LIFETIME_SECONDS;
    const aud = registrant ? REGISTRANT_AUDIENCE : AUDIENCE;
    const claims = { sub: user, aud, iat, exp, pwd: this.#markOf(user), registrant };
    const token = await new SignJWT(claims)
      .setProtectedHeader({ alg: "HS256" })
      .sign(await this.#key);
    return { access_token: token, expires_at: new Date(exp * 1000).toISOString(), type: "Bearer" };
  }

  /** The bearer of a token that is genuine and current, and whose user has the same password. */
  async callerOf(token: string): Promise<Caller | undefined> {
    const claims = this.#checked.get(token) ?? (await this.#check(token));
    if (claims === undefined || claims.exp * 1000 <= Date.now()) return undefined;
    return { user: claims.sub, registrant: claims.registrant };
  }

  async #check(token: string): Promise<Claims | undefined> {
    try {
      const audience = [AUDIENCE, REGISTRANT_AUDIENCE];
      const demands = { algorithms: ["HS256"], audience, requiredClaims: ["exp", "sub", "pwd"] };
      const { payload } = await jwtVerify<Claims>(token, await this.#key, demands);
      if (payload.pwd !== this.#markOf(payload.sub)) return undefined;
      if (this.#checked.size >= MOST_REMEMBERED) this.#checked.clear();
      this.#checked.set(token, payload);
      return payload;
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }

  #markOf(user: string): string | undefined {
    const hash = this.hashes.get(user);
    if (hash === undefined) return undefined;
    const digest = createHmac("sha256", this.#secret).update(`password ${hash}`).digest();
    return digest.toString("base64url", 0, 16);
  }
}

/** The bytes of a secret. Without one, tokens are good for this process alone. @throws TypeError */
export function checkedSecret(secret: string | Uint8Array = randomBytes(SHORTEST_SECRET)): Buffer {
  const bytes = Buffer.from(secret);
  if (bytes.length >= SHORTEST_SECRET) return bytes;
  const advice = "make one with: openssl rand -hex 32";
  throw new TypeError(`The token secret needs at least ${SHORTEST_SECRET} bytes; ${advice}`);
}
