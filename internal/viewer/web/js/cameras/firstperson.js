// The cameras that are steered from within: flying and walking.
import { MathUtils, Vector3 } from "three";
import { calm } from "../dom.js";
import { redraw } from "../frames.js";
import { push } from "./keys.js";

/**
 * @import {Footing} from "../city/footing.js"
 * @import {Relief} from "../city/relief.js"
 * @import {PerspectiveCamera} from "three"
 */

export const eyeHeight = 1.7; // metres, as are the next three
const highestStep = 0.8;
const elbowRoom = 0.45;
const longestStride = 0.3;
const walkingSpeed = 3; // metres a second
const up = new Vector3(0, 1, 0);

/** Turns a camera as the pointer drags, and eases its speed. */
class Steering {
  velocity = new Vector3();
  /** Metres ahead that the wheel has asked for, at a speed of 1. */
  rolled = 0;
  #listening = new AbortController();

  /** @param {PerspectiveCamera} camera @param {HTMLElement} canvas */
  constructor(camera, canvas) {
    this.camera = camera;
    const { signal } = this.#listening;
    let [lastX, lastY] = [0, 0];
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      [lastX, lastY] = [event.clientX, event.clientY];
    }, { signal });
    canvas.addEventListener("pointermove", ({ clientX, clientY, buttons, isPrimary }) => {
      if (!buttons || !isPrimary) return;
      const perPixel = MathUtils.degToRad(camera.fov) / canvas.clientHeight;
      camera.rotation.y += (clientX - lastX) * perPixel;
      camera.rotation.x = MathUtils.clamp(camera.rotation.x + (clientY - lastY) * perPixel, -1.55, 1.55);
      [lastX, lastY] = [clientX, clientY];
      redraw();
    }, { signal });
    canvas.addEventListener("wheel", (event) => {
      this.rolled -= MathUtils.clamp(event.deltaY / 400, -0.25, 0.25);
      redraw();
    }, { signal, passive: true });
  }

  /**
   * Returns the step of one frame, in the camera's frame, at a speed of 1.
   * @param {number} seconds
   */
  step(seconds) {
    const [wanted, share] = [push(), calm ? 1 : 1 - Math.exp(-9 * seconds)];
    const ahead = Math.abs(this.rolled) < 0.005 ? this.rolled : this.rolled * share;
    this.rolled -= ahead;
    if (this.velocity.lerp(wanted, share).lengthSq() < 1e-4 && wanted.lengthSq() === 0) this.velocity.set(0, 0, 0);
    else redraw();
    if (this.rolled !== 0) redraw();
    return this.velocity.clone().multiplyScalar(seconds).add(new Vector3(0, 0, -ahead));
  }

  stop() {
    this.#listening.abort();
  }
}

export class Flight extends Steering {
  #reliefOf;

  /** @param {PerspectiveCamera} camera @param {HTMLElement} canvas @param {() => Relief} reliefOf */
  constructor(camera, canvas, reliefOf) {
    super(camera, canvas);
    this.#reliefOf = reliefOf;
  }

  /** @param {number} seconds */
  update(seconds) {
    const [{ position, rotation }, relief] = [this.camera, this.#reliefOf()];
    const step = this.step(seconds).multiplyScalar(15 + 0.7 * relief.altitude(position)); // faster when high
    if (step.lengthSq() === 0) return;
    position.y += step.y;
    position.add(step.setY(0).applyEuler(rotation));
    position.y = Math.max(position.y, relief.at(position) + eyeHeight);
  }
}

export class Walk extends Steering {
  #footingOf;

  /** @param {PerspectiveCamera} camera @param {HTMLElement} canvas @param {() => Footing} footingOf */
  constructor(camera, canvas, footingOf) {
    super(camera, canvas);
    this.#footingOf = footingOf;
  }

  /** @param {number} seconds */
  update(seconds) {
    const [{ position, rotation }, footing] = [this.camera, this.#footingOf()];
    const step = this.step(seconds).setY(0).applyAxisAngle(up, rotation.y).multiplyScalar(walkingSpeed);
    const strides = Math.ceil(step.length() / longestStride);
    const waist = position.clone().setY(position.y - eyeHeight + highestStep);
    for (let i = 0; i < strides; i++) stride(waist, step.clone().divideScalar(strides), footing);

    const floor = footing.floorUnder(waist);
    position.set(waist.x, position.y, waist.z);
    if (!floor) return;
    const rise = floor.elevation + eyeHeight - position.y;
    const eased = !calm && Math.abs(rise) > 0.005 && Math.abs(rise) < highestStep / 2; // so that a kerb is no jolt
    position.y += eased ? rise * (1 - Math.exp(-18 * seconds)) : rise;
    if (eased) redraw();
  }
}

/**
 * Moves a walker's waist by a short step, or slides it along what is in the way.
 * @param {Vector3} waist
 * @param {Vector3} step
 * @param {Footing} footing
 */
function stride(waist, step, footing) {
  // A walker can be put on water, by a camera of the spec or by a rebuild, and must get off it.
  if (!footing.floorUnder(waist)) return void waist.add(step);
  for (const turn of [0, 0.45, -0.45, 0.9, -0.9, 1.3, -1.3]) {
    const direction = step.clone().normalize().applyAxisAngle(up, turn);
    const length = step.length() * Math.cos(turn);
    const next = waist.clone().addScaledVector(direction, length);
    // Rays to either side keep the shoulders off a wall that is met at a slant.
    const fits = [0, 0.7, -0.7].every((side) => {
      const reach = elbowRoom + length * Math.cos(side);
      return footing.clearance(waist, direction.clone().applyAxisAngle(up, side), reach) === reach;
    });
    const floor = fits ? footing.floorUnder(next) : undefined;
    if (floor && floor.elevation <= waist.y) return void waist.copy(next).setY(floor.elevation + highestStep);
  }
}
