export { decodePrefixed, inspectPrefixed } from "./decode.js";
export { encodePrefixed } from "./encode.js";
