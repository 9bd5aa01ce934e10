// The entry point of the thread that second-thread.ts starts.
import { type MessagePort, workerData } from "node:worker_threads";
import { createCodec, type JsonObject } from "@eppjson/core";
import { hasFurtherObjects, jsonLine } from "../message/json-line.js";
import type { Job, Lines } from "./second-thread.js";

const { port, profile, options, op, resource, pretty } = workerData as Job & { port: MessagePort };
const codec = createCodec<JsonObject>(profile, options);

port.on("message", (frames: string[]) => {
  const lines: Lines = frames.map((xml) => {
    const { message, issues } = codec.inspect(xml, { op });
    const isPlain = message && issues.length === 0 && !(resource && hasFurtherObjects(message));
    return isPlain ? jsonLine(message, resource, pretty) : undefined;
  });
  port.postMessage(lines);
});
