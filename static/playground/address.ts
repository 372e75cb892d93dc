// Keeps a page and its address in step, in both directions. It adds nothing to the history.

import {
  describe,
  isLong,
  isOversized,
  LONGEST_ADDRESS,
  type Place,
  readAddress,
  writeAddress,
} from "../links/format";
import { pack } from "../links/packing";
import { say } from "../words";

export { type Place, writeAddress };

/** The address waits for a pause: browsers are slow to rewrite it, and refuse to do so many times a second. */
const DELAY_MILLISECONDS = 300;

interface AddressedPage {
  here(): Place;
  load(place: Place): void;
  paint(): void;
}

export class AddressKeeper {
  /** Why the address is not the same as the work, if it is not. */
  damaged = "";
  readonly #page: AddressedPage;
  readonly #names?: string[];
  /** What the address stands for, which an empty or handwritten one spells differently. Absent while it is read. */
  #saved?: Place;
  #holdsDamage = false;
  #packed?: { source: string; text: string };
  #timer?: number;

  constructor(page: AddressedPage, names?: string[]) {
    this.#page = page;
    this.#names = names;
    window.addEventListener("hashchange", () => this.load());
    document.addEventListener("typewalk-change", () => this.follow());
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
    this.#page.load(place);
    this.#saved = this.#page.here();
    this.#holdsDamage = place.fault !== undefined;
    this.#tell(place.fault ? describe(place.fault) : "");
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

function isSame(one: Place, other: Place): boolean {
  const rest = ({ settings, step }: Place) => JSON.stringify([settings, step]);
  return one.source === other.source && rest(one) === rest(other);
}
