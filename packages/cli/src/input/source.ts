/** One frame or one message, and where it stands in the user's file. */
export interface Source {
  /** The file, as the user would write it. */
  name: string;
  syntax: "xml" | "json";
  /** What the codec or the JSON parser reads: without a length header or a specification's marks. */
  text: string;
  /** The file's lines before the first line of `text`. */
  linesBefore: number;
  /** What the file has in front of each line of `text`, such as `C:`. */
  margins?: readonly string[];
}
