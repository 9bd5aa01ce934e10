/** Patterns come from settings, so they are few, and each is tried on every command. */
const COMPILED = new Map<string, RegExp>();

function compile(pattern: string): RegExp {
  const parts = pattern.split("*").map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, "\\$&"));
  const expression = new RegExp(`^${parts.join(".*")}$`, "s");
  COMPILED.set(pattern, expression);
  return expression;
}

/** Whether a command's type fits a pattern such as `domain:*`, where `*` stands for any text. */
export function matchesType(pattern: string, type: string): boolean {
  return (COMPILED.get(pattern) ?? compile(pattern)).test(type);
}
