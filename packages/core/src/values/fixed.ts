import { type Datatype, Fault, type NameScope } from "./datatype.js";

/** Reads a value that a declaration may have fixed. Fixed values compare by value. */
export function readChecked(
  datatype: Datatype,
  text: string,
  plain: boolean,
  scope: NameScope | undefined,
  fixed: string | undefined,
): string | Fault {
  const value = datatype.read(text, plain, scope);
  if (fixed === undefined || typeof value !== "string") return value;
  const wanted = datatype.read(fixed, false);
  const equal =
    typeof wanted === "string" && datatype.identity(wanted) === datatype.identity(value);
  return equal ? value : new Fault("out-of-range", "fixed", `the fixed value "${fixed}"`);
}
