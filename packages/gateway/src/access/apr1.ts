import { createHash } from "node:crypto";

const ALPHABET = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const ROUNDS = 1000;
/** The digest's bytes, in the groups and the order in which they are written. */
const GROUPS = [[0, 6, 12], [1, 7, 13], [2, 8, 14], [3, 9, 15], [4, 10, 5], [11]];

function md5(...parts: (string | Buffer)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash("md5")).digest();
}

function spell(digest: Buffer, group: number[]): string {
  const bits = group.reduce((sum, index) => (sum << 8) | digest[index], 0);
  const letter = (_: unknown, place: number): string => ALPHABET[(bits >> (6 * place)) & 63];
  return Array.from({ length: group.length + 1 }, letter).join("");
}

/** Apache's variant of MD5-crypt, which `htpasswd` writes by default. */
export function apr1(password: string, salt: string): string {
  const key = Buffer.from(password);
  const parts = [key, "$apr1$", salt, Buffer.alloc(key.length, md5(key, salt, key))];
  for (let bits = key.length; bits > 0; bits >>= 1) {
    parts.push(bits & 1 ? Buffer.alloc(1) : key.subarray(0, 1));
  }
  let digest = md5(...parts);
  for (let round = 0; round < ROUNDS; round++) {
    const [first, last] = round % 2 ? [key, digest] : [digest, key];
    digest = md5(first, round % 3 ? salt : "", round % 7 ? key : "", last);
  }
  return `$apr1$${salt}$${GROUPS.map((group) => spell(digest, group)).join("")}`;
}
