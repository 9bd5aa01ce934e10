import { createHmac, randomBytes } from "node:crypto";
import { Problem } from "../problem.js";
import { Attempts } from "./attempts.js";
import { matchesHash } from "./htpasswd.js";

/** `htpasswd` takes no longer password, and the work of apr1 grows with the length. */
const LONGEST_CREDENTIALS = 512;
/** bcrypt ignores a password's tail, so that one user can have many. */
const MOST_REMEMBERED = 10_000;

/** Checks Basic credentials (RFC 7617), and limits the failures. */
export class Passwords {
  readonly #byUser = new Attempts(10);
  readonly #byAddress = new Attempts(100);
  /** The checks under way and those that passed, since a hash is slow on purpose. */
  readonly #verdicts = new Map<string, Promise<boolean>>();
  readonly #pepper = randomBytes(32);

  constructor(readonly hashes: Map<string, string>) {}

  /** The user, if the credentials are right. @throws Problem after too many failures */
  async userOf(encoded: string, address: string): Promise<string | undefined> {
    const credentials = Buffer.from(encoded, "base64").toString();
    const colon = credentials.indexOf(":");
    if (colon < 0 || credentials.length > LONGEST_CREDENTIALS) return undefined;
    const user = credentials.slice(0, colon);
    const pair = `${address} ${user}`;
    // The right password waits too; otherwise the limit would not slow guessing.
    const wait = Math.max(this.#byUser.wait(pair), this.#byAddress.wait(address));
    if (wait > 0) {
      const headers = { "retry-after": String(wait) };
      throw new Problem("too-many-logins", `Try again in ${wait} s`, {}, headers);
    }

    const key = createHmac("sha256", this.#pepper).update(credentials).digest("base64");
    const known = this.#verdicts.get(key);
    if (known) return (await known) ? user : undefined;
    const counted = [this.#byUser.count(pair), this.#byAddress.count(address)];
    const verdict = this.#verify(user, credentials.slice(colon + 1));
    if (this.#verdicts.size >= MOST_REMEMBERED) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    if (!(await verdict)) {
      this.#verdicts.delete(key);
      return undefined;
    }
    for (const undo of counted) undo();
    return user;
  }

  async #verify(user: string, password: string): Promise<boolean> {
    // An unknown user takes as long as a known one.
    const [anyHash] = this.hashes.values();
    const matches = await matchesHash(password, this.hashes.get(user) ?? anyHash).catch(
      () => false,
    );
    return matches && this.hashes.has(user);
  }
}
