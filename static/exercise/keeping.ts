// What an exercise says of how its work stands and where it is kept.

import { html, nothing } from "lit";
import { icon } from "../views/icons";
import { link } from "../views/link";
import type { ExerciseContext } from "./context";
import { fileButtons } from "./progress-file";
import { say } from "./words";

export function solvedMark({ attempt: { work, sheet } }: ExerciseContext) {
  // Until the engine has answered, the score may be that of an exercise which has been rewritten.
  if (!sheet || work?.percent !== 100) return nothing;
  const solved = say(sheet.verdict?.outcome === "wrong" ? "solvedEarlier" : "solved");
  const label = work.helped ? say(`${work.helped}Used`, { solved }) : solved;
  return html`<span class="solved">${icon("done")} ${label}</span>`;
}

export function keeping(context: ExerciseContext) {
  const { progress, attempt } = context;
  const isAtRisk = progress && !context.isKeptByPlatform && (progress.isUnsaved || parent !== window);
  const files = () => html`
    <p class="keeping">
      <span class=${progress?.isUnsaved ? "aside" : ""}
        >${say(progress?.isUnsaved ? "notSaved" : "framed")}</span
      >
      ${fileButtons((notice) => context.tell(notice), "link")}
      <span role="status">${context.notice}</span>
    </p>
  `;
  return html`
    ${attempt.isRewritten && attempt.work?.percent !== 100 ? html`<p class="aside">${say("rewritten")}</p>` : nothing}
    ${progress?.hasOthers ? html`<p>${link(say("otherAnswer"), () => context.swap())}</p>` : nothing}
    ${isAtRisk ? files() : nothing}
    ${
      context.handIn && attempt.sheet && !context.isKeptByPlatform
        ? html`<details class="handing">
            <summary>${say("handIn")}</summary>
            ${context.handIn}
          </details>`
        : nothing
    }
  `;
}
