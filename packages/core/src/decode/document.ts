import { EppError, type Issue } from "../issue.js";
import type { JsonObject } from "../json/value.js";
import { notAnEnvelope, undeclared } from "../model/complaints.js";
import type { Root, Settings } from "../model/settings.js";
import { overLimit } from "../text/phrases.js";
import { exceedsBytes } from "../xml/codes.js";
import { decodeText } from "../xml/encoding.js";
import { XmlFault } from "../xml/scanner.js";
import { Decoding, toIssues } from "./decoding.js";
import { readElement } from "./element.js";
import { checkReferences } from "./identity.js";
import { readOpenResource } from "./open-form.js";
import { envelopeMessage } from "./to-message.js";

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
  for (const envelope of model.envelopes) {
    const { root } = envelope;
    if (root.uri !== reader.uri || !reader.holds(reader.localStart, reader.nameEnd, root.local))
      continue;
    decoding.trail.enter("", -1);
    const value = readElement(decoding, root, root.shape) as JsonObject;
    return envelopeMessage(model.envelopes, envelope, value, op);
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

/** Reads the document of a new decoding; undefined where a fault, its one finding, ends that. */
export function readSource(decoding: Decoding, root: Root, op?: string): JsonObject | undefined {
  try {
    decoding.reader.open();
    const message = root === "envelope" ? readEnvelope(decoding, op) : readGlobal(decoding);
    decoding.reader.close();
    if (decoding.references) checkReferences(decoding, decoding.references);
    return message;
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    decoding.reportFatal(error);
    return undefined;
  } finally {
    decoding.release();
  }
}

/** Reads a frame as a message, or a document with any global root as `{ type, resource }`. */
export function readDocument(settings: Settings, xml: unknown, root: Root, op?: string): Reading {
  let source: string;
  try {
    source = toSource(settings, xml);
  } catch (error) {
    if (error instanceof EppError) return { issues: error.issues };
    throw error;
  }
  const accepted = settings.shortcut?.read(source, root, op);
  if (accepted !== undefined) return { message: accepted, issues: [] };
  const decoding = new Decoding(settings, source);
  const message = readSource(decoding, root, op);
  const issues = toIssues(decoding.findings, source);
  return message === undefined ? { issues } : { message, issues };
}
