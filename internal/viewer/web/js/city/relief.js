// The rough height of the ground, which is known before any tile has loaded.
import { MathUtils, Vector3 } from "three";

export class Relief {
  #grid;
  #heights;

  /**
   * @param {import("../scene.js").ReliefGrid} grid
   * @param {ArrayBuffer} heights
   */
  constructor(grid = { corner: [0, 0], cell: 1, columns: 2, heights: "" }, heights = new ArrayBuffer(16)) {
    this.#grid = grid;
    this.#heights = new Int32Array(heights);
  }

  /**
   * Returns the elevation under a position. Beyond the map it is that of the nearest edge.
   * @param {{x: number, z: number}} position
   */
  at({ x, z }) {
    const { corner, cell, columns } = this.#grid;
    const east = MathUtils.clamp((x - corner[0]) / cell, 0, columns - 1.0001);
    const north = MathUtils.clamp((-z - corner[1]) / cell, 0, this.#heights.length / columns - 1.0001);
    /** @param {number} row */
    const along = (row) => {
      const west = row * columns + Math.floor(east);
      return MathUtils.lerp(this.#heights[west], this.#heights[west + 1], east % 1);
    };
    return MathUtils.lerp(along(Math.floor(north)), along(Math.floor(north) + 1), north % 1) / 1000;
  }

  /** @param {Vector3} position */
  altitude = (position) => Math.max(0, position.y - this.at(position));

  /**
   * Returns the metres along a ray to the ground, up to a limit.
   * @param {import("three").Ray} ray
   * @param {number} limit
   */
  distanceAlong(ray, limit) {
    const point = new Vector3();
    let distance = 1;
    for (let step = 0; step < 200 && distance < limit; step++) {
      const altitude = this.altitude(ray.at(distance, point));
      if (altitude < 0.01) break;
      distance += 0.8 * altitude;
    }
    return Math.min(distance, limit);
  }
}
