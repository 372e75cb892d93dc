// The features that a style sheet or a script uses and an oldest browser lacks, by MDN's compatibility data.

import { createRequire } from "node:module";
import type { BrowserName, CompatData, CompatStatement, Identifier } from "@mdn/browser-compat-data";
import postcss, { type Node } from "postcss";
import typescript from "typescript";
import { OLDEST } from "./oldest";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data") as CompatData;

export interface Lack {
  feature: string;
  browsers: string[];
}

type Entry = Identifier | undefined;

function child(entry: Entry, ...path: string[]): Entry {
  return path.reduce((at, name) => (at && Object.hasOwn(at, name) ? at[name] : undefined), entry);
}

/** `prefixes` are those with which the feature is written as well. */
function lacking(compat: CompatStatement | undefined, prefixes: string[] = []): string[] {
  if (!compat) return [];
  const has = (browser: string, oldest: string) =>
    [compat.support[browser as BrowserName] ?? []].flat().some((support) => {
      const {
        version_added: added,
        version_removed: removed,
        flags,
        prefix,
        alternative_name: alias,
      } = support;
      if (!added || flags || alias || (prefix && !prefixes.includes(prefix))) return false;
      const reached = (version: string) => parseFloat(version.replace("≤", "")) <= parseFloat(oldest);
      return reached(added) && !(removed && reached(removed));
    });
  return Object.entries(OLDEST).flatMap(([browser, oldest]) =>
    has(browser, oldest) ? [] : `${browser} ${oldest}`,
  );
}

class Findings {
  readonly #found = new Map<string, string[]>();

  use(feature: string, entry: Entry, prefixes?: string[]): void {
    const browsers = lacking(entry?.__compat, prefixes);
    if (browsers.length > 0) this.#found.set(feature, browsers);
  }

  get lacks(): Lack[] {
    return [...this.#found].map(([feature, browsers]) => ({ feature, browsers }));
  }
}

/** Every entry under one, by its own name. Of two with one name, the nearer the top. */
function byName(root: Entry): Map<string, Identifier> {
  const [names, queue] = [new Map<string, Identifier>(), [root ?? {}]];
  for (const entry of queue)
    for (const [name, inner] of Object.entries(entry) as [string, Identifier][]) {
      if (name === "__compat") continue;
      if (!names.has(name)) names.set(name, inner);
      queue.push(inner);
    }
  return names;
}

const functions = byName(css.types);

function isGuarded(node: Node | undefined): boolean {
  if (!node) return false;
  return (node instanceof postcss.AtRule && node.name === "supports") || isGuarded(node.parent);
}

export function lackedByStyles(text: string): Lack[] {
  const findings = new Findings();
  postcss.parse(text).walk((node) => {
    if (isGuarded(node)) return;
    if (node.type === "atrule") {
      findings.use(`@${node.name}`, child(css["at-rules"], node.name));
      for (const [, name = ""] of node.params.matchAll(/\(([a-z-]+)/g))
        findings.use(`@${node.name} (${name})`, child(css["at-rules"], node.name, name));
    } else if (node.type === "rule") {
      if (node.parent?.type === "rule") findings.use("nesting", child(css.selectors, "nesting"));
      for (const [written, name = ""] of node.selector.matchAll(/::?([a-z][a-z-]*)/g))
        findings.use(written, child(css.selectors, name));
    } else if (node.type === "decl") {
      const [property, value] = [
        child(css.properties, node.prop),
        node.value.replace(/url\(.*?\)|".*?"/g, ""),
      ];
      const isPrefixed = (prefix: string) =>
        node.parent?.some((each) => each.type === "decl" && each.prop === prefix + node.prop);
      findings.use(node.prop, property, ["-webkit-", "-moz-"].filter(isPrefixed));
      for (const [, name = "", call] of value.matchAll(/(?<![\w-])([a-z][a-z-]*)(\()?/g))
        if (call) findings.use(`${name}()`, functions.get(name));
        else if (lacking(property?.__compat).length === 0)
          findings.use(`${node.prop}: ${name}`, child(property, name));
      // MDN gives this as a note on the prefixed form.
      if (node.prop === "text-decoration" && value.includes(" "))
        findings.use("text-decoration with more than a line", child(property, "includes_color-and-style"));
    }
  });
  return findings.lacks;
}

const owners = Object.entries({ ...api, ...javascript.builtins }) as [string, Identifier][];

/**
 * A built script has no types, so a member counts only by a name that no older interface has too. Our own
 * names are often one word: such a name counts only if it is called, and is the language's.
 */
const members = new Map<string, Identifier>();
const older = new Set<string>();
for (const [ownerName, owner] of owners)
  for (const [name, entry] of Object.entries(owner) as [string, Identifier][]) {
    if (name === "__compat") continue;
    if (lacking(entry.__compat).length === 0) older.add(name);
    else if (ownerName in api && !/[a-z][A-Z]/.test(name)) continue;
    else if (lacking(owner.__compat).length === 0) members.set(name, entry);
  }
for (const name of older) members.delete(name);

export function lackedByScript(text: string): Lack[] {
  const findings = new Findings();
  const globals = new Map(owners);
  const visit = (node: typescript.Node, parent?: typescript.Node): void => {
    if (typescript.isPropertyAccessExpression(node)) {
      const name = node.name.text;
      const owner = typescript.isIdentifier(node.expression) ? node.expression.text : "";
      const entry = globals.get(owner);
      const isCalled = parent && typescript.isCallExpression(parent) && parent.expression === node;
      if (entry) findings.use(`${owner}.${name}`, child(entry, `${name}_static`) ?? child(entry, name));
      else if (isCalled || /[a-z][A-Z]/.test(name)) findings.use(`.${name}`, members.get(name));
      return visit(node.expression, node);
    }
    // Minified names are shorter.
    if (typescript.isIdentifier(node) && node.text.length > 3 && parent && isUse(node, parent))
      findings.use(node.text, globals.get(node.text) ?? child(api.Window, node.text));
    typescript.forEachChild(node, (inner) => visit(inner, node));
  };
  visit(typescript.createSourceFile("script.js", text, typescript.ScriptTarget.Latest));
  return findings.lacks;
}

/** Not the name of a property, a method or a class. */
function isUse(node: typescript.Node, parent: typescript.Node): boolean {
  return "expression" in parent && parent.expression === node && !typescript.isTypeOfExpression(parent);
}
