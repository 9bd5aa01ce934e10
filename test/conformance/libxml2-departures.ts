// Where libxml2 departs from the specifications. A disagreement with it is excused only if it goes
// away once the frame is respelled around one of these faults.
import { departures } from "../support/departures.js";
import {
  attributeOf,
  childElements,
  descendants,
  parseTree,
  textOf,
  writeTree,
  type XmlElement,
  XSI,
} from "../support/xml-tree.js";
import type { Registry } from "./registries.js";

interface Departure {
  name: string;
  /** The specification's verdict on such a frame. libxml2 gives the other. */
  valid: boolean;
  /** A child of `<extension>` that shows it, with the prefixes of the "constructs" frames. */
  example: string;
  /** Changes one element so that the fault is not met. `refusal` is libxml2's first error. */
  respell(element: XmlElement, refusal: string, registry: Registry): void;
}

function mapValues(element: XmlElement, change: (value: string, name: string) => string): void {
  for (const one of element.attributes) one.value = change(one.value, `@${one.local}`);
  if (childElements(element).length > 0) return;
  element.children = [change(textOf(element), element.local)].filter(Boolean);
}

const blames = (refusal: string, { uri, local }: XmlElement) =>
  refusal.startsWith(`Element '${uri && `{${uri}}`}${local}'`);

/** Whether the element's text, or its attribute `@name`, may be of a built-in type. */
function hasType({ vocabulary }: Registry, element: XmlElement, name: string, builtin: string) {
  if (name === element.local && attributeOf(element, "type", XSI)?.endsWith(builtin)) return true;
  return vocabulary.lookUp(name).types.some(([, local]) => local === builtin);
}

export const DEPARTURES: Departure[] = [
  {
    // Part 2, section 4.3.6: white space is collapsed for every type that is not a string.
    name: "white space around a date or a duration",
    valid: true,
    example: '<p:values xmlns=""><span>P1D </span></p:values>',
    respell(element, refusal) {
      if (!blames(refusal, element)) return;
      mapValues(element, (value) =>
        value.replace(/^[ \t\r\n]*(-?(?:\d{4,}-|\d\d:|P|--?\d\d)\S*)[ \t\r\n]*$/, "$1"),
      );
    },
  },
  {
    // Part 1, section 3.3.4, rule 5.2.2.2.2: the actual value has to match.
    name: "an element's fixed value in another spelling",
    valid: true,
    example: "<k:update><k:sworn>1</k:sworn></k:update>",
    respell(element, refusal) {
      if (!blames(refusal, element) || !/fixed value|The actual value/.test(refusal)) return;
      mapValues(element, (value) => value.replace(/^[ \t\r\n]*(1|true)[ \t\r\n]*$/, "true"));
    },
  },
  {
    // Part 1, section 3.10.1: a strict wildcard needs a declaration or an xsi:type.
    name: "xsi:type in place of a declaration under a strict wildcard",
    valid: true,
    example: '<k:undeclared xsi:type="k:base"/>',
    respell(element, refusal) {
      if (!/strict wildcard/.test(refusal)) return;
      element.children = element.children.filter(
        (child) =>
          typeof child === "string" || !(blames(refusal, child) && attributeOf(child, "type", XSI)),
      );
    },
  },
  {
    // Part 2, section 3.2.16: no other character may appear.
    name: "other characters in base64",
    valid: false,
    example: '<p:free xsi:type="xs:base64Binary">en-GB</p:free>',
    respell(element, _, registry) {
      const cleaned = (value: string) => value.replace(/[^A-Za-z\d+/= \t\r\n]/gu, "");
      mapValues(element, (value, name) =>
        hasType(registry, element, name, "base64Binary") ? cleaned(value) : value,
      );
    },
  },
  ...[true, false].map((valid) => ({
    // Part 2, section 3.2.17: the syntax is RFC 2396's, and libxml2 follows RFC 3986.
    name: valid ? "a URI that only RFC 2396 allows" : "a URI that only RFC 3986 allows",
    valid,
    example: `<p:free xsi:type="xs:anyURI">${valid ? "https://example.com:port/" : "mailto:"}</p:free>`,
    respell(element: XmlElement, _: string, registry: Registry) {
      const departs = (value: string) =>
        departures.some((one) => one.valid === valid && one.covers("anyURI", value, {}));
      mapValues(element, (value, name) =>
        hasType(registry, element, name, "anyURI") && departs(value) ? "urn:a" : value,
      );
    },
  })),
];

/** The departure that explains why libxml2 and the codec disagree on a frame, if one does. */
export function departureOf(registry: Registry, xml: string, tries = 5): string | undefined {
  const refusal = registry.judge(xml);
  const root = parseTree(xml);
  const before = writeTree(root);
  for (const { name, valid, respell } of DEPARTURES) {
    if (valid !== (refusal !== undefined)) continue;
    for (const element of descendants(root)) respell(element, refusal ?? "", registry);
    const after = writeTree(root);
    if (after === before) continue;
    const agreed = !registry.judge(after) === (registry.flat.validate(after).length === 0);
    // One frame can meet several faults.
    return agreed || (tries > 0 && departureOf(registry, after, tries - 1)) ? name : undefined;
  }
  return undefined;
}

/** libxml2's first error for a frame that the codec takes as valid, unless it is a departure. */
export function refusalOf(registry: Registry, xml: string): string | undefined {
  const refusal = registry.judge(xml);
  const excused = refusal && registry.flat.validate(xml).length === 0 && departureOf(registry, xml);
  return excused ? undefined : refusal;
}
