// The only way to generated code. A template's own text is code, and all that is put into it is
// escaped, so no text of a schema or a profile can become code.

class Code {
  constructor(readonly text: string) {}
}

export type { Code };

type Part = Code | readonly Code[] | string | number;

function render(part: Part): string {
  if (part instanceof Code) return part.text;
  return Array.isArray(part) ? part.map(render).join("\n") : JSON.stringify(part);
}

/** A piece of code. Strings and numbers in it become literals, and a list becomes lines. */
export function js(template: TemplateStringsArray, ...parts: Part[]): Code {
  return new Code(template.reduce((text, next, at) => text + render(parts[at - 1]) + next));
}

/** A piece of code where a condition holds, and else none. */
export function when(condition: boolean, code: Code): Code {
  return condition ? code : js``;
}

/** One statement a line, indented by its braces, for whoever meets it in a debugger. */
function layOut(source: string): string {
  let depth = 0;
  const lines = source.split("\n").flatMap((untrimmed) => {
    const line = untrimmed.trim();
    if (line.startsWith("}")) depth--;
    const indented = "  ".repeat(depth) + line;
    if (line.endsWith("{")) depth++;
    return line === "" ? [] : [indented];
  });
  return lines.join("\n");
}

/** One generated function, with the values that it refers to. */
export class Unit {
  readonly #constants: Map<string, unknown>;
  #names = 0;

  /** The code may use each member of `runtime` by its key. */
  constructor(runtime: Record<string, unknown>) {
    this.#constants = new Map(Object.entries(runtime));
  }

  /** A new identifier that resembles a hint. Its number keeps it apart from any other word. */
  name(hint: string): Code {
    return new Code(`${toWord(hint)}$${this.#names++}`);
  }

  /** An identifier for a value, which reaches the code as an argument and never as text. */
  constant(hint: string, value: unknown): Code {
    const name = this.name(hint);
    this.#constants.set(name.text, value);
    return name;
  }

  /** Makes the function. Stack traces and profiles show it by its verb and its type's name. */
  compile<F>(verb: "read" | "write", type: string, parameters: Code, body: Code): F {
    const name = `${verb}_${toWord(type)}`;
    const source = layOut(`"use strict";
      const { ${[...this.#constants.keys()].join(", ")} } = constants;
      return function ${name}(${parameters.text}) {
        ${body.text}
      };
      //# sourceURL=eppjson-specialised/${name}.js`);
    return new Function("constants", source)(Object.fromEntries(this.#constants));
  }
}

function toWord(hint: string): string {
  return hint.replace(/\W+/g, "_").replace(/^(?=\d)/, "_");
}

let allowed: boolean | undefined;

/** Whether the engine lets code be generated. Asking is itself reported under a security policy. */
export function mayGenerate(): boolean {
  try {
    allowed ??= new Function("return true")() as boolean;
  } catch {
    allowed = false;
  }
  return allowed;
}
