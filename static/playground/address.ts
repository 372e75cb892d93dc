// Keeps a page and its address in step, in both directions. It adds nothing to the history.

import {
  describe,
  isLong,
  isOversized,
  isSame,
  LONGEST_ADDRESS,
  type Place,
  placeIn,
  readAddress,
  writeAddress,
} from "../links/format";
import { pack } from "../links/packing";
import { Store } from "../storage";
import { say } from "../words";

export { type Place, writeAddress };

/** The address waits for a pause: browsers are slow to rewrite it, and refuse to do so many times a second. */
const DELAY_MILLISECONDS = 300;

/** By page: where the reader was as it went. A reload takes the address from before the last pause. */
const left = new Store("typewalk-left:", "sessionStorage");

interface AddressedPage {
  here(): Place;
  load(place: Place): void;
  paint(): void;
  /** What to open in place of an empty address. */
  recall?(): Place | undefined;
}

export class AddressKeeper {
  /** Why the address is not the same as the work, if it is not. */
  damaged = "";
  readonly #page: AddressedPage;
  readonly #names?: string[];
  /** What the address stands for, which an empty or handwritten one spells differently. Absent while it is read. */
  #saved?: Place;
  /** What the address stood for when it was opened. */
  #opened?: Place;
  #resumed = takeLeft();
  #holdsDamage = false;
  #packed?: { source: string; text: string };
  #timer?: number;

  constructor(page: AddressedPage, names?: string[]) {
    this.#page = page;
    this.#names = names;
    window.addEventListener("hashchange", () => this.load());
    document.addEventListener("typewalk-change", () => this.follow());
    window.addEventListener("pagehide", () => this.#leave());
    // Before a link is followed, so that Back loses nothing.
    document.addEventListener("click", ({ target }) => {
      if (!(target instanceof Element && target.closest("a"))) return;
      this.#save({ isLeaving: true });
      target.closest<HTMLElement>("[popover]")?.hidePopover();
    });
  }

  load(): void {
    this.#saved = undefined;
    void this.#load(location.hash);
  }

  /** To be called when the work has changed. */
  follow(): void {
    this.#page.paint();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#save(), DELAY_MILLISECONDS);
  }

  async #load(hash: string): Promise<void> {
    const reading = readAddress(hash, this.#names);
    const place = reading instanceof Promise ? await reading : reading;
    if (hash !== location.hash) return;
    const resumed = this.#resumed ?? (hash === "" ? this.#page.recall?.() : undefined);
    this.#resumed = undefined;
    this.#page.load(resumed ?? place);
    this.#saved = this.#opened = resumed ? place : this.#page.here();
    const fault = resumed ? undefined : place.fault;
    this.#holdsDamage = fault !== undefined;
    this.#tell(fault ? describe(fault) : "");
    if (resumed) this.follow();
  }

  #leave(): void {
    const place = this.#page.here();
    // Frames of one page would take each other's.
    if (!this.#saved || parent !== window) return;
    if (this.#holdsDamage && place.source === this.#saved.source) return;
    if (this.#saved === this.#opened && isSame(place, this.#saved)) return;
    left.set(location.pathname, { version: 1, ...place });
  }

  #save({ isLeaving } = { isLeaving: false }): void {
    const place = this.#page.here();
    const { source = "" } = place;
    if (!this.#saved) return;
    // What a damaged link still holds is not given up for a mere step.
    if (this.#holdsDamage && source === this.#saved.source) return;
    if (isSame(place, this.#saved)) return this.#tell("");
    if (isOversized(source)) return this.#tell(say("unlinkable"));
    const packed = this.#packed?.source === source ? this.#packed.text : undefined;
    // A page that is being left cannot wait for compression.
    if (packed === undefined && isLong(source) && !isLeaving) return void this.#packAndSave(source);
    const address = writeAddress(place, packed);
    if (address.length > LONGEST_ADDRESS) return this.#tell(say("unlinkable"));
    history.replaceState(history.state, "", address);
    this.#saved = place;
    this.#holdsDamage = false;
    this.#tell("");
  }

  async #packAndSave(source: string): Promise<void> {
    this.#packed = { source, text: await pack(source) };
    this.#save();
  }

  #tell(damage: string): void {
    this.damaged = damage;
    this.#page.paint();
  }
}

function takeLeft(): Place | undefined {
  if (parent !== window) return undefined;
  const place = placeIn(left.get(location.pathname));
  left.delete(location.pathname);
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return arrival?.type === "reload" ? place : undefined;
}
