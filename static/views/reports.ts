// What the large pane shows in place of a view: the errors, or the output of a run.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Report } from "../element/panes";
import type { Overview } from "../generated/Overview";
import { say } from "../words";
import { withoutAnswer } from "./answer";
import { problemView } from "./problems";
import { runView } from "./run";
import type { Scene } from "./scene";

function overviewIn(scene: Scene): Overview | undefined {
  return scene.walk.shown && withoutAnswer(scene.walk.shown, scene).overview;
}

/** While a program does not parse, the steps of the last that did stay under its error. */
export function isStale({ walk: { shown } }: Scene): boolean {
  return shown !== undefined && shown.traced !== shown.overview;
}

/** Those that there is something to say in. */
export function reports(scene: Scene): Report[] {
  if (scene.subject !== "program" || isStale(scene)) return [];
  if (scene.runner.run) return ["output"];
  return overviewIn(scene)?.problems.length ? ["errors"] : [];
}

export function openReport(scene: Scene): Report | undefined {
  return reports(scene).find((report) => report === scene.panes.report);
}

export function errorCount({ problems, definitions }: Overview): string {
  const count = Math.max(problems.length, definitions.filter(({ failed }) => failed).length);
  return count === 1 ? say("oneError") : say("errors", { count });
}

export function reportTitle(report: Report, scene: Scene): string {
  const overview = overviewIn(scene);
  return report === "errors" && overview ? errorCount(overview) : say("output");
}

export function reportView(report: Report, scene: Scene) {
  const overview = overviewIn(scene);
  const errors = () => overview?.problems.map((problem) => problemView(problem, scene, { quoted: true }));
  return html`<div
    class="report"
    role="group"
    aria-label=${reportTitle(report, scene)}
    tabindex="0"
    data-scrolls
  >
    ${report === "output" ? runView(scene) : guard([overview, scene.pointed, scene.walk.step], errors)}
  </div>`;
}

/** The error of a program that does not parse, over the dimmed views. */
export function unreadable(scene: Scene) {
  if (!isStale(scene) || scene.inline || scene.subject !== "program") return nothing;
  return html`<div class="unreadable">${reportView("errors", scene)}</div>`;
}
