const STOPS = ["SIGINT", "SIGTERM"] as const;

/** The signals of a process that serves. */
export interface Signals {
  /** Resolves at the first SIGINT or SIGTERM. A second one ends the process at once, as is usual. */
  stopped: Promise<void>;
  release(): void;
}

/** Takes the signals over. By default each of them would end the process in mid-purchase. */
export function catchSignals(onHangUp: () => void): Signals {
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = (): void => {
      for (const signal of STOPS) process.off(signal, stop);
      resolve();
    };
  });
  for (const signal of STOPS) process.on(signal, stop);
  process.on("SIGHUP", onHangUp);
  return {
    stopped,
    release() {
      stop();
      process.off("SIGHUP", onHangUp);
    },
  };
}
