import type { Profile } from "@eppjson/core";
import type { Outline } from "../forms/outline.js";
import { noticeFor } from "./notice.js";

/** Engines read JSON far faster than an object literal, and ASCII faster than other text. */
function profileLiteral(profile: Profile): string {
  const undocumented = (key: string, value: unknown): unknown =>
    key === "doc" && typeof value === "string" ? undefined : value;
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const json = JSON.stringify(profile, undocumented).replace(/[^ -~]/g, escaped);
  return `'${json.replace(/['\\]/g, "\\$&")}'`;
}

/**
 * `index.ts`. At run time it imports `eppjson` and nothing else, unless it is to share the profile
 * of another module.
 */
export function indexModule(
  outline: Outline,
  typeFiles: string[],
  codecName: string,
  profileFrom?: string,
): string {
  const { profile, style } = outline;
  const exports = typeFiles
    .map((path) => (path.startsWith(".") ? path : `./${path}`).replace(/ts$/, "js"))
    .map((path) => `export type * from "${path}";`);
  const imports = profileFrom
    ? `import { type Codec, createCodec } from "eppjson";\nimport { profile } from "${profileFrom}";`
    : 'import { type Codec, createCodec, type Profile } from "eppjson";';
  const definition = profileFrom
    ? "export { profile };"
    : `export const profile: Profile = /* @__PURE__ */ JSON.parse(\n  ${profileLiteral(profile)},\n);`;
  return `// ${noticeFor("index.ts")}
${imports}
import type { Message, Resources } from "./types/message.js";

${exports.join("\n")}

/** The compiled schemas, without their documentation. */
${definition}

/** Converts between frames and messages, in the ${style} style. */
export const ${codecName}: Codec<Message, Resources> = /* @__PURE__ */ createCodec(profile, {
  style: "${style}",
});
`;
}
