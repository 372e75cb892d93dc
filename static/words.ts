import { wording } from "./generated/catalog";

/** A phrase of the catalog, with each `{name}` filled in. */
export function say(key: keyof typeof wording, values: Record<string, string | number> = {}): string {
  return wording[key].replace(
    /\{(\w+)\}/g,
    (hole, name: string) => values[name]?.toLocaleString("en") ?? hole,
  );
}
