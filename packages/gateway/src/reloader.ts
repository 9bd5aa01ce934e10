import { statSync } from "node:fs";
import type { FastifyBaseLogger } from "fastify";

const CHECK_EVERY = 1000;

interface Source {
  what: string;
  paths: string[];
  read(): void;
  stamp: string;
}

/** Differs whenever one of the files does. It follows links, which is how mounted secrets change. */
function stampOf(paths: string[]): string {
  const stamps = paths.map((path) => {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      return [ino, size, mtimeMs, ctimeMs];
    } catch {
      return "unreadable";
    }
  });
  return stamps.join();
}

/** Reads files again when they change. It polls, since many kinds of mount report no changes. */
export class Reloader {
  readonly #sources: Source[] = [];
  #timer: NodeJS.Timeout | undefined;

  constructor(readonly log: FastifyBaseLogger) {}

  /** Calls `read` now, and after each change. It must either take effect whole, or throw. */
  watch(what: string, paths: string[], read: () => void): void {
    const stamp = stampOf(paths);
    read();
    this.#sources.push({ what, paths, read, stamp });
    this.#timer ??= setInterval(() => this.#reload(false), CHECK_EVERY).unref();
  }

  /** Reads every file again, changed or not. */
  reloadAll(): void {
    this.#reload(true);
  }

  close(): void {
    clearInterval(this.#timer);
  }

  #reload(all: boolean): void {
    for (const source of this.#sources) {
      const { what, paths } = source;
      const stamp = stampOf(paths);
      if (stamp === source.stamp && !all) continue;
      source.stamp = stamp;
      try {
        source.read();
        this.log.info({ what, paths }, "reloaded");
      } catch (error) {
        const detail = (error as Error).message;
        this.log.error({ what, paths, detail }, "not reloaded; the old one stays in use");
      }
    }
  }
}
