import { readFileSync } from "node:fs";
import { EppError } from "eppjson";

export const IETF = "urn:ietf:params:xml:ns:";

export const frame = (content: string) => `<epp xmlns="${IETF}epp-1.0">${content}</epp>`;

/** A command around an object element whose children are in the object's namespace. */
export function command(type: string, children: string, rest = "") {
  const [object, verb] = type.split(":");
  const element = `<${verb} xmlns="${IETF}${object}-1.0">${children}</${verb}>`;
  return frame(`<command><${verb}>${element}</${verb}>${rest}</command>`);
}

/** A failed response that echoes some open content. */
export const echo = (content: string) =>
  frame(
    `<response><result code="2004"><msg>No</msg><value>${content}</value></result>` +
      "<trID><svTRID>SRV-1</svTRID></trID></response>",
  );

export const echoMessage = (value: unknown) => ({
  kind: "response",
  result: [{ "@code": "2004", msg: "No", value: [value] }],
  trID: { svTRID: "SRV-1" },
});

export const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), "utf8"));

/** The error that an action must throw. */
export function refusal(action: () => unknown): EppError {
  try {
    action();
  } catch (error) {
    if (error instanceof EppError) return error;
    throw error;
  }
  throw new Error("Expected an EppError");
}
