import { ietf } from "eppjson/ietf";
import { describe, expect, it } from "vitest";
import { dataUnit, domainInfo, IETF, textIn } from "../../../test/support/mock-registry.js";
import { onMock } from "./harness.js";

const POST = "POST /epp/api/v1.0/request";
const DOMAIN = { "@xmlns:domain": `${IETF}domain-1.0` };
const info = {
  info: {
    "domain:info": {
      ...DOMAIN,
      "@xsi:schemaLocation": `${IETF}domain-1.0 domain-1.0.xsd`,
      "domain:name": "example.com",
      "domain:authInfo": { "domain:pw": "2fooBAR" },
    },
  },
};

describe("the route of epp-restapi", () => {
  it.each([POST, "POST /api/epp/v1.0/request"])(
    "%s adds the envelope and drops it",
    async (line) => {
      const { call, registry } = await onMock({
        onCommand: (c) => c.respond({ data: domainInfo() }),
      });
      const { status, json } = await call(line, { body: info });
      expect(ietf.decode(registry.commands()[0].xml)).toEqual({
        kind: "command",
        type: "domain:info",
        resource: { name: "example.com", authInfo: { pw: "2fooBAR" } },
        clTRID: expect.any(String),
      });
      const data = {
        "domain:name": "example.com",
        "domain:roid": "D1-X",
        "domain:clID": "registrar-x",
      };
      expect([status, json]).toEqual([
        200,
        {
          result: { "@code": "1000", msg: "Done" },
          resData: { "domain:infData": { ...DOMAIN, ...data } },
        },
      ]);
    },
  );

  it("answers hello with the greeting", async () => {
    const { json } = await (await onMock()).call(POST, { body: { hello: null } });
    expect(Object.keys(json)).toEqual(["greeting"]);
    expect(json.greeting).toMatchObject({ svID: "Mock registry", svcMenu: { lang: "en" } });
  });

  it("answers 200 for a 2xxx result, less any password in it", async () => {
    const parts = { code: 2202, msg: "Not 2fooBAR" };
    const { call } = await onMock({ onCommand: (c) => c.respond(parts) });
    const { status, json } = await call(POST, { body: info });
    expect([status, json]).toEqual([200, { result: { "@code": "2202", msg: "Not [redacted]" } }]);
  });

  it("finds the response in an envelope that has a prefix", async () => {
    const { call } = await onMock({
      onCommand({ socket, bytes }) {
        const prefixed = `${bytes().subarray(4)}`.replace(/<(\/?)/g, "<$1e:");
        socket.write(dataUnit(prefixed.replace("xmlns", "xmlns:e")));
      },
    });
    const { json } = await call(POST, { body: { poll: { "@op": "req" } } });
    expect(json).toEqual({ "e:result": { "@code": "1000", "e:msg": "Done" } });
  });

  it.each([
    [{ login: { clID: "someone" } }, /refuses login/],
    [{ logout: null }, /refuses logout/],
    [{ epp: { command: { logout: null } } }, /refuses logout/],
    [{ info: { "domain:info": { "domain:nme": "example.com" } } }, /nme/],
    [{}, /Expected|must be/],
    ["[]", /must be the content of <command>/],
    ["{", /line 1/],
    [undefined, /must be the content of <command>/],
  ])("refuses %j in its own form", async (body, message) => {
    const { call, registry } = await onMock();
    const { status, json } = await call(POST, { body });
    expect([status, json.error]).toEqual([400, { message: expect.stringMatching(message) }]);
    expect(json.result["@code"]).toMatch(/^200\d$/);
    expect(registry.calls).toEqual([]);
  });

  it("gives an invalid command the result that a registry would", async () => {
    const body = { delete: { "domain:delete": {} } };
    const { json, headers } = await (await onMock()).call(POST, { body });
    expect(json.result).toMatchObject({ "@code": "2003", msg: "Required parameter missing" });
    expect(json.result.extValue.reason).toContain("name");
    expect(headers["repp-eppcode"]).toBe("2003");
  });

  it("reports a lost change in its own form, and does not send it again", async () => {
    const { call, registry } = await onMock({ onCommand: ({ socket }) => socket.destroy() });
    const body = { delete: { "domain:delete": { "domain:name": "example.com" } } };
    const { status, json } = await call(POST, { body });
    expect(registry.commands()).toHaveLength(1);
    const message = expect.stringContaining(textIn(registry.commands()[0].xml, "clTRID"));
    expect([status, json]).toEqual([502, { error: { message } }]);
  });

  it("refuses another method in its own form", async () => {
    const { status, headers, json } = await (await onMock()).call(POST.replace("POST", "GET"));
    expect([status, headers.allow, Object.keys(json.error)]).toEqual([405, "POST", ["message"]]);
  });

  it("refuses a stranger in its own form", async () => {
    const { call } = await onMock({}, { auth: () => undefined });
    const { status, json } = await call(POST, { body: { hello: null } });
    expect([status, Object.keys(json.error)]).toEqual([401, ["message"]]);
  });
});
