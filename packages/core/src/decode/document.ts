import { EppError, type Issue } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import { notAnEnvelope, undeclared } from "../model/complaints.js";
import type { Settings } from "../model/settings.js";
import { overLimit } from "../text/phrases.js";
import { exceedsBytes } from "../xml/codes.js";
import { decodeText } from "../xml/encoding.js";
import { XmlFault } from "../xml/scanner.js";
import { Decoding } from "./decoding.js";
import { readElement } from "./element.js";
import { checkReferences } from "./identity.js";
import { readOpenResource } from "./open-form.js";
import { toMessage } from "./to-message.js";

/** What a document gave: nothing but issues where it is not XML. */
export interface Reading {
  message?: JsonObject;
  issues: Issue[];
}

function toSource({ limits }: Settings, xml: unknown): string {
  const bytes = ArrayBuffer.isView(xml)
    ? new Uint8Array(xml.buffer, xml.byteOffset, xml.byteLength)
    : xml;
  if (typeof bytes !== "string" && !(bytes instanceof Uint8Array)) {
    const message = "Expected XML as a string or a Uint8Array";
    throw new EppError([{ code: "wrong-shape", message, path: "" }]);
  }
  const isText = typeof bytes === "string";
  if (isText ? exceedsBytes(bytes, limits.frameBytes) : bytes.length > limits.frameBytes) {
    throw new EppError([{ code: "limit", message: overLimit(limits, "frameBytes"), path: "" }]);
  }
  return isText ? bytes : decodeText(bytes);
}

function readUnknown(decoding: Decoding, reason: string): JsonObject {
  const { uri, local, tagStart } = decoding.reader;
  decoding.report("unknown-root", reason, tagStart);
  return { kind: "unknown", type: `{${uri}}${local}`, resource: readOpenResource(decoding) };
}

function readEnvelope(decoding: Decoding, op: string | undefined): JsonObject {
  const { reader, model } = decoding;
  for (const { kind, root } of model.envelopes) {
    if (root.uri !== reader.uri || !reader.holds(reader.localStart, reader.nameEnd, root.local))
      continue;
    decoding.trail.enter("", -1);
    const value = readElement(decoding, root, root.shape) as JsonObject;
    // Without its namespace, the frame would come back in the default envelope.
    if (kind === "epp" && root !== model.envelopes[0].root) value["@xmlns"] = root.uri;
    return toMessage(root.shape, value, op);
  }
  return readUnknown(decoding, notAnEnvelope(model, reader.uri, reader.local));
}

function readGlobal(decoding: Decoding): JsonObject {
  const { reader, model } = decoding;
  const element = model.element(model.nameOf(reader.uri, reader.local));
  if (element === undefined)
    return readUnknown(decoding, undeclared(model, reader.uri, reader.local));
  decoding.trail.enter("/resource", -1);
  return { type: element.name, resource: readElement(decoding, element, element.resourceShape) };
}

/** Reads a frame as a message, or a document with any global root as `{ type, resource }`. */
export function readDocument(
  settings: Settings,
  xml: unknown,
  root: "envelope" | "resource",
  op?: string,
): Reading {
  let decoding: Decoding | undefined;
  try {
    decoding = new Decoding(settings, toSource(settings, xml));
    decoding.reader.open();
    const message = root === "envelope" ? readEnvelope(decoding, op) : readGlobal(decoding);
    decoding.reader.close();
    if (decoding.references) checkReferences(decoding, decoding.references);
    return { message, issues: decoding.issues() };
  } catch (error) {
    if (error instanceof EppError) return { issues: error.issues };
    if (!(error instanceof XmlFault) || decoding === undefined) throw error;
    decoding.reportFatal(error);
    return { issues: decoding.issues() };
  } finally {
    decoding?.release();
  }
}
