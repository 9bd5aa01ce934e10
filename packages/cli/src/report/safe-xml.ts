import type { Output } from "../io.js";

/** A frame for an output. XML carries controls as they are, and a terminal would act on them. */
export function safeXml(xml: string, { isTTY }: Output): string {
  const reference = (control: string): string => `&#${control.charCodeAt(0)};`;
  return (isTTY ? xml.replace(/[^\P{Cc}\t\r\n]/gu, reference) : xml).trimEnd();
}
