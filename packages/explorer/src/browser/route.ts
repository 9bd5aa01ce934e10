/** What the page shows. The URL holds this, and never anything that was typed or pasted. */
export type Route =
  | { view: "home" | "convert" | "licences" }
  | { view: "type"; type: string /** The keys down to a field. */; path: string[] };

/** The link to a type, or to one of its fields. */
export function typeLink(type: string, path: string[] = []): string {
  const steps = [type, ...path].map((step) =>
    encodeURIComponent(step).replace(/%3A|%40/g, decodeURIComponent),
  );
  return `#/type/${steps.join("/")}`;
}

function decoded(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    return step;
  }
}

/** The route of a URL's fragment. */
export function routeOf(hash: string): Route {
  const [, view, type = "", ...path] = hash.split("/").map(decoded);
  if (view === "type") return { view, type, path };
  return { view: view === "convert" || view === "licences" ? view : "home" };
}
