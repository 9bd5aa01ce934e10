import {
  type Codec,
  EppError,
  isObject,
  type Json,
  type JsonObject,
  localOf,
  memberOf,
  redact,
  secretsOf,
} from "@eppjson/core";
import { encodePrefixed, inspectPrefixed } from "eppjson/prefixed";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { reportFailure } from "./failure.js";
import { readBody } from "./media.js";
import { invalid, notAllowed, type Problem } from "./problem.js";
import type { Registry } from "./registry.js";

/** Where epp-restapi's releases have had their one route. */
export const PREFIXED_PATHS = ["/epp/api/v1.0/request", "/api/epp/v1.0/request"];

function refuseSessionCommands(names: string[]): void {
  const name = names.find((each) => each === "login" || each === "logout");
  if (name) throw invalid(`The gateway logs in and out by itself, so it refuses ${name}`);
}

/** A child of the envelope, whatever prefix the registry gives it. */
function childOf(parent: Json | undefined, local: string): Json | undefined {
  const key = Object.keys(isObject(parent) ? parent : {}).find((each) => localOf(each) === local);
  return key === undefined ? undefined : memberOf(parent, key);
}

/** The content of the `<greeting>` or the `<response>` in a frame, less `<trID>`. */
function contentOf(codec: Codec, frame: Uint8Array, local: string): JsonObject {
  const [root] = Object.values(inspectPrefixed(codec, frame).message ?? {});
  const content = childOf(root, local);
  const members = Object.entries(isObject(content) ? content : {});
  return Object.fromEntries(members.filter(([key]) => localOf(key) !== "trID"));
}

async function answer(registry: Registry, request: FastifyRequest, reply: FastifyReply) {
  if (request.method !== "POST") throw notAllowed(["POST"]);
  const { codec } = registry;
  const body = readBody(request, codec, "json");
  if (body === undefined || !("json" in body) || !isObject(body.json)) {
    throw invalid('The body must be the content of <command> as JSON, or {"hello": null}');
  }
  refuseSessionCommands(Object.keys(body.json));
  const message = codec.decode(encodePrefixed(codec, body.json));
  if (message.kind === "hello") {
    return { greeting: contentOf(codec, (await registry.hello(reply)).frame, "greeting") };
  }
  if (message.kind !== "command") throw invalid(`The body is a ${message.kind}, not a command`);
  refuseSessionCommands([message.type]);
  const { ok, frame } = await registry.send(message, reply);
  const content = contentOf(codec, frame, "response");
  return ok ? content : redact(content, secretsOf(message.resource));
}

/** What a registry would have said. Behind epp-restapi, it is the registry that finds the fault. */
function resultOf({ members, message }: Problem): JsonObject {
  const [issue = { code: "wrong-shape", path: "", message }] = members.issues ?? [];
  const [{ extValue, ...result }] = new EppError([issue]).toResponse({ svTRID: "" }).result;
  return { ...result, extValue: extValue?.[0] };
}

function sendError(error: unknown, _: FastifyRequest, reply: FastifyReply): void {
  const problem = reportFailure(error, reply);
  const result = problem.status === 400 ? resultOf(problem) : undefined;
  reply.send({ error: { message: problem.message }, result });
}

/** Adds the route of epp-restapi, which takes any command in the prefixed dialect. */
export function addPrefixedRoute(app: FastifyInstance, registry: Registry): void {
  for (const path of PREFIXED_PATHS) {
    app.all(path, { errorHandler: sendError }, (request, reply) =>
      answer(registry, request, reply),
    );
  }
}
