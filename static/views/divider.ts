// The line between two panes, which is moved by pointer or by key.

import { html } from "lit";
import type { Divider } from "../element/panes";
import { say } from "../words";
import type { Scene } from "./scene";

/** Percentages. */
const [LEAST, MOST, NOTCH] = [15, 85, 3];

export function divider(name: Divider, { panes }: Scene) {
  const isUpright = name === "columns";
  const shareAt = (line: Element, { x, y }: { x: number; y: number }) => {
    const whole = (line.parentElement ?? line).getBoundingClientRect();
    return 100 * (isUpright ? (x - whole.x) / whole.width : (y - whole.y) / whole.height);
  };
  const present = (line: Element) => {
    const { x, y, width, height } = line.getBoundingClientRect();
    return shareAt(line, { x: x + width / 2, y: y + height / 2 });
  };
  const move = (share: number) => panes.move(name, Math.min(Math.max(share, LEAST), MOST));
  const grab = (event: PointerEvent) => {
    event.preventDefault();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };
  const drag = (event: PointerEvent) => {
    const line = event.currentTarget as Element;
    if (line.hasPointerCapture(event.pointerId)) move(shareAt(line, event));
  };
  const press = (event: KeyboardEvent) => {
    const [less, more] = isUpright ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const here = present(event.currentTarget as Element);
    const share = { [less]: here - NOTCH, [more]: here + NOTCH, Home: LEAST, End: MOST }[event.key];
    if (share !== undefined) move(share);
    else if (event.key === "Enter") panes.move(name, undefined);
    else return;
    event.preventDefault();
  };
  // Until it is moved, only the styles know where it is.
  const tell = ({ currentTarget }: Event) =>
    (currentTarget as Element).setAttribute("aria-valuenow", present(currentTarget as Element).toFixed());
  return html`<div
    class="divider ${name}-divider"
    role="separator"
    tabindex="0"
    title=${say("dividerHint")}
    aria-label=${say(`${name}Divider`)}
    aria-orientation=${isUpright ? "vertical" : "horizontal"}
    aria-valuenow=${Math.round(panes.places[name] ?? 50)}
    @focus=${tell}
    @pointerdown=${grab}
    @pointermove=${drag}
    @dblclick=${() => panes.move(name, undefined)}
    @keydown=${press}
  ></div>`;
}
