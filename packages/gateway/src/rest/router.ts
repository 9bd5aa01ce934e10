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
  if (!segment.includes("%")) return segment;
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
  /** By the first segment of the path, and then by the rest of it. */
  readonly #routes = new Map<string, Map<string, Route[]>>();

  constructor(routes: Route[]) {
    for (const route of routes) {
      const [first] = route.path.split("/");
      const rest = route.path.slice(first.length);
      const collection = this.#routes.get(first) ?? new Map<string, Route[]>();
      this.#routes.set(first, collection.set(rest, [...(collection.get(rest) ?? []), route]));
    }
  }

  /** `path` is what follows the base and its slash, still encoded. @throws Problem */
  match(method: string, path: string, query: string): Match {
    const segments = (path.endsWith("/") ? path.slice(0, -1) : path).split("/");
    const [first, id] = segments.map(decodeSegment);
    const rest = segments.length > 2 ? `/${segments.slice(2).join("/")}` : "";
    const collection = this.#routes.get(first);
    // An object whose id is `_check` is still read with GET, since only POST has that path.
    const named = collection?.get(id === undefined ? "" : `/${segments[1]}${rest}`);
    const byId = id ? collection?.get(`/${ID}${rest}`) : undefined;
    const routes = named && byId && named !== byId ? [...named, ...byId] : (named ?? byId ?? []);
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
    const names = [...this.#routes.keys()].filter(Boolean);
    if (names.includes(first)) return `There is no such path under ${first}`;
    const hint = didYouMean(first, names) || `; there are ${names.join(", ")}`;
    return `There is no collection "${first}"${hint}`;
  }
}
