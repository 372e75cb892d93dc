// old-browser.js: every page of the site has it.

import { isSupported, warnBefore } from "./support";

const first = document.body.firstElementChild;
if (first && !isSupported()) warnBefore(first);
