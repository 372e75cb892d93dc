// The Rules pages are whole without this, which adds the fonts and the reader's preferences.

import { render } from "lit/html.js";
import { addFonts } from "../element/fonts";
import { optionsMenu } from "../playground/menus";
import { restorePreferences } from "../playground/preferences";

addFonts();
restorePreferences();
const bar = document.querySelector<HTMLElement>(".toolbar");
if (bar) render(optionsMenu(), bar);
