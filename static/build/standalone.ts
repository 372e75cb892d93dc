// Writes the two files that fetch nothing: typewalk-standalone.js, a classic script that defines the
// elements, and typewalk.html, the playground.

import { readFileSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { build, type Format, type Plugin } from "esbuild";
import { site } from "./outputs";

const TYPES: Record<string, string> = {
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

const read = (file: string) => readFileSync(`${site}/${file}`, "utf8");

function dataAddress(file: string): string {
  return `data:${TYPES[extname(file)] ?? ""};base64,${readFileSync(`${site}/${file}`, "base64")}`;
}

/** Puts each file where a script takes its address. */
const carried: Plugin = {
  name: "carried",
  setup(bundler) {
    // Nothing is fetched, so a smaller engine to start with would only add to the file.
    bundler.onLoad({ filter: /engines[/\\]first\.ts$/ }, () => ({
      loader: "ts",
      contents: 'export { fullEngine as firstEngine } from "./full";',
    }));
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: "ts",
      contents: readFileSync(path, "utf8").replace(
        /new URL\("\.\/([^"]+)", import\.meta\.url\)\.href/g,
        (_, file: string) => JSON.stringify(dataAddress(file)),
      ),
    }));
  },
};

async function script(format: Format, entries: string[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: entries.map((entry) => `import "./${entry}";`).join(""), resolveDir: "static" },
    bundle: true,
    minify: true,
    write: false,
    format,
    target: "es2022",
    loader: { ".css": "text" },
    plugins: [carried],
    // An address that was not replaced would lead nowhere.
    logOverride: { "empty-import-meta": "error" },
  });
  return outputFiles.map(({ text }) => text).join("");
}

function part(pattern: RegExp): string {
  const found = pattern.exec(read("index.html"))?.[0];
  if (!found) throw new Error(`index.html has nothing like ${String(pattern)}`);
  return found;
}

// Fit for a comment of HTML or of JavaScript.
const licences = `${read("licences.txt")}\nfonts/OFL.txt\n\n${read("fonts/OFL.txt")}`.replace(
  /-{2,}|\*+\//g,
  "",
);

const elements = await script("iife", ["typewalk", "lessons/blocks"]);
writeFileSync(`${site}/typewalk-standalone.js`, `${elements}/*!\n${licences}*/\n`);

// Within a script, HTML reads on past `</script>` once it has met `<!--`.
const playground = (await script("esm", ["playground/main"])).replaceAll("<!--", "\\x3C!--");
writeFileSync(
  `${site}/typewalk.html`,
  `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${part(/<title>.*<\/title>/s)}
<link rel="icon" href="${dataAddress("icon.svg")}">
<style>${read("playground.css")}</style>
${part(/<body>.*<\/main>/s).replace(/<nav.*<\/nav>/s, '<span class="pages"></span>')}
<script>${read("old-browser.js")}</script>
<script type="module">${playground}</script>
<!--
${licences}-->
</html>
`,
);
