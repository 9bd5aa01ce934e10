import { brand } from "@eppjson/core";

/** Where something stands in a schema file. */
export interface Location {
  readonly file: string;
  readonly line?: number;
}

/** Schemas that cannot be used. The message starts with `file:line:`, as far as these are known. */
export class SchemaError extends Error {
  static {
    brand(SchemaError, "SchemaError");
  }

  override readonly name = "SchemaError";
  /** The file at fault, as its path was given. Undefined for a fault in the options. */
  readonly file: string | undefined;
  /** Counted from 1. Undefined where no one line is at fault, as in a file that is not there. */
  readonly line: number | undefined;

  constructor(reason: string, at?: Location) {
    super(at ? `${place(at)}: ${reason}` : reason);
    this.file = at?.file;
    this.line = at?.line;
  }
}

/** What a file needs of another: that file, or with `name` a definition in it. */
export interface Need {
  namespace?: string;
  path?: string;
  name?: string;
}

/** The error of a file that might compile with other files around it. */
export class UnmetNeed extends SchemaError {
  constructor(
    reason: string,
    at: Location,
    readonly need: Need,
  ) {
    super(reason, at);
  }
}

/** An error's message, without its place. */
export function reasonOf({ message, file, line }: SchemaError): string {
  return file === undefined ? message : message.slice(place({ file, line }).length + 2);
}

/** `file:line`. */
export function place({ file, line }: Location): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Refuses the schemas. */
export function fail(at: Location | undefined, reason: string): never {
  throw new SchemaError(reason, at);
}
