// What the server says of a build; scene.go and its neighbours have the same types.
// Its positions are metres east, north and up. In three.js they are (east, up, -north).
import { Vector3 } from "three";

/**
 * @typedef {[number, number]} XY
 * @typedef {{X: number, Y: number, Z: number}} XYZ
 * @typedef {{keys: string[], triangles: number}} Meshes
 * @typedef {{x: number, y: number, full: Meshes, coarse: Meshes, buildings: string, visibility: string}} Tile
 * @typedef {{corner: XY, cell: number, columns: number, heights: string}} ReliefGrid
 * @typedef {{closed: boolean, paths: XY[][]}} Outline
 *
 * @typedef {object} Viewpoint
 * @property {string} name Empty for the overview.
 * @property {boolean} first
 * @property {{Position: XYZ, Target: XYZ, FOV: number}} camera
 * @property {{Heading: number, Elevation: number}} sun
 *
 * @typedef {object} City
 * @property {[XY, XY]} extent
 * @property {number} tileSize
 * @property {ReliefGrid} relief
 * @property {string} zones
 * @property {Viewpoint[]} viewpoints
 * @property {number} haze
 * @property {Meshes} surroundings
 * @property {Tile[]} tiles
 * @property {string} crowds
 *
 * @typedef {"added" | "removed" | "changed"} ChangeKind
 * @typedef {{layer: string, id: string, kind: ChangeKind, district?: string, how?: string[], outlines: Outline[]}} Change
 * @typedef {{labels: [string, string], spec: {path: string, before: string, after: string}[], changes: Change[]}} Review
 * @typedef {{name: string, cities: City[], review: Review | null}} Scene
 *
 * @typedef {object} Diagnostic
 * @property {string} code
 * @property {string} message
 * @property {string} [hint]
 * @property {string} [path]
 * @property {string} [feature]
 * @property {number} [count]
 * @property {string} [file]
 * @property {number} [line]
 * @property {number} [column]
 *
 * @typedef {object} Status
 * @property {boolean} building
 * @property {number} done
 * @property {number} total
 * @property {string} scene
 * @property {Diagnostic[] | null} faults
 * @property {Diagnostic[] | null} warnings
 */

/** @param {XYZ} position */
export const fromPlan = ({ X, Y, Z }) => new Vector3(X, Z, -Y);
