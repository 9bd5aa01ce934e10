import type { Change } from "./report.js";

/** The global element and the last name of a path, which a moved child keeps. */
function endsOf(path: string): string {
  return path.replace(/\/(?:.*\/)?@?/, " ");
}

/** Says of a removed element or attribute where its name turns up within the same global element. */
export function hintAtMoves(changes: Change[]): Change[] {
  const added = changes
    .filter(({ rule }) => /(?:element|attribute)-added$/.test(rule))
    .flatMap(({ places }) => places);
  return changes.map((change) => {
    if (!/^(?:element|attribute)-removed$/.test(change.rule)) return change;
    const moved = added.filter(
      ({ path }) => path !== change.path && endsOf(path) === endsOf(change.path),
    );
    if (moved.length !== 1) return change;
    return { ...change, message: `${change.message} It may have moved to ${moved[0].path}.` };
  });
}
