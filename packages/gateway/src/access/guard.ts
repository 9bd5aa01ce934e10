import { readFile } from "node:fs/promises";
import type { FastifyRequest } from "fastify";
import type { GatewayOptions } from "../options.js";
import { Problem } from "../problem.js";
import { parseHtpasswd } from "./htpasswd.js";
import { refuseOtherHosts } from "./origin.js";
import { Passwords } from "./passwords.js";
import { type Grant, Tokens } from "./tokens.js";

/** Decides who is calling. */
export interface Guard {
  /** The user of a request, if it has one. @throws Problem */
  admit(request: FastifyRequest): Promise<string | undefined>;
  /** Gives an admitted request a token; absent where the guard has none. @throws Problem */
  grant?(request: FastifyRequest, user: string): Promise<Grant>;
}

const BASIC = 'Basic realm="eppjson", charset="UTF-8"';

function unauthenticated(detail: string, challenge = BASIC): Problem {
  return new Problem("unauthenticated", detail, {}, { "www-authenticate": challenge });
}

function credentialsOf({ headers }: FastifyRequest): [scheme: string, value: string] {
  const [scheme, value = ""] = (headers.authorization ?? "").split(/ +/);
  return [scheme.toLowerCase(), value];
}

function passwordGuard(passwords: Passwords, tokens: Tokens): Guard {
  return {
    async admit(request) {
      const [scheme, value] = credentialsOf(request);
      if (scheme === "bearer") {
        const user = await tokens.userOf(value);
        if (user !== undefined && passwords.hashes.has(user)) return user;
        const challenge = 'Bearer realm="eppjson", error="invalid_token"';
        throw unauthenticated("The token is not valid, or has expired", challenge);
      }
      if (scheme !== "basic") throw unauthenticated("Send Basic credentials or a Bearer token");
      const user = await passwords.userOf(value, request.ip);
      if (user === undefined) throw unauthenticated("The user or the password is wrong");
      return user;
    },
    async grant(request, user) {
      // A token that could renew itself would never expire.
      if (credentialsOf(request)[0] === "basic") return tokens.grant(user);
      throw unauthenticated("A token is given for Basic credentials only");
    },
  };
}

/** The guard that the option `auth` describes. @throws TypeError */
export async function createGuard(auth: GatewayOptions["auth"]): Promise<Guard> {
  if (auth === "none") {
    return { admit: async (request) => void refuseOtherHosts(request) };
  }
  if (typeof auth === "function") {
    return {
      async admit(request) {
        const user = await auth(request);
        if (typeof user === "string" && user !== "") return user;
        throw unauthenticated("The request was not authenticated", 'Bearer realm="eppjson"');
      },
    };
  }
  if (typeof auth?.htpasswd !== "string") {
    throw new TypeError("The gateway needs auth: { htpasswd }, or a function that names the user");
  }
  const hashes = parseHtpasswd(await readFile(auth.htpasswd, "utf8"));
  return passwordGuard(new Passwords(hashes), new Tokens(auth.tokenSecret));
}
