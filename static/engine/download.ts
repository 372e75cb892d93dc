// Fetches the engine, and tells those who watch how far that has come.

import { ENGINE_BYTES } from "../generated/engine-size";

export const progress = { percent: 0, watchers: new Set<() => void>() };

/** As bytes, since a browser streams a module only if the server knows its MIME type. */
export async function download(address: string): Promise<ArrayBuffer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      stream.enqueue(chunk);
      report((received += chunk.length));
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

function report(bytes: number): void {
  const percent = Math.min(5 * Math.floor((20 * bytes) / ENGINE_BYTES), 100);
  if (percent === progress.percent) return;
  progress.percent = percent;
  for (const watcher of progress.watchers) watcher();
}
