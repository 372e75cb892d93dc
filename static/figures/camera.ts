// Zooms and pans a figure. Panning is the browser's own scrolling, so touch and scrollbars work too.

import type { Area } from "../generated/Area";
import type { Figure } from "../generated/Figure";
import type { FigureNode } from "../generated/FigureNode";
import { reveal } from "../views/reveal";
import { LAID_OUT_FOR } from "./form";

/** Left alone, a figure is as large as fits, within what can be read. */
const READABLE = { least: 0.72, most: 1.3 };
/** It may be smaller if that shows all of it, and smaller still if nothing is happening in it. */
const LEAST_WHOLE = { busy: 0.62, atRest: 0.42 };
const ZOOM = { least: 0.04, most: 3, notch: 1.25 };
/** A press that moves further than this, in pixels, is a drag and no click. */
const SLOP = 4;

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);

export class Camera {
  #zoom: number | "readable" | "whole" = "readable";
  #scale = 1;
  #view?: { box: HTMLElement; figure: Figure };
  #followed?: Area;
  #height = 0;
  #form = "";

  /** After each painting: scales the figure, and brings a node into sight if it is newly wanted. */
  aim(box: HTMLElement, figure: Figure, node: FigureNode | undefined): void {
    const [isNewBox, wanted] = [box !== this.#view?.box || box.className !== this.#form, node?.area];
    if (box !== this.#view?.box) this.#zoom = "readable";
    this.#form = box.className;
    this.#view = { box, figure };
    this.#rescale();
    const hasResized = box.offsetHeight !== this.#height;
    this.#height = box.offsetHeight;
    if (wanted && (isNewBox || hasResized || wanted !== this.#followed)) {
      const line = box.querySelector(`:scope > #node-${node?.key}`);
      if (line) reveal(line, box);
      else this.#reveal(box, wanted);
    }
    this.#followed = wanted;
  }

  /** Shows the whole figure, or if it is shown, goes back to a size that can be read. */
  fit(): void {
    this.#zoom = this.#zoom === "whole" ? "readable" : "whole";
    this.#rescale();
    if (this.#view && this.#followed) this.#reveal(this.#view.box, this.#followed);
  }

  /** Zooms about a point of the screen, or the middle of the figure's box. */
  zoom(notches: number, about?: { x: number; y: number }): void {
    const box = this.#view?.box;
    const stage = box?.firstElementChild;
    if (!box || !stage) return;
    const frame = box.getBoundingClientRect();
    const { x, y } = about ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const [before, old] = [stage.getBoundingClientRect(), this.#scale];
    this.#zoom = clamp(old * ZOOM.notch ** notches, ZOOM.least, ZOOM.most);
    this.#rescale();
    const [after, ratio] = [stage.getBoundingClientRect(), this.#scale / old];
    box.scrollBy(after.x + (x - before.x) * ratio - x, after.y + (y - before.y) * ratio - y);
  }

  /** A pinch on a touchpad arrives as a wheel with Control. */
  readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(clamp(-event.deltaY / 30, -1, 1), event);
    },
  };

  readonly drag = (press: PointerEvent) => {
    const box = this.#view?.box;
    if (!box || press.pointerType !== "mouse" || press.button !== 0) return;
    if (press.target === box && (press.offsetX >= box.clientWidth || press.offsetY >= box.clientHeight))
      return;
    const [left, top, ended] = [box.scrollLeft, box.scrollTop, new AbortController()];
    const move = ({ x, y }: PointerEvent) => {
      if (Math.hypot(x - press.x, y - press.y) > SLOP) box.setPointerCapture(press.pointerId);
      if (box.hasPointerCapture(press.pointerId)) box.scrollTo(left + press.x - x, top + press.y - y);
    };
    addEventListener("pointermove", move, { signal: ended.signal });
    for (const end of ["pointerup", "pointercancel"])
      addEventListener(end, () => ended.abort(), { signal: ended.signal });
  };

  #rescale(): void {
    if (!this.#view) return;
    const { box, figure } = this.#view;
    const text = parseFloat(getComputedStyle(box).fontSize) / LAID_OUT_FOR;
    const fitting = Math.min((box.offsetWidth - 1) / figure.width, (box.offsetHeight - 1) / figure.height);
    const isAtRest = figure.nodes.every(({ mark }) => mark === "plain");
    const legible = parseFloat(getComputedStyle(box).getPropertyValue("--least-text")) / LAID_OUT_FOR;
    const isNearlyReadable = fitting >= Math.min(LEAST_WHOLE[isAtRest ? "atRest" : "busy"] * text, legible);
    const least = this.#zoom === "whole" || isNearlyReadable ? 0 : READABLE.least * text;
    this.#scale = typeof this.#zoom === "number" ? this.#zoom : clamp(fitting, least, READABLE.most * text);
    box.style.setProperty("--scale", String(this.#scale));
  }

  #reveal(box: HTMLElement, { x, y, width, height }: Area): void {
    const along = (start: number, size: number, scrolled: number, room: number) => {
      const [from, length] = [start * this.#scale, size * this.#scale];
      const margin = Math.min(room / 8, (room - length) / 2);
      const isInSight = from >= scrolled + margin && from + length <= scrolled + room - margin;
      return isInSight ? scrolled : from - Math.max((room - length) / 2, 0);
    };
    box.scrollTo(
      along(x, width, box.scrollLeft, box.clientWidth),
      along(y, height, box.scrollTop, box.clientHeight),
    );
  }
}
