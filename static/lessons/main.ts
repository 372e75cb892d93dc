// What a script adds to a lesson's text. It is no module, so that it runs from file:// too.

import { render } from "lit/html.js";
import { showProgress } from "../exercise/progress-panel";
import { optionsMenu } from "../playground/menus";
import { restorePreferences } from "../playground/preferences";
import { offerHandIn } from "./hand-in";
import { connectLanguages } from "./languages";
import { connectStepLinks } from "./step-links";

/** The keyboard can scroll only what it can reach. */
const overflow = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

restorePreferences();
const bar = document.querySelector<HTMLElement>(".toolbar");
if (bar) render(optionsMenu(), bar);
for (const wide of document.querySelectorAll(".wide")) overflow.observe(wide);
connectStepLinks();
// After the links have noted the lesson's own programs.
connectLanguages();
showProgress(document);
offerHandIn();
const here = document.querySelector<HTMLElement>(".beside [aria-current]");
here?.closest(".beside")?.scrollTo({ top: here.offsetTop - innerHeight / 3 });
