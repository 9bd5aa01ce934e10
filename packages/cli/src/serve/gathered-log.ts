import type { Output } from "../io.js";

/** Whether a line is that of a query, of which there are many and on which nothing depends. */
function canWait(line: string): boolean {
  return line.endsWith('"msg":"command"}\n') && !line.includes('"audit":');
}

/**
 * Writes the queries of one turn of the event loop together. Any other line is written at once,
 * with those before it, so a change is in the log before it is sent.
 */
export function gatheredLog(output: Output): Output {
  let held = "";
  const flush = (): void => {
    if (held !== "") output.write(held);
    held = "";
  };
  return {
    write(line: string): void {
      const first = held === "";
      held += line;
      if (!canWait(line)) flush();
      else if (first) setImmediate(flush);
    },
  };
}
