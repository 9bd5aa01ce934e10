import { didYouMean, isObject, type Json, own, pointerTo, usageFaults } from "@eppjson/core";

/** Gives the faults of a value, each with its JSON Pointer. */
export type Check = (value: Json | undefined, path: string) => { path: string; message: string }[];

/** A check of one value. `expected` completes "must be". */
export function expecting(expected: string, fits: (value: Json | undefined) => boolean): Check {
  return (value, path) => {
    return fits(value) ? [] : [{ path, message: `"${path.slice(1)}" must be ${expected}` }];
  };
}

/** An object that has some of the given keys, or, given one check, any keys. */
export function objectOf(members: Record<string, Check> | Check): Check {
  const keys = Object.keys(members);
  return (value, path) => {
    const name = path ? `"${path.slice(1)}"` : "The configuration";
    if (!isObject(value)) return [{ path, message: `${name} must be an object` }];
    return Object.entries(value).flatMap(([key, member]) => {
      const check = typeof members === "function" ? members : own(members, key);
      if (check) return check(member, path + pointerTo(key));
      const hint = didYouMean(key, keys.toReversed()) || `; the keys are ${keys.join(", ")}`;
      return [{ path: path + pointerTo(key), message: `Unknown key "${key}"${hint}` }];
    });
  };
}

/** Whether a value is a string that is not empty. */
export const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
/** Whether a value is a whole number from 1. */
export const isCount = (value: unknown): boolean =>
  Number.isSafeInteger(value) && Number(value) >= 1;
/** A whole number from 1. */
export const count = expecting("a whole number from 1", isCount);

/** The keys that choose a profile, which a registry may also have of its own. */
export const PROFILE_KEYS: Record<string, Check> = {
  schemas: expecting("a path or a list of paths", (value) => [value].flat().every(isText)),
  exclude: expecting("a path or a list of paths", (value) => [value].flat().every(isText)),
  aliases: objectOf(expecting("a namespace URI", isText)),
  ietf: expecting("true or false", (value) => typeof value === "boolean"),
  usage: (value, path) =>
    usageFaults(value).map((fault) => ({ ...fault, path: path + fault.path })),
};
