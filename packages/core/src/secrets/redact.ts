import { isObject, type Json, type JsonObject, put } from "../json/value.js";
import { isSecretName } from "./names.js";
import { findSpellings, plainly, replaced } from "./spellings.js";

/** What stands for a secret. Its length tells nothing, and fits RFC 5730's type of a password. */
export const MASK = "[redacted]";

/** A secret shorter than this is masked only where it is a whole value, not inside words. */
const SEARCHABLE = 4;

const isStructural = (key: string): boolean => key === "#order" || key.startsWith("@xmlns");

/** The authorisation data in a command, longest first. */
export function secretsOf(command: unknown): string[] {
  const found = new Set<string>();
  const visit = (value: unknown, secret: boolean): void => {
    if (typeof value !== "object") {
      if (secret && value !== undefined) found.add(String(value).trim());
    } else if (Array.isArray(value)) {
      for (const item of value) visit(item, secret);
    } else {
      for (const [key, member] of Object.entries(value ?? {})) {
        if (isStructural(key)) continue;
        visit(member, isSecretName(key) || (secret && !key.startsWith("@")));
      }
    }
  };
  visit(command, false);
  found.delete("");
  return [...found].sort((a, b) => b.length - a.length);
}

function without(text: string, secret: string): string {
  // Nobody escapes letters and digits.
  const plain = /\W/.test(secret) ? plainly(secret) : undefined;
  if (text.trim() === secret || (plain && plainly(text).trim() === plain)) return MASK;
  const spans = plain && plain.length >= SEARCHABLE ? findSpellings(text, plain) : [];
  const rest = replaced(text, spans, () => MASK);
  return secret.length >= SEARCHABLE ? rest.replaceAll(secret, MASK) : rest;
}

/** A text without the given secrets, which come longest first, however it spells them. */
export function redactText(text: string, secrets: string[]): string {
  return secrets.reduce(without, text);
}

/** A copy without authorisation data: whatever has a secret's name, and the given values. */
export function redact(value: Json, secrets: string[], secret = false): Json {
  if (typeof value === "string") return secret ? MASK : redactText(value, secrets);
  if (Array.isArray(value)) return value.map((item) => redact(item, secrets, secret));
  if (!isObject(value)) return value;
  const copy: JsonObject = {};
  for (const [key, member] of Object.entries(value)) {
    const kept = member === undefined || isStructural(key) || key === "@code";
    put(copy, key, kept ? member : redact(member, secrets, secret || isSecretName(key)));
  }
  return copy;
}
