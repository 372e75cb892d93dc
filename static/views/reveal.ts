// Keeps what a step is about in sight, moving each list as little as it can, and never the page.

import type { Frame } from "../generated/Frame";

const MARGIN = 28;

const revealed = new WeakMap<Element, Frame | undefined>();

/** In each `data-scrolls` box that has not yet shown this frame, shows the `data-focus` rows. */
export function revealFocus(root: ParentNode, frame: Frame | undefined): void {
  for (const box of root.querySelectorAll("[data-scrolls]")) {
    if (revealed.get(box) === frame) continue;
    revealed.set(box, frame);
    const rows = [...box.querySelectorAll("[data-focus]")];
    // Each overrides the one before where they do not all fit.
    const wanted = [rows.at(-1), rows[0], rows.find((row) => row.matches(".current, .failed"))];
    for (const row of wanted) if (row) reveal(row, box);
    if (box.matches("[data-scrolls=top]")) box.scrollTop = 0;
  }
}

export function reveal(row: Element, box: Element): void {
  const [inner, outer] = [row.getBoundingClientRect(), box.getBoundingClientRect()];
  const margin = Math.max(Math.min(MARGIN, (outer.height - inner.height) / 2), 0);
  const [above, below] = [inner.top - outer.top - margin, inner.bottom - outer.bottom + margin];
  if (above < 0) box.scrollTop += above;
  else if (below > 0) box.scrollTop += Math.min(above, below);
}
