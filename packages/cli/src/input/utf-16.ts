import { type Splitter, utf8Of } from "./splitter.js";

/** Hands on UTF-16 as UTF-8. Half a surrogate pair becomes a byte that is not valid there. */
export function fromUtf16(bigEndian: boolean, next: Splitter): Splitter {
  let rest = "";
  return {
    push(piece) {
      const bytes = rest + piece;
      let length = bytes.length - (bytes.length % 2);
      const lastUnit = bytes.charAt(length - (bigEndian ? 2 : 1));
      if (lastUnit >= "\xd8" && lastUnit <= "\xdb") length -= 2;
      rest = bytes.slice(length);
      const units = Buffer.from(bytes.slice(0, length), "latin1");
      const text = (bigEndian ? units.swap16() : units).toString("utf16le");
      next.push(
        text
          .split(/\p{Cs}/u)
          .map(utf8Of)
          .join("\xff"),
      );
    },
    pause: () => next.pause(),
    end() {
      if (rest !== "") next.push("\xff");
      next.end();
    },
  };
}
