// RFC 8807: long passwords, and warnings about an account.
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  type Profile,
  type ResponseMessage,
  textOf,
} from "@eppjson/core";
import type { Login, LoginWarning } from "./types.js";

/** The extension's namespace. */
export const LOGIN_SEC = "urn:ietf:params:xml:ns:epp:loginSec-1.0";

/** What `pw` and `newPW` say when the password itself is in the extension. */
export const IN_EXTENSION = "[LOGIN-SECURITY]";

/** The members of a login that hold a password. */
export type PasswordName = "pw" | "newPW";

/** The extension's key in a message: its alias, or its URI where the profile lacks the schema. */
export function loginSecKey({ namespaces }: Profile): string {
  return Object.keys(namespaces).find((alias) => namespaces[alias].uri === LOGIN_SEC) ?? LOGIN_SEC;
}

function loginSecOf(login: Login, key: string): JsonObject {
  const element = login.extensions?.[key]?.loginSec;
  return isObject(element) ? element : {};
}

/** A login with another `<loginSec>`, or with none if that would be empty. */
function withLoginSec(login: Login, key: string, loginSec: JsonObject): Login {
  const { [key]: _, ...others } = login.extensions ?? {};
  const all = Object.keys(loginSec).length > 0 ? { ...others, [key]: { loginSec } } : others;
  return { ...login, extensions: Object.keys(all).length > 0 ? all : undefined };
}

/** A login that carries some of its passwords in the extension. */
export function moveToLoginSec(login: Login, names: PasswordName[], profile: Profile): Login {
  if (names.length === 0) return login;
  const key = loginSecKey(profile);
  const moved = { ...login };
  const { userAgent, ...passwords } = loginSecOf(login, key);
  for (const name of names) [passwords[name], moved[name]] = [login[name], IN_EXTENSION];
  // In the schema's order, which the encoder cannot know if the profile lacks that.
  return withLoginSec(moved, key, { userAgent, pw: passwords.pw, newPW: passwords.newPW });
}

/** The login that follows a change of password. It holds nothing of the old one. */
export function withNewPassword(login: Login, profile: Profile): Login {
  const promote = (value: unknown): unknown => {
    if (!isObject(value)) return value;
    const { newPW, ...rest } = value;
    const members = Object.entries(newPW === undefined ? rest : { ...rest, pw: newPW });
    return Object.fromEntries(members.map(([key, member]) => [key, promote(member)]));
  };
  const changed = promote(login) as Login;
  if (login.newPW === undefined || changed.pw === IN_EXTENSION) return changed;
  // The old password may have travelled in the extension, where the new one does not.
  const key = loginSecKey(profile);
  const { pw: _, ...rest } = loginSecOf(changed, key);
  return withLoginSec(changed, key, rest);
}

function toWarning(event: Json): LoginWarning {
  const warning: LoginWarning = { type: "", level: "", text: textOf(event)?.trim() ?? "" };
  for (const name of ["type", "level", "name", "exDate", "value", "duration"] as const) {
    const text = textOf(memberOf(event, `@${name}`));
    if (text !== undefined) warning[name] = text;
  }
  return warning;
}

/** The security events in the response to a login. */
export function warningsOf({ resource }: ResponseMessage, profile: Profile): LoginWarning[] {
  const data = memberOf(memberOf(resource?.extensions, loginSecKey(profile)), "loginSecData");
  // Without the schema, keys keep whatever prefix the registry wrote.
  return Object.entries(isObject(data) ? data : {})
    .filter(([key]) => /(?:^|[:}])event$/.test(key))
    .flatMap(([, events]) => itemsOf(events).map(toWarning));
}
