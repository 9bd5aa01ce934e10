import { createCipheriv, createDecipheriv, createHmac, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/**
 * Keeps what is stored under one idempotency key from whoever reads the store. Opening it takes
 * the gateway's secret, the caller's key and the request, and none of them is stored.
 */
export class Seal {
  /** The same for the same secret, so that another secret is not taken for another request. */
  readonly maker: string;
  /** The same for the same request. A plain hash would let a password in it be guessed. */
  readonly fingerprint: string;
  readonly #key: Buffer;

  constructor(secret: Uint8Array, scope: string, request: string) {
    const derive = (...parts: string[]): Buffer =>
      createHmac("sha256", secret).update(parts.join("\0")).digest();
    this.maker = derive("maker", scope).toString("base64url", 0, 9);
    this.#key = derive("cipher", scope, request);
    this.fingerprint = derive("fingerprint", scope, request).toString("base64url", 0, 18);
  }

  close(value: object): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key, nonce);
    const body = Buffer.concat([cipher.update(JSON.stringify(value)), cipher.final()]);
    return Buffer.concat([nonce, body, cipher.getAuthTag()]).toString("base64");
  }

  /** Undefined for what was sealed otherwise, or has been altered. */
  open<T>(sealed: string): T | undefined {
    try {
      const bytes = Buffer.from(sealed, "base64");
      const decipher = createDecipheriv(CIPHER, this.#key, bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      const body = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
      return JSON.parse(Buffer.concat([body, decipher.final()]).toString());
    } catch {
      return undefined;
    }
  }
}
