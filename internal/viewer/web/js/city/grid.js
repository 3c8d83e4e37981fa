// Finds the triangles near a short ray, without testing a whole tile.
import { MathUtils, Vector3 } from "three";

/** @import {Primitive} from "./piece.js" */

const across = 64; // cells on a side

/** @type {WeakMap<Primitive, number[][]>} */
const grids = new WeakMap();
const corners = [new Vector3(), new Vector3(), new Vector3()];
const hit = new Vector3();

/**
 * Visits the cells that the bounds of some points reach.
 * @param {Primitive} primitive
 * @param {Vector3[]} points
 * @param {(cell: number) => void} visit
 */
function eachCell({ bounds }, points, visit) {
  /** @param {"x" | "z"} axis */
  const span = (axis) => {
    const scale = across / (bounds.max[axis] - bounds.min[axis] + 1);
    const cells = points.map((point) => MathUtils.clamp(Math.floor((point[axis] - bounds.min[axis]) * scale), 0, across - 1));
    return [Math.min(...cells), Math.max(...cells)];
  };
  const [[west, east], [north, south]] = [span("x"), span("z")];
  for (let row = north; row <= south; row++) for (let column = west; column <= east; column++) visit(row * across + column);
}

/**
 * @param {Primitive} primitive
 * @param {number} first The triangle's place among the indices.
 */
function readCorners({ positions, indices }, first) {
  corners.forEach((corner, i) => corner.fromArray(positions, 3 * indices[first + i]));
  return corners;
}

/** @param {Primitive} primitive */
function gridOf(primitive) {
  const grid = grids.get(primitive) ?? [];
  if (!grids.has(primitive)) {
    for (let first = 0; first < primitive.indices.length; first += 3) {
      eachCell(primitive, readCorners(primitive, first), (cell) => (grid[cell] ??= []).push(first));
    }
    grids.set(primitive, grid);
  }
  return grid;
}

/**
 * Returns the metres to the nearest triangle that faces a ray, or Infinity when none is within reach.
 * @param {Primitive} primitive
 * @param {import("three").Ray} ray In the primitive's own frame.
 * @param {number} reach
 */
export function distanceTo(primitive, ray, reach) {
  const grid = gridOf(primitive);
  let nearest = Infinity;
  eachCell(primitive, [ray.origin, ray.at(reach, new Vector3())], (cell) => {
    for (const first of grid[cell] ?? []) {
      const [a, b, c] = readCorners(primitive, first);
      if (ray.intersectTriangle(a, b, c, true, hit)) nearest = Math.min(nearest, hit.distanceTo(ray.origin));
    }
  });
  return nearest <= reach ? nearest : Infinity;
}
