import { existsSync } from "node:fs";
import { corpusNames, hasShared, sharedPath } from "./shared.js";

export default function announceShared() {
  if (!hasShared) {
    console.warn("NOTICE: ../shared is absent, so the tests on real registries are skipped.");
    return;
  }
  const parts = ["examples", "field", "versions", ...corpusNames.map((name) => `corpus/${name}`)];
  const missing = parts.filter((part) => !existsSync(sharedPath(part)));
  if (missing.length > 0) throw new Error(`../shared lacks ${missing.join(", ")}`);
}
