// Specialised readers and writers only ever accept. The general walk does all that they leave, so
// the codec is whole without this folder.
import type { Root, Settings, Shortcut } from "../model/settings.js";
import type { CodecOptions } from "../options.js";
import { DEFAULT_LIMITS } from "../options.js";
import { mayGenerate } from "./code.js";
import { Frames } from "./frames.js";
import { Readers } from "./readers.js";
import { ROOM } from "./tags.js";
import { Writers } from "./writers.js";

/** How many frames a codec reads, or writes, before it specialises at all. */
const FRAMES = 1000;
/** How often a type is then met before it gets its function. */
const USES = 8;

/** A page's security policy would report the mere attempt to generate code. */
function isServer(): boolean {
  const host = globalThis as { process?: { versions?: { node?: string } }; document?: unknown };
  return host.process?.versions?.node !== undefined && host.document === undefined;
}

/** The specialised functions of one codec, which come as frames do. */
export class Specialised implements Shortcut {
  readers: Readers | undefined = undefined;
  frames: Frames | undefined = undefined;
  #read = 0;
  #written = 0;

  constructor(
    readonly settings: Settings,
    readonly eager: boolean,
  ) {}

  read(source: string, root: Root, op: string | undefined): ReturnType<Shortcut["read"]> {
    if (this.readers === undefined && this.#isDue(this.#read++)) {
      this.readers = new Readers(this.settings, this.eager ? 0 : USES);
    }
    return this.readers?.read(source, root, op);
  }

  write(message: unknown, root: Root, coerce: boolean): string | undefined {
    if (this.frames === undefined && this.#isDue(this.#written++)) {
      this.frames = new Frames(new Writers(this.settings, this.eager ? 0 : USES));
    }
    return this.frames?.write(message, root, coerce);
  }

  #isDue(frames: number): boolean {
    return (this.eager || frames >= FRAMES) && mayGenerate();
  }
}

/** What a codec tries before the general walk, if anything. */
export function specialise(
  settings: Settings,
  { specialise }: CodecOptions,
): Specialised | undefined {
  if (specialise !== undefined && typeof specialise !== "boolean") {
    throw new TypeError(`The option specialise is ${String(specialise)}: expected true or false`);
  }
  // Specialised functions take only what is well within these limits, and so do not check them.
  const { attributes, namespaces, nameLength } = settings.limits;
  const tight = Math.min(attributes, namespaces) < ROOM || nameLength < DEFAULT_LIMITS.nameLength;
  return (specialise ?? isServer()) && !tight
    ? new Specialised(settings, specialise === true)
    : undefined;
}
