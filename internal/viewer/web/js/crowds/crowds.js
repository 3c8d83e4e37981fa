// The city's crowds and traffic. cityc plans them when they are first asked for, so they come after the city.
import { Frustum, Group, MathUtils, Matrix4, Sphere } from "three";
import { redraw } from "../frames.js";
import { fetchJSON } from "../server.js";
import { Figures } from "./figures.js";
import { Playback } from "./playback.js";

/** @typedef {{file: import("./playback.js").CrowdFile, figures: ConstructorParameters<typeof Figures>[0][]}} MovingCrowd */

const personHeight = 1.7; // metres
const leastPixels = 0.8;
const shadowReach = 12; // metres from out of view that an agent's shadow may come

export class Crowds {
  group = new Group();
  waiting = false;
  /** Seconds that the longest crowd lasts; 0 when there is none. */
  duration = 0;
  /** Whether every crowd loops. */
  loops = true;

  #key = "";
  /** @type {{playback: Playback, size: number, looks: Figures[]}[]} */
  #crowds = [];

  /**
   * Replaces the crowds with those of a key, or with none. The earlier ones move on until then.
   * @param {string} key
   */
  async load(key) {
    if (key === this.#key) return;
    [this.#key, this.waiting] = [key, true];
    /** @type {MovingCrowd[]} */
    const loaded = (key && (await fetchJSON(key))) || [];
    if (key !== this.#key) return;
    for (const figures of this.#crowds.flatMap((crowd) => crowd.looks)) figures.free();
    this.#crowds = loaded.map(({ file, figures }) => ({
      playback: new Playback(file),
      size: file.length ?? personHeight,
      looks: figures.map((look) => new Figures(look)),
    }));
    for (const { looks } of this.#crowds) this.group.add(...looks);
    this.duration = Math.max(0, ...this.#crowds.map((crowd) => crowd.playback.duration));
    this.loops = this.#crowds.every((crowd) => crowd.playback.loop);
    this.waiting = false;
    redraw();
  }

  /**
   * Places the agents that a camera can make out.
   * @param {number} seconds
   * @param {import("three").PerspectiveCamera} camera
   */
  place(seconds, camera) {
    const view = new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse);
    const frustum = new Frustum().setFromProjectionMatrix(view, camera.coordinateSystem, camera.reversedDepth);
    const pixelsPerMetre = innerHeight / (2 * Math.tan(MathUtils.degToRad(camera.fov / 2))); // at one metre
    const around = new Sphere(undefined, shadowReach);
    for (const { playback, size, looks } of this.#crowds) {
      const reach = (size * pixelsPerMetre) / leastPixels;
      for (const figures of looks) figures.empty();
      playback.at(
        seconds,
        (east, north, up) => around.center.set(east, up, -north).distanceTo(camera.position) < reach && frustum.intersectsSphere(around),
        (pose) => looks[pose.agent % looks.length].place(pose),
      );
    }
  }
}
