// The snippets with their Copy buttons, and the address of the site that they point to.

import { html, nothing } from "lit";
import type { Place } from "../links/format";
import { line } from "./fields";
import { type Snippets, snippetsFor, type Whereabouts } from "./snippets";
import { say } from "./words";

const PLACEHOLDER_SITE = "https://example.edu/typewalk/";
const isFile = location.protocol === "file:";
const isLocal = isFile || ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);

export class Outputs {
  readonly #changed: () => void;
  /** Where the author says that the site is, if this copy is local. */
  #site = "";
  #asked?: { place?: Place; key: string };
  #snippets?: Snippets;
  #copied?: { name: keyof Snippets; succeeded: boolean };

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  follow(place: Place | undefined, height: number): void {
    const where = this.#whereabouts();
    const key = JSON.stringify([place?.settings, place?.step, where, height]);
    if (key === this.#asked?.key && place?.source === this.#asked.place?.source) return;
    const asked = (this.#asked = { place, key });
    void Promise.resolve(place && snippetsFor(place, where, height)).then((snippets) => {
      if (asked !== this.#asked) return;
      this.#snippets = snippets;
      this.#copied = undefined;
      this.#changed();
    });
  }

  paint() {
    if (!this.#asked?.place) return html`<p class="remark">${say("mendFirst")}</p>`;
    const setSite = (site: string) => {
      this.#site = site;
      this.#changed();
    };
    const site = html`
      ${line(say("site"), this.#site, setSite, PLACEHOLDER_SITE)}
      ${this.#published() ? nothing : html`<p class="remark">${say(this.#site ? "siteIsWrong" : "siteIsLocal")}</p>`}
    `;
    return html`${(["link", "element", "iframe"] as const).map((name) => this.#row(name))}
    ${isLocal ? site : nothing}`;
  }

  #row(name: keyof Snippets) {
    const text = this.#snippets?.[name];
    const copied = this.#copied?.name === name ? this.#copied : undefined;
    const copy = async ({ target }: Event) => {
      (target as Element).parentElement?.querySelector("textarea")?.select();
      try {
        await navigator.clipboard.writeText(text ?? "");
        this.#copied = { name, succeeded: true };
      } catch {
        this.#copied = { name, succeeded: false };
      }
      this.#changed();
    };
    return html`
      <div class="output">
        <label for=${name}>${say(name)}</label>
        <span class="remark" role="status"
          >${say(copied ? (copied.succeeded ? "copied" : "notCopied") : `${name}Use`)}</span
        >
        <textarea
          id=${name}
          readonly
          rows="3"
          placeholder=${this.#snippets ? say("tooLong") : ""}
          .value=${text ?? ""}
        ></textarea>
        <button
          ?disabled=${!text}
          aria-label=${say("copyOf", { what: say(name).toLowerCase() })}
          @click=${copy}
        >
          ${say("copy")}
        </button>
      </div>
    `;
  }

  #published(): string | undefined {
    const site = this.#site.trim();
    try {
      const { origin, pathname } = new URL(site);
      return /^https?:\/\//.test(site) ? origin + pathname.replace(/(\/|\/[^/]*\.html)?$/, "/") : undefined;
    } catch {
      return undefined;
    }
  }

  #whereabouts(): Whereabouts {
    const published = this.#published();
    if (published) return { playground: published, site: published };
    // The Teach page opens this dialog too.
    const playground = location.href.replace(/(\/teach(\.html)?)?([?#].*)?$/s, (_, teach) =>
      teach ? "/" : "",
    );
    return { playground, site: isFile ? PLACEHOLDER_SITE : new URL(".", playground).href };
  }
}
