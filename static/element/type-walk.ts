// <type-walk>: the public element. It holds the state, and the modules of ../views paint it.

import { LitElement, type PropertyValues, unsafeCSS } from "lit";
import { Editor } from "../editor/editor";
import { progress } from "../engine/download";
import type { Undoable } from "../editor/undo";
import { Runner } from "../engine/runner";
import { type Subject, Walk } from "../engine/walk";
import { Figures } from "../figures/figures";
import { Slides } from "../figures/slides";
import type { Hover } from "../generated/Hover";
import type { Answer } from "../generated/Answer";
import styles from "../generated/element.css";
import type { Fix } from "../generated/Fix";
import { optionNames, type Settings, settingsOf, withDefaults, writeSettings } from "../settings";
import { withoutAnswer } from "../views/answer";
import { fitText } from "../views/fit";
import type { Pointed, Scene } from "../views/scene";
import { layout } from "../views/layout";
import { openReport } from "../views/reports";
import { revealFocus } from "../views/reveal";
import { appearanceAttributes, appearanceOf, treesAmong } from "./appearance";
import { Breaks } from "./breaks";
import { Choices } from "./choices";
import { adoptEarlyProperties } from "./early-properties";
import { addFonts } from "./fonts";
import { Panes } from "./panes";
import { Player } from "./player";
import { programIn } from "./program-text";
import { Quiz } from "./quiz";
import { Visibility, whenIdle } from "./visibility";

export class TypeWalk extends LitElement {
  static override styles = unsafeCSS(styles);

  static override get observedAttributes(): string[] {
    return [
      ...super.observedAttributes,
      ...optionNames,
      ...appearanceAttributes,
      "step",
      "view",
      "data-projector",
    ];
  }

  /** There is a new result or step to announce, once it is painted. */
  #news = false;
  #source?: string;
  /** In the playground: the syntax that an edit stays in, if another reads it too. */
  #preferred?: string;
  #pointed?: Pointed;
  #width = 0;
  /** It was neither seen nor given a program by a script, and others go to the engine first. */
  #waiting = true;

  readonly #walk: Walk = new Walk(() => {
    this.#news = true;
    const { shown, upToDate } = this.#walk;
    if (this.#preferred && shown && upToDate) this.#preferred = shown.overview.in_use.syntax;
    this.#point(undefined);
  });
  readonly #repaint = () => this.requestUpdate();
  readonly #panes = new Panes(this, this.#repaint);
  readonly #choices = new Choices(this);
  readonly #runner = new Runner(() => this.requestUpdate());
  readonly #player = new Player(this.#walk, this.#repaint, () => this.#panes.show(undefined));
  readonly #quiz = new Quiz(this.#walk, () => this.requestUpdate());
  readonly #figures = new Figures(this.#walk, () => this.requestUpdate());
  readonly #slides = new Slides(this.#walk, this.#repaint);
  readonly #breaks = new Breaks(this.#walk, this.#repaint);
  readonly #editor = new Editor({
    edited: (source) => this.#open(source),
    hover: (offset) => this.#walk.hover(offset),
    point: (pointed) => this.#point(pointed),
    why: (hover) => this.#why(hover),
    leave: () => this.focus(),
    subject: this.subject,
    undoable: this.undoable,
  });
  readonly #visibility = new Visibility(this, () => {
    this.#showEditor();
    this.#stopWaiting();
    // At once, for a page that is about to be printed.
    this.requestUpdate();
    this.performUpdate();
  });
  readonly #text = new MutationObserver(() => this.#load(programIn(this)));
  readonly #size = new ResizeObserver(() => this.#measure());

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.#press(event));
  }

  /** The program. As in a textarea, its lines end in "\n". */
  get source(): string {
    return this.#source ?? programIn(this);
  }

  set source(source: string) {
    this.#waiting = false;
    this.#load(source);
  }

  /** How many steps have been taken: 0 is the start. */
  get step(): number {
    return this.#walk.step;
  }

  set step(step: number) {
    this.#player.place(step);
    // Whoever names a step wants it seen.
    if (step > 0 && this.#panes.report === "errors") this.#panes.show(undefined);
  }

  get steps(): number {
    return this.#walk.steps;
  }

  /** The JSON of `typewalk infer`, or null while there is none. */
  get result(): Answer | null {
    return this.#walk.shown?.overview.answer ?? null;
  }

  /** For the site's menus: sets an option, and moves those that do not work with it. */
  choose(option: string, value: string): void {
    this.#choices.choose(option, value);
  }

  /** For the playground: reads the program in this syntax if it can, and keeps edits in the one in use. */
  prefer(syntax: string): void {
    this.#preferred = syntax;
    this.#open(this.source);
  }

  /** For the playground: the syntax, where a link that did not name it might be read in another. */
  get namedSyntax(): Settings {
    const { shown, upToDate } = this.#walk;
    return upToDate && shown?.overview.in_use.must_be_named ? { syntax: shown.overview.answer.syntax } : {};
  }

  /** Makes the keys step. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.#visibility.see();
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.shadowRoot?.querySelector<HTMLElement>(".walk")?.focus({ preventScroll: true, ...options });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperties(this, ["source", "step"]);
    this.#choices.begin();
    // One that a page of the site makes late has missed the reader's choice.
    if (document.documentElement.hasAttribute("data-projector")) this.toggleAttribute("data-projector", true);
    progress.watchers.add(this.#repaint);
    this.#width = this.clientWidth;
    this.#load(this.source);
    if (this.#visibility.seen) this.#showEditor();
    this.#visibility.watch();
    whenIdle(() => this.#stopWaiting());
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    this.#size.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    progress.watchers.delete(this.#repaint);
    this.#panes.fill(false);
    this.#visibility.unwatch();
    this.#text.disconnect();
    this.#size.disconnect();
    this.#player.pause();
    this.#runner.close();
    this.#walk.close();
    this.#editor.detach();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (optionNames.includes(name) && value !== old && this.#walk.shown)
      this.#editor.changes?.noteOption(name, old);
    if (name === "step") this.step = Number(value);
    else if (name === "readonly") this.#editor.lock(value !== null);
    else if (optionNames.includes(name) && value !== old && this.#source !== undefined)
      this.#open(this.#source);
    this.requestUpdate();
  }

  protected override render() {
    this.#figures.follow(this.#walk.shown?.traced, this.#walk.shown?.frame);
    this.#quiz.follow(this.#walk.shown?.frame);
    this.#panes.follow(this.#walk.shown);
    return this.paint(this.#scene());
  }

  #scene(): Scene {
    return {
      ...appearanceOf(this, this.#width),
      walk: this.#walk,
      runner: this.#runner,
      player: this.#player,
      quiz: this.#quiz,
      editor: this.#editor,
      figures: this.#figures,
      slides: this.#slides,
      breaks: this.#breaks,
      panes: this.#panes,
      choices: this.#choices,
      subject: this.subject,
      seen: this.#visibility.seen,
      tab: this.getAttribute("view") ?? "",
      pointed: this.#pointed,
      point: (pointed) => this.#point(pointed),
      selectTab: (tab) => this.#selectTab(tab),
      toggleAnswer: () => this.toggleAttribute("hide-answer"),
      toggleSymbols: () => this.toggleAttribute("data-symbols"),
      takeKeys: () => this.focus(),
      retry: () => this.#open(this.source),
      applyFix: (fix) => this.#applyFix(fix),
    };
  }

  /** The site's other pages change these three, in elements of their own. */
  protected get subject(): Subject {
    return "program";
  }

  protected get undoable(): Undoable | undefined {
    return {
      standing: () => ({ settings: settingsOf(this), step: this.step, preferred: this.#preferred }),
      restore: ({ settings, step, preferred }) => {
        if (preferred) this.prefer(preferred);
        writeSettings(this, settings);
        this.step = step;
      },
    };
  }

  protected paint(scene: Scene) {
    return layout(scene);
  }

  /** A row that moves or goes loses the focus, which would take the keys away from the stepper. */
  protected override update(changes: PropertyValues): void {
    const panel = this.shadowRoot?.activeElement?.closest<HTMLElement>(".panel");
    super.update(changes);
    if (!this.shadowRoot?.activeElement) panel?.focus({ preventScroll: true });
  }

  protected override updated(): void {
    if (this.#walk.upToDate) this.#markEditor();
    this.#breaks.follow(this.renderRoot.querySelector(".definition .typing"));
    fitText(this.renderRoot.querySelector(".narration"), this.#walk.shown?.frame, this.#quiz.question);
    revealFocus(this.renderRoot, this.#walk.shown?.frame);
    if (!this.#news) return;
    this.#news = false;
    this.dispatchEvent(new Event("typewalk-change", { bubbles: true, composed: true }));
  }

  #markEditor(): void {
    const scene = this.#scene();
    const shown = this.#walk.shown && withoutAnswer(this.#walk.shown, scene);
    const isAtErrors = openReport(scene) === "errors" || shown?.traced !== shown?.overview;
    const blamed = isAtErrors ? shown?.overview.problems[0]?.blame[0] : undefined;
    const run = this.#runner.run?.transcript;
    this.#editor.mark(shown, this.#pointed, run, run?.problem?.blame[0] ?? blamed);
  }

  #selectTab(tab: string): void {
    this.#panes.show(undefined);
    this.setAttribute("view", tab);
  }

  #load(source: string): void {
    const text = this.#editor.load(source, { undoable: this.#walk.shown !== undefined });
    this.#preferred &&= "auto";
    this.#open(text);
    if (this.#walk.shown) this.#walk.go(0);
    if (!this.#visibility.seen) this.#editor.standIn();
  }

  #stopWaiting(): void {
    if (!this.#waiting) return;
    this.#waiting = false;
    this.#open(this.source);
  }

  #showEditor(): void {
    if (this.shadowRoot) this.#editor.attach(this.shadowRoot);
  }

  #press(event: KeyboardEvent): void {
    if (event.key === "Escape" && !event.defaultPrevented && this.#panes.isFilled) {
      event.preventDefault();
      this.#panes.fill(false);
    }
    this.#player.press(event);
    // Escape gives the keys back to a slide deck, which must not take it for its own.
    if (event.key !== "Escape" || event.defaultPrevented || this.hasAttribute("data-page")) return;
    event.stopPropagation();
    if (this.shadowRoot?.activeElement instanceof HTMLElement) this.shadowRoot.activeElement.blur();
  }

  #open(source: string): void {
    this.#source = source;
    if (this.#walk.shown) this.#panes.show("errors");
    this.#point(undefined);
    this.#player.pause();
    const settings = {
      ...withDefaults(settingsOf(this)),
      ...(this.#preferred && { preferred: this.#preferred }),
    };
    const program = { source, settings, subject: this.subject };
    this.#runner.open(program);
    if (this.isConnected && !this.#waiting) this.#walk.open(program);
  }

  #applyFix({ edits, options }: Fix): void {
    // The fix of an earlier text would land in the wrong place.
    if (!this.#walk.upToDate) return;
    this.#editor.edit(edits);
    for (const [option, value] of options) this.choose(option, value);
  }

  #point(pointed: Pointed | undefined): void {
    this.#pointed = pointed;
    this.requestUpdate();
  }

  #why({ subterm, range }: Hover): void {
    const { traced, frame } = this.#walk.shown ?? {};
    const home = traced?.definitions.find(({ range: { end } }) => range.end <= end);
    const isElsewhere = frame && home !== traced?.definitions[frame.timeline.definition];
    if (isElsewhere && home?.first_step) this.#player.go(home.first_step);
    const trees = treesAmong(appearanceOf(this, this.#width).views);
    if (trees[0] && !trees.includes(this.getAttribute("view") ?? "")) this.setAttribute("view", trees[0]);
    this.#panes.show(undefined);
    this.#figures.explain(subterm);
  }

  #measure(): void {
    this.#width = this.clientWidth;
    // Not within the observer's call, where a change of height would count as a loop.
    requestAnimationFrame(() => this.requestUpdate());
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "type-walk": TypeWalk;
  }
}

if (!customElements.get("type-walk")) {
  addFonts();
  customElements.define("type-walk", TypeWalk);
}
