// The format of links, without a browser. TYPEWALK_FUZZ_RUNS sets how many random links are tried.
// The properties use `assert`, since Playwright keeps a record of each `expect`.

import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import fuzz from "fast-check";
import { SOURCE_BYTES } from "../generated/source-limit";
import { readAddress, writeAddress, writeSealedAddress } from "../links/format";
import { pack } from "../links/packing";
import { embeddedFields } from "../links/showing";

const numRuns = Number(process.env.TYPEWALK_FUZZ_RUNS ?? 300);
if (process.env.TYPEWALK_FUZZ_RUNS) test.setTimeout(0);

const read = async (hash: string) => readAddress(hash, embeddedFields);
const text = fuzz.oneof(
  fuzz.string({ unit: "binary" }),
  fuzz.string({ unit: fuzz.constantFrom(..."&=%#+ a.\n\ufeff".split("")) }),
);
const place = fuzz.record(
  {
    source: text,
    settings: fuzz.dictionary(fuzz.constantFrom(...embeddedFields), text, { noNullPrototype: true }),
    step: fuzz.nat(),
  },
  { noNullPrototype: true },
);
const sealed = fuzz.tuple(place, fuzz.boolean()).map(async ([given, isPacked]) => ({
  given,
  hash: writeSealedAddress(given, isPacked ? await pack(given.source) : undefined),
}));

test("whatever is written is read back", async () => {
  const isReadBack = fuzz.asyncProperty(sealed, async (made) => {
    const { given, hash } = await made;
    assert.deepEqual(await read(hash), { ...given, fault: undefined });
    assert.deepEqual(await read(writeAddress(given)), { ...given, fault: undefined });
    assert.match(hash, /^#[\w%=&.!~-]*[\w=~-]$/);
  });
  await fuzz.assert(isReadBack, { numRuns });
});

test("a shared link that is cut anywhere after its length says so", async () => {
  const isNoticed = fuzz.asyncProperty(sealed, fuzz.nat(), async (made, cut) => {
    const { given, hash } = await made;
    fuzz.pre(given.source !== "");
    const start = hash.indexOf("length=") + "length=1".length;
    assert.ok((await read(hash.slice(0, start + (cut % (hash.length - start))))).fault);
  });
  await fuzz.assert(isNoticed, { numRuns });
});

test("a compressed program that is altered is never taken for the original", async () => {
  const isNoticed = fuzz.asyncProperty(text, fuzz.nat(), text, async (source, at, inserted) => {
    const packed = await pack(source);
    const reading = await read(
      `#z=${packed.slice(0, at % packed.length)}${encodeURIComponent(inserted)}${packed.slice((at % packed.length) + 1)}`,
    );
    assert.ok(reading.fault !== undefined || reading.source === source);
  });
  await fuzz.assert(isNoticed, { numRuns });
});

test("any fragment at all is read, to a step that is a number and settings that are known", async () => {
  const bytes = fuzz.uint8Array().map((array) => Buffer.from([0x78, 0x9c, ...array]).toString("base64url"));
  const names = ["v", "code", "z", "length", "step", "__proto__", "amp;code", ...embeddedFields];
  const field = fuzz
    .tuple(fuzz.constantFrom(...names), fuzz.oneof(text, bytes))
    .map((pair) => pair.join("="));
  const isRead = fuzz.asyncProperty(fuzz.array(fuzz.oneof(field, text)), async (fields) => {
    const { step, settings } = await read(`#${fields.join("&")}`);
    assert.ok(!Number.isNaN(step));
    assert.ok(Object.keys(settings).every((name) => embeddedFields.includes(name)));
  });
  await fuzz.assert(isRead, { numRuns });
});

test("a program may expand to the limit, and no further", async () => {
  const of = (size: number) => read(`#z=${deflateSync(Buffer.alloc(size, "a")).toString("base64url")}`);
  expect((await of(SOURCE_BYTES)).source).toHaveLength(SOURCE_BYTES);
  expect(await of(SOURCE_BYTES + 1)).toMatchObject({ source: "", fault: "oversizedLink" });
});

for (const [hash, reading] of Object.entries({
  "#code=a && b&step=2": { source: "a && b", step: 2, fault: "damagedLink" },
  "#code=x&&y=1": { source: "x&&y=1", fault: "damagedLink" },
  "#code=x&amp;step=2": { source: "x", step: 2, fault: undefined },
  "#code=x&utm_source=mail&readonly&": { source: "x", settings: { readonly: "" }, fault: undefined },
  "#code=%CE%BB%20%CE": { fault: "damagedLink" },
  "#code=x&step=two": { source: "x", step: 0, fault: "steplessLink" },
  "#length=4&code=f%20()).": { source: "f ()", fault: undefined },
  "#length=1&code=x%3E": { source: "x", fault: undefined },
  "#length=1&code=xand": { source: "xand", fault: "cutLink" },
  "#v=2&code=x&algorithm=w": { source: "x", settings: { algorithm: "w" }, fault: "newerLink" },
}))
  test(`what can be read of ${hash}`, async () => expect(await read(hash)).toMatchObject(reading));
