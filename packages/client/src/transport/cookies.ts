/** The cookies of one session. It has a single URL, so a cookie's domain and path do not matter. */
export class Cookies {
  readonly #values = new Map<string, string>();

  /** The `Cookie` header, if there is anything to send. */
  get header(): { cookie?: string } {
    const pairs = [...this.#values].map(([name, value]) => `${name}=${value}`);
    return pairs.length > 0 ? { cookie: pairs.join("; ") } : {};
  }

  /** Takes a response's `Set-Cookie` headers (RFC 6265, section 5.2). */
  update(headers: string[] = []): void {
    for (const header of headers) {
      const [, name, value] = /^([^=;]+)=([^;]*)/.exec(header)?.map((part) => part.trim()) ?? [];
      if (!name) continue;
      const maxAge = /;\s*max-age\s*=\s*(-?\d+)/i.exec(header)?.[1];
      const expires = Date.parse(/;\s*expires\s*=([^;]*)/i.exec(header)?.[1] ?? "");
      if (maxAge === undefined ? expires <= Date.now() : Number(maxAge) <= 0) {
        this.#values.delete(name);
      } else {
        this.#values.set(name, value);
      }
    }
  }
}
