import type { FastifyRequest } from "fastify";
import { invalid } from "../problem.js";

const LONGEST_KEY = 255;
/** A string of RFC 8941, section 3.3.3, whose parameters mean nothing here. */
const QUOTED = /^"((?:[ !#-[\]-~]|\\["\\])*)"(?:;[ -+\--~]*)?$/;
/** Node joins a repeated header with a comma and a space. */
const BARE = /^(?!"|.*, )[ -~]+$/;

/** The `Idempotency-Key` of a request, which is the same quoted or not. @throws Problem */
export function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const given = headers["idempotency-key"]?.toString();
  if (given === undefined) return undefined;
  const key = BARE.test(given) ? given : QUOTED.exec(given)?.[1].replace(/\\(.)/g, "$1");
  if (key && key.length <= LONGEST_KEY) return key;
  throw invalid(
    `Idempotency-Key must be one key of 1 to ${LONGEST_KEY} printable ASCII characters`,
  );
}
