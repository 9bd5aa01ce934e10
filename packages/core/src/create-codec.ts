import type { Codec, ResourceOf } from "./codec.js";
import { type Reading, readDocument } from "./decode/document.js";
import { writeMessage, writeResource } from "./encode/document.js";
import { EppError } from "./issue.js";
import type { Message, Resource } from "./message.js";
import { toSettings } from "./model/settings.js";
import type { CodecOptions } from "./options.js";
import type { Profile } from "./profile.js";
import { inspectFrame } from "./recover/inspect.js";
import { specialise } from "./specialised/specialise.js";

function accepted({ message, issues }: Reading): unknown {
  if (issues.length === 0) return message;
  const { clTRID } = message ?? {};
  const usable = typeof clTRID === "string" && !issues.some(({ path }) => path === "/clTRID");
  throw new EppError(issues, usable && /^.{3,64}$/u.test(clTRID) ? clTRID : undefined);
}

/** Makes the codec of a profile. This is cheap: each type is prepared when it is first used. */
export function createCodec<M = Message, R = Record<string, Resource>>(
  profile: Profile,
  options: CodecOptions = {},
): Codec<M, R> {
  const general = toSettings(profile, options);
  const settings = { ...general, shortcut: specialise(general, options), idleEncoding: undefined };
  return {
    profile,
    style: settings.typed ? "typed" : "flat",
    limits: settings.limits,
    decode: (xml, options) => accepted(readDocument(settings, xml, "envelope", options?.op)) as M,
    encode: (message, options) => writeMessage(settings, message, options),
    inspect: (xml, options) => inspectFrame(settings, xml, options?.op) as never,
    validate(input, options) {
      if (typeof input === "string" || ArrayBuffer.isView(input)) {
        return readDocument(settings, input, "envelope").issues;
      }
      try {
        writeMessage(settings, input, { ...options, validate: true });
        return [];
      } catch (error) {
        if (error instanceof EppError) return error.issues;
        throw error;
      }
    },
    decodeResource: (xml) => accepted(readDocument(settings, xml, "resource")) as ResourceOf<R>,
    encodeResource: (type, resource, options) => writeResource(settings, type, resource, options),
  };
}
