// SPLICE: a page's exercises report to the platform around its iframe, and ask it for earlier answers.
// The frame is one activity, whose score is the mean of its exercises'.

import { changeLearner, loadEntry } from "../exercise/progress";
import { saved, workIn } from "../exercise/saved";
import type { Work } from "../generated/Work";
import type { Exercise } from "../links/showing";
import type { Activity } from "./activity";
import { type Kept, keptIn, record, type Standing, stateOf } from "./standings";

interface Answer {
  subject?: string;
  message_id?: string;
  user_id?: string | number | null;
  context_id?: string | number | null;
  state?: unknown;
}

interface Setting {
  nameOf?: (element: Element) => string | null;
  /** By default, the page's own exercises. */
  activity?: Activity;
}

const keyOf = (element: Element) => element.getAttribute("progress");

export function reportScores(exercises: Exercise[], { nameOf = keyOf, activity }: Setting = {}): void {
  if (parent === window || (exercises.length === 0 && !activity)) return;
  const named = new Map(exercises.map((element, index) => [nameOf(element) ?? String(index), element]));
  let kept: Kept = { standings: new Map() };
  let isAnswered = false;
  /** Those that the student has worked on since the page opened. */
  const touched = new Set<Exercise>();

  function score(): number {
    const scoreOf = (name: string) => kept.standings.get(name)?.score ?? named.get(name)?.score ?? 0;
    const names = activity
      ? [...kept.standings.keys()].filter((name) => name.startsWith(activity.prefix))
      : [...named.keys()];
    const count = activity?.count ?? names.length;
    return count && Math.min(1, names.reduce((sum, name) => sum + scoreOf(name), 0) / count);
  }

  function report(): void {
    // Until the platform has said how the framed lesson stands, another lesson could only undo that.
    if (activity && !isAnswered) return;
    send("SPLICE.reportScoreAndState", { score: score(), state: stateOf(kept) });
  }

  /** The platform knows who is working, and the browser's storage may hold another learner's work. */
  function resume({ user_id: user, context_id: context, state }: Answer): void {
    const since = kept.standings;
    const early = new Map([...touched].map((element) => [element, element.state]));
    kept = keptIn(state);
    const isNamed = Boolean(user) || user === 0;
    kept.learner = isNamed ? undefined : (kept.learner ?? randomId());
    const works = [...kept.standings].flatMap(([name, standing]): [string, Work][] => {
      const [element, work] = [named.get(name), workIn(standing.state)];
      const key = element ? keyOf(element) : name;
      return key && work ? [[key, work]] : [];
    });
    changeLearner(kept.learner ?? JSON.stringify([user, context]), works);

    let isAhead = since.size > 0;
    for (const [name, element] of named) {
      const standing = kept.standings.get(name);
      const work = loadEntry(keyOf(element) ?? "")?.work ?? workIn(standing?.state);
      // A late reply undoes neither an answer that was given since, nor a better score.
      const own = workIn(early.get(element));
      const shown = own ? { ...own, percent: Math.max(own.percent, work?.percent ?? 0) } : work;
      element.toggleAttribute("data-kept", true);
      element.state = shown ? saved(shown) : null;
      if (!since.has(name) && element.score <= (standing?.score ?? 0)) continue;
      record(kept.standings, name, { score: element.score, state: element.state });
      isAhead = true;
    }
    isAnswered = true;
    if (isAhead) report();
  }

  for (const [name, element] of named) {
    element.addEventListener("input", () => touched.add(element));
    element.addEventListener("typewalk-score", (event) => {
      const { score, state } = (event as CustomEvent<Standing>).detail;
      touched.add(element);
      record(kept.standings, name, { score, state });
      report();
    });
  }

  const question = send("SPLICE.getState");
  window.addEventListener("message", ({ source, data }: MessageEvent<Answer | null>) => {
    const isAnswer = data?.subject === "SPLICE.getState.response" && data.message_id === question;
    if (source === parent && isAnswer && !isAnswered) resume(data);
  });
}

function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** The platform's origin is not known, and a sandbox hides it. */
function send(subject: string, content = {}): string {
  const id = randomId();
  parent.postMessage({ subject, message_id: id, ...content }, "*");
  return id;
}
