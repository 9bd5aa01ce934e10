// What the workspace's other packages may use. Users get public.ts alone.

export { brand } from "./brand.js";
export type { Codec, Inspection } from "./codec.js";
export { createCodec } from "./create-codec.js";
export { inspectResource, isBareResource, refusalOf } from "./decode/any-root.js";
export type { IfUntyped, TypingOf } from "./input.js";
export { EppError, type Issue, type IssueCode } from "./issue.js";
export { itemsOf, memberOf, textOf } from "./json/lenient.js";
export { isObject, type Json, type JsonObject, own, pointerTo } from "./json/value.js";
export { wholeTextOf } from "./json/whole-text.js";
export { encodeJsonText } from "./json-text/encode-text.js";
export { locateIssues } from "./json-text/locate-issues.js";
export { exactNumber, locateInJson, parseJson } from "./json-text/parse-json.js";
export type { CommandMessage, Message, Resource, ResponseMessage } from "./message.js";
export { Edge, State, startState } from "./model/automaton.js";
export { Element } from "./model/element.js";
export type { Envelope, Role } from "./model/envelope.js";
export { layOut } from "./model/layout.js";
export { ANY_TYPE, Model, modelOf } from "./model/model.js";
export { type Attribute, Shape, toAttribute } from "./model/shape.js";
export {
  type Field,
  type FieldTerm,
  indexOf,
  isEmptiable,
  type Leaf,
  leavesOf,
  type Slot,
  type Term,
  toTerm,
} from "./model/term.js";
export { DEFAULT_LIMITS, type Limits, MAX_DEPTH, type Style } from "./options.js";
export type {
  AttributeDeclaration,
  ComplexType,
  Derivation,
  Direction,
  ElementDeclaration,
  ElementUsage,
  Facets,
  IdentityConstraint,
  Name,
  Namespace,
  NodePath,
  Occurs,
  Particle,
  Pattern,
  Profile,
  SimpleType,
  TypeDefinition,
  UsageRole,
  UsageTable,
  Wildcard,
} from "./profile.js";
export { decodeLoosely } from "./recover/bytes.js";
export { hiddenInJson } from "./secrets/hide-json.js";
export { hiddenInXml } from "./secrets/hide-xml.js";
export { isSecretName } from "./secrets/names.js";
export { redact, redactText, secretsOf } from "./secrets/redact.js";
export { redactXml, secretsInXml } from "./secrets/redact-xml.js";
export { nextTag } from "./secrets/tags.js";
export { type Span, Vocabulary } from "./secrets/vocabulary.js";
export {
  admits,
  aliasOf,
  localOf,
  splitExpanded,
  XML,
  XML_SIGNATURE,
  XSD,
  XSI,
} from "./text/names.js";
export { Positions } from "./text/positions.js";
export { printable, printableLines } from "./text/printable.js";
export { didYouMean } from "./text/suggest.js";
export { resourceElements } from "./usage/by-envelope.js";
export { isWrapper, namingOf } from "./usage/by-name.js";
export { UsageLearner } from "./usage/learn.js";
export { compareAliases } from "./usage/order.js";
export { usageFaults, withUsage } from "./usage/stated.js";
export {
  likelyPlacement,
  mayTravel,
  type Placement,
  type Usage,
  unknownsOf,
  usageOf,
  verbFor,
} from "./usage/usage.js";
export { builtinType, primitiveOf } from "./values/builtins.js";
export { createDatatype } from "./values/create-datatype.js";
export { type Datatype, Fault, type NameScope } from "./values/datatype.js";
export { compareValues } from "./values/order.js";
export { parseRegex, type RegexNode } from "./values/regex.js";
export { codePointName, findForbidden, isBlank, isNcName } from "./xml/characters.js";
export { decodeText, markedEncoding } from "./xml/encoding.js";
export { escapeAttribute, escapeText } from "./xml/escape.js";
export { Reader } from "./xml/reader.js";
export { XmlFault } from "./xml/scanner.js";
