import { type Codec, decodeText, type Json, parseJson } from "@eppjson/core";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { invalid, Problem } from "./problem.js";

export const JSON_TYPE = "application/json";
export const XML_TYPE = "application/epp+xml";
export const PROBLEM_TYPE = "application/problem+json";

/** A request's body. */
export type Body = { json: Json } | { xml: Uint8Array };

/** `application/json`, and any type with the suffix of RFC 6839, such as `application/epp+json`. */
const ANY_JSON = /^application\/(?:[\w.-]+\+)?json$/;
const ANY_XML = /^(?:application\/(?:epp\+)?|text\/)xml$/;

/** Keeps bodies as bytes: the codec decides their encoding, and refuses a key given twice. */
export function takeBodiesAsBytes(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, ({ headers }, body, done) => {
    const coding = headers["content-encoding"]?.toLowerCase() || "identity";
    if (coding === "identity" || body.length === 0) return done(null, body);
    const advice = { "accept-encoding": "identity" };
    done(new Problem("unsupported-media-type", "Send the body uncompressed", {}, advice));
  });
}

/** Reads the body, if there is one. What a web page's form can send is refused. */
export function readBody(request: FastifyRequest, codec: Codec, only?: "json"): Body | undefined {
  const bytes = request.body as Buffer | undefined;
  // Fastify reads no body of these, so an extension in one would be lost without a word.
  if (["GET", "HEAD"].includes(request.method) && Number(request.headers["content-length"]) > 0) {
    throw invalid(`${request.method} takes no body; a query with one is a POST to _info or _check`);
  }
  if (bytes === undefined || bytes.length === 0) return undefined;
  const type = request.headers["content-type"]?.split(";")[0].trim().toLowerCase() ?? "";
  if (ANY_JSON.test(type)) {
    return { json: parseJson(decodeText(bytes), { depth: codec.limits.depth }) };
  }
  if (ANY_XML.test(type) && !only) return { xml: bytes };
  const types = only ? JSON_TYPE : `${JSON_TYPE} or ${XML_TYPE}`;
  throw new Problem("unsupported-media-type", `Send Content-Type: ${types}`);
}

/** Whether the response is to be XML, by RFC 9110, section 12.5.1. */
export function prefersXml(accept: string | undefined): boolean {
  if (!accept || accept === "*/*" || accept === JSON_TYPE) return false;
  const weights = new Map<string, number>();
  for (const range of accept.toLowerCase().split(",")) {
    const weight = /;\s*q=([\d.]+)/.exec(range)?.[1];
    const type = range.split(";")[0].trim();
    // An error is a problem whatever is accepted, so that type says nothing of a success.
    if (type === PROBLEM_TYPE) continue;
    weights.set(ANY_JSON.test(type) ? JSON_TYPE : type, Number(weight ?? 1));
  }
  const any = weights.get("application/*") ?? weights.get("*/*") ?? 0;
  const json = weights.get(JSON_TYPE) ?? any;
  const xml = weights.get(XML_TYPE) ?? any;
  const namedAlone = weights.has(XML_TYPE) && !weights.has(JSON_TYPE);
  if (json > 0 || xml > 0) return xml === json ? namedAlone : xml > json;
  throw new Problem("not-acceptable", `Accept ${JSON_TYPE} or ${XML_TYPE}`);
}
