// frame.js: lets a whole page of steppers and exercises, such as a lesson, work in an iframe or from file://.

import type { Exercise } from "../links/showing";
import { carryActivity } from "./activity";
import { lacksOrigin, loadElements } from "./elements";
import { reportHeight } from "./height";
import { reportScores } from "./scores";

reportHeight();
const activity = carryActivity();
// If that fails too, the page keeps the text that it has for readers without scripts.
if (lacksOrigin) loadElements().catch(() => undefined);
void customElements
  .whenDefined("type-exercise")
  .then(() => reportScores([...document.querySelectorAll<Exercise>("type-exercise")], { activity }));
