import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { json } from "@codemirror/lang-json";
import { xml } from "@codemirror/lang-xml";
import { indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Issue } from "@eppjson/core";
import { HIGHLIGHTER } from "./highlight.js";

/** Marks a change that the converter made, which must not be converted back. */
const CONVERTED = Annotation.define<true>();

/** What an issue underlines from its place on: a tag's name, an attribute, a string, or a value. */
const TOKEN = /^(?:<\/?[^\s>]+>?|[^\s<"=]+=["'][^"']*["']|"(?:\\.|[^"\\])*"|[^<,]+|.)/;

/** One side of the converter. Tab is left to the browser, so the keyboard is never trapped. */
export class Editor {
  readonly #view: EditorView;

  constructor(language: "xml" | "json", hint: string, onEdit: () => void) {
    this.#view = new EditorView({
      extensions: [
        language === "xml" ? xml({ autoCloseTags: false }) : json(),
        syntaxHighlighting(HIGHLIGHTER),
        lineNumbers(),
        indentOnInput(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder(hint),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": language.toUpperCase() }),
        EditorView.updateListener.of(({ transactions }) => {
          if (transactions.some((one) => one.docChanged && !one.annotation(CONVERTED))) onEdit();
        }),
      ],
    });
  }

  get element(): HTMLElement {
    return this.#view.dom;
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces only the part that differs, so that the view stays where it is. */
  set text(text: string) {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let [start, end] = [0, 0];
    while (start < shorter && old[start] === text[start]) start++;
    while (end < shorter - start && old.at(-1 - end) === text.at(-1 - end)) end++;
    const changes = {
      from: start,
      to: old.length - end,
      insert: text.slice(start, text.length - end),
    };
    this.#view.dispatch({ changes, annotations: CONVERTED.of(true) });
  }

  #rangeOf({ line = 1, column = 1 }: Issue): { from: number; to: number } {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(line, doc.lines));
    const start = Math.min(column - 1, text.length);
    const length = TOKEN.exec(text.slice(start))?.[0].length ?? 0;
    return { from: from + start, to: from + start + length };
  }

  /** Underlines issues, in place of those before. */
  mark(issues: Issue[]): void {
    const marks = issues.map((issue): Diagnostic => {
      return { ...this.#rangeOf(issue), severity: "error", message: issue.message };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, marks));
  }

  /** Puts the cursor at an issue. */
  reveal(issue: Issue): void {
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor: this.#rangeOf(issue).from }, scrollIntoView: true });
  }
}
