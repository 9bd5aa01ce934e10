const WATCHERS = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * The functions that a signal calls when it fires, to add to and delete from. Node's own listeners
 * are slow to add and remove, and a busy caller uses one signal for many commands.
 */
export function watchersOf(signal: AbortSignal): Set<() => void> {
  const known = WATCHERS.get(signal);
  if (known) return known;
  const watchers = new Set<() => void>();
  signal.addEventListener("abort", () => {
    for (const watcher of watchers) watcher();
  });
  WATCHERS.set(signal, watchers);
  return watchers;
}
