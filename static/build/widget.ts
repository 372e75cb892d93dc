// Writes widget.json: the files that a page needs in order to use the elements.

import { readFileSync, writeFileSync } from "node:fs";
import { engineFiles, fontFiles, reachable, site } from "./outputs";

const ENTRIES = ["typewalk.js", "lesson-blocks.js"];
/** `typewalk lessons build` copies the listed files, and its pages name these too. */
const FOR_LESSONS = [
  "lesson.js",
  "lesson.css",
  "icon.svg",
  "frame.js",
  "scorm.js",
  "old-browser.js",
  "typewalk-standalone.js",
];

const files = [
  ...new Set(ENTRIES.flatMap((entry) => reachable(entry))),
  ...engineFiles(),
  ...fontFiles(),
  "licences.txt",
  ...FOR_LESSONS,
];
const release = /^version = "(.+)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1];
const widget = { version: 1, release, entry: ENTRIES[0], files };
writeFileSync(`${site}/widget.json`, `${JSON.stringify(widget, null, 2)}\n`);
