/** An element's text as a program: without the blank lines around it, or the indentation of the HTML. */
export function programIn(element: Element): string {
  const lines = element.textContent
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce((least, line) => {
    const indent = line.search(/\S/);
    return indent < 0 ? least : Math.min(least, indent);
  }, Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}
