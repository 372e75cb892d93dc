// The fragment of a link: #v=1&code=…&algorithm=w&step=4, percent-encoded. A "+" is a plus.
// One with no `v` is of version 1. Links in the world never change, so this may only gain fields.

import { SOURCE_BYTES } from "../generated/source-limit";
import { optionNames, type Settings } from "../settings";
import { isRecord, isTextRecord } from "../storage";
import { say } from "../words";
import { unpack } from "./packing";

const VERSION = "1";
const OWN_FIELDS = ["v", "code", "z", "length", "step"];
/** Past this many characters a program is compressed. */
const LONG = 2000;
/** What a sentence may leave on the end of a link. */
const PUNCTUATION = /^[\p{P}>`\s]{1,4}$/u;
/** Firefox takes no address over a mebibyte. */
export const LONGEST_ADDRESS = 1_000_000;

export interface Place {
  /** Absent in an address that only sets options. */
  source?: string;
  settings: Settings;
  step: number;
}

export type LinkError =
  "damagedLink" | "cutLink" | "oversizedLink" | "newerLink" | "steplessLink" | "unlinkable";

export interface Reading extends Place {
  fault?: LinkError;
}

export function describe(fault: LinkError): string {
  return say(fault, { megabytes: SOURCE_BYTES / 1e6 });
}

/** Only a compressed program has to be waited for. `names` are the fields that become settings. */
export function readAddress(hash: string, names = optionNames): Reading | Promise<Reading> {
  const { fields, isMisspelt } = fieldsOf(hash, [...OWN_FIELDS, ...names]);
  const settings = Object.fromEntries([...fields].filter(([name]) => names.includes(name)));
  const step = Number(fields.get("step") ?? 0);
  const reading = (written?: string, fault?: LinkError): Reading => {
    const length = Number(fields.get("length") ?? NaN);
    const hasTail = length >= 0 && PUNCTUATION.test(written?.slice(length) ?? "");
    const source = hasTail ? written?.slice(0, length) : written;
    const isCut = length >= 0 && (source?.length ?? 0) !== length;
    const faults: (LinkError | false | undefined)[] = [
      Number(fields.get("v")) > Number(VERSION) && "newerLink",
      fault,
      isCut && "cutLink",
      isMisspelt && "damagedLink",
      Number.isNaN(step) && "steplessLink",
    ];
    const first = faults.find((each): each is LinkError => Boolean(each));
    return { source: source ?? (isCut ? "" : undefined), settings, step: step || 0, fault: first };
  };
  const packed = fields.get("z");
  if (packed === undefined || fields.has("code")) return reading(fields.get("code"));
  return unpack(packed).then(({ source, fault }) => reading(source, fault));
}

function fieldsOf(hash: string, known: string[]) {
  let isMisspelt = false;
  const decode = (escapes: string) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      isMisspelt = true;
      return escapes;
    }
  };
  const fields = new Map<string, string>();
  let last = "";
  let ampersands = "";
  // An editor of HTML may have escaped the link once too often.
  for (const piece of hash.replace(/^#/, "").split(/&(?:amp;)?/)) {
    ampersands += "&";
    if (piece === "") continue;
    const [name = "", ...value] = piece.split("=");
    const isField = known.includes(name) || (ampersands === "&" && /^[a-z][\w-]*=/i.test(piece));
    if (last === "code" && !isField) {
      // A handwritten `a && b`.
      isMisspelt = true;
      fields.set(last, (fields.get(last) ?? "") + ampersands + piece);
    } else fields.set((last = name), value.join("="));
    ampersands = "";
  }
  // Run by run, so that one bad escape spoils no other.
  for (const [name, value] of fields) fields.set(name, value.replace(/(?:%[\da-f]{2})+|%/gi, decode));
  return { fields, isMisspelt };
}

export function isLong(source: string): boolean {
  return source.length > LONG || encode(source).length > LONG;
}

/** Whether a link to it would be refused. */
export function isOversized(source: string): boolean {
  return source.length > SOURCE_BYTES || new Blob([source]).size > SOURCE_BYTES;
}

/** `packed` stands for the program, if it is given. */
export function writeAddress({ source = "", settings, step }: Place, packed?: string): string {
  return join({ ...programField(source, packed), ...settings, ...stepField(step) });
}

/** An address to send. It ends in its program and states its length, so that a cut anywhere shows. */
export function writeSealedAddress({ source = "", settings, step }: Place, packed?: string): string {
  return join({
    length: String(source.length),
    ...settings,
    ...stepField(step),
    ...programField(source, packed),
  });
}

function programField(code: string, packed?: string): Settings {
  return packed === undefined ? { code } : { z: packed };
}

function stepField(step: number): Settings {
  return step > 0 ? { step: String(step) } : {};
}

function join(fields: Settings): string {
  const pairs = Object.entries({ v: VERSION, ...fields }).map(([name, value]) => `${name}=${encode(value)}`);
  return `#${pairs.join("&")}`;
}

/** Brackets too, since mail and Markdown end a link at one; and so they do before a last full stop. */
function encode(text: string): string {
  const escape = (sign: string) => `%${sign.charCodeAt(0).toString(16)}`;
  return encodeURIComponent(text.toWellFormed()).replace(/[()'*]|[.!]$/g, escape);
}

/** A short name for a place's program and settings, under which work on it is stored. FNV-1a, of 64 bits. */
export function keyOf({ source = "", settings }: Place): string {
  // How it looks makes it no other exercise.
  const fields = Object.entries(settings).filter(([name]) => !["title", "theme"].includes(name));
  const bytes = new TextEncoder().encode(JSON.stringify([source, fields.map(String).sort()]));
  const mix = (hash: bigint, byte: number) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return bytes.reduce(mix, 0xcbf29ce484222325n).toString(36);
}

/** A place that was stored. */
export function placeIn(value: unknown): Required<Place> | undefined {
  if (!isRecord(value) || value.version !== 1) return undefined;
  const { source, settings, step } = value;
  const isPlace = typeof source === "string" && isTextRecord(settings) && typeof step === "number";
  return isPlace ? { source, settings, step } : undefined;
}

export function isSame(one: Place, other: Place): boolean {
  const rest = ({ settings, step }: Place) => JSON.stringify([settings, step]);
  return one.source === other.source && rest(one) === rest(other);
}
