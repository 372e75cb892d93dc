// What the reader has done to the drawn views, and the engine's answers about them.

import type { Walk } from "../engine/walk";
import type { ExportFormat } from "../generated/ExportFormat";
import type { FigureKind } from "../generated/FigureKind";
import type { FigureNode } from "../generated/FigureNode";
import type { FigureRequest } from "../generated/FigureRequest";
import type { Frame } from "../generated/Frame";
import type { Overview } from "../generated/Overview";
import { Camera } from "./camera";
import { Form } from "./form";
import { Question } from "./question";

export type InspectorPage = "why" | "itsRule" | "itsEnvironment";

interface Choices {
  asText: boolean;
  /** Absent until the reader chooses. */
  indented?: boolean;
  resultOnly: boolean;
  /** The key of the node that the keys act on. */
  cursor?: number;
  /** The subterm that is open in the inspector, and that whose rule is pointed at. */
  inspected?: number;
  previewed?: number;
  page: InspectorPage;
  /** Set while the export dialog is open. */
  format?: ExportFormat;
  copied?: boolean;
}

export class Figures {
  readonly camera = new Camera();
  readonly form = new Form();
  choices: Choices = { asText: false, resultOnly: false, page: "why" };

  readonly #changed: () => void;
  readonly #questions: Record<"figure" | "finished" | "inspection" | "preview" | "why" | "export", Question>;
  readonly #folds = new Map<number, boolean>();
  #centre?: number;
  #traced?: Overview;
  #step = 0;
  #lastStep = 0;

  constructor(walk: Walk, changed: () => void) {
    const question = () => new Question(walk, changed);
    this.#changed = changed;
    this.#questions = {
      figure: question(),
      finished: question(),
      inspection: question(),
      preview: question(),
      why: question(),
      export: question(),
    };
  }

  /** Keys mean nothing in another trace, and a new step takes the view back to its own subterm. */
  follow(traced: Overview | undefined, frame: Frame | undefined): void {
    if (traced !== this.#traced) {
      const { asText, indented, resultOnly, page } = this.choices;
      this.choices = { asText, indented, resultOnly, page };
      this.#folds.clear();
    }
    if (traced !== this.#traced || frame?.step !== this.#step) this.#centre = undefined;
    this.#traced = traced;
    this.#step = frame?.step ?? 0;
    this.#lastStep = frame?.timeline.last ?? 0;
  }

  choose(choices: Partial<Choices>): void {
    Object.assign(this.choices, choices);
    this.#changed();
  }

  /** Brings a subterm into the trees, and says why it has its type. */
  explain(subterm: number): void {
    this.#centre = subterm;
    this.choose({ inspected: subterm, page: "why" });
  }

  /** Folds or unfolds a node, or shows what a stub hides. */
  toggle({ key, role, subterm, is_unfolded }: FigureNode): void {
    this.#centre = role === "stub" ? (subterm ?? key) : key;
    this.#folds.set(this.#centre, !is_unfolded);
    this.choose({ cursor: this.choices.cursor === undefined ? undefined : this.#centre });
  }

  figure(kind: FigureKind) {
    return this.#drawn("figure", this.#request(kind));
  }

  /** The tree at the last step of the definition, as it is before the reader folds any of it. */
  finished(kind: FigureKind) {
    const untouched = { folded: [], unfolded: [], centre: null, result_only: false };
    return kind === "graph"
      ? undefined
      : this.#drawn("finished", { kind, step: this.#lastStep, ...untouched });
  }

  isIndented(kind: FigureKind): boolean {
    const finished = this.finished(kind);
    return finished !== undefined && (this.choices.indented ?? this.form.needsIndenting(finished));
  }

  #drawn(use: "figure" | "finished", figure: FigureRequest) {
    const { query, reply } = this.#questions[use].ask({ figure });
    const isOfKind = typeof query === "object" && "figure" in query && query.figure.kind === figure.kind;
    return isOfKind && reply?.kind === "figure" ? reply.figure : undefined;
  }

  /** Only a drawing can be zoomed, so this turns to it. */
  zoom(notches: number | "fit", kind: FigureKind): void {
    const act = () => (notches === "fit" ? this.camera.fit() : this.camera.zoom(notches));
    if (!this.isIndented(kind)) return act();
    this.choose({ indented: false });
    requestAnimationFrame(act);
  }

  inspection(use: "inspection" | "preview", subterm: number) {
    const { reply } = this.#questions[use].ask({ inspect: { step: this.#step, subterm } });
    return reply?.kind === "inspection" && reply.inspection?.subterm === subterm
      ? reply.inspection
      : undefined;
  }

  why(subterm: number) {
    const { reply, isCurrent } = this.#questions.why.ask({ why: { subterm } });
    return isCurrent && reply?.kind === "why" ? reply.why : undefined;
  }

  export(kind: FigureKind, format: ExportFormat) {
    const { reply, isCurrent } = this.#questions.export.ask({
      export: { format, figure: this.#request(kind) },
    });
    return isCurrent && reply?.kind === "export" ? reply.export : undefined;
  }

  #request(kind: FigureKind): FigureRequest {
    const keys = (unfolded: boolean) =>
      [...this.#folds].filter(([, is]) => is === unfolded).map(([key]) => key);
    return {
      kind,
      step: this.#step,
      folded: keys(false),
      unfolded: keys(true),
      centre: this.#centre ?? null,
      result_only: this.choices.resultOnly,
    };
  }
}
