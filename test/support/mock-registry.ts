// A scripted registry. It shares no code with the client, so that it can judge it.
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { createServer as createTlsServer, type TlsOptions } from "node:tls";

export const IETF = "urn:ietf:params:xml:ns:";
export const LOGIN = { clID: "registrar-x", pw: "correct-horse" };

/** A frame behind its length header. */
export function dataUnit(xml: string | Buffer) {
  const header = Buffer.alloc(4);
  header.writeUInt32BE(Buffer.byteLength(xml) + 4);
  return Buffer.concat([header, Buffer.from(xml)]);
}

/** Calls back with each frame of a stream. */
export function onFrames(socket: Socket, take: (xml: string) => void) {
  let held = Buffer.alloc(0);
  socket.on("data", (chunk) => {
    held = Buffer.concat([held, chunk]);
    while (held.length >= 4 && held.length >= held.readUInt32BE()) {
      const frame = held.subarray(4, held.readUInt32BE());
      held = held.subarray(4 + frame.length);
      take(frame.toString());
    }
  });
}

/** The text of the first element with a local name. */
export const textIn = (xml: string, local: string) =>
  new RegExp(`<(?:[\\w.-]+:)?${local}(?: [^>]*)?>([^<]*)<`).exec(xml)?.[1];

/** A command's verb, or `hello`, or `extension`. */
export const verbOf = (xml: string) =>
  /<(?:\w+:)?epp[^>]*>\s*(?:<(?:\w+:)?command>\s*)?<(?:\w+:)?(\w+)/.exec(xml)?.[1] ?? "hello";

/** An object's element, around children written without their prefix. */
export function objectXml(type: string, children: string, uri?: string) {
  const [prefix] = type.split(":");
  const prefixed = children.replace(/<(\/?)/g, `<$1${prefix}:`);
  return `<${type} xmlns:${prefix}="${uri ?? `${IETF}${prefix}-1.0`}">${prefixed}</${type}>`;
}

export const domainInfo = (name = "example.com") =>
  objectXml("domain:infData", `<name>${name}</name><roid>D1-X</roid><clID>registrar-x</clID>`);

export const domainCreated = (name = "example.com") =>
  objectXml("domain:creData", `<name>${name}</name><crDate>2026-01-01T00:00:00Z</crDate>`);

interface Parts {
  code?: number;
  /** What follows `<msg>` in the result. */
  values?: string;
  msg?: string;
  msgQ?: string;
  data?: string;
  extension?: string;
  clTRID?: string;
  svTRID?: string;
}

/** One frame that the registry received, and the ways to answer it. */
export interface Call {
  xml: string;
  /** `hello`, or the command's verb. */
  verb: string;
  socket: Socket;
  /** The bytes of a response to it. */
  bytes(parts?: Parts): Buffer;
  respond(parts?: Parts): void;
}

export interface MockOptions {
  port?: number;
  tls?: TlsOptions;
  /** The namespace of the envelope. */
  envelope?: string;
  objURI?: string[];
  extURI?: string[];
  lang?: string[];
  /** Takes the place of the greeting. */
  onConnect?(socket: Socket): void;
  /** By default, only the password of LOGIN is right. */
  onLogin?(call: Call): void;
  /** Every other command but logout. By default, 1000 without data. */
  onCommand?(call: Call): void;
}

const wrap = (name: string, content?: string) => (content ? `<${name}>${content}</${name}>` : "");
const each = (name: string, texts: string[]) => texts.map((text) => wrap(name, text)).join("");

/** The content of a greeting's frame. */
export function greeting(options: MockOptions) {
  const { lang = ["en"], extURI = [`${IETF}secDNS-1.1`] } = options;
  const { objURI = ["domain", "contact", "host"].map((name) => `${IETF}${name}-1.0`) } = options;
  const services = each("objURI", objURI) + wrap("svcExtension", each("extURI", extURI));
  const statement = "<purpose/><recipient><ours/></recipient><retention><none/></retention>";
  return `<greeting><svID>Mock registry</svID><svDate>2026-01-01T00:00:00Z</svDate>
    <svcMenu><version>1.0</version>${each("lang", lang)}${services}</svcMenu>
    <dcp><access><all/></access><statement>${statement}</statement></dcp></greeting>`;
}

/** The content of a response's frame. */
export function response(parts: Parts) {
  const { code = 1000, msg = "Done", values = "", msgQ = "", svTRID = "sv-1" } = parts;
  const result = `<result code="${code}"><msg>${msg}</msg>${values}</result>`;
  const trID = wrap("trID", wrap("clTRID", parts.clTRID) + wrap("svTRID", svTRID));
  const content = wrap("resData", parts.data) + wrap("extension", parts.extension);
  return wrap("response", result + msgQ + content + trID);
}

/** Starts a registry on loopback. Its options may be changed while it runs. */
export async function startMock(options: MockOptions = {}) {
  const calls: Call[] = [];
  const sockets: Socket[] = [];
  const frame = (content: string) =>
    dataUnit(`<epp xmlns="${options.envelope ?? `${IETF}epp-1.0`}">${content}</epp>`);

  function take(socket: Socket, xml: string) {
    const verb = verbOf(xml);
    const bytes = (parts?: Parts) => frame(response({ clTRID: textIn(xml, "clTRID"), ...parts }));
    const respond = (parts?: Parts) => void socket.write(bytes(parts));
    const call = { xml, verb, socket, bytes, respond };
    calls.push(call);
    if (verb === "hello") socket.write(frame(greeting(options)));
    else if (verb === "logout") socket.end(bytes({ code: 1500 }));
    else if (verb !== "login") (options.onCommand ?? (() => respond()))(call);
    else if (options.onLogin) options.onLogin(call);
    else respond(textIn(xml, "pw") === LOGIN.pw ? {} : { code: 2200, msg: "Wrong password" });
  }

  function accept(socket: Socket) {
    sockets.push(socket.setNoDelay(true).on("error", () => {}));
    onFrames(socket, (xml) => take(socket, xml));
    if (options.onConnect) options.onConnect(socket);
    else socket.write(frame(greeting(options)));
  }

  const server = options.tls ? createTlsServer(options.tls, accept) : createServer(accept);
  await once(server.listen(options.port ?? 0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return {
    options,
    calls,
    sockets,
    /** The options with which a client reaches it, where it has no TLS. */
    address: { host: "127.0.0.1", port, tls: false as const },
    verbs: () => calls.map(({ verb }) => verb),
    /** What came apart from login and logout. */
    commands: () => calls.filter(({ verb }) => verb !== "login" && verb !== "logout"),
    close() {
      for (const socket of sockets) socket.destroy();
      return new Promise<void>((resolve) => server.close(() => resolve()));
    },
  };
}
