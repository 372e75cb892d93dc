// SPLICE: a page's exercises report to the platform around its iframe, and ask it for earlier answers.
// The page is one activity, whose score is the mean of its exercises'.

import type { Exercise } from "../links/showing";

interface Standing {
  score: number;
  state: unknown;
}

/** What the platform keeps. An exercise is known by its `progress` attribute, or else its place on the page. */
interface Saved {
  version: 1;
  exercises: Record<string, Standing | undefined>;
}

interface Answer {
  subject?: string;
  message_id?: string;
  state?: Partial<Saved> | null;
}

export function reportScores(
  exercises: Exercise[],
  nameOf = (element: Element) => element.getAttribute("progress"),
): void {
  if (parent === window || exercises.length === 0) return;
  const named = exercises.map((element, index) => ({
    element,
    name: nameOf(element) ?? String(index),
  }));
  const standings = new Map<string, Standing>();

  for (const { element, name } of named)
    element.addEventListener("typewalk-score", (event) => {
      const { score, state } = (event as CustomEvent<Standing>).detail;
      standings.set(name, { score, state });
      const total = named.reduce(
        (sum, each) => sum + (standings.get(each.name)?.score ?? each.element.score),
        0,
      );
      const saved: Saved = { version: 1, exercises: Object.fromEntries(standings) };
      send("SPLICE.reportScoreAndState", { score: total / named.length, state: saved });
    });

  const question = send("SPLICE.getState");
  window.addEventListener("message", ({ source, data }: MessageEvent<Answer | null>) => {
    const isAnswer = data?.subject === "SPLICE.getState.response" && data.message_id === question;
    if (source !== parent || !isAnswer) return;
    for (const element of exercises) element.toggleAttribute("data-kept", true);
    if (data.state?.version !== 1) return;
    for (const { element, name } of named) {
      const standing = data.state.exercises?.[name];
      // A late reply does not undo an answer that was given since.
      if (typeof standing?.score !== "number" || standings.has(name)) continue;
      standings.set(name, standing);
      element.state = standing.state;
    }
  });
}

/** The platform's origin is not known, and a sandbox hides it. */
function send(subject: string, content = {}): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  parent.postMessage({ subject, message_id: id, ...content }, "*");
  return id;
}
