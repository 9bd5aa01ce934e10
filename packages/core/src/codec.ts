import type { MessageInput, ResourceInput } from "./input.js";
import type { Issue } from "./issue.js";
import type { Message, Resource, TypedResource } from "./message.js";
import type { DecodeOptions, EncodeOptions, Limits, Style } from "./options.js";
import type { Profile } from "./profile.js";

/** What `inspect` could read, and what was wrong with it. */
export interface Inspection<M = Message> {
  /** Absent when the input cannot be read as one frame. With issues, it may not fit its type. */
  message?: M;
  issues: Issue[];
}

/** A `{ type, resource }` for each entry of a table of resource types. */
export type ResourceOf<R> = { [T in keyof R & string]: { type: T; resource: R[T] } }[keyof R &
  string];

/** The options, with the type of `coerce` as `C`. */
type Coercing<C> = EncodeOptions & { coerce?: C | undefined };

// The methods reach `Input` through a parameter `N`, which is always `M`. Were it through `M` itself,
// a codec of narrower messages could not be assigned to one of wider messages.
type IfCoerced<C, Input> = [C] extends [true] ? Input : never;

/**
 * Converts between the frames and the messages of one profile. `M` is the type of its messages,
 * and `R` maps each global element's name to its resource; generated modules fill them in.
 */
export interface Codec<M = Message, R = Record<TypedResource["type"], Resource>> {
  readonly profile: Profile;
  readonly style: Style;
  readonly limits: Readonly<Limits>;
  /** Reads a valid frame. @throws EppError */
  decode(xml: string | Uint8Array, options?: DecodeOptions): M;
  /** Writes a valid frame. With `coerce: true` it takes the input types too. @throws EppError */
  encode<C extends boolean = boolean, N = M>(
    message: M | IfCoerced<C, MessageInput<N>>,
    options?: Coercing<C>,
  ): string;
  /** Reads all that it can of a frame, and never throws on input. */
  inspect(xml: string | Uint8Array, options?: DecodeOptions): Inspection<M>;
  /** The issues of a frame (a string or bytes) or of a message; none when it is valid. */
  validate(input: unknown, options?: EncodeOptions): Issue[];
  /** Reads a document whose root is any global element. @throws EppError */
  decodeResource(xml: string | Uint8Array): ResourceOf<R>;
  /** Writes a global element as the root of a document. @throws EppError */
  encodeResource<T extends keyof R & string, C extends boolean = boolean, N = M>(
    type: T,
    resource: R[T] | IfCoerced<C, ResourceInput<N, T>>,
    options?: Coercing<C>,
  ): string;
}
