// One history for the text and the options, so that a fix, an example or a change of system is undone
// whole: by the keys, or by the buttons that appear after the first such change.

import { invertedEffects, isolateHistory, redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { type Extension, StateEffect, StateField, type TransactionSpec } from "@codemirror/state";
import { type Command, EditorView, type Panel, showPanel } from "@codemirror/view";
import { html, render } from "lit";
import type { Settings } from "../settings";
import { say } from "../words";

/** What an undo brings back besides the text. */
export interface Standing {
  settings: Settings;
  step: number;
  /** The playground's syntax in use. */
  preferred?: string;
}

export interface Undoable {
  standing(): Standing;
  restore(standing: Standing): void;
}

const leave = StateEffect.define<Standing>();
const restore = StateEffect.define<Standing>();

const hasChanged = StateField.define({
  create: () => false,
  update: (has, { effects }) => has || effects.some((effect) => effect.is(leave)),
});

/** All that a script changes at one go is one change, in whatever order it sets the text and the options. */
export class Changes {
  readonly #host: Undoable;
  readonly #apply: (change: TransactionSpec) => void;
  /** The change that is under way. `before` goes once the history has it. */
  #open?: { before?: Standing };

  constructor(host: Undoable, apply: (change: TransactionSpec) => void) {
    this.#host = host;
    this.#apply = apply;
  }

  /** An option has just changed from `old`. */
  noteOption(name: string, old: string | null): void {
    if (this.#open) return;
    const { settings, ...rest } = this.#host.standing();
    const others = Object.entries(settings).filter(([each]) => each !== name);
    this.#begin({ settings: Object.fromEntries(old === null ? others : [...others, [name, old]]), ...rest });
  }

  /** For the transaction that changes the text. */
  effects(): StateEffect<Standing>[] {
    const change = this.#open ?? this.#begin(this.#host.standing());
    const { before } = change;
    change.before = undefined;
    return before ? [leave.of(before)] : [];
  }

  get extension(): Extension {
    return [
      hasChanged,
      invertedEffects.of(({ effects }) =>
        effects.flatMap((effect) => {
          if (effect.is(leave)) return restore.of(effect.value);
          return effect.is(restore) ? restore.of(this.#host.standing()) : [];
        }),
      ),
      EditorView.updateListener.of(({ transactions }) => {
        for (const effect of transactions.flatMap(({ effects }) => effects)) {
          if (!effect.is(restore)) continue;
          // So that it is not taken for a change of its own.
          this.#begin(undefined);
          this.#host.restore(effect.value);
        }
      }),
      showPanel.compute([hasChanged], (state) => (state.field(hasChanged) ? buttons : null)),
    ];
  }

  #begin(before: Standing | undefined): { before?: Standing } {
    const change = (this.#open = { before });
    queueMicrotask(() => {
      if (change.before)
        this.#apply({ effects: leave.of(change.before), annotations: isolateHistory.of("full") });
      if (this.#open === change) this.#open = undefined;
    });
    return change;
  }
}

function buttons(view: EditorView): Panel {
  const dom = Object.assign(document.createElement("div"), { className: "undoing" });
  // Not `disabled`, which would drop the focus at the last press.
  const button = (label: string, command: Command, depth: number) =>
    html`<button class="link" aria-disabled=${depth === 0} @click=${() => command(view)}>${label}</button>`;
  const update = () => {
    dom.hidden = view.state.readOnly;
    const back = button(say("undoChange"), undo, undoDepth(view.state));
    render([back, button(say("redoChange"), redo, redoDepth(view.state))], dom);
  };
  update();
  return { dom, update };
}
