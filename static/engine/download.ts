// Fetches the engine, and tells those who watch how far that has come.

export const progress = { percent: 0, watchers: new Set<() => void>() };

export function download(address: string, bytes: number): Promise<ArrayBuffer> {
  report(0);
  return receive(address, bytes).finally(() => report(1));
}

/** As bytes, since a browser streams a module only if the server knows its MIME type. */
async function receive(address: string, bytes: number): Promise<ArrayBuffer> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      stream.enqueue(chunk);
      report((received += chunk.length) / bytes);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

function report(share: number): void {
  const percent = Math.min(5 * Math.floor(20 * share), 100);
  if (percent === progress.percent) return;
  progress.percent = percent;
  for (const watcher of progress.watchers) watcher();
}
