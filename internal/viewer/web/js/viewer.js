// The city on the canvas, and the panels around it.
import { MathUtils } from "three";
import { readAddress, writeAddress } from "./cameras/pose.js";
import { Rig } from "./cameras/rig.js";
import { Culling } from "./city/culling.js";
import { Footing } from "./city/footing.js";
import { Tiles } from "./city/tiles.js";
import { Crowds } from "./crowds/crowds.js";
import { byID, input, say } from "./dom.js";
import { redraw, willRedraw } from "./frames.js";
import { Inspector } from "./panels/inspector.js";
import { ReviewPanel } from "./panels/review.js";
import { Timeline } from "./panels/timeline.js";
import { Toolbar } from "./panels/toolbar.js";
import { Zones } from "./panels/zones.js";
import { onSteadyClick, pick } from "./picking.js";
import { daylight } from "./render/daylight.js";
import { Painter } from "./render/painter.js";

/** @import {City, Scene} from "./scene.js" */

/** The meshes that each switch hides. */
const layers = { buildings: ["buildings"], models: ["models", "assets"], props: ["props"], ground: ["ground"], surroundings: ["surroundings"] };
const addressMilliseconds = 400; // Safari refuses more than a hundred changes in half a minute

export class Viewer {
  /** @type {City[]} */
  #cities = [];
  #canvas = /** @type {HTMLCanvasElement} */ (byID("view"));
  #painter = new Painter(this.#canvas);
  #tiles = new Tiles();
  #crowds = new Crowds();
  #culling = new Culling();
  #zones = new Zones();
  #timeline = new Timeline();
  #rig = new Rig(this.#canvas, () => new Footing(this.#tiles.shown(this.#lastSide).map(({ piece }) => piece)));
  #toolbar = new Toolbar(this.#rig);
  #inspector = new Inspector(() => this.#mark());
  #review = new ReviewPanel(this.#rig, () => this.#mark());
  #address = { pose: "", written: 0 };

  constructor() {
    this.#painter.world.add(this.#tiles.group, this.#crowds.group).traverse((each) => (each.matrixAutoUpdate = each === this.#painter.sun));
    byID("settings").addEventListener("change", redraw);
    addEventListener("resize", redraw);
    this.#canvas.addEventListener("webglcontextrestored", redraw);
    addEventListener("hashchange", () => {
      const pose = readAddress();
      if (pose) this.#rig.go(pose);
    });
    onSteadyClick(this.#canvas, (event) => this.#click(event));
  }

  get #lastSide() {
    return this.#cities.length - 1;
  }

  /**
   * Shows a new build, from where the camera stands.
   * @param {Scene} scene
   * @param {import("./city/relief.js").Relief} relief
   */
  show({ cities, review }, relief) {
    [this.#cities, this.#rig.relief] = [cities, relief];
    this.#tiles.setCities(cities);
    this.#inspector.refresh(cities);
    if (review) this.#review.show(review, cities.length === 2);
    redraw();
    if (cities.length === 0) return;
    const first = this.#toolbar.setViewpoints(cities[this.#lastSide].viewpoints);
    byID("crowds-switch").hidden = !cities[this.#lastSide].crowds;
    if (this.#rig.isPlaced) return;
    const pose = readAddress();
    if (pose) return this.#rig.go(pose);
    this.#rig.goTo(first);
    this.#rig.update(0);
    this.#review.flyTo();
  }

  #mark() {
    this.#tiles.mark((id) => (id === this.#inspector.picked?.id ? "picked" : this.#review.marks.get(id)));
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const side = event.clientX < this.#review.split * innerWidth ? 0 : this.#lastSide;
    const hit = pick(event, this.#rig.camera, this.#tiles, side);
    if (event.detail < 2 && hit?.id) this.#inspector.open(hit.id, side, hit.tile);
    else this.#inspector.close();
    if (event.detail < 2 || !hit) return;
    if (this.#rig.mode === "walk") this.#rig.walkAt(hit.point);
    else this.#rig.frame(hit.point, Math.max(30, 0.8 * hit.distance * Math.tan(MathUtils.degToRad(this.#rig.camera.fov / 2))));
  }

  /**
   * Moves everything on by some seconds, and draws it. Returns what is still being waited for, or "".
   * @param {number} seconds
   */
  frame(seconds) {
    const city = this.#cities.at(-1);
    if (!city) return "";
    const [rig, tiles, painter] = [this.#rig, this.#tiles, this.#painter];
    tiles.hidden = new Set(Object.entries(layers).flatMap(([id, names]) => (input(id).checked ? [] : names)));
    painter.haze = city.haze;
    painter.sun.castShadow = input("shadows").checked;
    rig.update(seconds);
    tiles.follow(rig.goal, rig.relief);
    painter.prepare(rig.camera, rig.relief.altitude(rig.camera.position), tiles.top);
    const { missing } = tiles;
    // The sets are those of one build, with all its buildings standing.
    const setsHold = this.#cities.length === 1 && tiles.isCurrent && input("buildings").checked && input("models").checked;
    const culls = setsHold && rig.mode === "walk" && !rig.isGliding && input("sets").checked;
    this.#culling.update(tiles.shown(this.#lastSide), culls ? rig.camera.position : undefined);
    this.#zones.show(city.zones);
    if (missing === 0) this.#crowds.load(input("crowds").checked ? city.crowds : "");
    this.#moveCrowds(seconds);
    this.#paint();
    this.#report();
    if (missing > 0) return `Loading ${missing} ${missing === 1 ? "mesh" : "meshes"}`;
    if (this.#crowds.waiting) return "Planning crowds";
    if (this.#culling.waiting) return "Finding visible sets";
    return this.#zones.waiting || this.#inspector.waiting ? "Loading" : "";
  }

  /** @param {number} seconds */
  #moveCrowds(seconds) {
    const [crowds, timeline] = [this.#crowds, this.#timeline];
    timeline.advance(seconds, crowds.duration, crowds.loops);
    daylight.clock.value = timeline.seconds;
    crowds.place(timeline.seconds, this.#rig.camera);
    if (timeline.playing && crowds.duration > 0) redraw();
  }

  #paint() {
    const edges = this.#cities.length === 2 ? [0, this.#review.split, 1] : [0, 1];
    this.#cities.forEach((_, side) => {
      this.#tiles.reveal(side);
      this.#crowds.group.visible = side === this.#lastSide;
      if (edges[side] < edges[side + 1]) this.#painter.draw(this.#rig.camera, edges[side], edges[side + 1]);
    });
  }

  #report() {
    const { camera, pose } = this.#rig;
    const { share } = this.#culling;
    this.#toolbar.update();
    this.#review.follow(camera);
    say("triangles", `${this.#painter.triangles.toLocaleString("en")} triangles`);
    say("seen", share === undefined ? "" : `${(100 * share).toFixed(1)}% of near buildings`);
    const text = JSON.stringify(pose);
    if (text !== this.#address.pose && (!willRedraw() || performance.now() > this.#address.written + addressMilliseconds)) {
      this.#address = { pose: text, written: performance.now() };
      writeAddress(pose);
    }
  }
}
