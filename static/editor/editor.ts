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
import {
  type BlockInfo,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  lineNumbers,
  placeholder,
  type Tooltip,
} from "@codemirror/view";
import { html, render } from "lit";
import type { Shown, Subject } from "../engine/walk";
import type { Edit } from "../generated/Edit";
import type { Frame } from "../generated/Frame";
import type { Hover } from "../generated/Hover";
import type { Range } from "../generated/Range";
import type { Transcript } from "../generated/Transcript";
import { rich } from "../views/rich";
import type { Pointed } from "../views/scene";
import { say } from "../words";
import { highlighting } from "./highlight";
import { areSame, litRange, marks, marksFor, setMarks } from "./marks";

interface Listener {
  /** The reader changed the text; `load` does not call it. */
  edited(source: string): void;
  hover(offset: number): Promise<Hover | null>;
  point(pointed: Pointed | undefined): void;
  /** The reader asked why a subterm has its type. */
  why(hover: Hover): void;
  /** The reader pressed Escape. */
  leave(): void;
  subject: Subject;
}

const LONGEST_EXCERPT = 80;

const loaded = Annotation.define<true>();
/** A locked editor leaves its keys to the stepper. */
const lock = new Compartment();
const keys = keymap.of([...defaultKeymap, ...historyKeymap]);

export class Editor {
  readonly dom = Object.assign(document.createElement("div"), { className: "editor" });
  readonly #listener: Listener;
  /** The view exists only while the element is in a document; the state outlives it. */
  #view?: EditorView;
  #state: EditorState;
  #frame?: Frame;
  /** All that the marks were last made from. */
  #marked: unknown[] = [];

  constructor(listener: Listener) {
    this.#listener = listener;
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
        annotations: [loaded.of(true), isolateHistory.of("full"), Transaction.addToHistory.of(undoable)],
      });
    }
    return text.toString();
  }

  mark(shown: Shown | undefined, pointed: Pointed | undefined, run?: Transcript): void {
    const view = this.#view;
    if (!view) return;
    const causes = [view, view.state.doc, shown, pointed, run];
    if (causes.every((cause, index) => cause === this.#marked[index])) return;
    this.#marked = causes;
    const stepped = shown?.frame !== this.#frame;
    this.#frame = shown?.frame;
    const wanted = marksFor(shown, pointed, view.state.doc.length, run);
    // Many steps stay on one subterm, and even an idle transaction has the editor measure itself.
    const effects = [
      ...(areSame(wanted, view.state.field(marks)) ? [] : [setMarks.of(wanted)]),
      ...(stepped && hasHoverTooltips(view.state) ? [closeHoverTooltips] : []),
    ];
    if (effects.length > 0) view.dispatch({ effects });
    const lit = litRange(shown);
    if (!stepped || !lit || view.hasFocus) return;
    const read = () => view.lineBlockAt(Math.min(lit.start, view.state.doc.length));
    if (effects.length > 0) view.requestMeasure({ read, write: bringIntoView });
    else bringIntoView(read(), view);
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
      hoverTooltip((_, offset, side) => this.#tooltip(side < 0 ? Math.max(offset - 1, 0) : offset), {
        hoverTime: 120,
        hideOnChange: true,
      }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": say(this.#listener.subject), tabindex: "0" }),
      EditorView.updateListener.of(({ state, transactions }) => {
        this.#state = state;
        const typed = transactions.some((change) => change.docChanged && !change.annotation(loaded));
        if (typed) this.#listener.edited(state.doc.toString());
      }),
    ];
  }

  async #tooltip(offset: number): Promise<Tooltip | null> {
    const hover = await this.#listener.hover(offset);
    if (!hover) return null;
    const dom = Object.assign(document.createElement("div"), { className: "hover" });
    const why = html`<button class="link" @click=${() => this.#listener.why(hover)}>${say("why")}</button>`;
    render([html`<span role="tooltip">${rich(hover.content)}</span>`, why], dom);
    const mount = () => this.#listener.point({ range: hover.range });
    const destroy = () => this.#listener.point(undefined);
    // It covers one character, since the next may belong to a smaller subterm.
    return { pos: offset, end: offset + 1, create: () => ({ dom, mount, destroy, offset: { x: 0, y: 6 } }) };
  }
}

/** Scrolls the editor alone. CodeMirror's own way would scroll the page too. */
function bringIntoView({ top, bottom }: BlockInfo, view: EditorView): void {
  const { scrollTop, clientHeight } = view.scrollDOM;
  const hidden = top < scrollTop || bottom + view.documentPadding.top > scrollTop + clientHeight;
  if (hidden) view.scrollDOM.scrollTop = top - clientHeight / 4;
}
