// The three ways to pass a stepper or an exercise on.

import { isLong, isOversized, LONGEST_ADDRESS, type Place, writeSealedAddress } from "../links/format";
import { pack } from "../links/packing";
import { attributesOf, playgroundFields, sharedProgress, tagOf } from "../links/showing";
import { say } from "./words";

/** Each is absent if the program is too long for it. */
export interface Snippets {
  link?: string;
  element?: string;
  iframe?: string;
}

export interface Whereabouts {
  /** The playground, and the folder with elements.js and embed.html. */
  playground: string;
  site: string;
}

/** `height` is the iframe's, on a platform that does not resize it. */
export async function snippetsFor(place: Place, where: Whereabouts, height: number): Promise<Snippets> {
  const { source = "", settings } = place;
  if (isOversized(source)) return {};
  const element = `<script${written({ defer: "", src: `${where.site}elements.js` })}></script>\n${markup(place)}`;
  const packed = isLong(source) ? await pack(source) : undefined;
  const src = `${where.site}embed.html${writeSealedAddress(place, packed)}`;
  if (src.length > LONGEST_ADDRESS) return { element };
  const title = settings.title ?? say("exercise" in settings ? "exerciseFrameTitle" : "frameTitle");
  const frame = {
    src,
    title,
    width: "100%",
    height: String(height),
    allow: "clipboard-write",
    style: "border: 0",
  };
  const linked = Object.fromEntries(
    Object.entries(settings).filter(([name]) => playgroundFields.includes(name)),
  );
  const link = where.playground + writeSealedAddress({ ...place, settings: linked }, packed);
  return { link, element, iframe: `<iframe${written(frame)}></iframe>` };
}

/** An exercise's block has its answers, so it must not show if the script does not arrive. */
function markup(place: Place): string {
  const [tag, body] = [tagOf(place), text(place.source ?? "")];
  if (tag === "type-walk") return `<${tag}${written(attributesOf(place))}>\n${body}\n</${tag}>`;
  const attributes = written({ ...attributesOf(place), progress: sharedProgress(place) });
  return `<${tag}${attributes}>\n<template>\n${body}\n</template>\n${escaped(say("exerciseStandIn"))}\n</${tag}>`;
}

function written(attributes: Record<string, string>): string {
  const attribute = ([name, value]: [string, string]) =>
    value === "" ? ` ${name}` : ` ${name}="${escaped(value).replaceAll('"', "&quot;")}"`;
  return Object.entries(attributes).map(attribute).join("");
}

/** In ASCII, for a page of any encoding. HTML has no entities for the controls from 80 to 9F. */
function escaped(value: string): string {
  const entity = (character: string) => `&#${character.codePointAt(0) ?? 0};`;
  return value
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replace(/[\xa0-\u{10ffff}]/gu, entity);
}

/** It has no blank line, at which Markdown would take over from HTML. */
function text(source: string): string {
  const lines = escaped(source.trimEnd()).split("\n");
  return lines.map((line, index) => (index === 0 ? "" : line.trim() ? "\n" : "&#10;") + line).join("");
}
