// Loggers, as functions from a frame to the text that they write for it.
import { inspect } from "node:util";
import type { Random } from "../../../test/support/random.js";

export type Logger = (xml: string, random: Random) => string;

const pad = (number: number, width = 2) => String(number).padStart(width, "0");
const clock = (random: Random) => `10:${pad(random.below(60))}:${pad(random.below(60))}`;
/** As Go writes it, without the zeros at the end of the fraction. */
const nanos = (random: Random) =>
  `2026-01-05T${clock(random)}${String(random.below(1000) / 1000).slice(1)}Z`;
const syslog = (random: Random) =>
  `Jan ${String(8 + random.below(4)).padStart(2)} ${clock(random)} app1 epp[${random.below(2000)}]: `;
const linesOf = (text: string) => text.replace(/\r?\n$/, "").split(/\r?\n/);
const hex = (code: number, width: number) => code.toString(16).padStart(width, "0");
const unicode = (unit: string) => `\\u${hex(unit.charCodeAt(0), 4)}`;
const bytesOf = (text: string) => Buffer.from(text).toString("latin1");
const goJson = (value: unknown) => JSON.stringify(value).replace(/[<>&]/g, unicode);
const asciiJson = (value: unknown) => JSON.stringify(value).replace(/[^\0-~]/g, unicode);
const backslashed = (text: string) => JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
const octal = (text: string, bytes: RegExp) =>
  text.replace(bytes, (c) => `#${c.charCodeAt(0).toString(8).padStart(3, "0")}`);
const csv = (text: string) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
const html = (text: string) =>
  text.replace(/[&<>"]/g, (c) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[c] ?? "#34"};`);
const bracketed = (bytes: string) =>
  bytes.replace(/[^ -~]/g, (c) => {
    return `[${/[\r\n]/.test(c) ? backslashed(c) : `0x${hex(c.charCodeAt(0), 1)}`}]`;
  });
const pythonRepr = (text: string) => `'${backslashed(text).replaceAll("'", "\\'")}'`;

const eachLine =
  (write: (line: string, random: Random) => string): Logger =>
  (xml, random) =>
    linesOf(xml)
      .map((line) => `${write(line, random)}\n`)
      .join("");
const prefixed = (prefix: (random: Random) => string) => eachLine((line, r) => prefix(r) + line);

function pieces(line: string, random: Random) {
  return line.match(new RegExp(`.{1,${20 + random.below(400)}}`, "gsu")) ?? [""];
}

/** What a container runtime makes of a program's output. */
export const RUNTIMES: Record<string, Logger> = {
  Docker: eachLine((line, random) =>
    pieces(`${line}\n`, random)
      .map((log) => goJson({ log, stream: "stdout", time: nanos(random) }))
      .join("\n"),
  ),
  "Fluent Bit": eachLine((line, random) =>
    pieces(line, random)
      .map((log, at, all) => ({ stream: "stdout", _p: at < all.length - 1 ? "P" : "F", log }))
      .map((record) => JSON.stringify(record))
      .join("\n"),
  ),
  CRI: eachLine((line, random) =>
    pieces(line, random)
      .map((part, at, all) => `${nanos(random)} stdout ${at < all.length - 1 ? "P" : "F"} ${part}`)
      .join("\n"),
  ),
};

export const LOGGERS: Record<string, Logger> = {
  "a bare frame": (xml) => `${xml}\n`,
  banners: (xml, r) => `===== sent at ${clock(r)} =====\n${xml}\n===== end =====\n`,
  Logback: (xml, r) =>
    `${clock(r)}.123 [pool-1-thread-${r.below(20)}] DEBUG c.e.Epp - Sent: ${xml}\n`,
  "Ruby's Logger": (xml, r) => `D, [2026-01-05T${clock(r)}.000123 #412] DEBUG -- : ${xml}\n`,
  "a thread in angle brackets": (xml, r) => `${clock(r)} <info> <main> 3 < 4 ${xml} (12 ms)\n`,

  syslog: prefixed(syslog),
  "syslog after a first word": (xml, r) => prefixed(syslog)(`sent: ${xml}`, r),
  "RFC 5424": prefixed(
    (r) => `<134>1 ${nanos(r)} app1 epp ${r.below(999)} - [meta sequenceId="${r.below(9999)}"] `,
  ),
  "kubectl --timestamps": prefixed((r) => `${nanos(r)} `),
  "docker compose in colour": prefixed(() => "\x1b[36mepp_1  |\x1b[0m "),
  "Net::EPP": prefixed((r) => `Mon Jan  5 ${clock(r)} 2026 (412): C: `),
  "marks that touch the text": prefixed(() => "C:"),
  arrows: prefixed((r) => `${clock(r)} <<< `),
  "levels and threads that vary": prefixed(
    (r) =>
      `${clock(r)},${r.below(999)} ${r.pick(["INFO ", "DEBUG"])} [${r.oneIn(9) ? "main" : `exec ${r.below(99)}`}] - `,
  ),
  "a level that is named like a tag": prefixed((r) => `${clock(r)} <info> `),
  "a request's number": prefixed((r) => `[${hex(r.below(2 ** 24), 6)}] ${r.below(200)}|`),
  "Monolog, line by line": eachLine(
    (line, r) => `[2026-01-05 ${clock(r)}] epp.DEBUG: ${line} [] []`,
  ),
  journalctl: (xml, r) => {
    const prefix = syslog(r);
    return `${prefix}sent: ${linesOf(xml).join(`\n${" ".repeat(prefix.length)}`)}\n`;
  },
  ".NET's console": (xml, r) => `info: Epp[0]\n${prefixed(() => "      ")(`sent ${xml}`, r)}`,

  rsyslog: (xml, r) => `${syslog(r)}${octal(xml, /[\t\n\r]/g)}\n`,
  "rsyslog, with 8-bit escapes": (xml, r) => `${syslog(r)}${octal(bytesOf(xml), /[^ -~]/g)}\n`,
  "rsyslog, line by line": eachLine(
    (line, r) => `${syslog(r)}${line.replaceAll("\t", "#011")}#015`,
  ),
  "BSD syslogd": (xml, r) =>
    `${syslog(r)}${xml.replace(/[\t\n\r]/g, (c) => `^${String.fromCharCode(c.charCodeAt(0) + 64)}`)}\n`,
  "Log4j's %enc": (xml, r) => `${clock(r)} DEBUG ${backslashed(xml)}\n`,
  "Apache's error log": (xml, r) =>
    `[${clock(r)}] ${bytesOf(xml).replace(/[^ -~]/g, (c) => `\\x${hex(c.charCodeAt(0), 2)}`)}\n`,
  nginx: (xml) =>
    `10.0.0.1 "POST /epp" 200 "${bytesOf(xml).replace(/[^ !#-[\]-~]/g, (c) => `\\x${hex(c.charCodeAt(0), 2).toUpperCase()}`)}"\n`,
  CSV: (xml, r) => `${clock(r)},sent,"${xml.replaceAll('"', '""')}",ok\n`,
  "CSV, line by line": eachLine((line, r) => `${nanos(r)},app,${csv(line)}`),
  "CSV of JSON": (xml, r) => `${clock(r)},${csv(JSON.stringify({ xml }))},ok\n`,
  mysqldump: (xml) =>
    `INSERT INTO log VALUES (1,'${JSON.stringify(xml).slice(1, -1).replaceAll("'", "\\'")}');\n`,
  "Java's XMLFormatter": (xml) => `<record>\n  <message>${html(xml)}</message>\n</record>\n`,
  "a form's body": (xml) => `POST /epp ${new URLSearchParams({ xml, by: "a b" })}\n`,
  "HttpClient's wire log": (xml, r) =>
    bytesOf(xml)
      .match(/[^\n]{0,399}\n|[^\n]{1,400}/g)
      .map((part) => `${clock(r)} DEBUG wire - http-outgoing-0 << "${bracketed(part)}"\n`)
      .join(""),
  "RFC 5424's structured data": (xml, r) =>
    `<134>1 ${nanos(r)} app1 epp 4 - [epp@1 xml="${octal(xml.replace(/["\\\]]/g, "\\$&"), /[\t\n\r]/g)}"] sent\n`,
  "HTML through rsyslog": (xml, r) => `${syslog(r)}${octal(html(xml), /[\t\n\r]/g)}\n`,

  "JSON lines": (xml, r) => `${JSON.stringify({ time: nanos(r), note: "<b>", xml })}\n`,
  "JSON at a depth": (xml) => `${asciiJson({ a: [{ b: { frames: [`sent: ${xml}`] } }] })}\n`,
  "Go's JSON": (xml) => `${goJson({ msg: xml })}\n`,
  ".NET's JSON": (xml) =>
    `${asciiJson({ m: xml }).replace(/\\.|[<>'&+]/g, (c) => (c === '\\"' ? "\\u0022" : c.length > 1 ? c : unicode(c)))}\n`,
  "JSON with any escapes": (xml, r) =>
    `{"m":"${xml.replace(/[\s\S]/g, (c) => (c > "~" || r.oneIn(3) ? unicode(c) : JSON.stringify(c).slice(1, -1)))}"}\n`,
  "JSON in JSON in JSON": (xml) => `${goJson({ m: asciiJson({ event: goJson({ xml }) }) })}\n`,
  "indented JSON": (xml) => `${JSON.stringify({ level: 30, xml }, null, 2)}\n`,
  "journalctl -o json": eachLine((line, r) =>
    JSON.stringify({ _PID: "412", MESSAGE: line, __CURSOR: `s=${r.below(999)}` }),
  ),
  "journalctl -o json, of bytes": (xml) =>
    `${JSON.stringify({ MESSAGE: [...Buffer.from(xml)] })}\n`,
  "a collector's records": eachLine((log) => JSON.stringify({ log, stream: "stdout", pod: "a" })),
  Monolog: (xml, r) =>
    `[${clock(r)}] epp.DEBUG: sent ${asciiJson({ xml }).replaceAll("/", "\\/")} []\n`,
  Laravel: (xml, r) =>
    `[${clock(r)}] local.DEBUG: sent ${JSON.stringify({ xml }).replace(/\\./g, (c) => (c === "\\n" ? "\n" : c))} \n`,
  "PHP's var_export": (xml) => `array (\n  'xml' => '${xml.replace(/['\\]/g, "\\$&")}',\n)\n`,
  logfmt: (xml, r) => `time=${nanos(r)} msg="it's sent" xml=${JSON.stringify(xml)} ms=3\n`,
  "Python's repr": (xml) => `DEBUG:epp:sent ${pythonRepr(xml)}\n`,
  "Python's repr of bytes": (xml) =>
    `DEBUG:epp:b${pythonRepr(bytesOf(`\0\0\x01,${xml}`)).replace(/[\x80-\xff]/g, (c) => `\\x${hex(c.charCodeAt(0), 2)}`)}\n`,
  "Python's repr in JSON": (xml) => `${asciiJson({ message: `sent ${pythonRepr(xml)}` })}\n`,
  "Node's inspect": (xml) => `${inspect({ xml }, { maxStringLength: null })}\n`,
  "a list of lines": (xml) => `${JSON.stringify({ lines: linesOf(xml), n: 1 })}\n`,
  "logfmt, line by line": eachLine(
    (line) => `level=debug msg=${/[\s="\\]/.test(line) ? JSON.stringify(line) : line} n=1`,
  ),
  "marked lines through rsyslog": (xml, r) => `${syslog(r)}C: ${linesOf(xml).join("#012C: ")}\n`,
  "JSON behind syslog": (xml, r) => `${syslog(r)}@cee: ${JSON.stringify({ xml })}\n`,
};

/** What else a log has. The text stands for its bytes. */
export const NOISE = [
  "",
  "10:00:30 DEBUG 3 < 4 sessions, and it's <b>fine</b>",
  'SAXParseException: The element type "epp" must be terminated by the matching end-tag "</epp>".',
  "\tat com.example.Epp.<init>(Epp.java:12)",
  '  File "epp.py", line 3, in <module>',
  "10:00:31 pool <epp> is idle: expected <epp>",
  '<?xml version="1.0"?><soap:Envelope xmlns:soap="urn:s"><soap:Body/></soap:Envelope>',
  '{"level":"info","msg":"a \\u003c b \\"quoted","path":"C:\\\\new"}',
  'an unclosed " quote, <!-- comment and <![CDATA[ section',
];
