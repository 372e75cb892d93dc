/** An element's text as a program: without the blank lines around it, or the indentation of the HTML. */
export function programIn(element: Element): string {
  const lines = textOf(element)
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const margin = lines.reduce((least, line) => {
    const indent = line.search(/\S/);
    return indent < 0 ? least : Math.min(least, indent);
  }, Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}

/**
 * A template's text is not shown even if the element is never defined. HTML leaves the text of a script
 * alone, so `<` and `&` are safe in one. With `escaped`, so is `</script`.
 */
function textOf(element: Element): string {
  const template = element.querySelector<HTMLTemplateElement>(":scope > template");
  if (template) return template.content.textContent;
  const script = element.querySelector(':scope > script[type="text/plain"]');
  if (!script) return element.textContent;
  if (!element.hasAttribute("escaped")) return script.textContent;
  return script.textContent.replaceAll("&lt;", "<").replaceAll("&amp;", "&");
}
