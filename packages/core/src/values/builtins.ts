import type { Facets, Name, SimpleType } from "../profile.js";

const PRIMITIVES =
  "boolean decimal float double duration dateTime time date gYearMonth gYear gMonthDay gDay " +
  "gMonth hexBinary base64Binary anyURI QName NOTATION";

const types = new Map<Name, SimpleType>();

function derive(builtin: string, base: string, facets?: Facets): void {
  const inherited = types.get(`xs:${base}`);
  types.set(`xs:${builtin}`, {
    kind: "simple",
    ...inherited,
    base: `xs:${base}`,
    builtin,
    ...facets,
  });
}

/** XSD 1.0 part 2, section 3. */
function defineTypes(): void {
  derive("anySimpleType", "anyType", { whiteSpace: "preserve" });
  for (const name of PRIMITIVES.split(" ")) {
    derive(name, "anySimpleType", { whiteSpace: "collapse" });
  }

  derive("string", "anySimpleType");
  derive("normalizedString", "string", { whiteSpace: "replace" });
  derive("token", "normalizedString", { whiteSpace: "collapse" });
  for (const name of ["language", "NMTOKEN", "Name"]) derive(name, "token");
  derive("NCName", "Name");
  for (const name of ["ID", "IDREF", "ENTITY"]) derive(name, "NCName");
  for (const item of ["xs:NMTOKEN", "xs:IDREF", "xs:ENTITY"]) {
    types.set(`${item.replace("Y", "IE")}S`, {
      kind: "simple",
      base: "xs:anySimpleType",
      item,
      whiteSpace: "collapse",
      minLength: 1,
    });
  }

  derive("integer", "decimal", { fractionDigits: 0 });
  derive("nonPositiveInteger", "integer", { maxInclusive: "0" });
  derive("negativeInteger", "nonPositiveInteger", { maxInclusive: "-1" });
  derive("nonNegativeInteger", "integer", { minInclusive: "0" });
  derive("positiveInteger", "nonNegativeInteger", { minInclusive: "1" });
  const signed = ["integer", "long", "int", "short", "byte"];
  const unsigned = "nonNegativeInteger unsignedLong unsignedInt unsignedShort unsignedByte".split(
    " ",
  );
  [64n, 32n, 16n, 8n].forEach((bits, wider) => {
    const half = 1n << (bits - 1n);
    const range = { minInclusive: `${-half}`, maxInclusive: `${half - 1n}` };
    derive(signed[wider + 1], signed[wider], range);
    derive(unsigned[wider + 1], unsigned[wider], { maxInclusive: `${2n * half - 1n}` });
  });
}

/** A built-in simple type, such as `xs:token`, with the facets that it implies. */
export function builtinType(name: Name): SimpleType | undefined {
  if (types.size === 0) defineTypes();
  return types.get(name);
}

/** The primitive ancestor of a built-in atomic type, both without a prefix: `decimal` for `int`. */
export function primitiveOf(builtin: string): string {
  const base = builtinType(`xs:${builtin}`)?.base;
  return !base || base.startsWith("xs:any") ? builtin : primitiveOf(base.slice(3));
}

/** Whether a built-in type is `integer` or derived from it. */
export function isInteger(builtin: string): boolean {
  return builtinType(`xs:${builtin}`)?.fractionDigits === 0;
}
