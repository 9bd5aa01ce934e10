import { readdirSync, readFileSync } from "node:fs";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../../test/support/shared.js";
import { checkoutPath } from "./built.js";

/** Valid frames, and the folder of XSDs that they are valid against. */
export interface Workload {
  name: string;
  schemas: string;
  frames: string[];
}

const BUNDLE = checkoutPath("schemas");
const EPP = "urn:ietf:params:xml:ns:epp-1.0";
const DOMAIN = "urn:ietf:params:xml:ns:domain-1.0";

/** A frame as a socket or a file gives it: one flat string, not a tree of concatenations. */
function received(xml: string): string {
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`).toString();
}

/** The valid frames of each corpus profile, or else the project's own examples. */
export function realFrames(): Workload[] {
  if (hasShared) {
    return corpusNames.map((name) => ({
      name,
      schemas: sharedPath("corpus", name, "schemas"),
      frames: corpusFrames(name, "valid").map(({ xml }) => xml),
    }));
  }
  const files = readdirSync(checkoutPath("examples")).filter((name) => name.endsWith(".xml"));
  const frames = files.map((name) => readFileSync(checkoutPath(`examples/${name}`), "utf8"));
  return [{ name: "examples", schemas: BUNDLE, frames }];
}

/** A few different checks of many domain names each. */
export function checkOf(names: number): Workload {
  const frames = ["example", "test", "invalid"].map((tld) => {
    const lines = Array.from(
      { length: names },
      (_, index) => `<domain:name>name-${index}.${tld}</domain:name>\n`,
    );
    const check = `<domain:check xmlns:domain="${DOMAIN}">\n${lines.join("")}</domain:check>`;
    return received(`<epp xmlns="${EPP}"><command><check>${check}</check></command></epp>`);
  });
  return { name: `check of ${names.toLocaleString("en")} names`, schemas: BUNDLE, frames };
}

function base64Lines(bytes: number, seed: number): string {
  const data = Buffer.alloc(Math.round((bytes * 57) / 77));
  for (let at = 0; at < data.length; at++) data[at] = Math.imul(at + seed, 2654435761) >>> 24;
  return data.toString("base64").replace(/.{76}/g, "$&\n");
}

function legalDocument(content: string): string {
  const at = "https://epp.tld.ee/schema";
  return `<epp xmlns="${at}/epp-ee-1.0.xsd"><command><delete>
<domain:delete xmlns:domain="${at}/domain-eis-1.0.xsd"><domain:name>example.ee</domain:name>
</domain:delete></delete><extension><eis:extdata xmlns:eis="${at}/eis-1.0.xsd">
<eis:legalDocument type="pdf">${content}</eis:legalDocument>
</eis:extdata></extension></command></epp>`;
}

function publicKey(content: string): string {
  return `<epp xmlns="${EPP}"><command><update><domain:update xmlns:domain="${DOMAIN}">
<domain:name>example.com</domain:name></domain:update></update><extension>
<update xmlns="urn:ietf:params:xml:ns:secDNS-1.1"><add><keyData><flags>257</flags>
<protocol>3</protocol><alg>13</alg><pubKey>${content}</pubKey></keyData></add></update>
</extension></command></epp>`;
}

/** Commands around one base64 value in lines: a .ee legal document, or else a DNSSEC key. */
export function documentOf(megabytes: number): Workload {
  const frame = hasShared ? legalDocument : publicKey;
  return {
    name: `${megabytes} MB document`,
    schemas: hasShared ? sharedPath("corpus", "ee", "schemas") : BUNDLE,
    frames: [1, 2, 3].map((seed) => received(frame(base64Lines(megabytes * 1e6, seed)))),
  };
}
