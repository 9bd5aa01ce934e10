// `@eppjson/codegen/example`: an entry of its own, so that its users do not load the generators.
export { Builder, type Plan } from "./builder.js";
export { allChildren, childrenWith, fewestChildren } from "./children.js";
export { type Costs, costsOf } from "./costs.js";
export * from "./example.js";
export * from "./facet-texts.js";
export { frameAround } from "./frame.js";
export { rowsOf, settleIdentities } from "./identity.js";
export * from "./pattern-search.js";
export { AWKWARD, ORDINARY } from "./plausible.js";
export { Random } from "./random.js";
export * from "./tree.js";
export { isWrapper, usageOf, usageOfName } from "./usage.js";
export { normalised, take, textsOfLength, validTexts } from "./values.js";
export * from "./wildcards.js";
