import {
  isObject,
  itemsOf,
  type Json,
  type Message,
  memberOf,
  type Profile,
  type Resource,
  redactText,
  secretsOf,
  textOf,
} from "@eppjson/core";
import { resultText } from "./answer.js";
import type { Connection } from "./connection.js";
import type { Request, Requests } from "./request.js";
import { SessionError } from "./session-error.js";
import type { Login, Reply } from "./types.js";

function textsOf(parent: Json | undefined, key: string): string[] {
  return itemsOf(memberOf(parent, key)).map((item) => textOf(item)?.trim() ?? "");
}

/** Fills in what a login leaves to the greeting. */
function negotiate(profile: Profile, greeting: Resource, login: Login): Login {
  const menu = memberOf(greeting, "svcMenu");
  const known = new Set(Object.values(profile.namespaces).map(({ uri }) => uri));
  const shared = (uris: string[]): string[] => [...new Set(uris)].filter((uri) => known.has(uri));
  const offered = textsOf(menu, "objURI");
  const objURI = login.objURI ?? shared(offered);
  if (objURI.length === 0) {
    const found = `The profile has none of the registry's objects (${offered.join(", ")})`;
    throw new SessionError("login-refused", `${found}: load the registry's own XSDs`);
  }
  const languages = textsOf(menu, "lang");
  return {
    ...login,
    lang: login.lang ?? (languages.includes("en") ? "en" : languages[0]),
    objURI,
    extURI: login.extURI ?? shared(textsOf(memberOf(menu, "svcExtension"), "extURI")),
  };
}

/** The request for a login. @throws EppError */
export function loginRequest(requests: Requests, login: Login): Request {
  const { clID, pw, newPW, lang = "en", objURI, extURI = [], extensions } = login;
  const svcs = { objURI, svcExtension: extURI.length > 0 ? { extURI } : undefined };
  const resource = { clID, pw, newPW, options: { version: "1.0", lang }, svcs, extensions };
  // Coercion, so that one resource serves both styles.
  return { ...requests.command({ type: "login", resource }, true), changes: newPW !== undefined };
}

/** Logs in. @throws SessionError, EppError */
export async function logIn(
  connection: Connection,
  requests: Requests,
  login: Login,
): Promise<Reply<Message>> {
  const { resource } = (await connection.opened).message;
  const request = loginRequest(requests, negotiate(requests.codec.profile, resource, login));
  const reply = (await connection.exchange(request)) as Reply<Message>;
  if (reply.ok) return reply;
  const { code, clTRID } = reply;
  const text = redactText(resultText(reply.message), secretsOf(login));
  const message = `The registry refused the login of ${login.clID}: ${code} ${text}`;
  throw new SessionError("login-refused", message, {
    outcome: "unchanged",
    clTRID,
    resultCode: code,
  });
}

/** The login that follows a change of password, in an extension too (as in RFC 8807). */
export function withNewPassword(login: Login): Login {
  const promote = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const { newPW, ...rest } = value;
    const members = Object.entries(newPW === undefined ? rest : { ...rest, pw: newPW });
    return Object.fromEntries(members.map(([key, member]) => [key, promote(member)]));
  };
  return promote(login) as Login;
}
