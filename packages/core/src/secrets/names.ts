// Schemas do not mark secrets, so names must: pw, newPW, authInfo, password, allocationToken…
const SECRET =
  /pw|pass|auth(?!or(?!i[sz]))|secret|token|credential|otp|^pin|pin$|udai|(?:api|access|domain|private|registry|session|transfer).?key|code$/i;
const HARMLESS =
  /^@?(?:\w+:)?(?:(?:country|post(?:al)?|zip|result|reason|error|status|currency|language|uni)[_-]?)?code$|ExDate$/i;

/** Whether an element, an attribute or a JSON key may hold authorisation data, by its name. */
export function isSecretName(name: string): boolean {
  return SECRET.test(name) && !HARMLESS.test(name);
}
