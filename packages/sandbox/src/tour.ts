import type { AddressInfo, Server } from "node:net";
import { extend } from "./rules.js";
import { PASSWORD, REGISTRARS, SEEDED } from "./seed.js";
import type { Kind, Store } from "./store.js";

/** The ids of objects on which one registrar can try the commands of a transfer. */
export interface Subjects {
  request: string;
  approve: string;
  stop: string;
  /** It exists from the start, and has a transfer. */
  query: string;
}

/** What it takes to write examples that work on a sandbox, for one of its registrars. */
export interface Tour {
  registrars: readonly string[];
  /** The aliases of the objects that it serves. Hosts have no transfers. */
  objects: Map<string, Subjects | undefined>;
  /** The password of the objects that it starts with. */
  password: string;
  /** The day on which a domain expires that is created now. */
  expiry: string;
  /** That of the oldest message. */
  messageId: string | undefined;
}

/** The tour of a sandbox as it is now. `aliases` has the profile's alias for each kind of object. */
export function tourOf(store: Store, aliases: Map<Kind, string>, clID: string): Tour {
  const subjects = (kind: Kind): Subjects | undefined => {
    if (kind === "host") return undefined;
    const { arriving, leaving } = SEEDED[kind];
    const [theirs, ours] = clID === REGISTRARS[0] ? [arriving, leaving] : [leaving, arriving];
    return { request: theirs, approve: ours, stop: theirs, query: leaving };
  };
  return {
    registrars: REGISTRARS,
    objects: new Map([...aliases].map(([kind, alias]) => [alias, subjects(kind)])),
    password: PASSWORD,
    expiry: extend(new Date().toISOString(), undefined).slice(0, 10),
    messageId: store.queue(clID).at(0)?.id,
  };
}

/** The sandboxes of this process, by `host:port`. */
const RUNNING = new Map<string, (clID: string) => Tour>();

/** Lets {@link sandboxAt} find a sandbox for as long as its server listens. */
export function announce(server: Server, tour: (clID: string) => Tour): void {
  server.once("listening", () => {
    const { address, port } = server.address() as AddressInfo;
    RUNNING.set(`${address}:${port}`, tour);
    server.once("close", () => RUNNING.delete(`${address}:${port}`));
  });
}

/** Gives an account's tour, if its address is that of a sandbox in this process. */
export function sandboxAt(account: {
  host?: string;
  port?: number;
  login: { clID: string };
}): (() => Tour) | undefined {
  const tour = RUNNING.get(`${account.host}:${account.port}`);
  return tour && (() => tour(account.login.clID));
}
