export { printable, printableLines } from "@eppjson/core";
