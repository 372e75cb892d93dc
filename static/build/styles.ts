// Bundles the style sheets, and lowers them to what the oldest supported browsers read.

import { writeFileSync } from "node:fs";
import lightDark from "@csstools/postcss-light-dark-function";
import { buildSync, transformSync } from "esbuild";
import postcss, { list, type Plugin } from "postcss";
import { OLDEST } from "../browsers/oldest";

const site = process.argv[2] ?? "dist";

/** The scripts carry those of static/generated as text. */
const SHEETS = {
  "static/generated": ["element", "exercise", "hand-in", "share"],
  [site]: ["playground", "pages", "lesson", "embed"],
};

const target = Object.entries(OLDEST).map(([name, version]) => name.replace("safari_", "") + version);

const PARTS = {
  line: /^(none|underline|overline|line-through)$/,
  style: /^(solid|double|dotted|dashed|wavy)$/,
  thickness: /^([\d.]|calc\(|from-font$)/,
  color: /^/,
};

/** Before 26.2, Safari drops a `text-decoration` that gives more than the line. A `var()` is taken for the colour. */
const decorationLonghands: Plugin = {
  postcssPlugin: "decoration-longhands",
  Declaration: {
    "text-decoration": (shorthand) => {
      const words = list.space(shorthand.value);
      if (words.length === 1) return;
      const partOf = (word: string) => Object.entries(PARTS).find(([, pattern]) => pattern.test(word))?.[0];
      for (const part of Object.keys(PARTS)) {
        const value = words.filter((word) => partOf(word) === part).join(" ") || "initial";
        shorthand.cloneBefore({ prop: `text-decoration-${part}`, value });
      }
      shorthand.remove();
    },
  },
};

for (const [folder, names] of Object.entries(SHEETS))
  for (const name of names) {
    const entryPoints = [`static/styles/${name}.css`];
    const { outputFiles } = buildSync({
      entryPoints,
      bundle: true,
      external: ["fonts/*"],
      target,
      write: false,
    });
    const bundled = outputFiles.map(({ text }) => text).join("");
    const { css } = await postcss(lightDark(), decorationLonghands).process(bundled, { from: undefined });
    writeFileSync(`${folder}/${name}.css`, transformSync(css, { loader: "css", minify: true, target }).code);
  }
