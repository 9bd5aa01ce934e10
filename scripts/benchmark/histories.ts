import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const SHARED = fileURLToPath(new URL("../../../shared", import.meta.url));

/** Two successive versions of a real schema. */
export interface VersionPair {
  /** `fee-0.4 → fee-0.5` */
  name: string;
  old: string;
  new: string;
  /** Further XSDs that both versions import. */
  schemas: string[];
}

function pairsIn(folder: string, names: RegExp, schemas: string[] = []): VersionPair[] {
  const version = (name: string): string => /[\d.]+(?=\.xsd)/.exec(name)?.[0] ?? "";
  const files = readdirSync(join(SHARED, folder))
    .filter((name) => names.test(name))
    .sort((a, b) => version(a).localeCompare(version(b), "en", { numeric: true }))
    .map((name) => join(SHARED, folder, name));
  return files.slice(1).map((file, index) => {
    const name = [files[index], file].map((path) => basename(path, ".xsd")).join(" → ");
    return { name, old: files[index], new: file, schemas };
  });
}

/** Every successive pair of the version histories in ../shared. */
export function versionPairs(): VersionPair[] {
  const ee = ["epp-ee-1.0.xsd", "eis-1.0.xsd"].map((name) =>
    join(SHARED, "corpus/ee/schemas", name),
  );
  return [
    ...pairsIn("versions/fee", /\.xsd$/),
    ...pairsIn("versions/secDNS", /\.xsd$/),
    ...pairsIn("versions/ee-domain", /\.xsd$/, ee),
    ...pairsIn("versions/ee-contact", /\.xsd$/, ee),
    ...pairsIn("corpus/dk/schemas", /^dkhm-\d/),
  ];
}
