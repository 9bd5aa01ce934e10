import type { Json, JsonObject } from "./json/value.js";

/** The flat JSON form of one object element, with the frame's extensions beside its children. */
export interface Resource extends JsonObject {
  /** By namespace alias, then by element. */
  extensions?: Record<string, JsonObject>;
}

/** A resource with the name of its element, such as `domain:infData`. */
export interface TypedResource {
  type: string;
  resource: Resource;
}

interface Enveloped {
  /** Whatever the envelope holds beyond RFC 5730's parts. Absent from ordinary frames. */
  "#envelope"?: JsonObject;
}

/** `<hello>`. It has a resource only when the element is not empty. */
export interface HelloMessage extends Enveloped {
  kind: "hello";
  resource?: Resource;
}

/** `<greeting>`. */
export interface GreetingMessage extends Enveloped {
  kind: "greeting";
  resource: Resource;
}

/** `<command>`. */
export interface CommandMessage extends Enveloped {
  kind: "command";
  /** `alias:element`, or `login`, `logout`, `poll`. */
  type: string;
  /** The envelope's verb, where it differs from the element's name. */
  verb?: string;
  /** A transfer's operation. */
  op?: string;
  resource?: Resource;
  clTRID?: string;
}

/** One `<result>` of a response. */
export interface Result extends JsonObject {
  /** A number in the typed style. */
  "@code": string | number;
  msg: string | { "@lang"?: string; "#text"?: string };
  value?: Json[];
  extValue?: Json[];
}

/** `<response>`. */
export interface ResponseMessage extends Enveloped {
  kind: "response";
  /** `alias:element` of the first child of `<resData>`. */
  type?: string;
  result: Result[];
  msgQ?: JsonObject;
  resource?: Resource;
  /** Further children of `<resData>`. */
  more?: TypedResource[];
  trID: { clTRID?: string; svTRID: string };
}

/** A protocol-level `<extension>`. */
export interface ExtensionMessage extends Enveloped {
  kind: "extension";
  resource: Resource;
}

/** What a frame says, for any profile. Generated modules have an exact type of the same name. */
export type Message =
  HelloMessage | GreetingMessage | CommandMessage | ResponseMessage | ExtensionMessage;
