/** `flat` carries every value as a string; `typed` has booleans, numbers and one type a path. */
export type Style = "flat" | "typed";

/** What a codec refuses to go beyond. */
export interface Limits {
  /** The size of a frame, in bytes. */
  frameBytes: number;
  /** Levels of nested elements. */
  depth: number;
  /** Attributes on one element. */
  attributes: number;
  /** Namespace declarations in scope at once. */
  namespaces: number;
  /** The length of a name, and of a namespace's URI. */
  nameLength: number;
  /** Issues reported for one input. */
  issues: number;
}

/** The limits of a codec that sets none. */
export const DEFAULT_LIMITS: Readonly<Limits> = {
  frameBytes: 32 * 1024 * 1024,
  depth: 100,
  attributes: 256,
  namespaces: 256,
  nameLength: 1000,
  issues: 100,
};

/** Reading and writing recurse, and this much nesting fits every engine's stack. */
export const MAX_DEPTH = 1000;

/** Options of `createCodec`. */
export interface CodecOptions {
  /** Default: `flat`. */
  style?: Style;
  limits?: Partial<Limits>;
  /**
   * Whether to generate code for the types in use, which is quicker and changes no result.
   * `true` does so from the first frame. By default a server does so for types in frequent use, and
   * a browser never.
   */
  specialise?: boolean;
}

/** Options of `decode` and `inspect`. */
export interface DecodeOptions {
  /** A transfer's operation, for the `repp` envelope, whose frames do not carry it. */
  op?: string;
}

/** Options of `encode`, `encodeResource` and `validate`. */
export interface EncodeOptions {
  /** Also take what people type: numbers, booleans, dates, empty lists, untrimmed text. */
  coerce?: boolean;
  /** `false` writes whatever `inspect` read, valid or not, as well-formed XML. Default: `true`. */
  validate?: boolean;
  /** One element a line, indented. */
  pretty?: boolean;
  /** `epp` (the default), `repp`, `none`, or the alias of an envelope's namespace. */
  envelope?: "epp" | "repp" | "none" | (string & {});
}
