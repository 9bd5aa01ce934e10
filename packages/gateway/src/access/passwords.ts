import { createHmac, randomBytes } from "node:crypto";
import { Problem } from "../problem.js";
import type { Attempts, Limit } from "../state/state.js";
import { matchesHash } from "./htpasswd.js";

/** `htpasswd` takes no longer password, and the work of apr1 grows with the length. */
const LONGEST_CREDENTIALS = 512;
/** bcrypt ignores a password's tail, so that one user can have many. */
const MOST_REMEMBERED = 10_000;
const FAILURES_OF_USER = 10;
const FAILURES_OF_ADDRESS = 100;

function refuseFor(milliseconds: number): void {
  if (milliseconds <= 0) return;
  const wait = Math.ceil(milliseconds / 1000);
  throw new Problem("too-many-logins", `Try again in ${wait} s`, {}, { "retry-after": `${wait}` });
}

/** Checks Basic credentials (RFC 7617) against one reading of the file, and limits the failures. */
export class Passwords {
  /** The checks under way and those that passed, since a hash is slow on purpose. */
  readonly #verdicts = new Map<string, Promise<boolean>>();
  readonly #pepper = randomBytes(32);

  constructor(
    readonly hashes: Map<string, string>,
    readonly attempts: Attempts,
  ) {}

  /** The user, if the credentials are right. @throws Problem after too many failures */
  async userOf(encoded: string, address: string): Promise<string | undefined> {
    const credentials = Buffer.from(encoded, "base64").toString();
    const colon = credentials.indexOf(":");
    if (colon < 0 || credentials.length > LONGEST_CREDENTIALS) return undefined;
    const user = credentials.slice(0, colon);
    const limits: Limit[] = [
      [`${address} ${user}`, FAILURES_OF_USER],
      [address, FAILURES_OF_ADDRESS],
    ];
    const key = createHmac("sha256", this.#pepper)
      .update(`${address} ${credentials}`)
      .digest("base64");
    const known = this.#verdicts.get(key);
    if (known) {
      if (!(await known)) return undefined;
      // The right password waits too; otherwise the limit would not slow guessing.
      refuseFor(await this.attempts.wait(limits));
      return user;
    }

    const verdict = this.#verify(user, credentials.slice(colon + 1), limits);
    if (this.#verdicts.size >= MOST_REMEMBERED) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    let right = false;
    try {
      right = await verdict;
    } finally {
      if (!right) this.#verdicts.delete(key);
    }
    return right ? user : undefined;
  }

  async #verify(user: string, password: string, limits: Limit[]): Promise<boolean> {
    const attempt = await this.attempts.count(limits);
    refuseFor(attempt.wait);
    // An unknown user takes as long as a known one.
    const [anyHash] = this.hashes.values();
    const hash = this.hashes.get(user);
    const matches = await matchesHash(password, hash ?? anyHash).catch(() => false);
    if (!matches || hash === undefined) return false;
    attempt.undo();
    return true;
  }
}
