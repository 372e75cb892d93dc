// The files that the elements fetch, beside the engine. Each address is a literal `new URL`, which a bundler follows.

/** A page that carries these files within itself replaces their addresses before it loads an element. */
export const files = {
  text: new URL("./fonts/text.woff2", import.meta.url).href,
  textItalic: new URL("./fonts/text-italic.woff2", import.meta.url).href,
  textBold: new URL("./fonts/text-bold.woff2", import.meta.url).href,
  symbols: new URL("./fonts/symbols.woff2", import.meta.url).href,
  code: new URL("./fonts/code.woff2", import.meta.url).href,
};
