// JSON in the browser's storage. That may be blocked or full, and may hold anything.

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function areTexts(values: unknown): values is string[] {
  return Array.isArray(values) && values.every((value) => typeof value === "string");
}

export function isTextRecord(value: unknown): value is Record<string, string> {
  return isRecord(value) && areTexts(Object.values(value));
}

export function parsed(text: string | null | undefined): unknown {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/** Even naming `localStorage` throws where it is blocked. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The entries whose names start with one prefix. */
export class Store {
  readonly prefix: string;
  readonly #area: "localStorage" | "sessionStorage";
  /** What the browser refused lasts as long as the page. */
  readonly #refused = new Map<string, string>();

  constructor(prefix: string, area: "localStorage" | "sessionStorage" = "localStorage") {
    this.prefix = prefix;
    this.#area = area;
  }

  get(key: string): unknown {
    return parsed(this.#refused.get(key) ?? attempt(() => window[this.#area].getItem(this.prefix + key)));
  }

  /** Returns whether the browser took it. */
  set(key: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    try {
      window[this.#area].setItem(this.prefix + key, text);
      this.#refused.delete(key);
      return true;
    } catch {
      this.#refused.set(key, text);
      return false;
    }
  }

  delete(key: string): void {
    this.#refused.delete(key);
    attempt(() => window[this.#area].removeItem(this.prefix + key));
  }

  keys(): string[] {
    const names = attempt(() => Object.keys(window[this.#area])) ?? [];
    const ours = names.filter((name) => name.startsWith(this.prefix));
    return [
      ...new Set([...ours.map((name) => name.slice(this.prefix.length)), ...this.#refused.keys()]),
    ].sort();
  }
}

const asked = new Store("typewalk-asked:", "sessionStorage");

/** Asks the browser not to clear the storage by itself. Once a visit, since Firefox asks the reader. */
export function askToPersist(): void {
  if (asked.get("persist") || !asked.set("persist", true)) return;
  // Plain http has no `navigator.storage`.
  attempt(() => void navigator.storage.persist().catch(() => false));
}
