// From a file's bytes to a program, by the rules of the command line (cli/src/input.rs).

import { SOURCE_BYTES } from "../generated/source-limit";
import { isOversized } from "../links/format";
import { say } from "../words";

/** With no text, the remark says why the file is refused. */
export interface Decoded {
  text?: string;
  remark: string;
}

export async function decodeFile(file: File): Promise<Decoded> {
  const { name } = file;
  const tooLarge = { remark: say("fileTooLarge", { name, megabytes: SOURCE_BYTES / 1e6 }) };
  // UTF-16 takes two bytes for one.
  if (file.size > 2 * SOURCE_BYTES + 2) return tooLarge;
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return { remark: say("fileUnread", { name }) };
  const decoded = decode(new Uint8Array(buffer), name);
  if (decoded.text?.includes("\0")) return { remark: say("fileNotText", { name }) };
  return isOversized(decoded.text ?? "") ? tooLarge : decoded;
}

function decode(bytes: Uint8Array, name: string): Decoded {
  const starts = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte);
  if (starts(0xff, 0xfe, 0, 0) || starts(0, 0, 0xfe, 0xff)) return { remark: say("fileInUtf32", { name }) };
  const marks = { "UTF-8": [0xef, 0xbb, 0xbf], "UTF-16LE": [0xff, 0xfe], "UTF-16BE": [0xfe, 0xff] };
  const encoding = Object.entries(marks).find(([, mark]) => starts(...mark))?.[0] ?? unmarkedUtf16(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), remark: "" };
  } catch {
    const text = new TextDecoder(encoding ?? "windows-1252").decode(bytes);
    if (!encoding) return { text, remark: say("fileInWindows1252", { name }) };
    const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
    return { remark: say("fileDamaged", { name, line, encoding }) };
  }
}

/** Programs are mostly ASCII, so in UTF-16 most of their high bytes are zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const units = Array.from({ length: Math.min(bytes.length >> 1, 512) }, (_, index) => 2 * index);
  const mostly = (high: number) =>
    2 * units.filter((at) => bytes[at + high] === 0 && bytes[at + 1 - high] !== 0).length > units.length;
  return ["UTF-16BE", "UTF-16LE"].find((_, high) => mostly(high));
}
