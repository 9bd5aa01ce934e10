import { type Codec, createCodec, EppError, type Profile } from "eppjson";

const METHODS = ["decode", "encode", "inspect", "validate", "decodeResource", "encodeResource"];

function outcomeOf(call: () => unknown): { value?: unknown; error?: EppError; text: string } {
  try {
    const value = call();
    return { value, text: JSON.stringify(value) };
  } catch (error) {
    if (!(error instanceof EppError)) throw error;
    return { error, text: JSON.stringify(["refused", error.issues, error.clTRID]) };
  }
}

/**
 * A codec that does each call twice, with specialising forced on and with it off. It throws a plain
 * Error where the two differ in their verdict, JSON, order of keys, XML or issues.
 */
export function twinCodec(profile: Profile, options?: Parameters<typeof createCodec>[1]): Codec {
  const [on, off] = [true, false].map((specialise) =>
    createCodec(profile, { ...options, specialise }),
  ) as unknown as Record<string, (...args: unknown[]) => unknown>[];
  const compared = (method: string, args: unknown[]): unknown => {
    const specialised = outcomeOf(() => on[method](...args));
    const general = outcomeOf(() => off[method](...args));
    if (specialised.text !== general.text) {
      throw new Error(`Specialising changes ${method}\n${specialised.text}\n${general.text}`);
    }
    if (specialised.error) throw specialised.error;
    return specialised.value;
  };
  const methods = METHODS.map((method) => [method, (...args: unknown[]) => compared(method, args)]);
  return { ...on, ...Object.fromEntries(methods) };
}
