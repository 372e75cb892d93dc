import type { Editor } from "../editor/editor";
import type { Appearance } from "../element/appearance";
import type { Breaks } from "../element/breaks";
import type { Choices } from "../element/choices";
import type { Panes } from "../element/panes";
import type { Player } from "../element/player";
import type { Quiz } from "../element/quiz";
import type { Runner } from "../engine/runner";
import type { Subject, Walk } from "../engine/walk";
import type { Figures } from "../figures/figures";
import type { Slides } from "../figures/slides";
import type { Fix } from "../generated/Fix";
import type { Range } from "../generated/Range";

/** What the reader is pointing at. Every view lights it. */
export interface Pointed {
  variable?: number;
  range: Range | null;
}

/** All that a view may know and do. A view is a function from this to a template. */
export interface Scene extends Appearance {
  walk: Walk;
  runner: Runner;
  player: Player;
  quiz: Quiz;
  editor: Editor;
  figures: Figures;
  slides: Slides;
  /** Absent where the result has room for one line only. */
  breaks?: Breaks;
  panes: Panes;
  choices: Choices;
  subject: Subject;
  /** Whether the reader has come near it. */
  seen: boolean;
  tab: string;
  pointed: Pointed | undefined;
  point(pointed: Pointed | undefined): void;
  selectTab(tab: string): void;
  toggleAnswer(): void;
  toggleSymbols(): void;
  /** Makes the arrow keys step. */
  takeKeys(): void;
  retry(): void;
  applyFix(fix: Fix): void;
}

/** Whether the reader is pointing at this very piece of the program, in any view. */
export function isPointedAt(range: Range | null, { pointed }: Scene): boolean {
  return range !== null && range.start === pointed?.range?.start && range.end === pointed.range.end;
}
