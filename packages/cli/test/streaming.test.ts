import { PassThrough } from "node:stream";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Random } from "../../../test/support/random.js";
import { run } from "../src/run.js";
import { runCli } from "./run-cli.js";
import { example, exampleJson, folderOf, framesIn, jsonLines } from "./samples.js";

const [HELLO, LOGOUT, CONTACT] = ["hello", "logout", "contact-create"].map((name) =>
  example(`${name}.xml`),
);
const [hello, logout] = ["hello", "logout"].map(exampleJson);

function framed(xml: string) {
  const frame = Buffer.from(`....${xml}`);
  frame.writeUInt32BE(frame.length);
  return frame;
}

afterEach(() => vi.useRealTimers());

describe("from a pipe that stays open, each result appears as its frame ends", () => {
  it.each([
    ["to-json", "frames", HELLO],
    ["to-json", "frames without a line end", HELLO.trim()],
    ["to-json", "gzip", gzipSync(HELLO)],
    ["to-json", "a capture", framed(HELLO)],
    ["to-json", "marks", HELLO.replace(/^(?=.)/gm, "C:")],
    ["to-json", "UTF-16", Buffer.from(HELLO, "utf16le")],
    ["to-json --log", "a log", `10:00 sent ${HELLO}`],
    ["to-json --log", "a log with CRLF", `10:00 sent ${HELLO}`.replaceAll("\n", "\r\n")],
    ["to-json --log", "a log without line ends", `10:00 sent ${HELLO.replaceAll("\n", "")}`],
    ["to-json --log", "JSON without line ends", JSON.stringify({ xml: HELLO })],
    ["to-xml", "JSON Lines", '{"kind":"hello"}\n'],
    ["to-xml", "indented JSON", example("hello.json")],
  ])("%s, of %s", async (line, _, entry) => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const stdin = new PassThrough();
    const printed = { stdout: "", stderr: "" };
    const output = (name: keyof typeof printed) => ({ write: (text) => (printed[name] += text) });
    const io = { stdin, stdout: output("stdout"), stderr: output("stderr"), cwd: "/", env: {} };
    const status = run(line.split(" "), io);
    for (let count = 1; count <= 3; count++) {
      stdin.write(entry);
      const hasAppeared = () => {
        vi.advanceTimersByTime(1000);
        expect(printed.stdout.match(/hello.*\n/g)).toHaveLength(count);
      };
      await vi.waitFor(hasAppeared, { timeout: 30_000, interval: 2 });
    }
    stdin.end();
    expect(await status, printed.stderr).toBe(0);
    expect(printed.stdout.match(/hello/g)).toHaveLength(3);
  });
});

describe("where the chunks are cut changes nothing", () => {
  const BAD = CONTACT.replace("FI", "Finland");
  const ASIDES = LOGOUT.replace("<logout/>", '<!-- <?xml version="1.0"?> --><?a ?><logout/>');
  const FRAMES = [HELLO, ASIDES, BAD, CONTACT];
  it.each([
    ["to-json", "frames", Buffer.from(FRAMES.join("\ufeff").replaceAll("\n", "\r\n"))],
    ["to-json", "UTF-16", Buffer.from(FRAMES.join("").replace("sinki", "😀"), "utf16le").swap16()],
    ["to-json", "a capture", Buffer.concat(FRAMES.map(framed))],
    ["to-json", "gzip", Buffer.concat(FRAMES.map((xml) => gzipSync(xml)))],
    ["to-json", "marks", Buffer.from([HELLO, BAD, CONTACT].join("").replace(/^(?=.)/gm, "S: "))],
    ["to-xml", "JSON Lines", Buffer.from('{"kind":\r\n{"kind":"hello"}\r\n\r\n{"kind":"hello"}')],
  ])("for %s, of %s", async (command, _, bytes) => {
    const expected = await runCli([command], { stdin: bytes });
    expect(expected.stdout.split("\n").length).toBeGreaterThan(2);
    expect(expected.stderr).toMatch(/^<stdin>:\d+:\d+: /);
    for (const most of [1, 2, 7, 30, 300]) {
      const random = new Random(most);
      const stdin: Uint8Array[] = [];
      for (let at = 0; at < bytes.length; at += stdin.at(-1).length) {
        stdin.push(bytes.subarray(at, at + 1 + random.below(most)));
      }
      expect(await runCli([command], { stdin })).toEqual(expected);
    }
  });
});

describe("the limit applies to a frame, and not to a file", () => {
  const limit = ["--limit", "frameBytes=300"];
  const FRAMES = [HELLO, LOGOUT, CONTACT, HELLO];

  it.each([
    ["frames", FRAMES.join("")],
    ["a capture", Buffer.concat(FRAMES.map(framed))],
    ["marks", FRAMES.join("").replace(/^(?=.)/gm, "C:")],
  ])("in %s", async (_, stdin) => {
    const { status, stdout, stderr } = await runCli(["to-json", ...limit], { stdin });
    expect([status, ...jsonLines(stdout)]).toEqual([1, hello, logout, hello]);
    expect(stderr).toMatch(/^<stdin>:9: The frame has more than 300 bytes.*\n$/);
  });

  it("and frames without declarations are taken for a log", async () => {
    const stdin = HELLO.replace(/<\?.*\n/, "").repeat(9);
    expect((await runCli(["to-json", ...limit], { stdin })).stderr).toContain("add --log");
  });

  it.each([0, 2])("in JSON that is indented by %i", async (indent) => {
    const messages = [...Array(50).fill(logout), exampleJson("contact-create"), hello];
    const stdin = messages.map((message) => JSON.stringify(message, null, indent)).join("\n");
    const { stdout, stderr } = await runCli(["to-xml", ...limit], { stdin });
    expect(framesIn(stdout)).toHaveLength(51);
    expect(stderr).toMatch(/^<stdin>:\d+: The message has more than 300 bytes of JSON.*\n$/);
  });
});

describe("a compressed file", () => {
  it("is found in a folder", async () => {
    const json = gzipSync(example("hello.json"));
    const cwd = folderOf({ "a.xml.gz": gzipSync(HELLO + LOGOUT), "b.jsonl.gz": json });
    expect((await runCli(["validate", "."], { cwd })).stdout).toBe("3 valid\n");
  });

  it("gives the frames before the place where it was cut", async () => {
    const stdin = gzipSync(HELLO + LOGOUT + CONTACT, { level: 0 }).subarray(0, -100);
    const { status, stdout, stderr } = await runCli(["to-json"], { stdin });
    expect([status, ...jsonLines(stdout)]).toEqual([2, hello, logout]);
    expect(stderr).toContain("its gzip data is cut short or damaged");
  });

  it("of another kind is named as such", async () => {
    const stdin = Buffer.from("\xfd7zXZ\0\0\x04", "latin1");
    const { status, stderr } = await runCli(["to-json", "--log"], { stdin });
    expect([status, stderr]).toEqual([1, expect.stringContaining("not with gzip")]);
  });
});

it("converts a frame with a stray byte under --lenient, and reports the byte", async () => {
  const stdin = Buffer.from(CONTACT, "latin1");
  const { status, stdout, stderr } = await runCli(["to-json", "--lenient"], { stdin });
  expect([status, JSON.parse(stdout)]).toEqual([0, exampleJson("contact-create")]);
  expect(stderr).toContain("not valid UTF-8");
});

it("shows a terminal the progress of long work, and takes it away", async () => {
  const cwd = folderOf({ "all.xml": LOGOUT.repeat(2000) });
  const stderrOf = async (terminal: boolean) =>
    (await runCli(["validate", "all.xml"], { cwd, terminal })).stderr;
  let now = 0;
  const clock = vi.spyOn(Date, "now").mockImplementation(() => now);
  expect(await stderrOf(true)).toBe("");
  clock.mockImplementation(() => (now += 400));
  const [shown, piped] = [await stderrOf(true), await stderrOf(false)];
  clock.mockRestore();
  const lines = shown.split("\r\x1b[K");
  expect(lines[1]).toMatch(/^all\.xml: 0\.\d MB \(\d+%\), \d+ frames$/);
  expect([lines.at(-1), piped]).toEqual(["", ""]);
});
