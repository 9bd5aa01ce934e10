interface Cookie {
  value: string;
  path: string;
}

function attributeOf(header: string, name: string): string | undefined {
  return new RegExp(`;\\s*${name}\\s*=([^;]*)`, "i").exec(header)?.[1].trim();
}

function hasExpired(header: string): boolean {
  const maxAge = attributeOf(header, "max-age") ?? "";
  if (/^-?\d+$/.test(maxAge)) return Number(maxAge) <= 0;
  return Date.parse(attributeOf(header, "expires") ?? "") <= Date.now();
}

/**
 * The cookies of one session, which has a single URL. A registry behind a proxy may name another
 * domain or path, so every cookie goes back. A path only decides between cookies of one name.
 */
export class Cookies {
  readonly #cookies = new Map<string, Cookie>();
  readonly #path: string;

  constructor(target: string) {
    [this.#path] = target.split("?");
  }

  /** The `Cookie` header, if there is anything to send. */
  get header(): { cookie?: string } {
    const pairs = [...this.#cookies].map(([name, { value }]) => `${name}=${value}`);
    return pairs.length > 0 ? { cookie: pairs.join("; ") } : {};
  }

  /** Takes a response's `Set-Cookie` headers (RFC 6265, section 5.2). */
  update(headers: string[] = []): void {
    for (const header of headers) {
      const [, name, value] = /^([^=;]+)=([^;]*)/.exec(header)?.map((part) => part.trim()) ?? [];
      if (!name) continue;
      const path = this.#pathOf(header);
      const held = this.#cookies.get(name);
      if (hasExpired(header)) {
        if (held?.path === path) this.#cookies.delete(name);
      } else if (!held || this.#covers(path) || !this.#covers(held.path)) {
        this.#cookies.set(name, { value, path });
      }
    }
  }

  /** A cookie's path, or else the URL's folder (RFC 6265, section 5.1.4). */
  #pathOf(header: string): string {
    const given = attributeOf(header, "path");
    return given?.startsWith("/") ? given : this.#path.replace(/\/[^/]*$/, "") || "/";
  }

  #covers(path: string): boolean {
    return this.#path === path || this.#path.startsWith(path.replace(/\/?$/, "/"));
  }
}
