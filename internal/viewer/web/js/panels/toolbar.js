// The buttons of the cameras, the spec's viewpoints, and the sliders of the sun.
import { isTaken } from "../cameras/keys.js";
import { byID, input, say } from "../dom.js";
import { redraw } from "../frames.js";
import { placeSun } from "../render/daylight.js";

/** @import {Mode} from "../cameras/pose.js" */

/** @type {Record<Mode, string>} */
const hints = {
  orbit: "Drag to turn · right-drag to pan · scroll to zoom · double-click to close in",
  fly: "Drag to look · W A S D to fly · E and Q for up and down · Shift to hurry",
  top: "Drag to pan · scroll to zoom · click a building",
  walk: "Drag to look · W A S D to walk · Shift to run · double-click to go there",
};
const modes = /** @type {Mode[]} */ (Object.keys(hints));

function moveSun() {
  placeSun(input("sun-heading").valueAsNumber, input("sun-elevation").valueAsNumber);
  redraw();
}

/** @param {import("../scene.js").Viewpoint} viewpoint */
function takeSun({ sun }) {
  input("sun-heading").valueAsNumber = (sun.Heading + 360) % 360;
  input("sun-elevation").valueAsNumber = sun.Elevation;
  moveSun();
}

export class Toolbar {
  #rig;
  /** @type {import("../scene.js").Viewpoint[]} */
  #viewpoints = [];
  #sun = "";

  /** @param {import("../cameras/rig.js").Rig} rig */
  constructor(rig) {
    this.#rig = rig;
    modes.forEach((mode, i) => {
      const choose = () => rig.isPlaced && rig.switchTo(mode);
      byID(mode).addEventListener("click", choose);
      addEventListener("keydown", (event) => event.code === `Digit${i + 1}` && !isTaken(event) && choose());
    });
    for (const id of ["sun-heading", "sun-elevation"]) input(id).addEventListener("input", moveSun);
    moveSun();
    const list = input("viewpoints");
    list.addEventListener("change", () => {
      const viewpoint = this.#viewpoints[Number(list.value)];
      rig.goTo(viewpoint);
      takeSun(viewpoint);
      list.value = "";
      list.blur();
    });
  }

  /**
   * Lists a build's viewpoints, and returns the first. The sun moves only when the spec has moved it.
   * @param {import("../scene.js").Viewpoint[]} viewpoints
   */
  setViewpoints(viewpoints) {
    this.#viewpoints = viewpoints;
    const prompt = Object.assign(new Option("Go to…", "", true, true), { hidden: true });
    byID("viewpoints").replaceChildren(prompt, ...viewpoints.map(({ name }, i) => new Option(name || "Overview", String(i))));
    const first = viewpoints.find((viewpoint) => viewpoint.first) ?? viewpoints[0];
    if (JSON.stringify(first.sun) !== this.#sun) takeSun(first);
    this.#sun = JSON.stringify(first.sun);
    return first;
  }

  update() {
    for (const mode of modes) byID(mode).ariaPressed = String(mode === this.#rig.mode);
    say("hint", hints[this.#rig.mode]);
    byID("sets-switch").hidden = this.#rig.mode !== "walk";
  }
}
