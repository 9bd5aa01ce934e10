import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, it } from "vitest";
import { gatheredLog } from "../src/serve/gathered-log.js";

it("gathers the lines of queries for one turn, and never holds back a change's", async () => {
  const writes: string[] = [];
  const log = gatheredLog({ write: (text) => writes.push(text) });
  const [query, change] = ['{"msg":"command"}\n', '{"audit":"after","msg":"command"}\n'];
  for (const line of [query, change, query, query]) log.write(line);
  expect(writes).toEqual([query + change]);
  await nextTurn();
  expect(writes).toEqual([query + change, query + query]);
});
