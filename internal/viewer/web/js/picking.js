// Finds what is under the pointer.
import { Raycaster, Vector2 } from "three";

/** @import {Primitive} from "./city/piece.js" */

const steadyPixels = 4;

/**
 * Calls back for a click that was not the end of a drag.
 * @param {HTMLElement} canvas
 * @param {(event: MouseEvent) => void} onClick
 */
export function onSteadyClick(canvas, onClick) {
  let travelled = 0;
  const last = new Vector2();
  canvas.addEventListener("pointerdown", ({ clientX, clientY }) => {
    travelled = 0;
    last.set(clientX, clientY);
  });
  canvas.addEventListener("pointermove", ({ clientX, clientY }) => {
    travelled = Math.max(travelled, last.distanceTo(new Vector2(clientX, clientY)));
  });
  canvas.addEventListener("click", (event) => travelled <= steadyPixels && onClick(event));
}

/**
 * Returns the nearest point of one city under the pointer, with its tile and its feature, if it has one.
 * @param {MouseEvent} pointer
 * @param {import("three").PerspectiveCamera} camera
 * @param {import("./city/tiles.js").Tiles} tiles
 * @param {number} side
 */
export function pick({ clientX, clientY }, camera, tiles, side) {
  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * clientX) / innerWidth - 1, 1 - (2 * clientY) / innerHeight), camera);
  let nearest;
  for (const { piece, slot } of tiles.shown(side)) {
    if (tiles.hidden.has(piece.name)) continue;
    const [hit] = caster.intersectObjects(piece.primitives);
    if (!hit?.face) continue;
    caster.far = hit.distance;
    const { features } = /** @type {Primitive} */ (hit.object);
    nearest = { point: hit.point, distance: hit.distance, tile: slot.tile, id: piece.ids[features[hit.face.a]] };
  }
  return nearest;
}
