import { readFileSync } from "node:fs";
import type { FastifyRequest } from "fastify";
import type { Caller, Person } from "../call.js";
import type { GatewayOptions, PasswordAuth } from "../options.js";
import { Problem } from "../problem.js";
import type { Reloader } from "../reloader.js";
import type { Attempts } from "../state/state.js";
import { parseHtpasswd } from "./htpasswd.js";
import { refuseOtherHosts } from "./origin.js";
import { Passwords } from "./passwords.js";
import { checkedSecret, type Grant, Tokens } from "./tokens.js";

/** Decides who is calling. */
export interface Guard {
  /** @throws Problem */
  admit(request: FastifyRequest): Promise<Caller>;
  /** Gives a user a token, for itself or a registrant; absent where there are none. @throws Problem */
  grant?(request: FastifyRequest, registrant?: Person): Promise<Grant>;
}

const BASIC = 'Basic realm="eppjson", charset="UTF-8"';
const BEARER = 'Bearer realm="eppjson"';

/** Each challenge has a line of its own, since browsers read only the first of a line. */
function unauthenticated(detail: string, challenges = [BASIC, BEARER]): Problem {
  return new Problem("unauthenticated", detail, {}, { "www-authenticate": challenges });
}

function credentialsOf({ headers }: FastifyRequest): [scheme: string, value: string] {
  const { authorization = "" } = headers;
  const space = authorization.indexOf(" ");
  if (space < 0) return [authorization.toLowerCase(), ""];
  return [authorization.slice(0, space).toLowerCase(), authorization.slice(space).trim()];
}

async function admit(request: FastifyRequest, passwords: Passwords, tokens: Tokens) {
  const [scheme, value] = credentialsOf(request);
  if (scheme === "bearer") {
    const caller = await tokens.callerOf(value);
    if (caller) return caller;
    const challenge = `${BEARER}, error="invalid_token"`;
    throw unauthenticated("The token is not valid, or has expired", [challenge]);
  }
  if (scheme !== "basic") throw unauthenticated("Send Basic credentials or a Bearer token");
  const user = await passwords.userOf(value, request.ip, request.raw.socket);
  if (user === undefined) throw unauthenticated("The user or the password is wrong");
  return { user };
}

function passwordGuard(auth: PasswordAuth, attempts: Attempts, reloader: Reloader): Guard {
  const secret = checkedSecret(auth.tokenSecret);
  let passwords: Passwords;
  let tokens: Tokens;
  reloader.watch("the htpasswd file", [auth.htpasswd], () => {
    const hashes = parseHtpasswd(readFileSync(auth.htpasswd, "utf8"));
    passwords = new Passwords(hashes, attempts);
    tokens = new Tokens(secret, hashes);
  });
  return {
    admit: (request) => admit(request, passwords, tokens),
    async grant(request, registrant) {
      // A token that could renew itself would never expire.
      if (registrant === undefined && credentialsOf(request)[0] !== "basic") {
        throw unauthenticated("A token is given for Basic credentials only", [BASIC]);
      }
      // The file may have changed since the request was admitted, and a new password must not
      // vouch for whoever knew the old one.
      const signer = tokens;
      const { user } = await admit(request, passwords, signer);
      return signer.grant(user as string, registrant);
    },
  };
}

/** The guard that the option `auth` describes. @throws TypeError */
export function createGuard(
  auth: GatewayOptions["auth"],
  attempts: Attempts,
  reloader: Reloader,
): Guard {
  if (auth === "none") {
    return {
      async admit(request) {
        refuseOtherHosts(request);
        return {};
      },
    };
  }
  if (typeof auth === "function") {
    return {
      async admit(request) {
        const user = await auth(request);
        if (typeof user === "string" && user !== "") return { user };
        throw unauthenticated("The request was not authenticated", [BEARER]);
      },
    };
  }
  if (typeof auth?.htpasswd !== "string") {
    throw new TypeError("The gateway needs auth: { htpasswd }, or a function that names the user");
  }
  return passwordGuard(auth, attempts, reloader);
}
