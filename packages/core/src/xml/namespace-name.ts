// RFC 3986, section 4.1. No group repeats, so a text of any size takes linear time and no stack.
const NAME = "\\w\\-.~!$&'()*+,;=%";
const AUTHORITY = `//(?:[${NAME}:]*@)?(?:\\[[\\da-f:.]+\\]|[${NAME}]*)(?::\\d{1,5})?(?![^/?#])`;
const URI_REFERENCE = new RegExp(
  `^(?:[a-z][a-z\\d+.-]*:|(?![^/?#]*:))(?:${AUTHORITY}|(?!//))[${NAME}:@/?]*(?:#[${NAME}:@/?]*)?$`,
  "i",
);

/**
 * Whether a text may be declared as a namespace. Namespaces in XML 1.0 asks for a URI reference,
 * and lets each reader choose whether to check that (section 8), so a writer has to.
 */
export function isNamespaceName(text: string): boolean {
  return URI_REFERENCE.test(text) && !/%(?![\da-f]{2})/i.test(text);
}
