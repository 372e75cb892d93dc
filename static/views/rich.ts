// Prose, code and mathematics from the engine. Its text is only ever set as text.
//
// A step rewrites hundreds of fragments, so their spans are changed in place, with no template each.

import { noChange } from "lit";
import { type ChildPart, Directive, directive } from "lit/directive.js";
import type { Fragment } from "../generated/Fragment";
import type { Variable } from "../generated/Variable";
import type { Scene } from "./scene";

/** As many as there are `.color-N` rules in rich.css. */
const PALETTE = 8;

/** The span of one fragment. */
class Piece {
  readonly span = document.createElement("span");
  #text = "";
  #isMath = false;
  #classes = "";
  #variable: Variable | null = null;
  #scene?: Scene;
  #isListening = false;

  show(fragment: Fragment, scene?: Scene): void {
    const { text, variable } = fragment;
    const classes = classesOf(fragment, scene);
    if (classes !== this.#classes) this.span.className = classes;
    const isMath = fragment.style === "math";
    if (text !== this.#text || isMath !== this.#isMath) write(this.span, text, isMath);
    this.#isMath = isMath;
    if (variable?.id !== this.#variable?.id) {
      if (variable) this.span.setAttribute("data-variable", String(variable.id));
      else this.span.removeAttribute("data-variable");
    }
    if (variable && scene && !this.#isListening) {
      for (const type of ["pointerover", "pointerleave", "click"]) this.span.addEventListener(type, this);
      this.#isListening = true;
    }
    this.#text = text;
    this.#classes = classes;
    this.#variable = variable;
    this.#scene = scene;
  }

  handleEvent(event: Event): void {
    const [variable, scene] = [this.#variable, this.#scene];
    if (event.type === "pointerleave") return scene?.point(undefined);
    if (!variable || !scene) return;
    // The row around it would point at its own source, or go to its own step.
    event.stopPropagation();
    if (event.type === "click") scene.player.go(variable.made_at);
    else scene.point({ variable: variable.id, range: variable.origin });
  }
}

function classesOf({ style, variable, changed }: Fragment, scene?: Scene): string {
  const classes = changed ? `${style} fresh` : style;
  if (!variable) return classes;
  const pointed = scene?.pointed?.variable === variable.id ? " pointed" : "";
  return `${classes} variable color-${variable.color % PALETTE}${pointed}`;
}

/** A browser would break a line between the two characters of "->". */
const ARROW = /(->)/;
/** In a type, it would also part a constructor from its argument, which may be the fragment before. */
const ARROW_OR_CONSTRUCTOR = /(->|(?:^|[\w)])(?: [a-z][\w.]{0,20}){1,3})/i;

/** What must stay on one line has a span of its own. */
function write(span: HTMLElement, text: string, isMath: boolean): void {
  const { firstChild, lastChild } = span;
  const parts = text.split(isMath ? ARROW_OR_CONSTRUCTOR : ARROW);
  if (parts.length > 1)
    span.replaceChildren(...parts.map((part, index) => (index % 2 ? unbroken(part) : part)));
  else if (firstChild instanceof Text && firstChild === lastChild) firstChild.data = text;
  else span.textContent = text;
}

function unbroken(text: string): Node {
  return Object.assign(document.createElement("span"), { className: "unbroken", textContent: text });
}

class Rich extends Directive {
  #pieces?: Piece[];

  render(fragments: Fragment[], scene?: Scene): DocumentFragment {
    const pieces = (this.#pieces ??= []);
    const added = document.createDocumentFragment();
    for (const piece of pieces.splice(fragments.length)) piece.span.remove();
    fragments.forEach((fragment, index) => {
      const piece = (pieces[index] ??= new Piece());
      piece.show(fragment, scene);
      if (!piece.span.parentNode) added.append(piece.span);
    });
    return added;
  }

  override update(part: ChildPart, [fragments, scene]: Parameters<this["render"]>): unknown {
    // Lit clears whatever stood here before the first.
    if (!this.#pieces) return this.render(fragments, scene);
    const added = this.render(fragments, scene);
    if (added.firstChild) part.parentNode.insertBefore(added, part.endNode);
    return noChange;
  }
}

/** With a scene, its variables can be pointed at. */
export const rich = directive(Rich);
