// The comparison of two cities: the slider between them, and the list of changes.
import { Vector2, Vector3 } from "three";
import { byID, element, input, say } from "../dom.js";
import { redraw } from "../frames.js";
import { boundsOf, changeOverlay } from "../render/overlay.js";
import { fading, markColors } from "../render/surface.js";
import { swatch } from "./zones.js";

/** @import {Change, ChangeKind, Review} from "../scene.js" */

const rowsAtOnce = 200;
const mostPins = 150;
const pinsBeyond = 450; // metres; nearer, a change shows by itself
/** Layers so wide that filling a change would hide all others. */
const backdrops = ["land", "water", "zones", "districts", "blocks"];

export class ReviewPanel {
  /** The buildings that differ. @type {Map<string, ChangeKind>} */
  marks = new Map();
  #rig;
  #onMarks;
  /** @type {Change[]} */
  #changes = [];
  /** @type {{pin: HTMLElement, point: Vector3}[]} */
  #pins = [];

  /**
   * @param {import("../cameras/rig.js").Rig} rig
   * @param {() => void} onMarks Called when the marks have changed.
   */
  constructor(rig, onMarks) {
    this.#rig = rig;
    this.#onMarks = onMarks;
    input("highlight").addEventListener("change", () => this.#highlight());
    input("split").addEventListener("input", redraw);
    byID("more").addEventListener("click", () => this.#listMore());
  }

  /** The share of the picture's width that shows the earlier city. */
  get split() {
    return input("split").valueAsNumber;
  }

  /**
   * @param {Review} review
   * @param {boolean} bothDrawn
   */
  show({ labels, spec, changes }, bothDrawn) {
    this.#changes = changes;
    byID("review").hidden = false;
    byID("divider").hidden = !bothDrawn;
    say("before", `A: ${labels[0]}`);
    say("after", `B: ${labels[1]}`);
    const kinds = /** @type {const} */ (["added", "removed", "changed"]);
    const counts = kinds.map((kind) => {
      const count = changes.filter((change) => change.kind === kind).length;
      return element("li", "", swatch(markColors[kind]), `${count.toLocaleString("en")} ${kind}`);
    });
    byID("counts").replaceChildren(...(changes.length > 0 ? counts : ["The cities are the same."]));
    const fields = spec.slice(0, rowsAtOnce).map(({ path, before, after }) => element("li", "", `${path}: ${before || "unset"} → ${after || "unset"}`));
    byID("fields").replaceChildren(...fields);
    byID("changes").replaceChildren();
    this.#listMore();
    this.#highlight();
  }

  #listMore() {
    const list = byID("changes");
    const listed = list.childElementCount;
    list.append(...this.#changes.slice(listed, listed + rowsAtOnce).map((change) => this.#row(change)));
    const left = this.#changes.length - list.childElementCount;
    say("more", left > 0 ? `${left.toLocaleString("en")} more` : "");
  }

  /** @param {Change} change */
  #row(change) {
    const details = [change.layer, change.district, ...(change.how ?? [])].filter(Boolean).join(" · ");
    const row = element("button", "change", swatch(markColors[change.kind]), element("code", "", change.id), element("span", "muted", details));
    row.title = change.kind;
    row.disabled = change.outlines.length === 0;
    row.addEventListener("click", () => this.flyTo([change]));
    return row;
  }

  /** @param {Change[]} changes */
  #placeOf(changes) {
    const bounds = boundsOf(changes.flatMap((change) => change.outlines));
    const centre = bounds.getCenter(new Vector2());
    const point = new Vector3(centre.x, 0, -centre.y);
    return { point: point.setY(this.#rig.relief.at(point)), span: bounds.getSize(new Vector2()).length() };
  }

  /** Frames some changes, by default all but the widest. It returns false when they have no place. */
  flyTo(changes = this.#changes.filter((change) => !backdrops.includes(change.layer))) {
    if (!changes.some((change) => change.outlines.length > 0)) return false;
    const { point, span } = this.#placeOf(changes);
    this.#rig.frame(point, 110 + 0.8 * span);
    return true;
  }

  #highlight() {
    const changes = input("highlight").checked ? this.#changes.filter((change) => change.outlines.length > 0) : [];
    const buildings = changes.filter((change) => change.layer === "buildings");
    this.marks = new Map(buildings.map(({ id, kind }) => [id, kind]));
    fading.value = changes.length > 0 ? 0.6 : 0;
    // What comes first in the list matters most, and is painted last.
    changeOverlay.paint(changes.toReversed().flatMap(({ layer, kind, id, outlines }) =>
      outlines.map((outline) => ({ outline, color: markColors[kind], filled: ["buildings", "places"].includes(layer) && !id.startsWith("tile ") }))));
    this.#pins = (changes.length <= mostPins ? changes : []).map((change) => {
      const pin = element("button", "pin", swatch(markColors[change.kind]));
      Object.assign(pin, { title: `${change.id} ${change.kind}`, tabIndex: -1, onclick: () => this.flyTo([change]) });
      return { pin, point: this.#placeOf([change]).point };
    });
    byID("pins").replaceChildren(...this.#pins.map(({ pin }) => pin));
    this.#onMarks();
  }

  /** @param {import("three").PerspectiveCamera} camera */
  follow(camera) {
    byID("divider").style.setProperty("--split", `${100 * this.split}%`);
    for (const { pin, point } of this.#pins) {
      const seen = point.clone().applyMatrix4(camera.matrixWorldInverse);
      pin.hidden = -seen.z < pinsBeyond;
      seen.applyMatrix4(camera.projectionMatrix);
      pin.style.translate = `${((1 + seen.x) * innerWidth) / 2}px ${((1 - seen.y) * innerHeight) / 2}px`;
    }
  }
}
