// Colours the city by zone, with a legend.
import { byID, element, input } from "../dom.js";
import { redraw } from "../frames.js";
import { zoneOverlay } from "../render/overlay.js";
import { fetchJSON } from "../server.js";

/** Paul Tol's "muted" scheme, which colour-blind readers can tell apart. */
const colors = ["#cc6677", "#ddcc77", "#88ccee", "#44aa99", "#aa4499", "#332288", "#999933", "#882255", "#117733"];

export class Zones {
  waiting = false;
  #key = "";

  /** @param {string} key */
  async show(key) {
    const wanted = input("zones").checked ? key : "";
    if (wanted === this.#key) return;
    [this.#key, this.waiting] = [wanted, true];
    /** @type {Record<string, import("../scene.js").Outline[]>} */
    const byName = (await (wanted && fetchJSON(wanted))) || {};
    if (wanted !== this.#key) return;
    const zones = Object.entries(byName).map(([name, outlines], i) => ({ name, outlines, color: colors[i % colors.length] }));
    zoneOverlay.paint(zones.flatMap(({ outlines, color }) => outlines.map((outline) => ({ outline, color, filled: true }))));
    byID("legend").replaceChildren(...zones.map(({ name, color }) => element("li", "", swatch(color), name)));
    if (wanted && zones.length === 0) byID("legend").append(element("li", "muted", "This city has none"));
    this.waiting = false;
    redraw();
  }
}

/** @param {string} color */
export function swatch(color) {
  const made = element("span", "swatch");
  made.style.background = color;
  return made;
}
