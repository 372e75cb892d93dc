// A ZIP archive of texts. The browser does the compressing.

const [LOCAL, CENTRAL, END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [VERSION, UTF8_NAMES, DEFLATE, JANUARY_1980] = [20, 0x800, 8, 0x21];

/** Little-endian. */
const short = (value: number) => [value & 0xff, (value >>> 8) & 0xff];
const long = (value: number) => [...short(value), ...short(value >>> 16)];

/** For fewer than 65,536 files, of less than 4 GB in all. */
export async function zip(files: [name: string, text: string][]): Promise<Blob> {
  const [entries, directory]: [Uint8Array<ArrayBuffer>[], number[]] = [[], []];
  let offset = 0;
  for (const [name, text] of files) {
    // gzip has a header of 10 bytes, the deflated text, its CRC-32 and its length: all that an entry needs.
    const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("gzip"));
    const gzip = new Uint8Array(await new Response(stream).arrayBuffer());
    const [data, crc, length] = [gzip.subarray(10, -8), gzip.subarray(-8, -4), gzip.subarray(-4)];
    const path = new TextEncoder().encode(name);
    const common = [
      ...[VERSION, UTF8_NAMES, DEFLATE, 0, JANUARY_1980].flatMap(short),
      ...crc,
      ...long(data.length),
      ...length,
      ...[path.length, 0].flatMap(short),
    ];
    const header = Uint8Array.from([...long(LOCAL), ...common, ...path]);
    entries.push(header, data);
    // No comment, the first disk, and no attributes.
    directory.push(...long(CENTRAL), ...short(VERSION), ...common, ...[0, 0, 0, 0, 0].flatMap(short));
    directory.push(...long(offset), ...path);
    offset += header.length + data.length;
  }
  const counts = [0, 0, files.length, files.length].flatMap(short);
  const end = [...long(END), ...counts, ...long(directory.length), ...long(offset), ...short(0)];
  return new Blob([...entries, Uint8Array.from([...directory, ...end])]);
}
