// Draws the world on the canvas, under the sun and the sky.
import { MathUtils, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import { SunLight } from "three/addons/lights/SunLight.js";
import { daylight } from "./daylight.js";
import { Occlusion } from "./occlusion.js";
import { skyMesh } from "./sky.js";

/** @import {PerspectiveCamera} from "three" */

const mostPixels = 4e6;
const horizon = 400_000; // metres

export class Painter {
  world = new Scene();
  sun = new SunLight();
  /** The triangles of the last picture, without those of its shadows. */
  triangles = 0;
  /** How thick the air is: 0 is clear, and 1 usual. */
  haze = 1;

  #renderer;
  #occlusion = new Occlusion();
  #size = new Vector2();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#renderer = new WebGLRenderer({ canvas, depth: false, reversedDepthBuffer: true, powerPreference: "high-performance" });
    this.#renderer.shadowMap.enabled = this.sun.castShadow = true;
    // Counting starts again after the shadows, which are drawn first.
    const { info, shadowMap } = this.#renderer;
    const drawShadows = shadowMap.render.bind(shadowMap);
    shadowMap.render = (...what) => {
      drawShadows(...what);
      info.reset();
    };
    this.world.add(this.sun, skyMesh());
  }

  /**
   * Fits the depth range, the haze and the shadows to what a camera sees.
   * @param {PerspectiveCamera} camera
   * @param {number} altitude Metres above the ground.
   * @param {number} top The elevation of the highest thing in the city.
   */
  prepare(camera, altitude, top) {
    this.#resize();
    camera.near = Math.max(0.25, 0.02 * altitude, 0.7 * (camera.position.y - top));
    camera.far = horizon;
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();

    const pitch = Math.asin(-camera.getWorldDirection(new Vector3()).y);
    const halfView = MathUtils.degToRad(camera.fov / 2);
    // The haze thins as the camera climbs, so that a city of any size shows through it.
    daylight.hazePerMetre.value = this.haze / (6000 + (9 + 40 * MathUtils.smoothstep(pitch, 0.8, 1.5)) * altitude);
    this.sun.position.copy(daylight.toSun.value);
    this.sun.shadow.camera.far = 300 + (1.15 * altitude) / Math.sin(Math.max(pitch - halfView, 0.17));
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#renderer.domElement;
    const ratio = Math.min(devicePixelRatio, Math.sqrt(mostPixels / (width * height)));
    const size = new Vector2(width, height).multiplyScalar(ratio).floor().max(new Vector2(1, 1));
    if (size.equals(this.#size)) return;
    this.#size = size;
    this.#renderer.setSize(size.x, size.y, false);
    this.#occlusion.resize(size);
    this.sun.shadow.mapSize.setScalar(MathUtils.clamp(Math.ceil((1.6 * size.x) / 512) * 512, 512, 3072));
  }

  /**
   * Draws the world between two shares of the canvas's width.
   * @param {PerspectiveCamera} camera
   */
  draw(camera, from = 0, to = 1) {
    const [left, right] = [from, to].map((share) => Math.round(share * this.#size.x));
    this.#renderer.setScissor(left, 0, right - left, this.#size.y);
    this.#renderer.setScissorTest(true);
    this.#renderer.setRenderTarget(this.#occlusion.picture);
    this.#renderer.render(this.world, camera);
    this.triangles = this.#renderer.info.render.triangles;
    this.#occlusion.present(this.#renderer, camera);
  }
}
