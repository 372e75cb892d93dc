// What the engine marks in the program: the step's subterm, the problems, and what is pointed at.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Shown } from "../engine/walk";
import type { Range } from "../generated/Range";
import type { Transcript } from "../generated/Transcript";
import type { Pointed } from "../views/scene";

/** Stands for a problem at a place with no text, such as the end of the program. */
class Gap extends WidgetType {
  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), { className: "blame gap" });
  }
}

const gap = Decoration.widget({ widget: new Gap(), side: 1 });

export const setMarks = StateEffect.define<DecorationSet>();

/** Between an edit and its answer the old marks move with the text. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** The step's subterm, unless the step is of an earlier text. */
export function litRange(shown: Shown | undefined): Range | null {
  return shown && shown.traced === shown.overview ? shown.frame.range : null;
}

export function marksFor(
  shown: Shown | undefined,
  pointed: Pointed | undefined,
  length: number,
  run?: Transcript,
): DecorationSet {
  const mark = (range: Range | null | undefined, name: string) => {
    if (!range) return [];
    const [from, to] = [Math.min(range.start, length), Math.min(range.end, length)];
    if (from < to) return [Decoration.mark({ class: name }).range(from, to)];
    // An empty place at the start means the whole program, and a gap there would look like indentation.
    return name === "blame" && (from > 0 || length === 0) ? [gap.range(from)] : [];
  };
  const problems = (shown?.overview.problems ?? []).flatMap(({ blame: [likeliest], slice }) => [
    ...slice
      .filter(({ start, end }) => start !== likeliest?.start || end !== likeliest.end)
      .flatMap((range) => mark(range, "slice")),
    ...mark(likeliest, "blame"),
  ]);
  problems.push(
    ...(run ? mark(run.problem?.blame[0], "blame") : mark(shown?.overview.objection?.range, "objected")),
  );
  const sameText = shown?.traced === shown?.overview;
  return Decoration.set(
    [...problems, ...mark(sameText ? pointed?.range : null, "origin"), ...mark(litRange(shown), "lit")],
    true,
  );
}

/** `RangeSet.eq` compares only widgets. */
export function areSame(one: DecorationSet, other: DecorationSet): boolean {
  const [left, right] = [one.iter(), other.iter()];
  for (; left.value && right.value; left.next(), right.next())
    if (left.from !== right.from || left.to !== right.to || !left.value.eq(right.value)) return false;
  return !left.value && !right.value;
}
