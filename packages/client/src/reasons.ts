// Registries explain a refusal in `extValue`, in `value`, in further results, or in an extension.
import {
  isObject,
  itemsOf,
  type Json,
  type JsonObject,
  memberOf,
  printable,
  type ResponseMessage,
  redact,
  textOf,
} from "@eppjson/core";

const MOST_REASONS = 10;
const LONGEST_QUOTE = 300;

/** Elements whose text is a sentence, which needs no label. */
const PROSE = /^(?:msg|message|reason|text|event|description|value|undef)$/i;
const STRUCTURAL = /^(?:#order|@xmlns|@(?:xml:)?lang$|@xsi:)/;

/** A peer's words, on one line of a bounded length. */
export function tidy(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return printable(line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line);
}

/** The texts within an element, each after its name unless it is a sentence. */
function textsIn(value: Json | undefined, key: string): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, key));
  const name = key.replace(/^.*[:}@]/s, "");
  if (!isObject(value)) {
    const text = tidy(textOf(value) ?? "");
    return text === "" ? [] : [PROSE.test(name) ? text : `${name} ${text}`];
  }
  const members = Object.entries(value).filter(([member]) => !STRUCTURAL.test(member));
  const within = (attributes: boolean): string[] =>
    members
      .filter(([member]) => member.startsWith("@") === attributes)
      .flatMap(([member, inner]) => textsIn(inner, member.startsWith("#") ? key : member));
  const texts = within(false);
  return texts.length > 0 ? texts : [within(true).join(", ")].filter(Boolean);
}

function headline(result: Json | undefined): string {
  const code = tidy(textOf(memberOf(result, "@code")) ?? "");
  return [code, ...textsIn(memberOf(result, "msg"), "msg")].join(" ");
}

function detailsOf(result: Json): string[] {
  const explained = itemsOf(memberOf(result, "extValue")).map((item) => {
    const [reason, value] = ["reason", "value"].map((key) => {
      return textsIn(memberOf(item, key), key).join(", ");
    });
    return reason && value ? `${reason} (${value})` : reason || value;
  });
  return [...textsIn(memberOf(result, "value"), "value"), ...explained];
}

/** What a refusal says beyond its first code and message, in short sentences. Nothing is masked. */
export function reasonsOf(response: Pick<ResponseMessage, "result" | "resource">): string[] {
  const [first = null, ...others] = itemsOf(response.result);
  const reasons = [
    ...detailsOf(first),
    ...others.flatMap((result) => [headline(result), ...detailsOf(result)]),
    ...textsIn(response.resource, "value"),
  ];
  return [...new Set(reasons)].filter((reason) => reason !== "" && reason !== headline(first));
}

/** A refusal on one line, as in `2302 Object exists: reason; reason`, without any secret. */
export function describeRefusal(response: ResponseMessage, secrets: string[]): string {
  const masked = redact(response as unknown as JsonObject, secrets) as unknown as ResponseMessage;
  const reasons = reasonsOf(masked);
  const more = reasons.length > MOST_REASONS ? `; and ${reasons.length - MOST_REASONS} more` : "";
  const first = headline(itemsOf(masked.result)[0]);
  return reasons.length > 0
    ? `${first}: ${reasons.slice(0, MOST_REASONS).join("; ")}${more}`
    : first;
}
