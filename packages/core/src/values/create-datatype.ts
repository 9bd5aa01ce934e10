import type { Facets, Name, SimpleType } from "../profile.js";
import { builtinType, isInteger, primitiveOf } from "./builtins.js";
import { type Datatype, Fault } from "./datatype.js";
import { compareDecimals } from "./decimal.js";
import {
  allOf,
  boundsCheck,
  type Check,
  digitsCheck,
  enumerationCheck,
  lengthCheck,
  patternCheck,
  sureLengths,
} from "./facets.js";
import { FORMS } from "./forms.js";
import { identityOf } from "./order.js";
import { withShortcut } from "./shortcut.js";
import { mapWords, normalizeSpace } from "./white-space.js";

type Lookup = (name: Name) => Datatype;

/** Prepares a simple type for checking values. `lookup` gives the types that it refers to. */
export function createDatatype(definition: SimpleType, lookup: Lookup): Datatype {
  const { builtin = "anySimpleType", item, members } = definition;
  if (item) return createList(definition, lookup(item), lookup);
  if (members) return createUnion(definition, members.map(lookup));
  return createAtomic({ ...builtinType(`xs:${builtin}`), ...definition }, builtin);
}

function formCheck(builtin: string): Check | undefined {
  const type = builtinType(`xs:${builtin}`);
  if (!type) return undefined;
  const form = FORMS[builtin]?.();
  if (!form) return formCheck(type.base.slice(3));
  const [expected, tester] = form;
  const fault = new Fault("invalid-value", "type", expected);
  return (value) => (tester.test(value) ? undefined : fault);
}

function fitsSafeInteger(facets: Facets): boolean {
  const atMost = (a?: string, b?: string): boolean => !!a && !!b && compareDecimals(a, b) <= 0;
  const safe = Number.MAX_SAFE_INTEGER;
  const { minInclusive, minExclusive, maxInclusive, maxExclusive, totalDigits = 16 } = facets;
  if (totalDigits < 16 || facets.enumeration?.every((value) => Number.isSafeInteger(+value))) {
    return true;
  }
  return (
    (atMost(`${-safe}`, minInclusive) || atMost(`${-safe - 1}`, minExclusive)) &&
    (atMost(maxInclusive, `${safe}`) || atMost(maxExclusive, `${safe + 1}`))
  );
}

function createAtomic(definition: SimpleType, builtin: string): Datatype {
  const primitive = builtin === "anySimpleType" ? "string" : primitiveOf(builtin);
  const qualified = primitive === "QName" || primitive === "NOTATION";
  const identity = (value: string): string => identityOf(primitive, value);
  const form = formCheck(builtin);
  const pattern = patternCheck(definition);
  const enumeration = enumerationCheck(definition, identity);
  const { whiteSpace } = definition;

  let read: Datatype["read"];
  if (qualified) {
    // Patterns see the name as written, and lengths do not apply (part 2, section 4.3.1.3).
    read = (text, plain, scope) => {
      const token = plain ? text : normalizeSpace(text, whiteSpace);
      const value = (scope ? scope(token) : token) ?? "";
      return form?.(value) ?? enumeration?.(value) ?? pattern?.(token) ?? value;
    };
  } else {
    const check = allOf([
      form,
      enumeration,
      lengthCheck(definition, primitive),
      pattern,
      boundsCheck(definition, primitive),
      digitsCheck(definition, builtin),
    ]);
    const readFully: Datatype["read"] = (text, plain) => {
      const value = plain ? text : normalizeSpace(text, whiteSpace);
      return check?.(value) ?? value;
    };
    read = withShortcut(readFully, definition, isInteger(builtin));
  }

  const boolean = primitive === "boolean" && primitive;
  const numeric = ["decimal", "float", "double"].includes(primitive);
  const safe = isInteger(builtin) && !pattern && fitsSafeInteger(definition);
  return {
    definition,
    family: boolean || (numeric ? "number" : "other"),
    calendar: primitive === "dateTime" || primitive === "date" ? primitive : undefined,
    typed: boolean || (safe ? "number" : "string"),
    reference: builtin === "ID" || builtin === "IDREF" ? builtin : undefined,
    qualified,
    read,
    identity,
    sureLengths:
      primitive === "string" && !form && !pattern && !enumeration
        ? sureLengths(definition)
        : undefined,
  };
}

function createList(own: SimpleType, item: Datatype, lookup: Lookup): Datatype {
  // The built-in lists, whose items are built in too, imply a minimum length.
  const inherits = builtinType(own.item as Name) && own.base !== "xs:anySimpleType";
  const implied = inherits ? lookup(own.base).definition.minLength : undefined;
  const definition: SimpleType = { ...own, whiteSpace: "collapse" };
  if (implied) definition.minLength ??= implied;

  const identity = (value: string): string =>
    mapWords(value, (word) => JSON.stringify(item.identity(word)));
  const check = allOf([enumerationCheck(definition, identity), lengthCheck(definition, "list")]);
  const pattern = patternCheck(definition);
  return {
    definition,
    family: "other",
    calendar: undefined,
    typed: "string",
    reference: item.reference,
    qualified: item.qualified,
    read(text, plain, scope) {
      const written = plain ? text : normalizeSpace(text, "collapse");
      let fault: Fault | undefined;
      const value = mapWords(written, (word) => {
        const result = fault ?? item.read(word, true, scope);
        if (typeof result === "string") return result;
        fault = result;
        return "";
      });
      if (fault) {
        const expected = `a space-separated list, each item being ${fault.expected}`;
        return new Fault(fault.code, fault.facet, expected, fault.options, fault.counted);
      }
      return check?.(value) ?? pattern?.(written) ?? value;
    },
    identity,
  };
}

/** Why no member of a union takes a text. */
function unionFault(faults: Fault[]): Fault {
  const expected = [...new Set(faults.map((fault) => fault.expected))].join(", or ");
  const options = faults.flatMap((fault) => fault.options ?? []);
  const { code, facet } = faults.find((fault) => fault.code === "out-of-range") ?? faults[0];
  const counted = faults.find((fault) => fault.counted)?.counted;
  return new Fault(code, facet, expected, options.length > 0 ? options : undefined, counted);
}

function createUnion(definition: SimpleType, members: Datatype[]): Datatype {
  const identity = (value: string): string => {
    const member = members.find((each) => typeof each.read(value, false) === "string");
    return member?.identity(value) ?? value;
  };
  const enumeration = enumerationCheck(definition, identity);
  const pattern = patternCheck(definition);
  const reference = members[0]?.reference;
  return {
    definition,
    family: members.find(({ family }) => family !== "other")?.family ?? "other",
    calendar: (["dateTime", "date"] as const).find((kind) =>
      members.some((one) => one.calendar === kind),
    ),
    typed: "string",
    reference: members.every((member) => member.reference === reference) ? reference : undefined,
    qualified: members.some((member) => member.qualified),
    read(text, plain, scope) {
      let faults: Fault[] | undefined;
      for (const member of members) {
        const value = member.read(text, plain, scope);
        if (typeof value === "string") {
          const written = member.qualified ? normalizeSpace(text, "collapse") : value;
          return enumeration?.(value) ?? pattern?.(written) ?? value;
        }
        faults ??= [];
        faults.push(value);
      }
      return faults ? unionFault(faults) : new Fault("invalid-value", "type", "no value");
    },
    identity,
  };
}
