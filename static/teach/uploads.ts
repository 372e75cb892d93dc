// The files that the engine is given: those that were handed in, and the widget's own.

import { LARGEST_ZIP } from "../generated/teach-page";
import type { Upload } from "../generated/Upload";
import { Refusal } from "./requests";
import { say } from "./words";

/** Each is read at once, since a browser cannot read a file that has changed since it was given. */
export function chosen(files: Iterable<File>): Promise<Upload[]> {
  return Promise.all([...files].map((file) => read(file.webkitRelativePath || file.name, file)));
}

/** The files of a drop, and of the folders in it. */
export async function dropped({ items, files }: DataTransfer): Promise<Upload[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length > 0 ? (await Promise.all(entries.map(within))).flat() : chosen(files);
}

async function within(entry: FileSystemEntry): Promise<Upload[]> {
  const name = entry.fullPath.replace(/^\//, "");
  try {
    if (entry.isFile)
      return [await read(name, await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)))];
    const [reader, all] = [(entry as FileSystemDirectoryEntry).createReader(), [] as Upload[][]];
    // A folder is listed some entries at a time.
    const more = () => new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    for (let some = await more(); some.length > 0; some = await more())
      all.push(...(await Promise.all(some.map(within))));
    return all.flat();
  } catch {
    return [{ name, bytes: null }];
  }
}

async function read(name: string, file: Blob): Promise<Upload> {
  // Of a file that is too large, the start is enough to say so.
  const buffer = await file
    .slice(0, LARGEST_ZIP + 1)
    .arrayBuffer()
    .catch(() => undefined);
  return { name, bytes: buffer ? new Uint8Array(buffer) : null };
}

/** Rejects with a `Refusal`. */
export async function widgetFiles(): Promise<Upload[]> {
  const get = async (name: string) => {
    const response = await fetch(name);
    if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
    return response;
  };
  try {
    const { files } = (await (await get("widget.json")).json()) as { files: string[] };
    const upload = async (name: string) => ({
      name,
      bytes: new Uint8Array(await (await get(name)).arrayBuffer()),
    });
    return await Promise.all(files.map(upload));
  } catch (cause) {
    throw new Refusal(say("noWidget", { cause: cause instanceof Error ? cause.message : String(cause) }));
  }
}
