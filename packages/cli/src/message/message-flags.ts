/** The options that say what a JSON input is, and which frame it stands for. */
export interface MessageFlags {
  type?: string;
  verb?: string;
  op?: string;
  cltrid?: string;
  envelope?: string;
  /** The `kind` of a message that has a `type` and names no kind. */
  impliedKind?: "command";
  /** The frame is only judged, and goes nowhere. */
  verdictOnly?: boolean;
  dialect?: "flat" | "prefixed";
}

/** Those, and the options that say how the frame is written. */
export interface WriteFlags extends MessageFlags {
  pretty?: boolean;
  lenient?: boolean;
}
