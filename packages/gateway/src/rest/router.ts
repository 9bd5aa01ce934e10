import { didYouMean } from "@eppjson/core";
import { invalid, notAllowed, Problem } from "../problem.js";
import { ID, type Parameter, type Route } from "./routes.js";

/** A route, with what the URL says. */
export interface Match {
  route: Route;
  id: string | undefined;
  query: Partial<Record<Parameter, string>>;
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw invalid("The path is not percent-encoded UTF-8");
  }
}

function readQuery(text: string, { parameters }: Route): Match["query"] {
  const query: Match["query"] = {};
  if (text === "") return query;
  // No parameter holds a space, and a date's time zone holds a plus.
  for (const [name, value] of new URLSearchParams(text.replaceAll("+", "%2B"))) {
    const parameter = parameters.find((known) => known === name);
    if (parameter === undefined) {
      const known = `; this route takes ${parameters.join(", ") || "none"}`;
      throw invalid(`Unknown query parameter "${name}"${didYouMean(name, parameters) || known}`);
    }
    if (parameter in query) throw invalid(`The query parameter "${name}" is given twice`);
    query[parameter] = value;
  }
  return query;
}

/**
 * Finds the route of a URL. Fastify's own router cannot: its limit of 100 characters on a parameter
 * is below that of a domain name, and neither that nor a trailing slash is a plugin's to set.
 */
export class Router {
  readonly #routes = new Map<string, Route[]>();
  readonly #collections = new Set<string>();

  constructor(routes: Route[]) {
    for (const route of routes) {
      this.#routes.set(route.path, [...(this.#routes.get(route.path) ?? []), route]);
      if (route.path !== "") this.#collections.add(route.path.split("/")[0]);
    }
  }

  /** `segments` are those under the base, still encoded. @throws Problem */
  match(method: string, segments: string[], query: string): Match {
    const [first = "", id] = segments.map(decodeSegment);
    // An object whose id is `_check` is still read with GET, since only POST has that path.
    const paths = [[first, ...segments.slice(1)].join("/")];
    if (id) paths.push([first, ID, ...segments.slice(2)].join("/"));
    const known = first.includes("/") ? [] : [...new Set(paths)];
    const routes = known.flatMap((path) => this.#routes.get(path) ?? []);
    const route = routes.find((each) => each.method === method);
    if (route) {
      return {
        route,
        id: route.path.includes(ID) ? id : undefined,
        query: readQuery(query, route),
      };
    }
    if (routes.length === 0) throw new Problem("not-found", this.#advice(first));
    throw notAllowed(routes.map((each) => each.method));
  }

  #advice(first: string): string {
    const names = [...this.#collections];
    if (names.includes(first)) return `There is no such path under ${first}`;
    const hint = didYouMean(first, names) || `; there are ${names.join(", ")}`;
    return `There is no collection "${first}"${hint}`;
  }
}
