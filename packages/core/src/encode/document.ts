import { readDocument } from "../decode/document.js";
import { EppError } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import type { Envelope } from "../model/envelope.js";
import type { Root } from "../model/settings.js";
import type { EncodeOptions } from "../options.js";
import { anyOf, quote } from "../text/phrases.js";
import { expectObject, objectChild } from "./carried.js";
import { writeElement } from "./element.js";
import { Encoding, type EncodingSettings } from "./encoding.js";
import { fromMessage } from "./from-message.js";
import { checkKind, Parts } from "./message-parts.js";
import { writeOpen } from "./open-form.js";

function envelopeOf(
  encoding: Encoding,
  message: Parts,
  option: string | undefined,
): Envelope | undefined {
  const { envelopes } = encoding.model;
  const named = (message.surplus as JsonObject | undefined)?.["@xmlns"];
  const wanted = (option ?? "epp") === "epp" && typeof named === "string" ? named : option;
  const found =
    wanted === undefined
      ? envelopes[0]
      : (envelopes.find(({ kind }) => kind === wanted) ??
        envelopes.find(({ root }) => root.alias === wanted || root.uri === wanted));
  if (found) return found;
  const names = [
    ...new Set([...envelopes.flatMap(({ kind, root }) => [kind, root.alias]), "none"]),
  ];
  const fix = `load its XSD with --schemas or loadProfile, or choose ${anyOf(names.map(quote))}`;
  encoding.refuse("unknown-root", `The profile has no envelope ${quote(wanted ?? "epp")}: ${fix}`);
  return undefined;
}

/** The document, unless it has issues. */
function finish(settings: EncodingSettings, encoding: Encoding, root: Root): string {
  const { issues, writer } = encoding;
  encoding.checkLimits();
  const xml = writer.take();
  if (issues.length === 0 && encoding.unsure && encoding.validating) {
    for (const { code, message, path } of readDocument(settings, xml, root).issues) {
      issues.push({ code, message, path });
    }
  }
  if (issues.length > 0) throw new EppError(issues);
  encoding.resource = undefined;
  settings.idleEncoding = encoding;
  return xml;
}

function writeRoot(encoding: Encoding, type: unknown, resource: unknown): void {
  for (const child of objectChild(encoding, undefined, type, resource, "")) {
    encoding.trail.enter(child.pointer, -1);
    if (child.element)
      writeElement(encoding, child.element, child.element.resourceShape, child.value);
    else writeOpen(encoding, child);
    encoding.needsReading ||= child.element === undefined;
    encoding.trail.leave();
  }
}

function tryShortcut(
  { shortcut, model }: EncodingSettings,
  message: unknown,
  root: Root,
  options: EncodeOptions | undefined,
): string | undefined {
  if (options?.pretty || options?.validate === false) return undefined;
  const envelope = options?.envelope;
  const usual = envelope === undefined || envelope === model.envelopes[0]?.kind;
  return usual ? shortcut?.write(message, root, options?.coerce === true) : undefined;
}

/** Writes a global element as a document's root. @throws EppError */
export function writeResource(
  settings: EncodingSettings,
  type: unknown,
  resource: unknown,
  options?: EncodeOptions,
): string {
  const accepted = tryShortcut(settings, { type, resource }, "resource", options);
  if (accepted !== undefined) return accepted;
  const encoding = Encoding.begin(settings, options);
  writeRoot(encoding, type, resource ?? null);
  return finish(settings, encoding, "resource");
}

/** Without an envelope only the object is written; whatever else a resource holds is refused. */
function writeObjectAlone(encoding: Encoding, message: Parts): void {
  const { type, resource, more } = message;
  const unknown = message.kind === "unknown" && !encoding.validating;
  if (!unknown && checkKind(encoding, message) === undefined) return;
  if (type === undefined || type === "login" || type === "logout" || type === "poll") {
    encoding.refuse(
      "unknown-root",
      'The envelope "none" needs an object, such as domain:create',
      "/type",
    );
  } else if (more !== undefined && !(Array.isArray(more) && more.length === 0)) {
    encoding.refuse("unknown-key", 'The envelope "none" has room for one object only', "/more");
  } else {
    writeRoot(encoding, type, resource);
  }
}

/** Writes a message as a frame. @throws EppError */
export function writeMessage(
  settings: EncodingSettings,
  given: unknown,
  options?: EncodeOptions,
): string {
  const accepted = tryShortcut(settings, given, "envelope", options);
  if (accepted !== undefined) return accepted;
  const encoding = Encoding.begin(settings, options);
  if (!expectObject(encoding, given, "The message", "")) throw new EppError(encoding.issues);
  const message = new Parts(given);
  if (options?.envelope === "none" || (message.kind === "unknown" && message.type !== undefined)) {
    writeObjectAlone(encoding, message);
    return finish(settings, encoding, "resource");
  }
  const envelope = envelopeOf(encoding, message, options?.envelope);
  const value = envelope && fromMessage(encoding, envelope, message);
  // An envelope that could not be put together would only be reported again, as missing parts.
  if (
    envelope &&
    encoding.issues.every(({ code }) => code === "unknown-key" || code === "unknown-extension")
  ) {
    encoding.trail.enter("", -1);
    writeElement(encoding, envelope.root, envelope.root.shape, value);
    encoding.trail.leave();
  }
  return finish(settings, encoding, "envelope");
}
