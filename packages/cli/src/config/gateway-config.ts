import { isObject } from "@eppjson/core";
import type { SiteOptions } from "@eppjson/gateway";
import { type Check, count, expecting, isText, objectOf } from "./checks.js";

/** The config file's `gateway`. config.schema.json describes each key. */
export type GatewayConfig = Pick<SiteOptions, "users" | "eid" | "idempotencyKeys">;

const listOf = (what: string): Check =>
  expecting(`a list of ${what}`, (value) => Array.isArray(value) && value.every(isText));
const pointer = expecting("a JSON Pointer, which starts with /", (value) => {
  return typeof value === "string" && value.startsWith("/");
});

function objectWith(required: string, members: Record<string, Check>): Check {
  const check = objectOf(members);
  return (value, path) => {
    const lacks = isObject(value) && value[required] === undefined;
    const message = `"${path.slice(1)}" needs "${required}"`;
    return [...check(value, path), ...(lacks ? [{ path, message }] : [])];
  };
}

/** Checks the config file's `gateway`. */
export const checkGateway: Check = objectOf({
  users: objectOf(objectWith("allow", { allow: listOf("types"), registries: listOf("names") })),
  eid: objectWith("partners", {
    partners: listOf("users"),
    registries: listOf("names"),
    ident: pointer,
    country: pointer,
    types: listOf("strings"),
  }),
  idempotencyKeys: count,
});
