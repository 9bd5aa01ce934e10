import type { JsonObject } from "@eppjson/core";
import { safeJson } from "../report/safe-json.js";

/** What `to-json` prints for a message. */
export function jsonLine(message: JsonObject, resourceAlone: boolean, pretty: boolean): string {
  return `${safeJson(resourceAlone ? (message.resource ?? {}) : message, pretty ? 2 : 0)}\n`;
}

/** Whether a message has objects beside its resource. */
export function hasFurtherObjects({ more }: JsonObject): boolean {
  return Array.isArray(more) && more.length > 0;
}
