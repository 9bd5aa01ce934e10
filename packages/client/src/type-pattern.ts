/** Whether a command's type fits a pattern such as `domain:*`, where `*` stands for any text. */
export function matchesType(pattern: string, type: string): boolean {
  const parts = pattern.split("*").map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${parts.join(".*")}$`, "s").test(type);
}
