// On a projector nobody can scroll, so text is set smaller until all of it shows.

const NOTCH = 0.94;

const fitted = new WeakMap<Element, unknown[]>();

/** It acts where the styles set `--least-text`, and only if the box or one of the causes has changed. */
export function fitText(box: HTMLElement | null, ...causes: unknown[]): void {
  const root = box?.getRootNode();
  if (!box || !(root instanceof ShadowRoot)) return;
  if (!root.host.hasAttribute("data-projector")) {
    if (fitted.delete(box)) box.style.removeProperty("font-size");
    return;
  }
  const state = [...causes, box.offsetWidth, box.offsetHeight];
  if (fitted.get(box)?.every((part, index) => part === state[index])) return;
  fitted.set(box, state);
  box.style.removeProperty("font-size");
  const style = getComputedStyle(box);
  const least = parseFloat(style.getPropertyValue("--least-text"));
  for (let size = parseFloat(style.fontSize); size > least && box.scrollHeight > box.clientHeight;) {
    size = Math.max(size * NOTCH, least);
    box.style.fontSize = `${size}px`;
  }
}
