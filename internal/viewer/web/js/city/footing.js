// What a walker stands on and bumps into, found on the meshes themselves.
import { Box3, Ray, Vector3 } from "three";
import { distanceTo } from "./grid.js";

/** @import {Piece} from "./piece.js" */

const down = new Vector3(0, -1, 0);
const sky = 10_000; // an elevation above all ground
const solidLayers = ["buildings", "models", "assets"];

export class Footing {
  #pieces;

  /** @param {Piece[]} pieces */
  constructor(pieces) {
    this.#pieces = pieces;
  }

  /**
   * @param {Vector3} origin
   * @param {Vector3} direction
   * @param {number} reach
   * @param {string[]} layers
   */
  #cast(origin, direction, reach, layers) {
    const path = new Box3().setFromPoints([origin, origin.clone().addScaledVector(direction, reach)]);
    let nearest = { distance: Infinity, material: "" };
    for (const piece of this.#pieces) {
      if (!layers.includes(piece.name) || !piece.bounds.intersectsBox(path)) continue;
      const ray = new Ray(origin.clone().sub(piece.position), direction);
      for (const primitive of piece.primitives) {
        const distance = distanceTo(primitive, ray, reach);
        if (distance < nearest.distance) nearest = { distance, material: primitive.name };
      }
    }
    return nearest;
  }

  /**
   * Returns the ground or deck below a point or, failing that, above it. Water and the world beyond the map have none.
   * @param {Vector3} point
   */
  floorUnder(point) {
    for (const from of [point.y, sky]) {
      const { distance, material } = this.#cast(point.clone().setY(from), down, 2 * sky, ["ground"]);
      if (material) return material === "water" ? undefined : { elevation: from - distance, material };
    }
    return undefined;
  }

  /**
   * Returns the metres to the next wall, up to some reach.
   * @param {Vector3} origin
   * @param {Vector3} direction
   * @param {number} reach
   */
  clearance(origin, direction, reach) {
    return Math.min(reach, this.#cast(origin, direction, reach, solidLayers).distance);
  }

  /**
   * Returns a place to stand near a point: on a street if one is close, and else on any open ground.
   * @param {Vector3} near
   */
  standingPlace(near) {
    const [steps, goldenAngle] = [1500, 2.39996];
    for (const { reach, material } of [{ reach: 150, material: "road" }, { reach: 5000 }]) {
      for (let step = 0; step < steps; step++) {
        const above = new Vector3().setFromCylindricalCoords(reach * (step / steps) ** 2, goldenAngle * step, 0).add(near).setY(sky);
        const floor = this.floorUnder(above);
        if (floor && floor.material === (material ?? floor.material) && this.clearance(above, down, 2 * sky) === 2 * sky) {
          return above.setY(floor.elevation);
        }
      }
    }
    return undefined;
  }
}
