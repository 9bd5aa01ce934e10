// A registry in a process of its own, to be killed and stopped. Usage: PORT JOURNAL
// It adds each create to the journal before it answers. SIGUSR2 has it cut responses in half.
// Each line of standard input names another fault: forget, garble, 2500, 2501 or 2502.
import { appendFileSync } from "node:fs";
import { createInterface } from "node:readline";
import {
  dataUnit,
  domainCreated,
  domainInfo,
  startMock,
  textIn,
} from "../support/mock-registry.js";

const [port, journal] = process.argv.slice(2);
let createsToCut = 0;
process.on("SIGUSR2", () => {
  createsToCut = 10;
});

const forgotten = new Map<unknown, number | undefined>();
/** The codes with which it will say that it has forgotten a session, by the verb that meets them. */
const toForget: Record<string, number[]> = { create: [], info: [] };
const endings: number[] = [];
let responsesToGarble = 0;
createInterface(process.stdin).on("line", (fault) => {
  if (fault === "garble") responsesToGarble = 200;
  else if (fault !== "forget") endings.push(Number(fault));
  else for (const codes of Object.values(toForget)) codes.push(2002, 2200, 2201);
});

/** Faults that leave the result code alone, and one that does not. */
const GARBLES = [
  ["Done", "Smith & Sons"],
  ["Done", "D\xf6ne&nbsp;\x07"],
  ["</msg>", "</msg><value><contact:>x</contact:></value>"],
  ['code="1000"', 'code="1<00'],
];

await startMock({
  port: Number(port),
  onCommand({ xml, verb, socket, bytes, respond }) {
    const name = textIn(xml, "name");
    const creates = verb === "create";
    if (creates) appendFileSync(journal, `${name}\n`);
    if (!forgotten.get(socket)) forgotten.set(socket, toForget[verb]?.shift());
    const refusal = forgotten.get(socket) ?? (creates ? endings.shift() : undefined);
    if (refusal) return respond({ code: refusal, svTRID: name });
    if (verb === "poll") return respond({ code: 1300 });
    const response = bytes({ svTRID: name, data: (creates ? domainCreated : domainInfo)(name) });
    if (responsesToGarble > 0) {
      const [from, to] = GARBLES[--responsesToGarble % 50 === 0 ? 3 : responsesToGarble % 3];
      const garbled = response.subarray(4).toString().replace(from, to);
      return socket.write(dataUnit(Buffer.from(garbled, "latin1")));
    }
    if (createsToCut === 0) return socket.write(response);
    if (creates) createsToCut--;
    return socket.end(response.subarray(0, response.length / 2));
  },
});
console.log("listening");
