import type { Aliases } from "./aliases.js";
import { Definitions } from "./build/definitions.js";
import { addElementValues } from "./build/element-values.js";
import { buildGlobals } from "./build/globals.js";
import { listSubstitutes } from "./build/substitution-groups.js";
import { checkContentModels } from "./check/content-models.js";
import { checkIdAttributes, checkIdentityConstraints } from "./check/identities.js";
import { checkNotations } from "./check/notations.js";
import { checkRestrictions } from "./check/restrictions.js";
import type { Selection } from "./select/select.js";
import { Symbols } from "./symbols.js";

/** What happens once the files are chosen and their definitions have names, in order. */
const STEPS: ((definitions: Definitions) => void)[] = [
  buildGlobals,
  addElementValues,
  listSubstitutes,
  checkContentModels,
  checkRestrictions,
  checkIdentityConstraints,
  checkIdAttributes,
  checkNotations,
];

/** Builds and checks all that the chosen files define. @throws SchemaError */
export function define(selection: Selection, aliases: Aliases): Definitions {
  const documents = [...selection.values()].flatMap((family) => family.documents);
  const definitions = new Definitions(new Symbols(documents, aliases));
  for (const step of STEPS) step(definitions);
  return definitions;
}
