// The two sides of Compare in an address: the first has the playground's fields, and the second's start with "right-".

import { optionNames, type Settings, withDefaults } from "../settings";

const PREFIX = "right-";

/** How the program is read and its types are written, which the sides must agree on. */
export const sharedOptions = ["syntax", "notation", "preset", "prelude"];

export const fieldNames = [...optionNames, ...[...optionNames, "step"].map((name) => PREFIX + name)];

export function splitSides(fields: Settings): { left: Settings; right: Settings; rightStep: number } {
  const entries = Object.entries(fields);
  const left = Object.fromEntries(entries.filter(([name]) => !name.startsWith(PREFIX)));
  const own = entries.flatMap(([name, value]) =>
    name.startsWith(PREFIX) ? [[name.slice(PREFIX.length), value] as const] : [],
  );
  const { step = "0", ...right } = own.length > 0 ? Object.fromEntries(own) : contrast(left);
  const shared = Object.fromEntries(entries.filter(([name]) => sharedOptions.includes(name)));
  return { left, right: { ...right, ...shared }, rightStep: Number(step) };
}

export function joinSides(left: Settings, right: Settings, rightStep: number): Settings {
  // The system is always written, so that the second side is never taken to be unchosen.
  const { system = "" } = withDefaults(right);
  const own = Object.entries({ system, ...right, ...(rightStep > 0 && { step: String(rightStep) }) });
  const fields = own.filter(([name]) => !sharedOptions.includes(name));
  return { ...left, ...Object.fromEntries(fields.map(([name, value]) => [PREFIX + name, value])) };
}

/** The second side of an address that names only one: another algorithm, or else the default system. */
function contrast(left: Settings): Settings {
  const { system, algorithm } = withDefaults(left);
  return system === withDefaults({}).system ? { ...left, algorithm: algorithm === "w" ? "j" : "w" } : {};
}
