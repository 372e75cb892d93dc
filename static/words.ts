import { wording } from "./generated/catalog";

/** The browser's formatter is slow to wake, and a step would call it several times. */
function written(value: string | number): string {
  return typeof value === "number" && value >= 1000 ? value.toLocaleString("en") : String(value);
}

/** Gives the phrases of a catalog, with each `{name}` filled in. */
export function speaker<Key extends string>(phrases: Record<Key, string>) {
  return (key: Key, values: Record<string, string | number> = {}): string =>
    phrases[key].replace(/\{(\w+)\}/g, (hole, name: string) => written(values[name] ?? hole));
}

export const say = speaker(wording);
