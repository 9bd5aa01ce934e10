import { type CommandDefinition, examples } from "../command.js";
import type { ServeFlags } from "../serve/serve-flags.js";
import { addSharedOptions } from "../shared-options.js";

const ENVIRONMENT = `
The registry, from the environment:
  EPP_SERVER            host, host:port (default: 700) or an https:// URL (required)
  EPP_USERNAME          the registrar's login (required)
  EPP_PASSWORD          and its password (required)
  EPP_CERT, EPP_KEY     PEM files: the client certificate, and its key
  EPP_PFX               a PKCS#12 file in their place
  EPP_KEY_PASSPHRASE    for a key that is encrypted
  EPP_CA                a PEM file: the CA of the registry's certificate
  EPP_SERVERNAME        the name in that certificate, if not EPP_SERVER's
  EPP_SESSIONS          the most sessions at once (default: 1)
  EPP_QUEUE             the most commands that wait for one (default: 1000)
  EPP_RATE              the most commands in any one second
  EPP_TIMEOUT           seconds for a session, then for a response (default: 30)
  EPP_KEEPALIVE         idle minutes before a hello; 0 for never (default: 4)
  EPP_CLTRID_PREFIX     what each generated clTRID starts with

Several registries come from "registries" in the config file, each under /NAME.
Its "gateway" says what each user may do. SIGHUP reads the htpasswd file and
the certificates again, as a change to them does.

Several gateways, from the environment:
  EPPJSON_REDIS_URL     a Redis in which they share idempotency keys, failed
                        logins and each registry's rate (needs ioredis)
  EPPJSON_TOKEN_SECRET  32 bytes or more; gateways that share it accept each
                        other's tokens (default: a random one)`;

/** `eppjson serve`. */
export const defineServe: CommandDefinition = (program, perform) => {
  const command = program
    .command("serve")
    .description("give an EPP registry a JSON API")
    .option("--sandbox", "serve a registry in memory, which keeps nothing")
    .option("--sandbox-port <number>", "the sandbox's own port, for EPP clients (default: any)")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 for any free one", "8700")
    .option(
      "--htpasswd <file>",
      "who may call: bcrypt or apr1 hashes (required, except for a sandbox)",
    )
    .option("--tls-cert <file>", "serve HTTPS with this certificate")
    .option("--tls-key <file>", "its key, unless the certificate's file holds it")
    .option("--tls-client-ca <file>", "also demand a client certificate that this authority signed")
    .option("--trust-proxy <addresses>", "believe X-Forwarded-For from these, comma-separated")
    .option("--body-limit <bytes>", "the largest request body (default: 1048576)")
    .addHelpText("after", ENVIRONMENT)
    .addHelpText(
      "after",
      examples(
        ["Try every route, with no registry", "eppjson serve --sandbox"],
        [
          "A registry, with its own XSDs",
          "export EPP_SERVER=epp.example:700 EPP_USERNAME=me EPP_PASSWORD=… EPP_CERT=me.pem\n" +
            "  eppjson serve --schemas ./xsd --htpasswd ./htpasswd",
        ],
      ),
    )
    .action((flags: ServeFlags) =>
      perform(async (io) => (await import("../actions/serve.js")).serve(flags, io)),
    );
  addSharedOptions(command);
};
