import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { until } from "../../../test/gateway/processes.js";
import { domainCreated, domainInfo, IETF, objectXml } from "../../../test/support/mock-registry.js";
import { canRun, program } from "../../../test/support/programs.js";
import { nextCommand } from "../../client/test/commands.js";
import { contact, domain, linesWith, onMock } from "./harness.js";

const D = "domains/example.com";
const auth = ({ headers }) => (headers["x-stranger"] ? undefined : "ann");

describe("the audit", () => {
  it("names a purchase before it is sent, and its price and outcome after", async () => {
    const { call, registry, log } = await onMock({}, { auth, prefix: "/com" });
    const written = nextCommand(registry);
    const extensions = { fee: { create: { currency: "USD", fee: ["30.00"] } } };
    const body = { ...domain, period: { "@unit": "y", "#text": 2 }, extensions };
    const answered = call("POST /com/repp/v1/domains", {
      body,
      headers: { "repp-cltrid": "mine-1" },
    });
    const command = await written;
    const purchase = { user: "ann", registry: "com", type: "domain:create", object: "example.com" };
    const common = { ...purchase, period: "2y", clTRID: "mine-1" };
    expect(linesWith(log, { audit: "before" })).toMatchObject([{ ...common, fee: "30.00 USD" }]);

    const charged =
      "<currency>USD</currency><fee>24.00</fee><credit>-1.00</credit><balance>9</balance>";
    const extension = objectXml("fee:creData", charged, `${IETF}epp:fee-1.0`);
    command.respond({ data: domainCreated(), extension });
    await answered;
    const outcome = { outcome: "done", code: 1000, svTRID: "sv-1", callerGone: false };
    expect(linesWith(log, { audit: "after" })).toMatchObject([
      { ...common, ...outcome, fee: "24.00 + -1.00 USD" },
    ]);
  });

  it.each([
    ["pending", { onCommand: (c) => c.respond({ code: 1001 }) }],
    ["refused", { onCommand: (c) => c.respond({ code: 2306, msg: contact.email }) }],
    ["unknown", { onCommand: (c) => c.socket.destroy() }],
    ["not-sent", { onConnect: (socket) => socket.destroy() }],
  ])("says %s, and nothing of a contact but its id", async (outcome, script) => {
    const { call, log } = await onMock(script);
    const { headers } = await call("POST contacts", { body: contact });
    const named = { type: "contact:create", object: "jd1234", clTRID: headers["repp-cltrid"] };
    expect(linesWith(log, named).map((line) => [line.audit, line.outcome])).toEqual([
      ["before", undefined],
      ["after", outcome],
    ]);
    expect(log.join()).not.toMatch(/Jane|jane@|Arnhem|2fooBAR/);
  });

  it.each([
    ["DELETE messages/7", undefined, [{ type: "poll", op: "ack", object: "7" }]],
    [`PUT ${D}/transfers/latest`, undefined, [{ op: "approve", object: "example.com" }]],
    [
      "POST /epp/api/v1.0/request",
      { delete: { "host:delete": { "host:name": "ns.example" } } },
      [{ object: "ns.example" }],
    ],
    [`GET ${D}`, undefined, []],
    ["POST domains", { name: "example.com" }, []],
  ])("of %s", async (line, body, lines) => {
    const { call, log } = await onMock();
    await call(line, { body });
    for (const audit of ["before", "after"]) expect(linesWith(log, { audit })).toMatchObject(lines);
  });

  it("says that the caller had gone", async () => {
    const { app, call, registry, log } = await onMock();
    const written = nextCommand(registry);
    const closed = new Promise((resolve) =>
      app.server.once("connection", (s) => s.on("close", resolve)),
    );
    const controller = new AbortController();
    const abandoned = call(`DELETE ${D}`, { signal: controller.signal });
    const command = await written;
    controller.abort();
    await Promise.all([expect(abandoned).rejects.toThrow(), closed]);
    command.respond();
    await until(() =>
      expect(linesWith(log, { outcome: "done", callerGone: true })).toHaveLength(1),
    );
  });
});

describe("the metrics", () => {
  async function afterSomeCommands() {
    const scripts = [
      (c) => c.respond({ data: domainInfo().replace("D1-X", "?") }),
      (c) => c.socket.destroy(),
      (c) => c.respond({ code: 2303 }),
    ];
    const served = await onMock({ onCommand: (c) => scripts.shift()(c) }, { auth });
    for (const method of ["GET", "DELETE", "GET"]) await served.call(`${method} ${D}`);
    await served.call("GET secret-path/example.com");
    return { ...served, ...(await served.call("GET /metrics")) };
  }

  it("count commands, sessions and issues, for users only, and hold no caller's text", async () => {
    const { text, headers, call } = await afterSomeCommands();
    expect(headers["content-type"]).toContain("text/plain; version=0.0.4");
    expect(text.split("\n")).toEqual(
      expect.arrayContaining([
        'eppjson_commands_total{registry="default",type="domain:info",result="1000"} 1',
        'eppjson_commands_total{registry="default",type="domain:info",result="2303"} 1',
        'eppjson_commands_total{registry="default",type="domain:delete",result="unknown"} 1',
        'eppjson_command_duration_seconds_count{registry="default",type="domain:info"} 2',
        'eppjson_response_issues_total{registry="default",code="invalid-value"} 1',
        'eppjson_sessions{registry="default"} 1',
        'eppjson_queued_commands{registry="default"} 0',
      ]),
    );
    expect(text).not.toMatch(/example|secret|\bann\b/);
    expect((await call("GET /metrics", { headers: { "x-stranger": "1" } })).status).toBe(401);
  });

  it.runIf(canRun("promtool"))("are accepted by promtool", async () => {
    const check = (input: string) =>
      spawnSync(program("promtool"), ["check", "metrics"], { input });
    const { text } = await afterSomeCommands();
    const { status, stderr } = check(text);
    expect([status, `${stderr}`]).toEqual([0, ""]);
    expect(check(text.replaceAll("commands_total", "commands")).status).not.toBe(0);
  });
});
