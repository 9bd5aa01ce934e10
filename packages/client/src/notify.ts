/** Calls a user's listener. No caller is there to catch what it throws, which would end the process. */
export function notify<T>(listener: ((value: T) => unknown) | undefined, value: T): void {
  (async () => listener?.(value))().catch(() => {});
}
