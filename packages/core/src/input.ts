// How the types of what `coerce` takes are found from a type of messages, `M`.
import type { Message } from "./message.js";

type SymbolMembers<G> = G extends unknown ? NonNullable<G[keyof G & symbol]> : never;

/**
 * The `Typing` that a generated module hangs on its greeting, under a symbol that no value has. It
 * is `never` for other messages, as those of a module that an earlier release generated.
 */
export type TypingOf<M> = SymbolMembers<Extract<M, { kind: "greeting" }>>;

type Member<T, K> = T extends unknown ? (K extends keyof T ? T[K] : never) : never;

/** `Loose` for the messages of any profile, which no generated type describes; else `never`. */
export type IfUntyped<M, Loose> = Message extends M ? Loose : never;

/** What `encode` takes with `coerce: true`, beside `M` itself. */
export type MessageInput<M> =
  Member<TypingOf<M>, "message"> | IfUntyped<M, { kind: Message["kind"]; [key: string]: unknown }>;

/** The same for the resource of the element `T`. */
export type ResourceInput<M, T> =
  Member<Member<TypingOf<M>, "resources">, T> | IfUntyped<M, object>;
