import type { Io } from "../io.js";
import type { Context } from "./frames.js";

const NEED_NO_RESOURCE = ["hello", "logout", "poll"];

async function* nothing(): AsyncGenerator<Uint8Array> {}

/** How to read the input of a `--type`. With `skip`, standard input is left alone if it may be. */
export function inputFor(
  type: string | undefined,
  io: Io,
  skip: boolean | undefined,
): Pick<Context, "io" | "whenEmpty"> {
  if (!NEED_NO_RESOURCE.includes(type ?? "")) return { io };
  return { io: skip ? { ...io, stdin: nothing() } : io, whenEmpty: "{}" };
}
