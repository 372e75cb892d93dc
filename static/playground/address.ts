// The address of a program: #code=…&algorithm=w&step=4, percent-encoded. A "+" is a plus.

import { optionNames, type Settings } from "../settings";

export interface Place {
  /** Absent in an address that only sets options. */
  source?: string;
  settings: Settings;
  step: number;
}

export function readAddress(hash: string, names = optionNames): Place & { damaged: boolean } {
  let damaged = false;
  const decode = (escapes: string) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      damaged = true;
      return escapes;
    }
  };
  const fields = new Map<string, string>();
  for (const field of hash.replace(/^#/, "").split("&")) {
    const [name = "", ...value] = field.split("=");
    // Run by run, so that one bad escape spoils no other.
    fields.set(name, value.join("=").replace(/(%[\da-f]{2})+|%/gi, decode));
  }
  const settings = Object.fromEntries([...fields].filter(([name]) => names.includes(name)));
  return { source: fields.get("code"), settings, step: Number(fields.get("step") ?? 0), damaged };
}

export function writeAddress({ source = "", settings, step }: Place): string {
  const fields = { code: source, ...settings, ...(step > 0 && { step: String(step) }) };
  // Brackets too, since mail and Markdown end a link at one.
  const encode = (text: string) =>
    encodeURIComponent(text.toWellFormed()).replace(
      /[()'*]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    );
  return `#${Object.entries(fields)
    .map(([name, value]) => `${name}=${encode(value)}`)
    .join("&")}`;
}

/** Browsers refuse a page that rewrites its address many times a second. */
const DELAY_MILLISECONDS = 300;

interface AddressedPage {
  here(): Place;
  load(place: Place): void;
  paint(): void;
}

/** Keeps a page and its address in step, in both directions. */
export class AddressKeeper {
  /** Whether the address that the page came from had a bad escape. */
  damaged = false;
  readonly #page: AddressedPage;
  readonly #names?: string[];
  /** What the address stands for, which an empty or handwritten one spells differently. */
  #saved = "";
  #timer?: number;

  constructor(page: AddressedPage, names?: string[]) {
    this.#page = page;
    this.#names = names;
    window.addEventListener("hashchange", () => this.load());
    document.addEventListener("typewalk-change", () => {
      page.paint();
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#save(), DELAY_MILLISECONDS);
    });
    // Before a link is followed, so that Back loses nothing.
    document.addEventListener("click", ({ target }) => {
      if (!(target instanceof Element && target.closest("a"))) return;
      this.#save();
      target.closest<HTMLElement>("[popover]")?.hidePopover();
    });
  }

  load(): void {
    clearTimeout(this.#timer);
    const place = readAddress(location.hash, this.#names);
    this.#page.load(place);
    this.#saved = writeAddress(this.#page.here());
    this.damaged = place.damaged;
    this.#page.paint();
  }

  #save(): void {
    const address = writeAddress(this.#page.here());
    if (address === this.#saved) return;
    history.replaceState(null, "", (this.#saved = address));
    this.damaged = false;
    this.#page.paint();
  }
}
