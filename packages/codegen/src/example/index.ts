// `@eppjson/codegen/example`: an entry of its own, so that its users do not load the generators.
export { Builder, type Plan } from "./builder.js";
export { allChildren, childrenWith, fewestChildren } from "./children.js";
export { type Costs, costsOf } from "./costs.js";
export {
  ExampleError,
  type ExampleOptions,
  exampleMessage,
  exampleResource,
  exampleTypes,
  exampleXml,
} from "./example.js";
export {
  boundTexts,
  commonQueryOf,
  LONGEST_TEXT,
  lengthsOf,
  neighboursOf,
  primitiveOfType,
  queryOf,
  textOfLength,
} from "./facet-texts.js";
export { envelopeTypes, frameAround } from "./frame.js";
export { rowsOf, settleIdentities } from "./identity.js";
export { searchText, type TextAnswer, type TextQuery } from "./pattern-search.js";
export { AWKWARD, ORDINARY } from "./plausible.js";
export { Random } from "./random.js";
export {
  descendants,
  type Named,
  openNode,
  type TreeAttribute,
  type TreeNode,
  type Value,
  writeTree,
} from "./tree.js";
export { normalised, take, textsOfLength, validTexts } from "./values.js";
export { namespaceFor, OTHER_NAMESPACE, undeclaredNode } from "./wildcards.js";
