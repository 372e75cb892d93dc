// The stepper's question about its next step.

import { html, nothing } from "lit";
import type { Guess } from "../generated/Guess";
import { say } from "../words";
import { rich } from "./rich";
import type { Scene } from "./scene";

export function quizButton({ quiz, player, panes }: Scene) {
  const toggle = () => {
    player.pause();
    panes.show(undefined);
    quiz.toggle();
  };
  return html`<button class="quiz-switch" title=${say("quizHint")} aria-pressed=${quiz.isOn} @click=${toggle}>
    ${say("quiz")}
  </button>`;
}

export function question({ quiz }: Scene) {
  if (!quiz.isOn || quiz.question === undefined) return nothing;
  // The second half of a double click would answer the next question.
  const choose = (guess: Guess) => (event: MouseEvent) => {
    if (event.detail <= 1) quiz.guess(guess);
  };
  const button = (guess: Guess) =>
    html`<button class=${quiz.refused.includes(guess) ? "refused" : ""} @click=${choose(guess)}>
      ${rich(guess.label)}
    </button>`;
  return html`
    <div class="quiz">
      <p class="asking">
        <strong>${quiz.question ? rich(quiz.question.text) : say("quizEnd")}</strong>
        ${quiz.score.asked > 0 ? html`<span class="tally">${say("quizScore", quiz.score)}</span>` : nothing}
      </p>
      <div class="guesses">${quiz.question?.guesses.map(button)}</div>
      <p class="objection" role="status">${rich(quiz.refused.at(-1)?.objection ?? [])}</p>
    </div>
  `;
}
