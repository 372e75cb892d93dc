// On a projector nobody can scroll, so text is set smaller until all of it shows.

const NOTCH = 0.94;

const fitted = new WeakMap<Element, unknown[]>();

/** It goes down to `--least-text`. If that is not enough, `--needed` tells the styles how high the box must be. */
export function fitText(box: HTMLElement | null, ...causes: unknown[]): void {
  const root = box?.getRootNode();
  if (!box || !(root instanceof ShadowRoot)) return;
  if (!root.host.hasAttribute("data-projector")) {
    if (fitted.delete(box)) unfit(box);
    return;
  }
  const state = [...causes, box.offsetWidth, box.offsetHeight];
  if (fitted.get(box)?.every((part, index) => part === state[index])) return;
  fitted.set(box, state);
  unfit(box);
  const style = getComputedStyle(box);
  const least = parseFloat(style.getPropertyValue("--least-text"));
  for (let size = parseFloat(style.fontSize); size > least && box.scrollHeight > box.clientHeight;) {
    size = Math.max(size * NOTCH, least);
    box.style.fontSize = `${size}px`;
  }
  if (box.scrollHeight > box.clientHeight) box.style.setProperty("--needed", `${box.scrollHeight + 1}px`);
}

function unfit({ style }: HTMLElement): void {
  for (const property of ["font-size", "--needed"]) style.removeProperty(property);
}
