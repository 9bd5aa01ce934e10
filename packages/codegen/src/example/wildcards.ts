import { admits, type Model, type Wildcard, XML_SIGNATURE } from "@eppjson/core";
import { openNode, type TreeNode } from "./tree.js";

/** A namespace that no schema describes (RFC 6963). */
export const OTHER_NAMESPACE = "urn:example:other";

/** A namespace that a wildcard admits. */
export function namespaceFor(wildcard: Wildcard): string {
  return admits(wildcard, OTHER_NAMESPACE) ? OTHER_NAMESPACE : (wildcard.only?.[0] ?? "");
}

/** An element that has no declaration, for a lax or skipping wildcard. */
export function undeclaredNode(model: Model, uri: string): TreeNode {
  if (uri === XML_SIGNATURE && model.globals(uri).length === 0) return signature();
  let local = "note";
  while (model.element(model.nameOf(uri, local))) local += "_";
  return openNode(uri, local, "Example text");
}

/** An XML Signature with the parts that its own schema requires. It signs nothing. */
function signature(): TreeNode {
  const node = (local: string, content?: string | TreeNode[]): TreeNode =>
    openNode(XML_SIGNATURE, local, content);
  const method = (local: string, text: string): TreeNode => ({
    ...node(local),
    attributes: [{ uri: "", local: "Algorithm", value: { text } }],
  });
  return node("Signature", [
    node("SignedInfo", [
      method("CanonicalizationMethod", "http://www.w3.org/2001/10/xml-exc-c14n#"),
      method("SignatureMethod", "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"),
      node("Reference", [
        method("DigestMethod", "http://www.w3.org/2001/04/xmlenc#sha256"),
        node("DigestValue", "ZXhhbXBsZQ=="),
      ]),
    ]),
    node("SignatureValue", "ZXhhbXBsZQ=="),
  ]);
}
