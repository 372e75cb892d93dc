// The address of a program: #code=…&algorithm=w&step=4, percent-encoded. A "+" is a plus.

import { optionNames, type Settings } from "../settings";

export interface Place {
  /** Absent in an address that only sets options. */
  source?: string;
  settings: Settings;
  step: number;
}

export function readAddress(hash: string): Place & { damaged: boolean } {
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
  const settings = Object.fromEntries([...fields].filter(([name]) => optionNames.includes(name)));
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
