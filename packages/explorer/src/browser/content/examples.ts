import { ExampleError, exampleMessage, exampleResource } from "@eppjson/codegen/example";
import { type Codec, isObject, type Message } from "@eppjson/core";
import type { Entry } from "./catalog.js";

/** One example, in each of its forms. */
export interface Example {
  json: string;
  xml: string;
  typescript: string;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const WIDTH = 60;

/** A JSON value as a person would write it in TypeScript. */
function literal(value: unknown, indent = ""): string {
  const inner = `${indent}  `;
  const member = ([key, one]: [string, unknown]): string => {
    const name = key === "__proto__" ? `["${key}"]` : IDENTIFIER.test(key) ? key : literal(key);
    return `${name}: ${literal(one, inner)}`;
  };
  if (!isObject(value) && !Array.isArray(value)) return JSON.stringify(value);
  const [open, close, parts] = Array.isArray(value)
    ? ["[", "]", value.map((item) => literal(item, inner))]
    : [
        "{",
        "}",
        Object.entries(value)
          .filter(([, one]) => one !== undefined)
          .map(member),
      ];
  const padding = open === "{" && parts.length > 0 ? " " : "";
  const line = open + padding + parts.join(", ") + padding + close;
  if (line.length + indent.length <= WIDTH - 20 && !line.includes("\n")) return line;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join("")}${indent}${close}`;
}

function optional(key: string): string {
  return IDENTIFIER.test(key) ? `?.${key}` : `?.[${literal(key)}]`;
}

function runCall(message: Message): string | undefined {
  if (message.kind !== "command" || !message.type?.includes(":")) return undefined;
  const { type, resource = {}, op, verb } = message;
  const options = op || verb ? `, ${literal({ op, verb })}` : "";
  return `await pool.run(${literal(type)}, ${literal(resource)}${options});`;
}

function noticeLoop(body: string): string {
  return `for await (const notice of pool.messages()) {\n  ${body}\n  await notice.ack();\n}`;
}

/** The code that sends a message or, for a response, that gets one like it. */
function callOf(
  codec: Codec,
  entry: Entry,
  message: Message,
  entries: Entry[],
  full: boolean,
): string {
  const sent = runCall(message);
  if (sent) return `const reply = ${sent}`;
  if (entry.type === "poll") return noticeLoop("console.log(notice.id, notice.text);");
  const written = `const xml = codec.encode(${literal(message)});`;
  if (message.kind !== "response" || message.type === undefined) return written;

  const { alias, local } = entry.element;
  const way = message.type === entry.type ? "" : `?.extensions${optional(alias)}${optional(local)}`;
  const asks = (type: string | undefined): Entry | undefined =>
    entries.find(({ usage }) => usage.response === type);
  const asking = asks(entry.type) ?? asks(message.type);
  const options = { style: codec.style, full };
  const call = asking && runCall(exampleMessage(codec.profile, asking.type, options));
  if (call)
    return `const reply = ${call}\nconsole.log(reply.${way ? `message.resource${way}` : "data"});`;
  return noticeLoop(
    `if (notice.type === ${literal(message.type)}) console.log(notice.resource${way});`,
  );
}

/** An example of a type: in a frame or, where none can hold it, alone. @throws ExampleError */
export function exampleOf(codec: Codec, entry: Entry, entries: Entry[], full: boolean): Example {
  const { profile, style } = codec;
  const { type } = entry;
  const layout = { pretty: true };
  try {
    if (entry.usage.roles.join() !== "part") {
      const message = exampleMessage(profile, type, { style, full });
      const typescript = callOf(codec, entry, message, entries, full);
      return {
        json: JSON.stringify(message, null, 2),
        xml: codec.encode(message, layout),
        typescript,
      };
    }
  } catch (error) {
    if (!(error instanceof ExampleError)) throw error;
  }
  const resource = exampleResource(profile, type, { style, full });
  return {
    json: JSON.stringify({ type, resource }, null, 2),
    xml: codec.encodeResource(type, resource, layout),
    typescript: `const xml = codec.encodeResource(${literal(type)}, ${literal(resource)});`,
  };
}
