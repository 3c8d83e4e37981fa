// The cameras that turn about, or hang over, a point on the ground.
import { MathUtils, MOUSE, Ray, TOUCH, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { calm } from "../dom.js";
import { redraw } from "../frames.js";
import { push } from "./keys.js";

/** @import {Relief} from "../city/relief.js" */

const leastAltitude = 3; // metres
const up = new Vector3(0, 1, 0);

export class Orbit {
  #controls;
  #camera;
  #reliefOf;

  /**
   * Takes over a camera where it stands.
   * @param {import("three").PerspectiveCamera} camera
   * @param {HTMLElement} canvas
   * @param {() => Relief} reliefOf
   * @param {boolean} fromAbove
   */
  constructor(camera, canvas, reliefOf, fromAbove) {
    this.#camera = camera;
    this.#reliefOf = reliefOf;
    const [position, target] = [camera.position.clone(), this.#groundAhead()];
    const controls = (this.#controls = new OrbitControls(camera, canvas)); // which turns the camera to the origin
    camera.position.copy(position);
    Object.assign(controls, { target, enableDamping: !calm, zoomToCursor: true, screenSpacePanning: false });
    Object.assign(controls, { rotateSpeed: 0.5, zoomSpeed: 1.6, minDistance: 8, maxDistance: 100_000, maxPolarAngle: 1.56 });
    if (fromAbove) {
      Object.assign(controls, { enableRotate: false, maxPolarAngle: 0, minAzimuthAngle: 0, maxAzimuthAngle: 0, minDistance: 150, maxDistance: 300_000 });
      controls.mouseButtons.LEFT = MOUSE.PAN;
      controls.touches.ONE = TOUCH.PAN;
    }
    controls.update();
    controls.addEventListener("change", redraw);
    // Panning over hills leaves the pivot in the air or underground.
    controls.addEventListener("start", () => controls.target.copy(this.#groundAhead()));
  }

  #groundAhead() {
    const ray = new Ray(this.#camera.position, this.#camera.getWorldDirection(new Vector3()));
    const relief = this.#reliefOf();
    return ray.at(Math.max(8, relief.distanceAlong(ray, 200 + 25 * relief.altitude(ray.origin))), new Vector3());
  }

  /** @param {number} seconds */
  update(seconds) {
    const [controls, { position, fov }] = [this.#controls, this.#camera];
    const span = controls.getDistance() * Math.tan(MathUtils.degToRad(fov / 2));
    const step = push().setY(0).applyAxisAngle(up, controls.getAzimuthalAngle()).multiplyScalar(1.5 * span * seconds);
    position.add(step);
    controls.target.add(step);
    if (step.lengthSq() > 0) redraw();
    controls.dampingFactor = Math.max(0.07, 1 - Math.exp(-10 * seconds)); // so that a slow machine stops as soon
    controls.update();
    position.y = Math.max(position.y, this.#reliefOf().at(position) + leastAltitude);
    this.#camera.lookAt(controls.target);
  }

  stop() {
    this.#controls.dispose();
  }
}
