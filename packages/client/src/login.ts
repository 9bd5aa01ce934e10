import { EppError, type Message, type Profile, secretsOf } from "@eppjson/core";
import type { Connection } from "./connection.js";
import {
  IN_EXTENSION,
  LOGIN_SEC,
  loginSecKey,
  moveToLoginSec,
  type PasswordName,
  warningsOf,
} from "./login-security.js";
import { maskReply } from "./masking.js";
import { notify } from "./notify.js";
import { describeRefusal } from "./reasons.js";
import type { Request, Requests } from "./request.js";
import { handles, type Menu, menuOf } from "./services.js";
import { SessionError } from "./session-error.js";
import type { Login, Reply } from "./types.js";

/** How registries refuse a password (RFC 5730, section 3). */
const WRONG_PASSWORD = [2200, 2501];

/** Fills in what a login leaves to the greeting. */
function negotiate(profile: Profile, menu: Menu, login: Login): Login {
  const shared = (uris: string[]): string[] => uris.filter((uri) => handles(profile, uri));
  const objURI = login.objURI ?? shared(menu.objURI);
  if (objURI.length === 0) {
    const found = `The profile has none of the registry's objects (${menu.objURI.join(", ")})`;
    throw new SessionError("login-refused", `${found}: load the registry's own XSDs`);
  }
  const lang = login.lang ?? (menu.lang.includes("en") ? "en" : menu.lang[0]);
  return { ...login, lang, objURI, extURI: login.extURI ?? shared(menu.extURI) };
}

/** @throws EppError */
function encode(requests: Requests, login: Login, validate: boolean): Request {
  const { clID, pw, newPW, lang = "en", objURI, extURI = [], extensions } = login;
  const svcs = { objURI, svcExtension: extURI.length > 0 ? { extURI } : undefined };
  const resource = { clID, pw, newPW, options: { version: "1.0", lang }, svcs, extensions };
  // Coercion, so that one resource serves both styles.
  const request = requests.command({ type: "login", resource }, { coerce: true, validate });
  return { ...request, changes: newPW !== undefined };
}

/** The passwords that the profile refuses, and that are longer than what would stand for them. */
function tooLong(requests: Requests, login: Login): PasswordName[] {
  try {
    encode(requests, login, true);
    return [];
  } catch (error) {
    if (!(error instanceof EppError)) throw error;
    return (["pw", "newPW"] as const).filter((name) => {
      const refused = error.issues.some(({ path }) => path === `/resource/${name}`);
      return refused && String(login[name]).length > IN_EXTENSION.length;
    });
  }
}

/** The request for a login, to a registry that offers loginSec or does not. @throws EppError */
function loginRequest(requests: Requests, login: Login, offersLoginSec: boolean): Request {
  const { validates, codec } = requests;
  const long = tooLong(requests, login);
  if (long.length === 0 || (!offersLoginSec && !validates)) {
    return encode(requests, login, validates);
  }
  if (!offersLoginSec) {
    const message = "The password is too long, and the registry does not offer loginSec (RFC 8807)";
    throw new EppError(
      long.map((name) => ({ code: "invalid-value", message, path: `/resource/${name}` })),
    );
  }
  const extURI = [...new Set([...(login.extURI ?? []), LOGIN_SEC])];
  const moved = moveToLoginSec({ ...login, extURI }, long, codec.profile);
  if (loginSecKey(codec.profile) !== LOGIN_SEC) return encode(requests, moved, validates);
  // The profile lacks the extension's schema, so only the rest can be validated.
  encode(requests, { ...moved, extensions: login.extensions }, validates);
  return encode(requests, moved, false);
}

/** Refuses a login that could not be sent to any registry. @throws EppError */
export function checkLogin(requests: Requests, login: Login): void {
  const { objURI = ["urn:example:any"], extURI = ["urn:example:any"] } = login;
  loginRequest(requests, { ...login, objURI, extURI }, true);
}

/** Logs in. @throws SessionError, EppError */
export async function logIn(connection: Connection, given: Login): Promise<Reply<Message>> {
  const { requests, options } = connection.line;
  const { profile } = requests.codec;
  const menu = menuOf((await connection.opened).message.resource);
  const login = negotiate(profile, menu, given);
  const request = loginRequest(requests, login, menu.extURI.includes(LOGIN_SEC));
  const reply = (await connection.exchange(request)) as Reply<Message>;
  const secrets = secretsOf(request.message);
  const masked = maskReply(reply, secrets);
  for (const warning of warningsOf(masked.message, profile)) notify(options.onWarning, warning);
  if (reply.ok) return reply;
  const refusal = describeRefusal(reply.message, secrets);
  const stale = request.changes && WRONG_PASSWORD.includes(reply.code);
  const hint = stale ? " (if the password was changed already, log in with the new one)" : "";
  throw new SessionError(
    "login-refused",
    `The registry refused the login of ${login.clID}: ${refusal}${hint}`,
    {
      outcome: "unchanged",
      clTRID: reply.clTRID,
      resultCode: reply.code,
      stage: "login",
      reply: masked,
    },
  );
}
