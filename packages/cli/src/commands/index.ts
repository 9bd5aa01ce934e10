import type { CommandDefinition } from "../command.js";
import { defineDiff } from "./diff.js";
import { defineExample } from "./example.js";
import { defineExplore } from "./explore.js";
import { defineGenerate } from "./generate.js";
import { defineInit } from "./init.js";
import { defineSend } from "./send.js";
import { defineServe } from "./serve.js";
import { defineToJson } from "./to-json.js";
import { defineToXml } from "./to-xml.js";
import { defineValidate } from "./validate.js";

/** Every command, in the order of the help. */
export const COMMANDS: CommandDefinition[] = [
  defineInit,
  defineToJson,
  defineToXml,
  defineValidate,
  defineExample,
  defineExplore,
  defineGenerate,
  defineDiff,
  defineSend,
  defineServe,
];
