import { html } from "lit";

const paths = {
  first: "M4 3v10M12 3.5 7 8l5 4.5",
  previousPhase: "M8 3.5 3 8l5 4.5M13 3.5 8 8l5 4.5",
  back: "M10.5 3.5 5.5 8l5 4.5",
  forward: "m5.5 3.5 5 4.5-5 4.5",
  over: "M2.5 10a5.5 5.5 0 0 1 10.5-1.5M13.5 5v4h-4M8 11.8v.4",
  nextPhase: "m3 3.5 5 4.5-5 4.5m5-9L13 8l-5 4.5",
  last: "M12 3v10M4 3.5 9 8l-5 4.5",
  play: "M5 3v10l8-5z",
  pause: "M5.5 3.5v9m5-9v9",
  current: "M2.5 8h10M9 4.5 12.5 8 9 11.5",
  new: "M8 3.5v9M3.5 8h9",
  changed: "M3 9c1.5-4 3.5-3 5-1s3.5 3 5-1",
  done: "m3.5 8.5 3 3 6-7",
  zoomIn: "M8 3v10M3 8h10",
  zoomOut: "M3 8h10",
  fill: "M9.5 2.5h4v4m0-4L9 7M6.5 13.5h-4v-4m0 4L7 9",
  unfill: "M13 7H9V3m0 4 4.5-4.5M3 9h4v4m0-4-4.5 4.5",
  failed: "m4 4 8 8m0-8-8 8",
};

export function icon(name: keyof typeof paths) {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${paths[name]} /></svg>`;
}
