/** Controls, lone surrogates, line separators and the marks that reverse the direction of text. */
const UNPRINTABLE =
  /[^ -~\xa0-\u061b\u061d-\u200d\u2010-\u2027\u202f-\u2065\u206a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A text on one line, with an escape such as `\u001b` for whatever a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** As {@link printable}, for a text whose line feeds are meant. */
export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}
