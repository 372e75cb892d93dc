// The CodeMirror editor, behind the few things that the element needs of it.

import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import {
  Annotation,
  Compartment,
  EditorState,
  type Extension,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { Shown, Subject } from "../engine/walk";
import type { Edit } from "../generated/Edit";
import type { Frame } from "../generated/Frame";
import type { Range } from "../generated/Range";
import type { Transcript } from "../generated/Transcript";
import type { Pointed } from "../views/scene";
import { say } from "../words";
import { highlighting } from "./highlight";
import { type HoverListener, hovering, setTooltip, tooltip } from "./hover";
import { areSame, litRange, marks, marksFor, setMarks } from "./marks";
import { Changes, type Undoable } from "./undo";

interface Listener extends HoverListener {
  /** The reader changed the text; `load` does not call it. */
  edited(source: string): void;
  /** The reader pressed Escape. */
  leave(): void;
  subject: Subject;
  /** Without it, only the text has a history. */
  undoable?: Undoable;
}

const LONGEST_EXCERPT = 80;
const CONTEXT = 50;
const [MOST_ROWS, USUAL_COLUMNS] = [60, 56];
/** A change of more characters than this was not made by a key. */
const LONGEST_TYPED = 20;

const loaded = Annotation.define<true>();
/** A locked editor leaves its keys to the stepper. */
const lock = new Compartment();
const keys = keymap.of([...defaultKeymap, ...historyKeymap]);

export class Editor {
  readonly dom = Object.assign(document.createElement("div"), { className: "editor" });
  readonly changes?: Changes;
  readonly #listener: Listener;
  /** The view exists only while the element is in a document; the state outlives it. */
  #view?: EditorView;
  #state: EditorState;
  #frame?: Frame;
  #blamed?: Range;
  #wasTyped = false;
  /** All that the marks were last made from. */
  #marked: unknown[] = [];

  constructor(listener: Listener) {
    this.#listener = listener;
    this.changes = listener.undoable && new Changes(listener.undoable, (change) => this.#apply(change));
    this.#state = EditorState.create({ extensions: this.#extensions() });
    // Keys that are typed here are for nothing else: neither the stepper nor the page around it.
    for (const type of ["keydown", "keypress"] as const)
      this.dom.addEventListener(type, (event) => {
        if (this.#state.readOnly) return;
        event.stopPropagation();
        if (event.key === "Escape") listener.leave();
      });
  }

  attach(root: ShadowRoot): void {
    this.dom.replaceChildren();
    this.#view = new EditorView({ state: this.#state, parent: this.dom, root });
  }

  /** Shows the text plainly, in the room that the editor will take, until it is attached. */
  standIn(): void {
    const text = Object.assign(document.createElement("pre"), { className: "stand-in" });
    text.append(`${this.#state.doc.toString()}\n`);
    this.dom.replaceChildren(text);
  }

  lock(isLocked: boolean): void {
    const locked = [EditorState.readOnly.of(true), EditorView.editable.of(false)];
    this.#apply({ effects: lock.reconfigure(isLocked ? locked : keys) });
  }

  detach(): void {
    this.#view?.destroy();
    this.#view = undefined;
  }

  /** Replaces the text, and returns it as the editor has it. */
  load(source: string, { undoable }: { undoable: boolean }): string {
    const text = this.#state.toText(source);
    if (!text.eq(this.#state.doc)) {
      this.#apply({
        changes: { from: 0, to: this.#state.doc.length, insert: text },
        selection: { anchor: 0 },
        effects: undoable ? this.changes?.effects() : [],
        annotations: [loaded.of(true), isolateHistory.of("full"), Transaction.addToHistory.of(undoable)],
      });
    }
    return text.toString();
  }

  /** `blamed` is brought into view, in place of the step's subterm, unless the reader is typing. */
  mark(shown: Shown | undefined, pointed: Pointed | undefined, run?: Transcript, blamed?: Range): void {
    const view = this.#view;
    if (!view) return;
    const causes = [view, view.state.doc, shown?.overview, shown?.frame, pointed, run, blamed];
    if (causes.every((cause, index) => cause === this.#marked[index])) return;
    this.#marked = causes;
    const [stepped, isNewlyBlamed] = [shown?.frame !== this.#frame, blamed !== this.#blamed];
    [this.#frame, this.#blamed] = [shown?.frame, blamed];
    const wanted = marksFor(shown, pointed, view.state.doc.length, run);
    // Many steps stay on one subterm, and even an idle transaction has the editor measure itself.
    const effects = [
      ...(areSame(wanted, view.state.field(marks)) ? [] : [setMarks.of(wanted)]),
      ...(stepped && view.state.field(tooltip) ? [setTooltip.of(null)] : []),
    ];
    if (effects.length > 0) view.dispatch({ effects });
    const lit = litRange(shown);
    if (blamed && isNewlyBlamed) {
      if (!view.hasFocus || !this.#wasTyped) bringIntoView(view, blamed.start);
    } else if (stepped && lit && !view.hasFocus) {
      if (effects.length > 0 || scrollFor(view, lit.start) !== undefined) bringIntoView(view, lit.start);
    }
  }

  /** About how many rows the text takes, with its long lines wrapped, up to a screenful. */
  get rows(): number {
    const { doc } = this.#state;
    let rows = 0;
    for (let line = 1; line <= doc.lines && rows < MOST_ROWS; line++)
      rows += Math.ceil((doc.line(line).length + 1) / USUAL_COLUMNS);
    return Math.min(rows, MOST_ROWS);
  }

  /** The line on which a piece of the program starts, cut down to the text around that. */
  lineAround({ start, end }: Range) {
    const { doc } = this.#state;
    const from = Math.min(start, doc.length);
    const line = doc.lineAt(from);
    const to = Math.min(end, line.to, from + LONGEST_EXCERPT);
    const [first, last] = [Math.max(line.from, from - CONTEXT), Math.min(line.to, to + CONTEXT)];
    return {
      number: line.number,
      before: (first > line.from ? "…" : "") + doc.sliceString(first, from).trimStart(),
      within: doc.sliceString(from, to),
      after: doc.sliceString(to, last) + (last < line.to || end > line.to ? " …" : ""),
    };
  }

  /** Puts the cursor on a piece of the program. */
  select({ start, end }: Range): void {
    const { length } = this.#state.doc;
    const selection = { anchor: Math.min(end, length), head: Math.min(start, length) };
    this.#view?.dispatch({ selection, scrollIntoView: true });
    this.#view?.focus();
  }

  /** The start of a piece of the program, on one line. */
  excerpt({ start, end }: Range): string {
    return this.#state.sliceDoc(start, Math.min(end, start + LONGEST_EXCERPT)).replace(/\s+/g, " ");
  }

  /** Changes the text as the reader would, in one step of undo. */
  edit(edits: Edit[]): void {
    const changes = this.#state.changes(
      edits.map(({ range, text }) => ({ from: range.start, to: range.end, insert: text })),
    );
    const last = edits.at(-1);
    const selection = last && { anchor: changes.mapPos(last.range.end, 1) };
    this.#view?.dispatch({
      changes,
      selection,
      effects: this.changes?.effects(),
      scrollIntoView: true,
      annotations: isolateHistory.of("full"),
    });
    this.#view?.focus();
  }

  #apply(change: TransactionSpec): void {
    const transaction = this.#state.update(change);
    this.#state = transaction.state;
    this.#view?.dispatch(transaction);
  }

  #extensions(): Extension {
    return [
      lock.of(keys),
      history(),

      lineNumbers(),
      bracketMatching(),
      highlighting,
      marks,
      placeholder(say(this.#listener.subject === "program" ? "placeholder" : "equationsPlaceholder")),
      hovering(this.#listener),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": say(this.#listener.subject), tabindex: "0" }),
      EditorView.updateListener.of(({ state, transactions, changes }) => {
        this.#state = state;
        changes.iterChangedRanges((_from, _to, from, to) => (this.#wasTyped = to - from <= LONGEST_TYPED));
        const typed = transactions.some((change) => change.docChanged && !change.annotation(loaded));
        if (typed) this.#listener.edited(state.doc.toString());
      }),
      // After the listener above, so that an undo sets the step of the text that it brought back.
      this.changes?.extension ?? [],
    ];
  }
}

/** Where to scroll to see an offset, unless it is in view. */
function scrollFor(view: EditorView, offset: number): number | undefined {
  const { top, bottom } = view.lineBlockAt(Math.min(offset, view.state.doc.length));
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isHidden = top < scrollTop || bottom + view.documentPadding.top > scrollTop + clientHeight;
  return isHidden ? top - clientHeight / 4 : undefined;
}

/** Scrolls the editor alone. CodeMirror's own way would scroll the page too. */
function bringIntoView(view: EditorView, offset: number, tries = 3): void {
  const write = (top: number | undefined) => {
    if (top === undefined) return;
    view.scrollDOM.scrollTop = top;
    // The heights of lines that were never drawn are guesses.
    if (tries > 1) requestAnimationFrame(() => bringIntoView(view, offset, tries - 1));
  };
  view.requestMeasure({ read: () => scrollFor(view, offset), write });
}
