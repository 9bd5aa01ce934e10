import { Option } from "commander";

/** `--dialect`. */
export function dialectOption(): Option {
  const description = "prefixed is the form of Python's xmltodict; default: flat";
  return new Option("--dialect <dialect>", description).choices(["flat", "prefixed"]);
}

/** `--type`. */
export function typeOption(): Option {
  return new Option(
    "--type <type>",
    "the JSON is a resource alone, of a type such as domain:create",
  );
}

/** `--verb`. */
export function verbOption(): Option {
  return new Option(
    "--verb <verb>",
    "the command for a type that is not named after one, such as info",
  );
}

/** `--envelope`. */
export function envelopeOption(): Option {
  const description = "epp (the default), repp, none, or the alias of an envelope's namespace";
  return new Option("--envelope <envelope>", description);
}

/** `--log`. */
export function logOption(): Option {
  return new Option("--log", "the input is a log: find the frames amid its other text");
}

/** `--redact`. */
export function redactOption(): Option {
  return new Option("--redact", "mask passwords and other authorisation data; personal data stays");
}
