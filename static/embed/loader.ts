// elements.js: defines the elements on a page of any origin, whatever headers Typewalk's server sends.

import { isSupported, warnBefore } from "../browsers/support";
import { say } from "../words";
import { loadElements } from "./elements";

function tell(text?: string): void {
  const paint = () => {
    for (const element of document.querySelectorAll(":is(type-walk, type-exercise):not(:defined)"))
      warnBefore(element, text);
  };
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", paint);
  else paint();
}

// Each of Share's snippets has this script, and a page may have many.
const page = window as { typewalkIsLoading?: true };
if (!page.typewalkIsLoading) {
  page.typewalkIsLoading = true;
  if (isSupported()) loadElements().catch(() => tell(say("partMissing")));
  else tell();
}
