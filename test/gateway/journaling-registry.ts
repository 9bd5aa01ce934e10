// A registry in a process of its own, to be killed and stopped. Usage: PORT JOURNAL
// It adds each create to the journal before it answers. SIGUSR2 has it cut responses in half.
import { appendFileSync } from "node:fs";
import { domainCreated, domainInfo, startMock, textIn } from "../support/mock-registry.js";

const [port, journal] = process.argv.slice(2);
let createsToCut = 0;
process.on("SIGUSR2", () => {
  createsToCut = 10;
});

await startMock({
  port: Number(port),
  onCommand({ xml, verb, socket, bytes }) {
    const name = textIn(xml, "name");
    const creates = verb === "create";
    if (creates) appendFileSync(journal, `${name}\n`);
    const response = bytes({ svTRID: name, data: (creates ? domainCreated : domainInfo)(name) });
    if (createsToCut === 0) return socket.write(response);
    if (creates) createsToCut--;
    return socket.end(response.subarray(0, response.length / 2));
  },
});
console.log("listening");
