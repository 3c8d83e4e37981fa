// The four cameras, and the glide from one pose to the next.
import { MathUtils, PerspectiveCamera, Ray, Vector3 } from "three";
import { Relief } from "../city/relief.js";
import { calm } from "../dom.js";
import { redraw } from "../frames.js";
import { fromPlan } from "../scene.js";
import { eyeHeight, Flight, Walk } from "./firstperson.js";
import { Orbit } from "./orbit.js";
import { aimAlong, directionOf, facing, lenses, rotationOf } from "./pose.js";

/**
 * @import {Footing} from "../city/footing.js"
 * @import {Mode, Pose} from "./pose.js"
 */

const glideSeconds = 1.1;
const leastSpan = 140; // metres in view, on leaving the street

export class Rig {
  /** What is drawn. During a glide it trails the goal. */
  camera = new PerspectiveCamera();
  /** What the user steers. */
  goal = new PerspectiveCamera(50, 1, 1, 1e6);
  /** @type {Mode} */
  mode = "orbit";
  relief = new Relief();

  #canvas;
  #footingOf;
  /** @type {Orbit | Flight | Walk | undefined} */
  #control;
  #start = new PerspectiveCamera();
  #glided = 1;

  /** @param {HTMLElement} canvas @param {() => Footing} footingOf */
  constructor(canvas, footingOf) {
    this.#canvas = canvas;
    this.#footingOf = footingOf;
    this.goal.rotation.order = "YXZ";
  }

  get isPlaced() {
    return this.#control !== undefined;
  }

  get isGliding() {
    return this.#glided < 1;
  }

  /** @returns {Pose} */
  get pose() {
    const { position, fov } = this.goal;
    const aim = aimAlong(this.goal.getWorldDirection(new Vector3()));
    return { mode: this.mode, position, fov, ...aim, ...(this.mode === "top" && { heading: 0 }) };
  }

  /** @param {Pose} pose */
  go(pose) {
    const { goal } = this;
    this.#start.copy(this.camera);
    this.#glided = calm || !this.isPlaced ? 1 : 0;
    this.#control?.stop();
    [this.mode, goal.fov] = [pose.mode, pose.fov];
    goal.position.copy(pose.position);
    goal.rotation.copy(rotationOf(pose));
    const reliefOf = () => this.relief;
    if (pose.mode === "walk") this.#control = new Walk(goal, this.#canvas, this.#footingOf);
    else if (pose.mode === "fly") this.#control = new Flight(goal, this.#canvas, reliefOf);
    else this.#control = new Orbit(goal, this.#canvas, reliefOf, pose.mode === "top");
    redraw();
  }

  /**
   * Looks as one of the spec's cameras does.
   * @param {import("../scene.js").Viewpoint} viewpoint
   */
  goTo({ camera }) {
    const position = fromPlan(camera.Position);
    const aim = aimAlong(fromPlan(camera.Target).sub(position));
    const onFoot = Math.abs(position.y - this.relief.at(position) - eyeHeight) < 0.5;
    this.go({ mode: onFoot ? "walk" : aim.pitch > 5 ? "orbit" : "fly", position, ...aim, fov: camera.FOV });
  }

  /**
   * Brings a point to the middle, from the air.
   * @param {Vector3} point
   * @param {number} span Metres to have in view around it.
   * @param {Mode} mode
   */
  frame(point, span, mode = this.mode === "walk" ? "orbit" : this.mode) {
    const { heading, pitch } = this.pose;
    this.go(facing(mode, point, span, { heading, pitch: pitch < 15 || pitch > 80 ? 35 : pitch }));
  }

  /**
   * Changes camera, and keeps looking at the same place.
   * @param {Mode} mode
   */
  switchTo(mode) {
    const { pose, relief } = this;
    if (mode === pose.mode) return;
    const ray = new Ray(pose.position, directionOf(pose));
    const distance = relief.distanceAlong(ray, 20 + 6 * relief.altitude(pose.position));
    const point = ray.at(distance, new Vector3());
    point.y = relief.at(point);
    if (mode === "walk") this.walkAt(point);
    else if (mode === "fly" && pose.mode !== "top") this.go({ ...pose, mode, position: pose.position.clone() });
    else this.frame(point, Math.max(leastSpan, 2 * distance * Math.tan(MathUtils.degToRad(pose.fov / 2))), mode);
  }

  /**
   * Stands near a point, and looks along the street.
   * @param {Vector3} near
   */
  walkAt(near) {
    const [footing, farthest] = [this.#footingOf(), 120];
    const position = footing.standingPlace(near) ?? near.clone();
    position.y += eyeHeight;
    let [heading, longest] = [0, -1];
    for (let turn = 0; turn < 72; turn++) {
      const tried = this.pose.heading + 5 * Math.ceil(turn / 2) * (-1) ** turn; // the least turn wins a tie
      const clear = footing.clearance(position, directionOf({ heading: tried, pitch: 0 }), farthest);
      if (clear > longest) [heading, longest] = [tried, clear];
      if (clear === farthest) break;
    }
    this.go({ mode: "walk", position, heading, pitch: -4, fov: lenses.walk });
  }

  /** @param {number} seconds */
  update(seconds) {
    const { camera, goal } = this;
    this.#control?.update(seconds);
    camera.aspect = goal.aspect = this.#canvas.clientWidth / Math.max(1, this.#canvas.clientHeight);
    goal.updateProjectionMatrix();
    this.#glided = Math.min(1, this.#glided + seconds / glideSeconds);
    const [start, share] = [this.#start, MathUtils.smootherstep(this.#glided, 0, 1)];
    camera.position.lerpVectors(start.position, goal.position, share);
    camera.quaternion.slerpQuaternions(start.quaternion, goal.quaternion, share);
    camera.fov = 1 / MathUtils.lerp(1 / start.fov, 1 / goal.fov, share); // so that zoom and distance keep pace
    if (this.isGliding) redraw();
  }
}
