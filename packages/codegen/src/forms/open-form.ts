import type { Catalog } from "./catalog.js";
import { type Form, listOf, type Member, NULL, type Reference, unionOf } from "./form.js";

/** The `#text` of mixed content: one piece, or several. */
export function mixedText(catalog: Catalog): Member {
  const text = catalog.openText();
  return { key: "#text", form: unionOf(text, listOf(text)) };
}

/** An element in the open form, as an object. */
export function openElement(catalog: Catalog): Reference {
  const description = "An element that the schema leaves open, with attributes or children.";
  return catalog.define({ name: "OpenElement", description }, () => ({
    kind: "object",
    members: [
      mixedText(catalog),
      { key: "#order", form: listOf(catalog.value("xs:string")) },
      {
        key: "#xml",
        form: catalog.value("xs:string"),
        doc: "In place of all else, where it is signed.",
      },
    ],
    openAttributes: catalog.openText(),
    openChildren: openChildren(catalog),
  }));
}

/** An element in the open form. */
export function openValue(catalog: Catalog): Reference {
  const description = "An element that the schema leaves open: its text, nothing, or an object.";
  return catalog.define({ name: "OpenValue", description }, () =>
    unionOf(catalog.openText(), NULL, openElement(catalog)),
  );
}

/** The children of one name in the open form. */
export function openChildren(catalog: Catalog): Form {
  return unionOf(openValue(catalog), listOf(openValue(catalog)));
}
