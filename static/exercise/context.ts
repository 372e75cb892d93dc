import type { Range } from "../generated/Range";
import type { AnswerEditor } from "./answer-editor";
import type { Attempt } from "./attempt";
import type { Progress } from "./progress";

/** All that the views of an exercise may know and do. */
export interface ExerciseContext {
  attempt: Attempt;
  editor: AnswerEditor;
  title: string;
  theme: string | null;
  /** Absent if its work is not to be stored. */
  progress?: Progress;
  isKeptByPlatform: boolean;
  /** The form that hands it in, if it is shared on its own. */
  handIn?: HTMLElement;
  /** Shows the next of the student's other answers. */
  swap(): void;
  /** The outcome of loading a file. */
  notice: string;
  tell(notice: string): void;
  /** The piece of the code that the student has in hand. */
  lit: Range | null;
  light(range: Range | null): void;
  /** Types into the line that last had the cursor. */
  insert(symbol: string): void;
}
