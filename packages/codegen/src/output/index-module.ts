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

/** `index.ts`. At run time it imports `eppjson` and nothing else. */
export function indexModule(outline: Outline, typeFiles: string[], codecName: string): string {
  const { profile, style } = outline;
  const exports = typeFiles.map((path) => `export type * from "./${path.replace(/ts$/, "js")}";`);
  return `// ${noticeFor("index.ts")}
import { type Codec, createCodec, type Profile } from "eppjson";
import type { Message, Resources } from "./types/message.js";

${exports.join("\n")}

/** The compiled schemas, without their documentation. */
export const profile: Profile = /* @__PURE__ */ JSON.parse(
  ${profileLiteral(profile)},
);

/** Converts between frames and messages, in the ${style} style. */
export const ${codecName}: Codec<Message, Resources> = /* @__PURE__ */ createCodec(profile, {
  style: "${style}",
});
`;
}
