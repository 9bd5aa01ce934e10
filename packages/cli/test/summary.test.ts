import { describe, expect, it } from "vitest";
import { Counter } from "../src/report/counter.js";
import { runCli } from "./run-cli.js";
import { example } from "./samples.js";

const oneLine = (name: string) => example(`${name}.xml`).replace(/\n */g, " ");
const [CREATE, INFO, LOGIN] = ["domain-create", "domain-info-response", "login"].map(oneLine);
const withDate = (date: string) => INFO.replace(/(?<=crDate>)[^<]+/, date);
const FOREIGN = oneLine("logout").replace(
  "<logout/>",
  '$&<extension xmlns:unused="urn:unused"><k xmlns="urn:x">Zq7</k></extension>',
);
const LOG = [
  CREATE.replace('"y"', '"x"'),
  withDate("Zq7"),
  CREATE.slice(0, 200),
  withDate("yesterday"),
  oneLine("error-response"),
  FOREIGN,
  withDate("5.1.2026"),
  LOGIN.replace(/<pw>[^<]+/, "<pw>Zq7"),
  LOGIN.replace(/<pw>[^<]+/, "<pw>a<Zq7>&Zq7;"),
]
  .map((xml) => `10:00 ${xml}\n`)
  .join("");

async function summaryOf(stdin: string, ...flags: string[]) {
  const { stdout } = await runCli(["validate", "--summary", "--format", "json", ...flags], {
    stdin,
  });
  return JSON.parse(stdout);
}

describe("validate --summary", () => {
  it("groups issues by type, path and cause, the most frequent first", async () => {
    const { frames, issues } = await summaryOf(LOG, "--log");
    expect(frames).toEqual({ valid: 1, invalid: 7, skipped: 1, unreadable: 0 });
    expect(issues[0]).toEqual({
      type: "domain:infData",
      path: "/resource/crDate",
      code: "invalid-value",
      cause: expect.stringMatching(/^<domain:crDate> has a wrong value: expected /),
      count: 3,
      example: `<stdin>:2:${"10:00 ".length + INFO.search(/<(\w+:)?crDate/) + 1}`,
    });
    expect(issues.slice(1).map(({ count }) => count)).toEqual([1, 1, 1, 1, 1]);
  });

  it("takes the items of a list for one path", async () => {
    const stdin = CREATE.replace(/type="(admin|tech)"/g, 'type="$1s"');
    expect((await summaryOf(stdin)).issues).toMatchObject([
      { path: "/resource/contact/*/@type", count: 2 },
    ]);
  });

  it("counts types and result codes, and lists the namespaces that have no schema", async () => {
    const { types, results, unknownNamespaces } = await summaryOf(LOG, "--log");
    expect(types[0]).toMatchObject({ type: "domain:infData", count: 3 });
    expect(results[0]).toMatchObject({ code: "1000", count: 3 });
    expect(results[1].code).toMatch(/^2\d{3}$/);
    expect(unknownNamespaces).toEqual([{ namespace: "urn:x", count: 1, example: "<stdin>:6" }]);
  });

  it("reads JSON too", async () => {
    const stdin = '{"name": ""}\n{"name": "a.example"}\n{"name": ""}\n';
    expect(await summaryOf(stdin, "--type", "domain:info")).toMatchObject({
      issues: [{ type: "domain:info", path: "/name", count: 2, example: "<stdin>:1:10" }],
      types: [{ type: "domain:info", count: 3 }],
    });
  });

  it.each(["text", "json"])("quotes no secret in %s, and lists no issue alone", async (format) => {
    const argv = ["validate", "--log", "--format", format];
    const { status, stdout, stderr } = await runCli(argv, { stdin: LOG });
    expect([status, stderr]).toEqual([1, "8 frames found, 1 skipped\n"]);
    expect(stdout).toContain("/resource/pw");
    expect(stdout).not.toContain("Zq7");
  });

  it("keeps what is frequent among any number of rare groups, and loses no count", () => {
    const counter = new Counter<{ key: string }>();
    for (let index = 0; index < 9000; index++) {
      counter.add({ key: `rare ${index}` }, () => "");
      if (index >= 5000 && index % 10 === 0) counter.add({ key: "frequent" }, () => "");
    }
    const kept = counter.sorted();
    expect([kept.length, kept[0].key]).toEqual([1000, "frequent"]);
    expect(kept[0].count).toBeGreaterThan(395);
    expect(kept.reduce((sum, { count }) => sum + count, counter.others)).toBe(9400);
  });
});
