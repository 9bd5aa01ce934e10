import { aliasOf, localOf, type Name, type Profile } from "@eppjson/core";

/** Names that the generated modules declare or use, whatever the profile. */
const RESERVED = `
  Message HelloMessage GreetingMessage CommandMessage ResponseMessage ExtensionMessage Commands
  ObjectCommand TransferCommand VerbCommand OpenCommand DataResponse PlainResponse OpenResponse
  DataType Resources ResourceByType TypedResource Extensions Nested OpenValue OpenElement
  OpenExtensions JsonObject Codec Profile Exclude Record Generated K T
  Typing Runs List CommandExtensions ResponseExtensions ProtocolExtensions`;

/** `fee-0.12` gives `Fee0_12`. json-schema-to-typescript leaves such a name as it is. */
export function pascalCase(text: string): string {
  const hex = (letter: string): string => letter.codePointAt(0)?.toString(16).toUpperCase() ?? "";
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]/gu, (letter) => ` U${hex(letter)} `)
    .replace(/(?<![A-Za-z])[a-z]/g, (letter) => letter.toUpperCase())
    .replace(/[^A-Za-z\d]+/g, " ")
    .replace(/(?<=\d) (?=\d)/g, "_")
    .replaceAll(" ", "")
    .replace(/^(?![A-Z])/, "X");
}

/** Five letters that depend on a text alone (FNV-1a), so that a name survives other changes. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  const letter = (shift: number): string => String.fromCharCode(65 + ((hash >>> shift) % 26));
  return [0, 5, 10, 15, 20].map(letter).join("");
}

/** Gives each definition a name of its own. Global elements choose first, then named types. */
export class Names {
  readonly #taken = new Set(RESERVED.trim().split(/\s+/));
  readonly #given = new Map<string, string>();

  constructor(profile: Profile) {
    for (const name of Object.keys(profile.elements).sort()) this.ofElement(name);
    const types = Object.keys(profile.types).sort();
    for (const name of types) if (!name.includes("/")) this.ofType(name);
  }

  /** `domain:create` gives `DomainCreate`. */
  ofElement(name: Name): string {
    const plain = pascalCase(name);
    return this.claim(`element ${name}`, plain, `${plain}Element`);
  }

  /** `domain:nsType` gives `DomainNsType`, and `x:infoType/name` gives `XInfoName`. */
  ofType(name: Name): string {
    const [owner, ...steps] = localOf(name).split("/");
    const full = pascalCase(name);
    const short = pascalCase([aliasOf(name), owner.replace(/Type$/, ""), ...steps].join(" "));
    const first = steps.length > 0 ? short : full;
    return this.claim(`type ${name}`, first, `${short}Type`, `${full}Content`);
  }

  /** The name of what `key` identifies: the first candidate that was free when it was asked for. */
  claim(key: string, ...candidates: string[]): string {
    let name = this.#given.get(key);
    if (name !== undefined) return name;
    name = candidates.find((candidate) => !this.#taken.has(candidate)) ?? candidates[0];
    while (this.#taken.has(name)) name = `${name}_${fingerprint(key)}`;
    this.#taken.add(name);
    this.#given.set(key, name);
    return name;
  }
}
