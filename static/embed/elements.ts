// For a classic script of the site, which runs where modules may not.

const script = document.currentScript;
const site = script instanceof HTMLScriptElement ? script.src : location.href;

/** A page from file://, or in a sandbox, has no origin: to it even its own site is a foreign one. */
export const lacksOrigin = self.origin === "null" || location.protocol === "file:";

/** Defines the elements. Without CORS, a page of another origin or of none takes the script that carries everything. */
export async function loadElements(): Promise<void> {
  try {
    await load({ type: "module", src: new URL("typewalk.js", site).href });
  } catch {
    await load({ src: new URL("typewalk-standalone.js", site).href });
  }
}

function load(attributes: Partial<HTMLScriptElement>): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), attributes, { onload, onerror }));
  });
}
