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

/** Credentials that were right. */
interface Login {
  encoded: string;
  address: string;
  user: string;
  limits: Limit[];
}

/** Checks Basic credentials (RFC 7617) against one reading of the file, and limits the failures. */
export class Passwords {
  /** The checks under way and those that passed, since a hash is slow on purpose. */
  readonly #verdicts = new Map<string, Promise<boolean>>();
  /** Even a quick hash is a good part of a request's cost, so a connection's login is kept with it. */
  readonly #lastOn = new WeakMap<object, Login>();
  readonly #pepper = randomBytes(32);

  constructor(
    readonly hashes: Map<string, string>,
    readonly attempts: Attempts,
  ) {}

  /** The user, if the credentials are right. @throws Problem after too many failures */
  async userOf(encoded: string, address: string, connection: object): Promise<string | undefined> {
    const last = this.#lastOn.get(connection);
    if (last?.encoded === encoded && last.address === address) {
      refuseFor(await this.attempts.wait(last.limits));
      return last.user;
    }
    const credentials = Buffer.from(encoded, "base64").toString();
    const colon = credentials.indexOf(":");
    if (colon < 0 || credentials.length > LONGEST_CREDENTIALS) return undefined;
    const user = credentials.slice(0, colon);
    const limits: Limit[] = [
      [`${address} ${user}`, FAILURES_OF_USER],
      [address, FAILURES_OF_ADDRESS],
    ];
    if (!(await this.#judge(user, credentials.slice(colon + 1), address, limits))) return undefined;
    this.#lastOn.set(connection, { encoded, address, user, limits });
    return user;
  }

  async #judge(user: string, password: string, address: string, limits: Limit[]): Promise<boolean> {
    const key = createHmac("sha256", this.#pepper)
      .update(`${address} ${user}:${password}`)
      .digest("base64");
    const known = this.#verdicts.get(key);
    if (known) {
      if (!(await known)) return false;
      // The right password waits too; otherwise the limit would not slow guessing.
      refuseFor(await this.attempts.wait(limits));
      return true;
    }

    const verdict = this.#verify(user, password, limits);
    if (this.#verdicts.size >= MOST_REMEMBERED) this.#verdicts.clear();
    this.#verdicts.set(key, verdict);
    let right = false;
    try {
      right = await verdict;
    } finally {
      if (!right) this.#verdicts.delete(key);
    }
    return right;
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
