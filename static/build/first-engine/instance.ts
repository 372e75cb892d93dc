// An engine in Node, asked what the page would ask it.

import { pathToFileURL } from "node:url";
import type { Overview } from "../../generated/Overview";
import type { Query } from "../../generated/Query";
import type { Reply } from "../../generated/Reply";
import { withDefaults } from "../../settings";

type Listener = (event: { data: unknown }) => void;

/** As a worker does, this keeps each from being collected, which would run code that a page never does. */
const listeners: Listener[] = [];

/** At most `most` + 1 numbers, evenly from 0 to `last`. */
function spread(last: number, most: number): Set<number> {
  return new Set(Array.from({ length: most + 1 }, (_, index) => Math.round((last * index) / most)));
}

export class Instance {
  readonly replies: Reply[] = [];

  private constructor(
    readonly memory: WebAssembly.Memory,
    private readonly listener: Listener,
  ) {}

  /** The global object stands in for the worker's scope. */
  static async of(wasm: BufferSource): Promise<Instance> {
    // The bindings hold one instance, so each has a copy of them.
    const copy = `${pathToFileURL("static/generated/wasm-bindings.js").href}?${listeners.length}`;
    const bindings = (await import(copy)) as typeof import("wasm-bindings");
    const { memory } = await bindings.default({ module_or_path: wasm });
    Object.assign(globalThis, { postMessage: () => undefined });
    bindings.serve();
    const listener = Reflect.get(globalThis, "onmessage") as Listener;
    listeners.push(listener);
    return new Instance(memory, listener);
  }

  open(source: string, step: number | null = null): Overview {
    const reply = this.#ask({ open: { source, settings: Object.entries(withDefaults({})), step } });
    if (reply?.kind !== "opened") throw new Error(`the engine did not open ${source}`);
    return reply.overview;
  }

  /** Opens a program, and steps to and points at so many places in it. */
  visit(source: string, places: number): void {
    const { steps } = this.open(source, 0);
    for (const step of spread(steps, places))
      this.#ask({ frame: { step, work_from: null, environment_from: null, substitution_from: null } });
    this.#ask({ ahead: { step: 1, next: 2 } });
    for (const offset of spread(source.length, places / 2))
      for (const step of spread(steps, places > steps ? steps + 1 : 2))
        this.#ask({ hover: { step, offset } });
    this.open(source);
  }

  #ask(query: Query): Reply | undefined {
    Object.assign(globalThis, {
      postMessage: (reply: string) => this.replies.push(JSON.parse(reply) as Reply),
    });
    this.listener({ data: { walk: 1, query } });
    return this.replies.at(-1);
  }
}
