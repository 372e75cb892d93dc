// One visit, as SCORM 1.2's run-time interface sees it.

interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
  LMSCommit(empty: ""): unknown;
  LMSGetValue(name: string): string | number | null | undefined;
  LMSSetValue(name: string, value: string): unknown;
}

export class Session {
  readonly #api: Api;
  readonly #start = performance.now();

  private constructor(api: Api) {
    this.#api = api;
  }

  static open(): Session | undefined {
    const api = apiAbove(window) ?? apiAbove((top?.opener ?? window.opener) as Window | null);
    return api && isTrue(api.LMSInitialize("")) ? new Session(api) : undefined;
  }

  get(name: string): string {
    return String(this.#api.LMSGetValue(`cmi.${name}`) ?? "");
  }

  /** Returns whether the platform took them all. One that it refuses stops no other. */
  commit(values: Record<string, string>): boolean {
    const all = { ...values, "core.exit": "suspend", "core.session_time": this.#time() };
    const taken = Object.entries(all).map(([name, value]) => this.#api.LMSSetValue(`cmi.${name}`, value));
    return [...taken, this.#api.LMSCommit("")].every(isTrue);
  }

  finish(): void {
    this.#api.LMSFinish("");
  }

  #time(): string {
    const seconds = Math.floor((performance.now() - this.#start) / 1000);
    const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  }
}

/** The standard says the text "true", and some platforms give the boolean. */
function isTrue(result: unknown): boolean {
  return result === "true" || result === true;
}

function apiAbove(start: Window | null): Api | undefined {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = frame as { API?: Partial<Api> };
      if (API?.LMSInitialize) return API as Api;
    } catch {
      // A frame of another origin. The interface may be further up.
    }
  }
  return undefined;
}
