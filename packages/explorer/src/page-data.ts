import type { Limits, Profile, Style } from "@eppjson/core";

/** What the page holds, as JSON, for its script. */
export interface PageData {
  profile: Profile;
  /** The style that the page starts in. */
  style: Style;
  limits?: Partial<Limits>;
  /** What the page calls the profile. */
  title: string;
  licences: string;
}

/** The id of the element that holds the {@link PageData}. */
export const DATA_ID = "data";
