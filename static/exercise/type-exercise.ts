// <type-exercise>: the public element. Its text is an exercise's block.

import { LitElement, unsafeCSS } from "lit";
import { adoptEarlyProperties } from "../element/early-properties";
import { programIn } from "../element/program-text";
import { Visibility, whenIdle } from "../element/visibility";
import type { Action } from "../generated/Action";
import styles from "../generated/exercise.css";
import type { Range } from "../generated/Range";
import { optionNames, settingsOf } from "../settings";
import { AnswerEditor } from "./answer-editor";
import { Attempt } from "./attempt";
import { handIn } from "./hand-in";
import { onProgressChange, Progress } from "./progress";
import { type Saved, saved, workIn } from "./saved";
import { exercise } from "./sheet";

export class TypeExercise extends LitElement {
  static override styles = unsafeCSS(styles);

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...optionNames, "kind", "progress", "title", "theme", "data-kept"];
  }

  #source?: string;
  #lit: Range | null = null;
  #line?: HTMLInputElement;
  #progress?: Progress;
  #notice = "";
  #handIn?: HTMLElement;
  #hasRenewed = false;
  #connection?: AbortController;
  /** It has not been seen, and others go to the engine first. */
  #waiting = true;

  readonly #attempt = new Attempt((action) => void this.#changed(action));
  readonly #editor = new AnswerEditor(this, () => this.#attempt.act("check"));
  readonly #visibility = new Visibility(this, () => this.#stopWaiting());
  readonly #text = new MutationObserver(() => (this.source = programIn(this)));

  constructor() {
    super();
    // Keys that are typed here are not for a slide deck around it, until Escape gives them back.
    for (const type of ["keydown", "keypress"] as const)
      this.addEventListener(type, (event) => {
        event.stopPropagation();
        if (event.key === "Escape" && this.#focused instanceof HTMLElement) this.#focused.blur();
      });
    this.addEventListener("focusout", () => this.#light(null));
  }

  /** The exercise's block. Setting another starts afresh. */
  get source(): string {
    return this.#source ?? programIn(this);
  }

  set source(source: string) {
    const isAnother = this.#attempt.sheet !== undefined && source !== this.#source;
    this.#source = source;
    if (isAnother) this.#attempt.restore(undefined);
    this.#open();
  }

  /** The student's work, as JSON for a platform to keep and give back; or null while there is none. */
  get state(): Saved | null {
    const { work } = this.#attempt;
    return work ? structuredClone(saved(work)) : null;
  }

  /** Null starts afresh. What is not a state of this or an earlier release is ignored. */
  set state(state: unknown) {
    const work = workIn(state);
    if (!work && state !== null) return;
    this.#attempt.restore(work);
    this.#open();
  }

  /** The best so far, from 0 to 1. */
  get score(): number {
    return (this.#attempt.work?.percent ?? 0) / 100;
  }

  /** Why it cannot be shown, or null. */
  get problem(): string | null {
    return this.#attempt.trouble?.detail ?? null;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperties(this, ["source", "state"]);
    this.#connection = new AbortController();
    onProgressChange(() => this.#followProgress(), this.#connection.signal);
    this.#open();
    this.#visibility.watch();
    whenIdle(() => this.#stopWaiting());
    this.#text.observe(this, { childList: true, characterData: true, subtree: true });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#visibility.unwatch();
    this.#text.disconnect();
    this.#editor.close();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (value === old) return;
    if (name === "progress") {
      this.#progress = value === null ? undefined : new Progress(value);
      this.#attempt.restore(this.#progress?.work);
    }
    if (name === "kind" && this.#attempt.sheet) this.#attempt.restore(undefined);
    if (["title", "theme", "data-kept"].includes(name)) this.requestUpdate();
    else this.#open();
  }

  protected override render() {
    const { handIn: sheet } = this.dataset;
    if (sheet) this.#handIn ??= handIn({ sheet }, [this], this);
    return exercise({
      attempt: this.#attempt,
      editor: this.#editor,
      title: this.title,
      theme: this.getAttribute("theme"),
      progress: this.#progress,
      isKeptByPlatform: this.hasAttribute("data-kept"),
      handIn: this.#handIn,
      swap: () => this.#swap(),
      notice: this.#notice,
      tell: (notice) => {
        this.#notice = notice;
        this.requestUpdate();
      },
      lit: this.#lit,
      light: (range) => this.#light(range),
      insert: (symbol) => this.#insert(symbol),
    });
  }

  get #focused(): Element | null {
    return this.shadowRoot?.activeElement ?? null;
  }

  /** Another tab, a file or the clearing of progress has changed the stored work. */
  #followProgress(): void {
    if (this.#progress?.refresh()) this.state = this.#progress.work ? saved(this.#progress.work) : null;
  }

  #swap(): void {
    if (this.#attempt.work) this.#progress?.swap(this.#attempt.work);
    if (this.#progress?.work) this.state = saved(this.#progress.work);
  }

  #stopWaiting(): void {
    if (!this.#waiting) return;
    this.#waiting = false;
    this.#open();
  }

  #open(): void {
    if (!this.isConnected || this.#waiting) return;
    this.#source = this.source;
    const [kind, verify] = [this.getAttribute("kind"), this.hasAttribute("data-verify")];
    this.#attempt.open({ source: this.#source, kind, settings: settingsOf(this), verify });
  }

  async #changed(action?: Action): Promise<void> {
    const { work, sheet, trouble, isRewritten } = this.#attempt;
    // An answer that solves the rewritten exercise too is stored: once, or two tabs might take turns for ever.
    const isRenewed = isRewritten && work?.percent === 100 && !this.#hasRenewed;
    this.#hasRenewed ||= isRenewed;
    if (work && (action !== "show" || isRenewed)) this.#progress?.save(work);
    this.toggleAttribute("data-answered", this.#attempt.edited || sheet?.is_blank === false);
    const hadFocus = this.#focused !== null;
    this.requestUpdate();
    await this.updateComplete;
    // The button that was pressed may have gone.
    if (hadFocus && document.activeElement === document.body)
      this.shadowRoot?.querySelector<HTMLElement>(".outcome")?.focus({ preventScroll: true });
    const everywhere = { bubbles: true, composed: true };
    this.dispatchEvent(new Event("typewalk-change", everywhere));
    if (action !== "check" || trouble || sheet?.verdict?.outcome === "unread") return;
    const detail = { score: this.score, state: this.state };
    this.dispatchEvent(new CustomEvent("typewalk-score", { ...everywhere, detail }));
  }

  #light(range: Range | null): void {
    if (this.#focused?.matches(".line")) this.#line = this.#focused as HTMLInputElement;
    if (range === this.#lit) return;
    this.#lit = range;
    this.requestUpdate();
  }

  #insert(symbol: string): void {
    const line = this.#line?.isConnected
      ? this.#line
      : this.shadowRoot?.querySelector<HTMLInputElement>(".line");
    if (!line) return;
    line.focus();
    line.setRangeText(symbol, line.selectionStart ?? 0, line.selectionEnd ?? 0, "end");
    line.dispatchEvent(new Event("input"));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "type-exercise": TypeExercise;
  }
}

if (!customElements.get("type-exercise")) customElements.define("type-exercise", TypeExercise);
