import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { XmlDocument } from "libxml2-wasm";
import { SaxesParser } from "saxes";
import { parse as parseWithTxml } from "txml/txml";
import { parseString } from "xml2js";
import { libxml2Validator, readSchemas } from "../../test/support/libxml2.js";
import { createCodec, loadProfile } from "./built.js";
import { type Contender, compare, type Effort, type Timing } from "./timing.js";
import type { Workload } from "./workloads.js";

/** The microseconds that each contender takes for one frame of a workload, eppjson first. */
export interface Conversion {
  workload: string;
  frames: number;
  meanBytes: number;
  decode: Map<string, Timing>;
  encode: Map<string, Timing>;
}

const PEER_OPTIONS = { ignoreAttributes: false, parseTagValue: false, parseAttributeValue: false };

/** Engines join a built string when it is first read, so every writer is charged for that. */
export function joined(text: string): number {
  return text.charCodeAt(text.length >> 1);
}

function parseWithXml2js(xml: string): unknown {
  let tree: unknown;
  parseString(xml, (error, result) => {
    if (error) throw error;
    tree = result;
  });
  return tree;
}

function countWithSaxes(xml: string): number {
  const parser = new SaxesParser({ xmlns: true });
  let events = 0;
  const count = (): void => void events++;
  parser.on("opentag", count);
  parser.on("text", count);
  parser.on("closetag", count);
  parser.write(xml).close();
  return events;
}

function libxml2Contender({ schemas, frames }: Workload): Contender {
  const validator = libxml2Validator(readSchemas(schemas));
  return {
    name: "libxml2-wasm, validating",
    run(index) {
      const document = XmlDocument.fromString(frames[index]);
      validator.validate(document);
      document.dispose();
    },
  };
}

/** Times eppjson, with every check on, and its peers. */
export async function measureConversion(workload: Workload, effort: Effort): Promise<Conversion> {
  const { frames } = workload;
  const codec = createCodec(await loadProfile([workload.schemas]));
  const parser = new XMLParser(PEER_OPTIONS);
  const builder = new XMLBuilder(PEER_OPTIONS);
  // Each writer gets its own form of the content, as it would come from a request's body.
  const texts = frames.map((xml) => JSON.stringify(codec.decode(xml)));
  const messages = texts.map((text) => JSON.parse(text));
  const trees = frames.map((xml) => JSON.parse(JSON.stringify(parser.parse(xml))));
  const decoders: Contender[] = [
    { name: "eppjson", run: (index) => codec.decode(frames[index]) },
    { name: "fast-xml-parser", run: (index) => parser.parse(frames[index]) },
    { name: "txml", run: (index) => parseWithTxml(frames[index]) },
    { name: "saxes, events only", run: (index) => countWithSaxes(frames[index]) },
    { name: "xml2js", run: (index) => parseWithXml2js(frames[index]) },
    libxml2Contender(workload),
    { name: "JSON.parse", run: (index) => JSON.parse(texts[index]) },
  ];
  const encoders: Contender[] = [
    { name: "eppjson", run: (index) => joined(codec.encode(messages[index])) },
    { name: "fast-xml-parser", run: (index) => joined(builder.build(trees[index])) },
    { name: "JSON.stringify", run: (index) => joined(JSON.stringify(messages[index])) },
  ];
  return {
    workload: workload.name,
    frames: frames.length,
    meanBytes: Buffer.byteLength(frames.join("")) / frames.length,
    decode: compare(decoders, frames.length, effort),
    encode: compare(encoders, frames.length, effort),
  };
}
