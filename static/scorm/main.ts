// scorm.js: the page of a SCORM package that stays open. To the lessons in its frame it is a SPLICE platform.
// `core/lessons/src/scorm.rs` writes the page.

import { keptIn, record, stateOf } from "../embed/standings";
import { Session } from "./session";
import { type Keys, readSuspendData, writeSuspendData } from "./suspend-data";

const RETRY_MILLISECONDS = 10_000;
/** The standard's limit. */
const LONGEST_LOCATION = 255;

interface Message {
  subject?: string;
  message_id?: string;
  state?: unknown;
}

function show(id: string, isShown = true): void {
  document.getElementById(id)?.toggleAttribute("hidden", !isShown);
}

function run(session: Session, frame: HTMLIFrameElement, pages: string[]): void {
  const exercises = [...document.querySelectorAll("data")];
  const keys: Keys = new Map(exercises.map(({ value, dataset }) => [value, dataset.key ?? ""]));
  const standings = readSuspendData(session.get("suspend_data"), keys);
  const isCounted = !["browse", "review"].includes(session.get("core.lesson_mode"));
  const mastery = parseFloat(session.get("student_data.mastery_score"));
  // With no name from the platform, the browser's copy of the work is for this visit alone.
  const learner = session.get("core.student_id") || `visit ${Math.random()}`;
  // The score and the status only rise, even if the platform has lost `suspend_data`.
  let best = parseFloat(session.get("core.score.raw")) || 0;
  let status = session.get("core.lesson_status");
  let page = pages.find((each) => each === session.get("core.lesson_location")) ?? pages[0] ?? "";
  let retry: number | undefined;

  function save(): void {
    const total = [...standings.values()].reduce((sum, { score }) => sum + Math.round(score * 100), 0);
    best = Math.max(best, keys.size && Math.floor((total * 100) / keys.size) / 100);
    const output = document.querySelector("output");
    if (output) output.value = String(Math.floor(best));
    show("score", keys.size > 0);
    if (!isCounted) return;
    if (best >= mastery) status = "passed";
    else if (!["passed", "completed"].includes(status))
      status = best >= 100 || keys.size === 0 ? "completed" : "incomplete";
    const score = { "core.score.min": "0", "core.score.max": "100", "core.score.raw": String(best) };
    const isSaved = session.commit({
      // Opening the package is not yet a mark of 0.
      ...(standings.size > 0 && { ...score, suspend_data: writeSuspendData(standings, keys) }),
      "core.lesson_status": status,
      "core.lesson_location": page.slice(0, LONGEST_LOCATION),
    });
    show("refused", !isSaved);
    clearTimeout(retry);
    if (!isSaved) retry = window.setTimeout(save, RETRY_MILLISECONDS);
  }

  window.addEventListener("message", ({ source, origin, data }: MessageEvent<Message | null>) => {
    if (source !== frame.contentWindow || origin !== self.origin) return;
    if (data?.subject === "SPLICE.getState") {
      const reply = { subject: "SPLICE.getState.response", message_id: data.message_id, user_id: learner };
      frame.contentWindow?.postMessage({ ...reply, state: stateOf({ standings }) }, "*");
    } else if (data?.subject === "SPLICE.reportScoreAndState") {
      for (const [name, { score, state }] of keptIn(data.state).standings) {
        const earlier = standings.get(name)?.score ?? 0;
        if (keys.has(name)) record(standings, name, { score: Math.max(score, earlier), state });
      }
      save();
    }
  });

  frame.addEventListener("load", () => {
    const shown = frame.contentDocument;
    const isShown = (each: string) =>
      decodeURI(new URL(each, location.href).pathname) === decodeURI(shown?.location.pathname ?? "");
    page = pages.find(isShown) ?? page;
    // Most other sites refuse to be framed.
    for (const link of shown?.querySelectorAll("a") ?? [])
      if (link.protocol.startsWith("http") && link.host !== location.host) link.target = "_blank";
    save();
  });

  window.addEventListener("pagehide", () => {
    save();
    session.finish();
  });
  // Back from the browser's cache, the session has ended.
  window.addEventListener("pageshow", ({ persisted }: PageTransitionEvent) => persisted && location.reload());

  show("uncounted", !isCounted);
  save();
  frame.src = page;
}

const frame = document.querySelector("iframe");
const pages = frame?.dataset.pages?.split(" ") ?? [];
const session = Session.open();
show("absent", !session);
if (frame && session) run(session, frame, pages);
else if (frame) frame.src = pages[0] ?? "";
