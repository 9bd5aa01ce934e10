// The benchmark measures dist/, the code that users install, and takes only types from the source.
import { fileURLToPath } from "node:url";

/** A path in the checkout. */
export function checkoutPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** The URL of a built entry point, for `import`. */
export function builtUrl(entry: string): string {
  return new URL(`../../dist/${entry}.js`, import.meta.url).href;
}

export const { createCodec }: typeof import("eppjson") = await import(builtUrl("index"));
export const { loadProfile }: typeof import("eppjson/compiler") = await import(
  builtUrl("compiler")
);
