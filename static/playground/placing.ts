// The header's menus open at their buttons, and More closes as they do.

/** In pixels: between a menu and its button, and the edge of the window. */
const [GAP, EDGE] = [6, 12];

function place(menu: HTMLElement, button: Element): void {
  const { left, bottom } = button.getBoundingClientRect();
  const room = document.documentElement.clientWidth;
  // It is not laid out yet, but its style has its width.
  const width = Math.min(parseFloat(getComputedStyle(menu).width) || 0, room - 2 * EDGE);
  // Under a button that is low in the window, it would have no room.
  const top = Math.max(Math.min(bottom + GAP, innerHeight / 2), EDGE);
  menu.style.inset = `${top}px auto auto ${Math.max(Math.min(left, room - EDGE - width), EDGE)}px`;
  menu.style.maxHeight = `calc(100dvh - ${top + EDGE}px)`;
}

const openMore = () => document.querySelector<HTMLDetailsElement>(".pages details[open]");

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) return;
  const button = target.closest("[popovertarget]");
  const menu = document.getElementById(button?.getAttribute("popovertarget") ?? "");
  if (button && menu) place(menu, button);
  if (!target.closest(".pages summary")) openMore()?.removeAttribute("open");
});

document.addEventListener("keydown", ({ key }) => {
  const more = key === "Escape" ? openMore() : null;
  more?.removeAttribute("open");
  more?.querySelector("summary")?.focus();
});
