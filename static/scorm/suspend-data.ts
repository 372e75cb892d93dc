// A learner's standings in the 4,096 ASCII characters of `cmi.suspend_data`. Platforms hold this format:
//
//   1;100:KEYKEY,50:KEY;KEYanswer,KEYanswer
//
// After the version come the exercises' keys by their percent, and then as many answers as fit, the latest
// first. An answer is JSON in base64.

import { saved, workIn } from "../exercise/saved";
import type { Standings } from "../embed/standings";
import { parsed } from "../storage";

const VERSION = "1";
const LONGEST = 4096;
const KEY_LENGTH = 5;

/** Each exercise's key, by its name. */
export type Keys = Map<string, string>;

export function writeSuspendData(standings: Standings, keys: Keys): string {
  const groups = new Map<number, string>();
  const answers: string[] = [];
  for (const [name, { score, state }] of standings) {
    const [key, percent, work] = [keys.get(name), Math.round(score * 100), workIn(state)];
    if (!key) continue;
    if (percent > 0) groups.set(percent, (groups.get(percent) ?? "") + key);
    if (!work?.fingerprint) continue;
    const fields = [work.answers, work.moves, work.hints, work.checked, work.fingerprint, work.helped];
    answers.unshift(key + encode(JSON.stringify(fields)));
  }
  const scores = [...groups].sort(([one], [other]) => other - one).map((group) => group.join(":"));
  // Past some 800 exercises not even their scores fit. The platform still has the total.
  let text = `${`${VERSION};${scores.join(",")}`.slice(0, LONGEST - 1)};`;
  for (const answer of answers) {
    const longer = text + (text.endsWith(";") ? "" : ",") + answer;
    if (longer.length <= LONGEST) text = longer;
  }
  return text;
}

/** What is damaged or cut off is left out. */
export function readSuspendData(text: string, keys: Keys): Standings {
  const [version, scores = "", answers = ""] = text.split(";");
  const standings: Standings = new Map();
  if (version !== VERSION) return standings;
  const names = new Map([...keys].map(([name, key]) => [key, name]));
  const blank = { answers: {}, moves: [], hints: 0, checked: false };
  for (const group of scores.split(",")) {
    const [written, members = ""] = group.split(":");
    const percent = Number(written);
    for (let at = 0; at < members.length && 0 < percent && percent <= 100; at += KEY_LENGTH) {
      const name = names.get(members.slice(at, at + KEY_LENGTH));
      if (name) standings.set(name, { score: percent / 100, state: saved({ ...blank, percent }) });
    }
  }
  for (const answer of answers.split(",").reverse()) {
    const [name, fields] = [names.get(answer.slice(0, KEY_LENGTH)), parsed(decode(answer.slice(KEY_LENGTH)))];
    if (!name || !Array.isArray(fields)) continue;
    const [answers, moves, hints, checked, fingerprint, helped] = fields as unknown[];
    const score = standings.get(name)?.score ?? 0;
    const percent = Math.round(score * 100);
    const work = workIn({ version: 1, answers, moves, hints, checked, percent, fingerprint, helped });
    if (!work) continue;
    standings.delete(name);
    standings.set(name, { score, state: saved(work) });
  }
  return standings;
}

function encode(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  // Some platforms pass it through a form, where `+` is a space.
  return btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function decode(text: string): string {
  try {
    const bytes = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return "";
  }
}
