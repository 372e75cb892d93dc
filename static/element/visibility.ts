// Whether a reader has come near an element. Until then it goes without its editor and views, and
// asks the engine only when the page has nothing better to do.

const MARGIN = "300px";
const LONGEST_WAIT_MILLISECONDS = 500;

export class Visibility {
  seen = false;

  readonly #element: Element;
  readonly #onSeen: () => void;
  readonly #observer = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && this.see(),
    { rootMargin: MARGIN },
  );

  constructor(element: Element, onSeen: () => void) {
    this.#element = element;
    this.#onSeen = onSeen;
  }

  watch(): void {
    if (this.seen) return;
    this.#observer.observe(this.#element);
    window.addEventListener("beforeprint", this.see);
  }

  unwatch(): void {
    this.#observer.disconnect();
    window.removeEventListener("beforeprint", this.see);
  }

  readonly see = (): void => {
    if (this.seen) return;
    this.seen = true;
    this.unwatch();
    this.#onSeen();
  };
}

export function whenIdle(work: () => void): void {
  if (typeof requestIdleCallback === "function")
    requestIdleCallback(work, { timeout: LONGEST_WAIT_MILLISECONDS });
  else setTimeout(work, LONGEST_WAIT_MILLISECONDS);
}
