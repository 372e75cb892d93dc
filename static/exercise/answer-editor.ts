// A small editor, for an answer that is a program or a page of working.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { Compartment } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { highlighting } from "../editor/highlight";

interface Field {
  label: string;
  text: string;
  isPage: boolean;
  /** The line of a page that is wrong, from 1. */
  marked: number | null;
  edited: (text: string) => void;
}

const wrongLine = Decoration.line({ class: "wrong-line" });

export class AnswerEditor {
  readonly #dom = Object.assign(document.createElement("div"), { className: "editor" });
  readonly #host: Element;
  readonly #check: () => void;
  readonly #marks = new Compartment();
  #marked: number | null = null;
  #view?: EditorView;
  #field?: Field;

  constructor(host: Element, check: () => void) {
    this.#host = host;
    this.#check = check;
  }

  showing(field: Field): HTMLElement {
    const isAnother = field.label !== this.#field?.label;
    this.#field = field;
    if (isAnother) this.close();
    const view = (this.#view ??= this.#open(field));
    if (view.state.doc.toString() !== field.text)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: field.text } });
    this.#dom.classList.toggle("page", field.isPage);
    this.#mark(field.marked);
    return this.#dom;
  }

  #mark(line: number | null): void {
    const view = this.#view;
    if (!view || line === this.#marked) return;
    this.#marked = line;
    const { doc } = view.state;
    const marks = line && line <= doc.lines ? [wrongLine.range(doc.line(line).from)] : [];
    view.dispatch({ effects: this.#marks.reconfigure(EditorView.decorations.of(Decoration.set(marks))) });
  }

  close(): void {
    this.#view?.destroy();
    this.#view = undefined;
    this.#marked = null;
  }

  #open({ label, text, isPage }: Field): EditorView {
    const run = () => {
      this.#check();
      return true;
    };
    const extensions = [
      keymap.of([{ key: "Mod-Enter", run }, ...defaultKeymap, ...historyKeymap]),
      history(),
      bracketMatching(),
      isPage ? lineNumbers() : highlighting,
      this.#marks.of([]),
      placeholder(label),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && !state.doc.eq(state.toText(this.#field?.text ?? "")))
          this.#field?.edited(state.doc.toString());
      }),
    ];
    return new EditorView({
      doc: text,
      extensions,
      parent: this.#dom,
      root: this.#host.shadowRoot ?? document,
    });
  }
}
