import { redactXml, secretsInXml } from "@eppjson/core";

/** How many secrets of earlier frames are looked for. A response soon follows its command. */
const REMEMBERED = 32;

/** Gives the function that masks one frame after another, so that a response cannot quote a secret. */
export function masker(): (xml: string) => string {
  let recent: string[] = [];
  return (xml) => {
    const masked = redactXml(xml, recent);
    if (masked !== xml)
      recent = [...new Set([...secretsInXml(xml), ...recent])].slice(0, REMEMBERED);
    return masked;
  };
}
