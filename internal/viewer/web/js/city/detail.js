// Chooses how finely each tile is drawn: the nearest in full, as far as a budget of triangles allows.
import { Box3, Frustum, MathUtils, Matrix4, Vector3 } from "three";

/** @import {Slot} from "./tiles.js" */

const budgets = { full: 5e6, coarse: 12e6 }; // triangles, for each city
const coarseBeyond = 4; // metres to a pixel
const behindFactor = 2; // how much farther a tile counts when it is out of view
const keptFactor = 0.85; // and one that is already in full, so that none flips to and fro

/**
 * Sets each slot's distance and wanted level. The two sides of a comparison get the same levels.
 * @param {Slot[]} slots
 * @param {import("three").PerspectiveCamera} camera
 * @param {import("./relief.js").Relief} relief
 */
export function chooseDetail(slots, camera, relief) {
  camera.updateMatrixWorld();
  const frustum = new Frustum().setFromProjectionMatrix(new Matrix4().multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse));
  const [box, centre] = [new Box3(), new Vector3()];
  for (const slot of slots) {
    box.copy(slot.area).translate(centre.set(0, relief.at(slot.area.getCenter(centre)), 0));
    slot.distance = box.distanceToPoint(camera.position) * (frustum.intersectsBox(box) ? 1 : behindFactor);
    if (slot.level === "full") slot.distance *= keptFactor;
  }
  slots.sort((a, b) => a.distance - b.distance);

  const sides = 1 + slots.reduce((most, slot) => Math.max(most, slot.side), 0);
  /** @param {"full" | "coarse"} level */
  const reachOf = (level) => {
    let left = budgets[level] * sides;
    return slots.find((slot) => (left -= slot.tile[level].triangles) < 0)?.distance ?? Infinity;
  };
  const metresPerPixel = (2 * Math.tan(MathUtils.degToRad(camera.fov / 2))) / innerHeight; // at one metre
  const [full, coarse] = [Math.min(reachOf("full"), coarseBeyond / metresPerPixel), reachOf("coarse")];
  for (const slot of slots) slot.level = slot.distance <= full ? "full" : slot.distance <= coarse ? "coarse" : undefined;
}
