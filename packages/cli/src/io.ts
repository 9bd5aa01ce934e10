/** Standard output or standard error. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
}

/** All that a command may touch of its process, so that tests can run one without spawning it. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  /** What relative paths start from. */
  readonly cwd: string;
  /** The built parallel/worker.ts. Without it, all work is done in one thread. */
  readonly worker?: URL;
  readonly env: Readonly<Record<string, string | undefined>>;
}
