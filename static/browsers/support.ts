// Whether this browser is one of those in ./oldest.ts, or later. It runs where the rest of the page may not
// even parse, so it uses nothing newer than ES2015, and has its one sentence here.

const TOO_OLD =
  "Typewalk needs a newer browser: Safari 16.4, Chrome 111, Firefox 121, or a later one. " +
  "In this browser, parts of the page will be missing.";

/** The last of what the page needs to have come to Safari, Chrome and Firefox, in that order. */
export function isSupported(): boolean {
  return (
    "CompressionStream" in window &&
    "toWellFormed" in String.prototype &&
    CSS.supports("selector(:has(a))") &&
    "WebAssembly" in window
  );
}

export function warnBefore(element: Element, text = TOO_OLD): void {
  const warning = document.createElement("p");
  warning.setAttribute("role", "alert");
  warning.textContent = text;
  // No style sheet can be relied on.
  warning.style.cssText =
    "margin: 0; padding: 12px; background: #fcece9; color: #7a1510; font: 16px sans-serif";
  element.insertAdjacentElement("beforebegin", warning);
}
