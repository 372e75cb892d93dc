// The views of a step. To add one, write its module and list it in `mainViews` and `viewNames`.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { repeat } from "lit/directives/repeat.js";
import type { Report } from "../element/panes";
import { figureView } from "../figures/view";
import type { FigureKind } from "../generated/FigureKind";
import type { Frame } from "../generated/Frame";
import { say } from "../words";
import { divider } from "./divider";
import { icon } from "./icons";
import { pageTools } from "./page-tools";
import { type ListName, panel } from "./panel";
import { reports, reportTitle, reportView } from "./reports";
import type { Scene } from "./scene";
import { symbolKey } from "./symbols";

interface View {
  id: string;
  report?: Report;
  title(frame: Frame): string;
  paint(frame: Frame, scene: Scene): TemplateResult;
  /** Asks the engine for what `paint` will need, since printing cannot wait. */
  prepare?(scene: Scene): void;
}

function list(name: ListName): View {
  return {
    id: name,
    title: (frame) => frame[name].title,
    paint: (frame, scene) => panel(name, frame, scene),
  };
}

function figure(kind: FigureKind): View {
  return {
    id: kind,
    title: () => say(kind),
    paint: (_, scene) => figureView(kind, scene),
    prepare: ({ figures }) => [figures.finished(kind), figures.figure(kind)],
  };
}

function report(name: Report, scene: Scene): View {
  return {
    id: name,
    report: name,
    title: () => reportTitle(name, scene),
    paint: () => reportView(name, scene),
  };
}

const mainViews: [View, ...View[]] = [list("work"), figure("derivation"), figure("graph"), figure("syntax")];

/** Always in sight where there is room; otherwise they are tabs too. */
const sideViews = [list("environment"), list("substitution")];

export function views(scene: Scene, frame: Frame) {
  const main = scene.subject === "program" ? mainViews : [mainViews[0]];
  const all = scene.narrow ? [...main, ...sideViews] : main;
  const tabs = scene.views?.flatMap((id) => all.filter((view) => view.id === id)) ?? all;
  const reported = scene.inline ? [] : reports(scene).map((name) => report(name, scene));
  const opened = reported.find(({ id }) => id === scene.panes.report);
  const selected = opened ?? tabs.find((view) => view.id === scene.tab) ?? tabs[0] ?? mainViews[0];
  if (!scene.seen) {
    selected.prepare?.(scene);
    return nothing;
  }
  const choose = (view: View, { detail }: MouseEvent) => {
    if (view.report) scene.panes.show(view.report);
    else scene.selectTab(view.id);
    // Only a reader who came by the keyboard wants the arrows to move among the tabs.
    if (detail > 0) scene.takeKeys();
  };
  const tab = (view: View) => html`
    <button
      role="tab"
      id="tab-${view.id}"
      aria-controls="view"
      aria-selected=${view === selected}
      tabindex=${view === selected ? 0 : -1}
      @click=${(event: MouseEvent) => choose(view, event)}
    >
      ${view.title(frame)}
    </button>
  `;
  const side = (view: View) => html`
    <div class="side ${scene.panes.needsRoom(view.id) ? "used" : "unused"}">
      <p class="caption">${view.title(frame)}</p>
      ${view.paint(frame, scene)}
    </div>
  `;
  const hasSides = !scene.narrow && !opened && scene.walk.steps > 0;
  return html`
    <div class="tabbar">
      <div class="tabs" role="tablist" aria-label=${say("views")} @keydown=${moveAmongTabs}>
        ${repeat([...reported, ...tabs], ({ id }) => id, tab)}
      </div>
      ${pageTools(scene)} ${fillButton(scene)}
    </div>
    <div class="view" id="view" role="tabpanel" aria-labelledby="tab-${selected.id}">
      ${keyed(selected.id, selected.paint(frame, scene))} ${symbolKey(scene, selected.id)}
    </div>
    ${
      hasSides
        ? html`${divider("lists", scene)}
            <div class="sides">${sideViews.map(side)}</div>`
        : nothing
    }
  `;
}

function fillButton({ panes }: Scene) {
  const action = panes.isFilled ? "unfill" : "fill";
  return html`<button
    class="fill"
    title=${say(action)}
    aria-label=${say(action)}
    @click=${() => panes.fill(!panes.isFilled)}
  >
    ${icon(action)}
  </button>`;
}

function moveAmongTabs(event: KeyboardEvent): void {
  const tabs = [...(event.currentTarget as Element).querySelectorAll("button")];
  const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!direction || tabs.length < 2) return;
  event.preventDefault();
  const next = tabs.at((tabs.findIndex((tab) => tab === event.target) + direction) % tabs.length);
  next?.focus();
  next?.click();
}
