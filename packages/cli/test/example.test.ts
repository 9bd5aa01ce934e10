import { describe, expect, it } from "vitest";
import { runCli } from "./run-cli.js";

describe("eppjson example", () => {
  it.each(["flat", "typed"])(
    "prints what to-xml takes, for every listed type (%s)",
    async (style) => {
      const types = (await runCli(["example"])).stdout.trim().split("\n");
      expect(types).toEqual(expect.arrayContaining(["login", "greeting", "domain:create"]));
      for (const type of types) {
        const full = style === "typed" ? ["--full"] : [];
        const { stdout } = await runCli(["example", type, "--style", style, ...full]);
        const op = type.endsWith(":transfer") ? ["--op", "request"] : [];
        const unplaced =
          /^(?:allocationToken:alloc|ds:|keyrelay:key|loginSec:loginSec$|mark:|smd:)/.test(type);
        const verb = unplaced ? ["--verb", "create"] : [];
        const call = ["to-xml", "--type", type, "--style", style, ...op, ...verb];
        expect(await runCli(call, { stdin: stdout }), type).toMatchObject({
          status: 0,
          stderr: expect.stringMatching(/^$|^warning: .* it is an extension.*\n$/),
        });
      }
    },
  );

  it("prints a frame, and the message of that frame", async () => {
    const frame = await runCli(["example", "secDNS:create", "--xml", "--full"]);
    const message = await runCli(["example", "secDNS:create", "--message", "--full"]);
    const decoded = await runCli(["to-json"], { stdin: frame.stdout });
    expect(JSON.parse(decoded.stdout)).toEqual(JSON.parse(message.stdout));
  });

  it("suggests a near miss", async () => {
    const { status, stdout, stderr } = await runCli(["example", "domian:create"]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain('did you mean "domain:create"');
  });
});
