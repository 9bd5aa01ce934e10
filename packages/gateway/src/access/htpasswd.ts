import { timingSafeEqual } from "node:crypto";
import { compare } from "bcryptjs";
import { apr1 } from "./apr1.js";

const BCRYPT = /^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$/;
const APR1 = /^\$apr1\$([./A-Za-z0-9]{1,8})\$[./A-Za-z0-9]{22}$/;

/** The hashes of an htpasswd file, by user. Its errors never quote a line. */
export function parseHtpasswd(text: string): Map<string, string> {
  const hashes = new Map<string, string>();
  for (const [index, line] of text.split("\n").entries()) {
    const entry = line.trim();
    if (entry === "" || entry.startsWith("#")) continue;
    const [user, hash = ""] = entry.split(":");
    const place = `Line ${index + 1} of the htpasswd file`;
    if (user === "" || !(BCRYPT.test(hash) || APR1.test(hash))) {
      throw new TypeError(
        `${place} is not user:hash with bcrypt or apr1; make it with htpasswd -B`,
      );
    }
    if (hashes.has(user)) throw new TypeError(`${place} repeats the user ${user}`);
    hashes.set(user, hash);
  }
  if (hashes.size === 0) throw new TypeError("The htpasswd file has no users");
  return hashes;
}

/** Whether a password is the one that a hash of {@link parseHtpasswd} was made from. */
export async function matchesHash(password: string, hash: string): Promise<boolean> {
  const salt = APR1.exec(hash)?.[1];
  if (salt === undefined) return compare(password, hash);
  return timingSafeEqual(Buffer.from(apr1(password, salt)), Buffer.from(hash));
}
