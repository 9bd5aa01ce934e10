import { createHash } from "node:crypto";
import { type Codec, escapeText } from "@eppjson/core";
import { DATA_ID, type PageData } from "./page-data.js";
import { THEME } from "./theme.js";

/** Options of {@link explorerPage}. */
export interface ExplorerOptions {
  /** What to call the profile. Default: "EPP schemas". */
  title?: string;
}

/** One HTML page that shows a codec's types and converts frames. It needs nothing else. */
export async function explorerPage(
  { profile, style, limits }: Pick<Codec, "profile" | "style" | "limits">,
  { title = "EPP schemas" }: ExplorerOptions = {},
): Promise<string> {
  const { LICENCES, SCRIPT, STYLE } = await import("./bundle.js");
  const data: PageData = { profile, style, limits, title, licences: LICENCES };
  // With this policy the browser itself refuses any request, and any other script.
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(SCRIPT).digest("base64")}'`,
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<title>${escapeText(title)}</title>
<link rel="icon" href="data:,">
<style>${THEME}${STYLE}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}
