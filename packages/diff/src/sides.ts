/** One of the two versions. */
export type Side = "old" | "new";

/** Something of each version. */
export type Both<T> = Record<Side, T>;

/** The versions, in order. */
export const SIDES: readonly Side[] = ["old", "new"];

/** The other version. */
export function otherThan(side: Side): Side {
  return side === "old" ? "new" : "old";
}

/** Makes something for each version. */
export function both<T>(make: (side: Side) => T): Both<T> {
  return { old: make("old"), new: make("new") };
}
