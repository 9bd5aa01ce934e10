// The examples of one collection are about one object, and work in the order of the document.
import { ExampleError, exampleResource } from "@eppjson/codegen/example";
import {
  type Codec,
  EppError,
  type Json,
  type JsonObject,
  memberOf,
  type Resource,
  textOf,
} from "@eppjson/core";
import type { Tour } from "@eppjson/sandbox";
import { JSON_TYPE, XML_TYPE } from "../media.js";
import type { Route } from "../rest/routes.js";
import type { Content, Operation, ResponseObject } from "./types.js";

function resourceOf({ profile, style }: Codec, type: string, full = false): JsonObject | undefined {
  try {
    return exampleResource(profile, type, { style, full });
  } catch (error) {
    if (error instanceof ExampleError) return undefined;
    throw error;
  }
}

function xmlOf(codec: Codec, type: string, resource: JsonObject): string | undefined {
  try {
    return codec.encodeResource(type, resource as Resource, { coerce: true, pretty: true });
  } catch (error) {
    if (error instanceof EppError) return undefined;
    throw error;
  }
}

/** An update that changes one thing, and needs no other object: the full one names several. */
function updateOf(codec: Codec, type: string, least: JsonObject): JsonObject {
  const full = resourceOf(codec, type, true) ?? least;
  const changes = [
    ["chg", "authInfo"],
    ["add", "addr"],
    ["chg", "email"],
  ].flatMap(([part, key]): JsonObject[] => {
    const found = memberOf(full[part], key);
    // With its ROID, a password would be another object's.
    const pw = textOf(memberOf(found, "pw"));
    const value = pw === undefined ? found : { pw };
    return value === undefined ? [] : [{ ...least, [part]: { [key]: value } }];
  });
  return changes.find((change) => xmlOf(codec, type, change)) ?? full;
}

/** What the sandbox needs a command to say, if it is to succeed. */
function onSandbox(tour: Tour, { action, collection }: Route, given: JsonObject): JsonObject {
  const { alias = "", idKey = "" } = collection ?? {};
  const subjects = tour.objects.get(alias);
  const about = (id: string | undefined): JsonObject => (id ? { [idKey]: id } : {});
  if (action === "requestTransfer") {
    return { ...about(subjects?.request), authInfo: { pw: tour.password } };
  }
  if (action === "approveTransfer") return about(subjects?.approve);
  if (action === "stopTransfer") return about(subjects?.stop);
  if (action === "queryTransfer") return about(subjects?.query);
  // Newcomers read a domain before they create one.
  if (action.startsWith("info") && idKey === "name") return about(subjects?.query);
  return action === "renew" && "curExpDate" in given ? { curExpDate: tour.expiry } : {};
}

/** The least that a command needs. A create has its id even if that is optional, for the others. */
function leastOf(codec: Codec, { type = "", action, collection }: Route): JsonObject | undefined {
  const least = collection && resourceOf(codec, type);
  if (!collection || !least || action !== "create" || collection.idKey in least) return least;
  const id = resourceOf(codec, type, true)?.[collection.idKey];
  return id === undefined ? least : { [collection.idKey]: id, ...least };
}

function commandOf(codec: Codec, route: Route, tour: Tour | undefined): JsonObject | undefined {
  const type = route.type as string;
  const least = leastOf(codec, route);
  if (least === undefined) return undefined;
  const resource = route.action === "update" ? updateOf(codec, type, least) : least;
  const changed = { ...resource, ...(tour && onSandbox(tour, route, resource)) };
  // Back through the codec, so that each value has its style's form.
  const xml = xmlOf(codec, type, changed);
  return xml === undefined ? resource : codec.decodeResource(xml).resource;
}

function firstText(value: Json | undefined): string | undefined {
  return textOf(Array.isArray(value) ? value[0] : value);
}

/** Gives an operation's parameters, body and response their examples. */
export function addExamples(operation: Operation, codec: Codec, route: Route, tour?: Tour): void {
  const { type = "", dataType, idField, action } = route;
  const command = commandOf(codec, route, tour);
  const inUrl: Record<string, string | undefined> = {
    id: idField ? firstText(command?.[idField.key]) : (tour?.messageId ?? "12345"),
    "current-date": firstText(command?.curExpDate),
    "REPP-AuthInfo": route.body === "none" ? textOf(memberOf(command?.authInfo, "pw")) : undefined,
  };
  const parameters = operation.parameters ?? [];
  for (const parameter of parameters) parameter.example = inUrl[parameter.name];

  const content = operation.requestBody?.content;
  if (content && command) {
    const said = [idField?.key, route.parameters.includes("current-date") && "curExpDate"];
    const others = Object.entries(command).filter(([key]) => !said.includes(key));
    content[JSON_TYPE].example = Object.fromEntries(others);
    content[XML_TYPE].example = xmlOf(codec, type, command);
  }

  // Without one, Swagger UI would make up strings from the patterns.
  const answer = ((operation.responses[200] as ResponseObject).content as Content)?.[JSON_TYPE];
  if (answer === undefined) return;
  const answerType = action === "hello" ? "greeting" : dataType;
  answer.example =
    type === "poll" ? emptyQueue(codec) : answerType ? resourceOf(codec, answerType) : {};
}

function emptyQueue({ style }: Codec): JsonObject {
  const msg = "Command completed successfully; no messages";
  const result =
    style === "typed" ? { "@code": 1300, msg: { "#text": msg } } : { "@code": "1300", msg };
  return { kind: "response", result: [result], trID: { svTRID: "SRV-54321" } };
}
