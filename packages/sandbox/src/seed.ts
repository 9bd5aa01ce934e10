import { type Call, OBJECT_COMMANDS } from "./objects.js";
import type { Store } from "./store.js";
import { transfer } from "./transfers.js";

/** The sandbox's two registrars. */
export const REGISTRARS = ["registrar-a", "registrar-b"] as const;

/** Gives registrar-a a domain to ask for, a transfer to answer, and so a message to poll. */
export function seed(store: Store): void {
  const [a, b] = REGISTRARS;
  const call = (clID: string, name: string): Call => {
    return { store, clID, kind: "domain", resource: { name, authInfo: { pw: "transfer-me" } } };
  };
  OBJECT_COMMANDS.create(call(b, "arriving.example"));
  OBJECT_COMMANDS.create(call(a, "leaving.example"));
  transfer({ ...call(b, "leaving.example"), op: "request" });
}
