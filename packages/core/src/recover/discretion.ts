import type { Finding } from "../decode/decoding.js";
import type { Profile } from "../profile.js";
import { mentionsSecret, Vocabulary } from "../secrets/vocabulary.js";
import { FAULTS, type Repair } from "./draft.js";

const WITHHELD =
  "This does not fit the schema. Nothing is quoted, as the frame is damaged and may hold a password";

/** The faults that leave every value in its own element. */
const HARMLESS: Repair["fault"][] = ["ampersand", "character", "bytes", "outside", "aside"];

/**
 * Words the issues of a mended frame. Damaged markup can move a part of a password into any name
 * or value, so in such a frame that speaks of a secret anywhere, nothing at all is quoted.
 */
export class Discretion {
  /** Set where nothing may be quoted. */
  readonly #vocabulary: Vocabulary | undefined;

  constructor(profile: Profile, source: string, repairs: Repair[]) {
    const risky = repairs.some(({ fault, secret }) => secret || !HARMLESS.includes(fault));
    this.#vocabulary = risky && mentionsSecret(source) ? new Vocabulary(profile) : undefined;
  }

  ofRepair({ fault, details, offset, secret }: Repair, path: string): Finding {
    const shown = details.size > 0 && !secret && this.#vocabulary === undefined;
    return {
      code: fault === "bytes" ? "encoding" : "malformed-xml",
      message: FAULTS[fault] + (shown ? `: ${[...details].join(", ")}` : ""),
      path: this.#declaredPart(path),
      offset,
      noticed: offset,
    };
  }

  ofFinding(finding: Finding): Finding {
    if (this.#vocabulary === undefined) return finding;
    return { ...finding, message: WITHHELD, path: this.#declaredPart(finding.path) };
  }

  /** A path up to its first name that no schema has. A number is a place in a list. */
  #declaredPart(path: string): string {
    const steps = path.split("/");
    const end = steps.findIndex(
      (step) => !/^\d*$/.test(step) && this.#vocabulary?.knows(step) === false,
    );
    return end < 0 ? path : steps.slice(0, end).join("/");
  }
}
