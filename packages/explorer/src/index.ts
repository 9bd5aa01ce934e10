// What the workspace's other packages may use.
export { type ExplorerOptions, explorerPage } from "./page.js";
export { THEME } from "./theme.js";
