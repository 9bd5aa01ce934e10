// JSON of one form, given to the command as another, would only get a list of unknown keys.
import { didYouMean, isObject, type Json, type Model } from "@eppjson/core";
import type { MessageFlags } from "./message-flags.js";

/** Whether JSON is what `to-json` prints for a document without an envelope. */
export function isResourceDocument(json: Json): boolean {
  if (!isObject(json) || Object.keys(json).length !== 2) return false;
  return typeof json.type === "string" && isObject(json.resource);
}

function isMessage(json: Json): boolean {
  if (!isObject(json) || typeof json.kind !== "string") return false;
  return isObject(json.resource) || ["type", "result", "clTRID"].some((key) => key in json);
}

function isPrefixed(json: Json, model: Model): boolean {
  const [key, ...others] = isObject(json) ? Object.keys(json) : [];
  return others.length === 0 && model.envelopes.some(({ root }) => root.local === key);
}

/** For JSON that was refused: the form that it has, if the flags say another, and what to do. */
export function mistakenForm(json: Json, model: Model, flags: MessageFlags): string | undefined {
  if (Array.isArray(json)) {
    return "This is a list: give its items one a line (JSON Lines), as jq -c '.[]' prints them";
  }
  if (!isObject(json)) return undefined;
  if (flags.dialect === "prefixed") {
    return "kind" in json
      ? "This is a message of the flat dialect: leave --dialect out"
      : undefined;
  }
  if (isPrefixed(json, model)) return "This is the form of xmltodict: add --dialect prefixed";
  if (flags.type !== undefined) {
    const whole = isMessage(json) || isResourceDocument(json);
    return whole ? "This is a whole message, and --type takes a resource: leave it out" : undefined;
  }
  if (Object.keys(json).some((key) => key === "kind" || didYouMean(key, ["kind"])))
    return undefined;
  if (isResourceDocument(json)) {
    if (flags.envelope === "none" || flags.impliedKind) return undefined;
    return 'There is no "kind": add "kind": "command", or --envelope none for the object alone';
  }
  if (["type", "resource", "result"].some((key) => key in json)) return undefined;
  return 'There is no "kind": for a resource alone, add its type, as in --type domain:create';
}
