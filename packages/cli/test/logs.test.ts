import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { Random } from "../../../test/support/random.js";
import { corpusFrames, corpusNames, hasShared, sharedPath } from "../../../test/support/shared.js";
import { LOGGERS, NOISE, RUNTIMES } from "./log-forms.js";
import { runCli } from "./run-cli.js";
import { example, exampleJson, examplePath, folderOf, jsonLines } from "./samples.js";

const [HELLO, LOGOUT, CREATE] = ["hello", "logout", "domain-create"].map((name) =>
  example(`${name}.xml`),
);
const [hello, logout, create] = ["hello", "logout", "domain-create"].map(exampleJson);

/** Values that span lines, and that look like a log's text or like its escapes. */
const AWKWARD = `<?xml version="1.0" encoding="UTF-8"?>
<!-- A note
     of two lines -->
<e:epp xmlns:e="urn:ietf:params:xml:ns:epp-1.0"
\txmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <e:response>
    <e:result code="2004">
      <e:msg>First line, voilà
Note: it's "second" 😀 C:\\dir

   10 indented &lt;b&gt;</e:msg>
      <e:extValue>
        <e:value><info>
          <name>
one
          </name>
        </info></e:value>
        <e:reason><![CDATA[a <b>
c]]></e:reason>
      </e:extValue>
    </e:result>

    <e:trID>
      <e:svTRID>
        SV-1
      </e:svTRID>
    </e:trID>
  </e:response>
</e:epp>
`;
const oneLine = (xml: string) => xml.trim().replace(/>\s+</g, "><");
const undeclared = (xml: string) => xml.replace(/^\ufeff?<\?xml.*?\?>\s*/, "");
const FRAMES = [
  AWKWARD,
  HELLO,
  oneLine(CREATE),
  undeclared(LOGOUT),
  example("contact-create.xml").replaceAll('"', "'"),
  CREATE.replace('"1.0" encoding="UTF-8"', "'1.0' encoding='UTF-8'").replaceAll("\n", "\r\n"),
];

async function read(stdin: string | Uint8Array | Uint8Array[], ...flags: string[]) {
  const { status, stdout, stderr } = await runCli(["to-json", "--log", ...flags], { stdin });
  return { status, frames: jsonLines(stdout), stderr };
}

async function clean(frames: string[], ...flags: string[]) {
  const cwd = folderOf(Object.fromEntries(frames.map((xml, at) => [`${1000 + at}.xml`, xml])));
  return jsonLines((await runCli(["to-json", ".", ...flags], { cwd })).stdout);
}

const whole = (frames: unknown[]) => ({
  status: 0,
  frames,
  stderr: `${frames.length} frame${frames.length === 1 ? "" : "s"} found, 0 skipped\n`,
});

const SAVED: Record<string, (text: string) => Uint8Array> = {
  "as it is": (text) => Buffer.from(text),
  "with a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "with CRLF": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "as UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "as UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  gzipped: (text) => gzipSync(text),
};

describe("each frame gives the JSON of its clean form", () => {
  it.each(Object.entries(LOGGERS))("in %s", async (name, logger) => {
    const expected = whole(await clean(FRAMES));
    expect(expected.frames).toHaveLength(FRAMES.length);
    const random = new Random(name);
    const log = FRAMES.map((xml) => `${logger(xml, random)}${random.pick(NOISE)}\n`).join("");
    expect(await read(log), log).toEqual(expected);
    for (const runtime of Object.values(RUNTIMES)) {
      expect(await read(runtime(log, random)), log).toEqual(expected);
    }
  });

  const CASES = Number(process.env.LOG_CASES ?? 60);
  const FIRST_SEED = Number(process.env.LOG_SEED ?? 0);
  const examples = readdirSync(examplePath()).filter((name) => name.endsWith(".xml"));
  const corpora = hasShared ? corpusNames : ["examples"];

  it.each(corpora)("in generated logs of %s, cut into chunks anywhere", async (corpus) => {
    const frames = hasShared
      ? corpusFrames(corpus, "valid").map(({ xml }) => xml)
      : examples.map(example);
    const schemas = hasShared ? sharedPath("corpus", corpus, "schemas") : examplePath("../schemas");
    const { loadProfile } = await import("eppjson/compiler");
    const profile = folderOf({ "profile.json": JSON.stringify(await loadProfile(schemas)) });
    const flags = ["--schemas", `${profile}/profile.json`];
    const expected = await clean(frames, ...flags);
    expect(expected).toHaveLength(frames.length);
    for (let seed = FIRST_SEED; seed < FIRST_SEED + CASES / 15; seed++) {
      const random = new Random(corpus, seed);
      const chosen = Array.from({ length: 150 }, () => random.below(frames.length));
      const names = chosen.map(() => random.pick(Object.keys(LOGGERS)));
      const entries = chosen.map((index, at) => {
        const xml = random.oneIn(4) ? undeclared(frames[index]) : frames[index];
        const entry = `${LOGGERS[names[at]](xml, random)}${random.pick(NOISE)}\n`;
        return random.oneIn(4) ? random.pick(Object.values(RUNTIMES))(entry, random) : entry;
      });
      const bytes = random.pick(Object.values(SAVED))(entries.join(""));
      const chunks: Uint8Array[] = [];
      for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
        chunks.push(bytes.subarray(at, at + 1 + random.below(random.pick([3, 50, 900]))));
      }
      const result = await read(chunks, ...flags);
      for (const [at, index] of chosen.entries()) {
        const context = `seed ${seed}, ${names[at]}:\n${entries[at]}\n${result.stderr}`;
        expect(result.frames[at], context).toEqual(expected[index]);
      }
      const line = Number(result.stderr.split(":")[1]);
      const near = entries
        .join("")
        .split("\n")
        .slice(line - 3, line + 3);
      expect(result.stderr, near.join("\n")).toBe(whole(chosen).stderr);
    }
  });
});

describe.skipIf(!hasShared)("the reported logs", () => {
  const folder = sharedPath("reports", "logs");
  const names = hasShared ? readdirSync(folder) : [];

  it.each(names)("%s gives its three frames, however it is saved", async (name) => {
    const text = readFileSync(`${folder}/${name}`, "utf8");
    const result = await read(text);
    expect(result.frames).toMatchObject([
      { type: "domain:create", resource: { name: "example.com", authInfo: { pw: "2fooBAR" } } },
      { result: [{ "@code": "2302", msg: "Object exists" }] },
      { kind: "hello" },
    ]);
    if (name !== "cut-short.log") expect(result).toEqual(whole(result.frames));
    else expect(result.stderr).toMatch(/^<stdin>:1: .*cut short.*\n3 frames found, 1 skipped\n$/);
    for (const save of Object.values(SAVED)) expect(await read(save(text))).toEqual(result);
  });

  it.each(names)("%s suggests --log where that is missing", async (name) => {
    for (const command of ["to-json", "validate"]) {
      const { status, stderr } = await runCli([command, name], { cwd: folder });
      expect([status, stderr]).toEqual([1, expect.stringContaining("add --log")]);
    }
  });
});

const linesBy = (prefix: string, xml: string) =>
  xml
    .trimEnd()
    .split("\n")
    .map((line) => `${prefix}${line}\n`);
const thread = (number: number, xml: string) => linesBy(`10:00:30 [thread-${number}] `, xml);

describe("a broken frame is reported with its line, and costs no other", () => {
  it.each(Object.entries(LOGGERS))("cut short anywhere in %s", async (name, logger) => {
    const random = new Random(name);
    const first = logger(HELLO, random);
    for (let trial = 0; trial < 8; trial++) {
      const cut = CREATE.slice(0, 20 + random.below(CREATE.length - 28));
      const next = random.oneIn(2) ? LOGOUT : undeclared(LOGOUT);
      const log = first + logger(`${cut}... (truncated)`, random) + logger(next, random);
      const { status, frames, stderr } = await read(log);
      expect(frames, log).toEqual([hello, logout]);
      expect([status, stderr], log).toEqual([
        1,
        expect.stringMatching(/2 frames found, 1 skipped\n$/),
      ]);
      const line = Number(stderr.split(":")[1]) - first.split("\n").length;
      expect([0, 1, 2], log).toContain(line);
    }
  });

  it("with a whole frame in its middle", async () => {
    const lines = thread(1, CREATE).toSpliced(6, 0, ...thread(2, LOGOUT));
    expect(await read([...lines, ...thread(1, HELLO)].join(""))).toEqual({
      status: 1,
      frames: [logout, hello],
      stderr: expect.stringMatching(/^<stdin>:1: .*interleaved.* 7\n2 frames found, 1 skipped\n$/),
    });
  });

  it.each<[string, (writer: number, line: string, count: number) => string]>([
    ["a thread", (writer, line) => `10:00:30 [thread-${writer}] ${line}`],
    ["a thread of a pool", (writer, line) => `10:00:30 [exec-3-${writer}] ${line}`],
    ["a process and a thread", (writer, line) => `10:00:30 412:${writer} ${line}`],
    ["a peer's port", (writer, line) => `10:00:30 192.0.2.1:500${writer} ${line}`],
    ["a name beside a counter", (writer, line, count) => `#${count} t${10 ** writer} ${line}`],
    ["a suffix", (writer, line) => `10:00:30 INF ${line} conn=${writer}`],
    ["a key of JSON", (_PID, MESSAGE, at) => JSON.stringify({ at, MESSAGE, _PID })],
  ])("shuffled with another, of which no mixture passes, where %s tells", async (_, write) => {
    const other = CREATE.replace("example.com", "other.example").replace(/(?<=<clTRID>)\w+/, "XYZ");
    const genuine = await clean([CREATE, other]);
    const [first, second] = [CREATE, other].map((xml) => xml.trimEnd().split("\n"));
    const check = async (lines: [number, string][]) => {
      const log = lines.map((line, count) => `${write(...line, count)}\n`).join("") + HELLO;
      const { frames, stderr } = await read(log);
      expect(frames.pop(), log).toEqual(hello);
      for (const frame of frames) expect(genuine, log).toContainEqual(frame);
      expect(stderr, log).toContain(`found, ${2 - frames.length} skipped`);
    };
    const queuesOf = () =>
      [first, second].map((lines, writer) => lines.map((line): [number, string] => [writer, line]));
    // Two frames that change places at the same line make two others that are well-formed.
    for (let at = 2; at < first.length; at++) {
      const [a, b] = queuesOf();
      await check([...a.splice(0, at), ...b.splice(0, at), ...a, ...b]);
    }
    for (let seed = 0; seed < 20; seed++) {
      const random = new Random(seed);
      const queues = queuesOf();
      const lines: [number, string][] = [];
      while (queues.some((queue) => queue.length > 0)) {
        lines.push(...random.pick(queues).splice(0, 1 + random.below(random.pick([2, 20]))));
      }
      await check(lines);
    }
  });

  it.each([
    ["without its start", `${HELLO}${CREATE.slice(200)}${LOGOUT}`, /:\d\d: .*start is missing/],
    ["at the end", `${HELLO}${LOGOUT}${CREATE.slice(0, 200)}`, /:9: .*the end of the file/],
    ["too large", HELLO + CREATE + LOGOUT, /:5: The frame has more than 400 bytes/],
  ])("%s", async (_, log, report) => {
    const { frames, stderr } = await read(log, "--limit", "frameBytes=400");
    expect([frames, stderr]).toEqual([[hello, logout], expect.stringMatching(report)]);
    expect(stderr).toContain("2 frames found, 1 skipped");
  });
});

describe("a log's other text", () => {
  it.each([
    ["syslog", "Jan  5 10:00:30 app1 epp[412]: ", "Jan  5 10:00:30 app1 cron[9]: session opened\n"],
    ["a plain log", "", "2026-01-05 10:00:30 WARN slow\n"],
  ])("is left out from between the lines of a frame in %s", async (_, prefix, stray) => {
    const lines = linesBy(prefix, prefix ? AWKWARD : `2026-01-05 10:00:30 INFO ${AWKWARD}`);
    const expected = await clean([AWKWARD]);
    for (let at = 4; at < lines.length; at++) {
      expect(await read(lines.toSpliced(at, 0, stray).join("")), `line ${at}`).toEqual({
        status: 0,
        frames: expected,
        stderr: "1 line of other text was left out from within frames\n1 frame found, 0 skipped\n",
      });
    }
  });

  it("is left out from between the records of a frame", async () => {
    const lines = CREATE.split("\n").toSpliced(5, 0, "session opened");
    const log = lines.map((MESSAGE) => `${JSON.stringify({ MESSAGE })}\n`).join("");
    expect((await read(log)).frames).toEqual([create]);
  });

  it.each(["    oops\n$&", "    oops $&"])(
    "does not include a frame's own fault, %j",
    async (text) => {
      const { frames, stderr } = await read(
        thread(1, CREATE.replace("    <clTRID>", text)).join(""),
      );
      expect([frames, stderr]).toEqual([[], expect.stringContaining("but it holds text")]);
    },
  );

  it("includes the padding of a prefix", async () => {
    const lines = linesBy("", AWKWARD).map((line, at) => `${at % 3 ? "DEBUG" : "INFO "} ${line}`);
    expect(await read(lines.join(""))).toEqual(whole(await clean([AWKWARD])));
  });

  it("may have bytes that are not UTF-8, in a prefix too", async () => {
    const log = `\0\0\0\0\xff\xfe<\x80\n${linesBy("10:00 J\xe4rvi: ", CREATE).join("")}\xc3`;
    expect(await read(Buffer.from(log, "latin1"))).toEqual(whole([create]));
  });

  it.each(["Suite #012", String.raw`C:\new\table\\x`, "a^Jb %0A", String.raw`\u003cb\u003e`])(
    "is not looked for in the value %j",
    async (value) => {
      const xml = example("contact-create.xml").replace("Helsinki", value);
      const log = `10:00 it's sent: ${xml}10:01 ${oneLine(xml)}\n${JSON.stringify({ xml })}`;
      expect(await read(log)).toEqual(whole(await clean([xml, xml, xml])));
    },
  );

  it("is told from a value of two lines in a frame that has no others", async () => {
    const xml = oneLine(example("contact-create.xml")).replace("Helsinki", "Hel\nNote: 1 sinki");
    const log = `10:00:30 INFO sent ${xml}\n${linesBy("Jan  5 10:00:30 a epp[4]: ", `sent ${xml}`).join("")}`;
    expect(await read(log)).toEqual(whole(await clean([xml, xml])));
  });

  it("does not include a frame that a response quotes", async () => {
    const xml = AWKWARD.replace(/<info>.*<\/info>/s, `\n    ${undeclared(HELLO)}`).replace(
      "a <b>",
      oneLine(LOGOUT),
    );
    expect(await read(thread(1, xml).join(""))).toEqual(whole(await clean([xml])));
  });
});

describe("a value keeps its own text", () => {
  const withCity = (city: string) => example("contact-create.xml").replace("Helsinki", city);
  const withMessage = (text: string) =>
    example("error-response.xml").replace(/(?<=<msg[^>]*>)/, text);
  const [LINES, TWO_LINES] = ["Dear all,\n\n  it's late\n", "Dear all,\nit's late"].map(
    withMessage,
  );
  const ROOT_ALONE = undeclared(HELLO).replace(" ", "\n ");
  const MIXED = example("error-response.xml").replace("<value>", "<value>Not\n  ");
  const logged = (name: string) => (xml: string) => LOGGERS[name](xml, new Random(name));
  const eachLine = (write: (line: string, at: number) => string) => (xml: string) =>
    xml.trimEnd().split("\n").map(write).join("\n");
  const inParts = (text: string) => text.match(/.{1,230}/gs) ?? [];

  it.each<[string, string[], (xml: string) => string]>([
    ["a space before a line end in rsyslog", [withMessage("Dear \nall")], logged("rsyslog")],
    ["a house number in rsyslog", [withCity("Suite #012")], logged("rsyslog")],
    ["an empty line, where no markup shows the escape", [oneLine(LINES)], logged("rsyslog")],
    ["a line end that only an earlier frame shows", [HELLO, oneLine(TWO_LINES)], logged("rsyslog")],
    ...["HttpClient's wire log", "RFC 5424's structured data", "HTML through rsyslog"].map(
      (name): [string, string[], (xml: string) => string] => [
        `line ends and a tab in ${name}`,
        [oneLine(LINES), HELLO, oneLine(TWO_LINES), oneLine(withMessage("a\tb"))],
        logged(name),
      ],
    ),
    [
      "levels and threads that vary",
      [oneLine(LINES)],
      eachLine((line, at) => `10:00:30 ${at % 2 ? "INFO [main]" : "DEBUG [exec 3]"} - ${line}`),
    ],
    ["a root alone in logfmt", [ROOT_ALONE], logged("logfmt, line by line")],
    ["a root alone in CSV", [ROOT_ALONE], logged("CSV, line by line")],
    ["a root alone in a wire log", [ROOT_ALONE], logged("HttpClient's wire log")],
    ["indented mixed content", [MIXED], logged("journalctl")],
    [
      "a time that lacks its fraction",
      [TWO_LINES],
      eachLine((line) => `10:00:30${line.includes("late") ? "" : ".5"}Z,app,${line}`),
    ],
    ["escapes in a string", [oneLine(withCity(String.raw`\xc3\xa4\r\n`))], logged("JSON lines")],
    [
      "quotes in SQL",
      [LINES, oneLine(withCity("O'Neil"))],
      (xml) => `(1,'${xml.replaceAll("'", "''")}');`,
    ],
    ["PostgreSQL's tab", [LINES], (xml) => `10:00:30 LOG: ${xml.replaceAll("\n", "\n\t")}`],
    ["padding before a suffix", [CREATE], eachLine((line) => `INFO ${line.padEnd(44)}  conn=3`)],
    [
      "ids that vary",
      [oneLine(LINES)],
      eachLine((line, at) => `${["9fa3c1", "07bb2e"][at % 2]} ${line}`),
    ],
    [
      "a line that starts with a time",
      [withMessage("Down from\n2026-01-05 10:00:00 UTC until\nnoon")],
      (xml) => `2026-01-05 10:00:30 INFO ${xml}`,
    ],
    [
      "a message that syslog has cut",
      [CREATE, LINES],
      (xml) =>
        linesBy(
          "Jan  5 10:00:30 a epp[4]: ",
          inParts(xml.replaceAll("\n", "#012")).join("\n"),
        ).join(""),
    ],
    [
      "strings as they came from a socket",
      [CREATE, LINES],
      (xml) =>
        inParts(xml)
          .map((part) => `-> ${JSON.stringify(part)}`)
          .join("\n"),
    ],
  ])("with %s", async (_, frames, write) => {
    const log = frames.map((xml) => `${write(xml)}\n`).join("");
    expect(await read(log), log).toEqual(whole(await clean(frames)));
  });

  it.each([
    ["rsyslog", "a\nb", "a#012b"],
    ["RFC 5424's structured data", "a\nb", "a#012b"],
    ["HTML through rsyslog", "a\tb", "a#011b"],
    ["Log4j's %enc", "C:\\dir", "C:\\\\dir"],
  ])("or the run says that it may not, until %s shows its escapes", async (name, value, kept) => {
    const [xml, asLogged] = [value, kept].map((city) => oneLine(withCity(city)));
    expect(await read([oneLine(HELLO), xml, xml, HELLO, xml].map(logged(name)).join(""))).toEqual({
      status: 0,
      frames: await clean([HELLO, asLogged, asLogged, HELLO, xml]),
      stderr: expect.stringMatching(/^<stdin>:2: This frame, like 1 more, .*escape.*\n5 frames/),
    });
  });
});

describe("a frame of a log", () => {
  it("has the encoding that it declares, unless the logger has made it UTF-8", async () => {
    const xml = example("contact-create.xml").replace("UTF-8", "ISO-8859-1");
    const log = Buffer.concat([Buffer.from(`a ${xml}`, "latin1"), Buffer.from(`b ${xml}`)]);
    expect(await read(log)).toEqual(whole(Array(2).fill(exampleJson("contact-create"))));
  });

  it("has its issues at the log's line and column, without the log's text", async () => {
    const lines = ["start\n", ...linesBy("10:00 pw=Zq7 | ", CREATE.replace('"y"', '"x"'))];
    const { stderr } = await read(lines.join(""));
    const [line, column] = stderr.split(":").slice(1, 3).map(Number);
    expect(lines[line - 1].slice(column - 1)).toMatch(/^unit="x"/);
    expect(stderr).not.toContain("Zq7");
    const quoted = await read(`\n\n${JSON.stringify({ xml: CREATE.replace('"y"', '"x"') })}`);
    expect(quoted.stderr).toMatch(/^<stdin>:3: The attribute "unit"/);
  });

  it.each([
    "Logback",
    "JSON lines",
    "Go's JSON",
    "JSON with any escapes",
    "Python's repr",
    "rsyslog",
  ])("is found where %s has no line ends", async (name) => {
    const random = new Random(name);
    const entry = () => LOGGERS[name](oneLine(CREATE), random).trimEnd();
    const entries = Array.from({ length: 300 }, entry).toSpliced(150, 0, "x".repeat(200_000));
    expect(await read(entries.join(""))).toEqual(whole(Array(300).fill(create)));
  });
});

it("a folder stands for its logs too, the oldest first", async () => {
  const frame = (id: string) => `sent ${LOGOUT.replace(/(?<=<clTRID>)[^<]+/, id)}`;
  const names = [
    "a.log.10.gz",
    "a.log.2.gz",
    "a.log.1",
    "a.log",
    "b.log-20260104",
    "b.log",
    "syslog",
  ];
  const files = names.map((name) => [
    name,
    name.endsWith("gz") ? gzipSync(frame(name)) : frame(name),
  ]);
  const cwd = folderOf({ ...Object.fromEntries(files), "notes.md": frame("notes"), "c.log": "" });
  const { stdout } = await runCli(["to-json", "--log", "."], { cwd });
  expect(jsonLines(stdout).map(({ clTRID }) => clTRID)).toEqual(names);
  expect((await runCli(["to-json", "."], { cwd })).stderr).toContain("add --log");
});
