import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** A new folder in `parent` that has the built package, and the tools that its users have. */
export function linkedProject(parent: string) {
  const project = realpathSync(mkdtempSync(join(parent, "eppjson-project-")));
  const link = (target: string, name: string) => {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(resolve(target), join(project, "node_modules", name));
  };
  link(".", "eppjson");
  link("dist/cli.js", ".bin/eppjson");
  link("node_modules/typescript/bin/tsc", ".bin/tsc");
  for (const name of ["fastify", "ajv", "ajv-formats", "tsx", "@types/node"]) {
    link(`node_modules/${name}`, name);
  }
  writeFileSync(join(project, "package.json"), '{"type": "module"}');
  return project;
}
