import { randomBytes, webcrypto } from "node:crypto";
import { errors, jwtVerify, SignJWT } from "jose";

const LIFETIME_SECONDS = 2 * 60 * 60;
const AUDIENCE = "eppjson-gateway";
/** RFC 7518, section 3.2. */
const SHORTEST_SECRET = 32;

/** The answer of the token route. */
export interface Grant {
  access_token: string;
  expires_at: string;
  type: "Bearer";
}

/** Signs and checks tokens. Nothing is stored, so gateways that share the secret share the tokens. */
export class Tokens {
  readonly #key: Promise<webcrypto.CryptoKey>;

  /** Without a secret, the tokens are good for this process alone. */
  constructor(secret: string | Uint8Array = randomBytes(SHORTEST_SECRET)) {
    const bytes = Buffer.from(secret);
    if (bytes.length < SHORTEST_SECRET) {
      const advice = "make one with: openssl rand -hex 32";
      throw new TypeError(`The token secret needs at least ${SHORTEST_SECRET} bytes; ${advice}`);
    }
    const algorithm = { name: "HMAC", hash: "SHA-256" };
    this.#key = webcrypto.subtle.importKey("raw", bytes, algorithm, false, ["sign", "verify"]);
  }

  async grant(user: string): Promise<Grant> {
    const iat = Math.floor(Date.now() / 1000);
    const exp = iat + LIFETIME_SECONDS;
    const token = await new SignJWT({ sub: user, aud: AUDIENCE, iat, exp })
      .setProtectedHeader({ alg: "HS256" })
      .sign(await this.#key);
    return { access_token: token, expires_at: new Date(exp * 1000).toISOString(), type: "Bearer" };
  }

  /** The user of a token that is genuine and has not expired. */
  async userOf(token: string): Promise<string | undefined> {
    try {
      const demands = { algorithms: ["HS256"], audience: AUDIENCE, requiredClaims: ["exp"] };
      return (await jwtVerify(token, await this.#key, demands)).payload.sub;
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }
}
