import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createSecureContext, type SecureContextOptions } from "node:tls";
import type { Io } from "../io.js";
import { reasonOf, UsageError } from "../status.js";

/** A certificate with its key. */
export type Identity = Pick<SecureContextOptions, "cert" | "key" | "pfx" | "passphrase">;

/** The file that a setting names, if it names one. @throws UsageError */
export function readNamed(name: string, path: string | undefined, io: Io): Buffer | undefined {
  if (!path) return undefined;
  try {
    return readFileSync(resolve(io.cwd, path));
  } catch (error) {
    throw new UsageError(`${name}: cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Node takes any file for a list of authorities, and then trusts nobody. */
export function readAuthority(name: string, path: string | undefined, io: Io): Buffer | undefined {
  const pem = readNamed(name, path, io);
  if (pem === undefined || pem.includes("CERTIFICATE-----")) return pem;
  throw new UsageError(`${name}: ${path} holds no certificate in PEM form`);
}

/** A certificate with its key, which may lie in the same file. */
export function readIdentity(
  names: [string, string],
  paths: (string | undefined)[],
  io: Io,
  passphrase?: string,
): Identity {
  const [cert, key] = names.map((name, index) => readNamed(name, paths[index], io));
  if (key && !cert) throw new UsageError(`${names[1]} needs ${names[0]}`);
  if (cert && !key && !cert.includes("PRIVATE KEY")) {
    throw new UsageError(`The file of ${names[0]} holds no key, so it needs ${names[1]}`);
  }
  const identity = { cert, key: key ?? cert, passphrase };
  try {
    if (cert) createSecureContext(identity);
  } catch (error) {
    const { reason = reasonOf(error) } = error as { reason?: string };
    throw new UsageError(`${names.join(" and ")} are not a certificate and its key: ${reason}`);
  }
  return identity;
}

/** A certificate with its key, from a PKCS#12 file. @throws UsageError */
export function readPkcs12(name: string, path: string, io: Io, passphrase?: string): Identity {
  const identity = { pfx: readNamed(name, path, io), passphrase };
  try {
    createSecureContext(identity);
  } catch (error) {
    const reason = reasonOf(error);
    const hint = /mac verify/i.test(reason)
      ? "; is the passphrase right?"
      : /unsupported/i.test(reason)
        ? '; "openssl pkcs12 -legacy" converts a file with an old cipher'
        : "";
    throw new UsageError(`${name}: ${path} cannot be opened as PKCS#12: ${reason}${hint}`);
  }
  return identity;
}
