import { localOf } from "../text/names.js";
import { isSecretName } from "./names.js";
import { MASK, redactText } from "./redact.js";
import { replaced } from "./spellings.js";
import { ATTRIBUTES, nextTag, type Tag } from "./tags.js";
import { isDeclaration, labelsSecret, mentionsSecret, type Span } from "./vocabulary.js";

interface OpenElement {
  name: string;
  /** The offset of its content. */
  content: number;
  secret: boolean;
  /** It is a part of a response in which a server may quote what it was sent. */
  quoting: boolean;
}

const COMMENTS = /<!--([\s\S]*?)(?:-->|$)/g;
/** An element that a text quotes, escaped or in CDATA, and the start of its content. */
const QUOTED_TAG = /(?:<|&lt;)([\w.:-]+)(?:\s[^<>]{0,200}?)?(?:>|&gt;)(?!\s*(?:<|&lt;))/g;
const QUOTED_END = /(?:<|&lt;)\/|\]\]>|$/g;
/** Attributes that say whose a secret is, or of which kind. */
const ABOUT_SECRET = /^(?:roid|name|key|type|id|op|lang|nil|schemaLocation)$/;
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** Finds a frame's secrets by the names that they stand under. */
class Finder {
  readonly secrets: Span[] = [];
  /** The texts that may repeat a secret without naming it. */
  readonly quotes: Span[] = [];
  readonly #open: OpenElement[] = [];

  constructor(readonly xml: string) {
    let previous: Tag | undefined;
    do {
      const tag = this.#passText(previous);
      if (tag) this.#passTag(tag);
      previous = tag;
    } while (previous);
  }

  /** A span takes the place of those inside it. */
  #add(start: number, end: number): void {
    while ((this.secrets.at(-1)?.[0] ?? -1) >= start) this.secrets.pop();
    const stretch = this.xml.slice(start, end);
    const first = end - stretch.trimStart().length;
    if (first < end) this.secrets.push([first, start + stretch.trimEnd().length]);
  }

  /** Judges the text after a tag, and gives the tag that ends it. */
  #passText(previous: Tag | undefined): Tag | undefined {
    const { xml } = this;
    const start = previous?.end ?? 0;
    let tag = nextTag(xml, start);
    const text = xml.slice(start, tag?.start);
    const element = this.#open.at(-1);
    const hasText = /\S/.test(text.includes("<") ? text.replace(COMMENTS, "") : text);
    if (element?.secret && (hasText || (tag?.kind === "end" && tag.name !== element.name))) {
      // What looks like a tag may be a part of an unescaped password.
      const holder = hasText && tag?.name === element.name ? element : this.#holderOf(tag);
      while (tag && !(tag.kind === "end" && tag.name === holder.name)) tag = nextTag(xml, tag.end);
      this.#add(holder.content, tag?.start ?? xml.length);
      this.#open.length = this.#open.lastIndexOf(holder) + 1;
    } else if (hasText && previous?.kind === "end" && isSecretName(localOf(previous.name))) {
      this.#add(start, start + text.length);
    } else if (/\S/.test(text)) {
      const parent = this.#open.at(-2);
      if (element && parent && labelsSecret(element.name, text.trim()) && isPair(xml, tag)) {
        parent.secret = true;
      }
      this.#passProse(text, start, element);
    }
    return tag;
  }

  /** The secret element whose content is in doubt: that which a tag ends, or else the outermost. */
  #holderOf(tag: Tag | undefined): OpenElement {
    const secret = this.#open.filter((element) => element.secret);
    return secret.findLast(({ name }) => tag?.kind === "end" && name === tag.name) ?? secret[0];
  }

  #passProse(text: string, start: number, element: OpenElement | undefined): void {
    const found = this.secrets.length;
    for (const { 1: comment, index } of text.matchAll(COMMENTS)) {
      const from = start + index + "<!--".length;
      if (element?.secret || mentionsSecret(comment)) this.#add(from, from + comment.length);
    }
    if (this.secrets.length > found) return;
    let passed = 0;
    for (const { 0: tag, 1: name, index } of text.matchAll(QUOTED_TAG)) {
      if (index < passed || !isSecretName(localOf(name))) continue;
      QUOTED_END.lastIndex = index + tag.length;
      passed = QUOTED_END.exec(text)?.index ?? text.length;
      // "Expected <pw> here" speaks of an element, and does not quote one.
      if (passed < text.length || !/\s/.test(text[index + tag.length] ?? " "))
        this.#add(start + index + tag.length, start + passed);
    }
    if (element?.quoting) this.quotes.push([start, start + text.length]);
  }

  #passTag({ kind, name, start, end }: Tag): void {
    const parent = this.#open.at(-1);
    if (kind === "end") {
      if (parent?.name === name) this.#open.pop();
      return;
    }
    const local = localOf(name);
    const attributes = [...this.xml.slice(start, end).matchAll(ATTRIBUTES)];
    const secret =
      parent?.secret ||
      isSecretName(local) ||
      // RFC 8334, section 2.6.1.
      (local === "code" && localOf(parent?.name ?? "") === "codeMark") ||
      attributes.some(([, key, quoted]) => isLabel(local, key, quoted.slice(1, -1)));
    for (const { 0: whole, 1: key, 2: quoted, index } of attributes) {
      if (isDeclaration(key)) continue;
      if (!isSecretName(localOf(key)) && (!secret || ABOUT_SECRET.test(localOf(key)))) continue;
      const valueEnd = start + index + whole.length - 1;
      this.#add(valueEnd - quoted.length + 2, valueEnd);
    }
    const quoting =
      local === "response" || (!!parent?.quoting && !/^(?:resData|trID)$/.test(local));
    if (kind === "start") this.#open.push({ name, content: end, secret, quoting });
  }
}

/** As `<field name="password">`. An event of RFC 8807 is only about a password. */
function isLabel(element: string, attribute: string, value: string): boolean {
  return element !== "event" && labelsSecret(attribute, value);
}

/** Whether a value follows a name, as in `<name>password</name><value>`. */
function isPair(xml: string, nameEnd: Tag | undefined): boolean {
  return /^val/i.test(localOf((nameEnd && nextTag(xml, nameEnd.end))?.name ?? ""));
}

function valuesOf({ xml, secrets }: Finder): string[] {
  return secrets.map((span) => {
    const text = xml.slice(...span);
    const literal = /^<!\[CDATA\[(.*)\]\]>$/s.exec(text)?.[1];
    const entities = Object.entries(ENTITIES);
    return literal ?? entities.reduceRight((rest, [to, from]) => rest.replaceAll(from, to), text);
  });
}

/** The authorisation data in a frame's text, which its response may quote. */
export function secretsInXml(xml: string): string[] {
  return valuesOf(new Finder(xml));
}

/** No frame is searched for more of its own secrets than this, which keeps the time linear. */
const MOST_SEARCHED = 64;

/**
 * A frame's text, well-formed or not, with its authorisation data masked and all else as it was.
 * `known` are the secrets of a command, which are masked where a response quotes them.
 */
export function redactXml(xml: string, known: readonly string[] = []): string {
  const finder = new Finder(xml);
  const masked = replaced(xml, finder.secrets, () => MASK);
  if (finder.quotes.length === 0) return masked;
  const all = new Set([...known, ...valuesOf(finder).slice(0, MOST_SEARCHED)]);
  const secrets = [...all].filter(Boolean).sort((a, b) => b.length - a.length);
  const { quotes } = masked === xml ? finder : new Finder(masked);
  return replaced(masked, quotes, (text) => redactText(text, secrets));
}
