import { UsageError } from "../status.js";

const FLAT_FLAGS = ["resource", "type", "verb", "op", "cltrid", "envelope", "style"] as const;

/** Refuses the flags that `--dialect prefixed` would otherwise ignore. @throws UsageError */
export function refuseFlatFlags(
  flags: Partial<Record<(typeof FLAT_FLAGS)[number], unknown>>,
): void {
  const flag = FLAT_FLAGS.find((name) => flags[name] !== undefined);
  if (flag === undefined) return;
  throw new UsageError(`--${flag} is for the flat dialect: the prefixed one mirrors the frame`);
}
