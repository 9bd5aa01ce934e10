import { type Call, OBJECT_COMMANDS } from "./objects.js";
import type { Store } from "./store.js";
import { transfer } from "./transfers.js";

/** The sandbox's two registrars. */
export const REGISTRARS = ["registrar-a", "registrar-b"] as const;

/** What registrar-a may ask registrar-b for, and what registrar-b has asked it for. */
export const SEEDED = {
  domain: { arriving: "arriving.example", leaving: "leaving.example" },
  contact: { arriving: "arriving-1", leaving: "leaving-1" },
};

/** The password of all of them. */
export const PASSWORD = "transfer-me";

/** A contact in the same state as a domain. No message tells of its transfer. */
function seedContact(store: Store, role: "arriving" | "leaving"): void {
  const domain = store.find("domain", { name: SEEDED.domain[role] });
  const { clID, crID, crDate, authInfo } = domain.data;
  const id = SEEDED.contact[role];
  const postalInfo = [
    { "@type": "int", name: "Example Ltd", addr: { city: "Washington", cc: "US" } },
  ];
  const person = { id, roid: `${role}-SANDBOX`, postalInfo, email: "hostmaster@example.com" };
  const { name, exDate, ...trnData } = domain.transfer ?? {};
  store.objects.contact.set(id, {
    kind: "contact",
    data: { ...person, clID, crID, crDate, authInfo },
    transfer: domain.transfer && { id, ...trnData },
  });
}

/** Gives registrar-a objects to ask for, transfers to answer, and a message to poll. */
export function seed(store: Store): void {
  const [a, b] = REGISTRARS;
  const { arriving, leaving } = SEEDED.domain;
  const call = (clID: string, name: string): Call => {
    return { store, clID, kind: "domain", resource: { name, authInfo: { pw: PASSWORD } } };
  };
  OBJECT_COMMANDS.create(call(b, arriving));
  OBJECT_COMMANDS.create(call(a, leaving));
  transfer({ ...call(b, leaving), op: "request" });
  seedContact(store, "arriving");
  seedContact(store, "leaving");
}
