// Where a camera stands and looks, and how that is written into the page's address.
import { Euler, MathUtils, Vector3 } from "three";

/**
 * @typedef {keyof typeof lenses} Mode
 * @typedef {object} Pose
 * @property {Mode} mode
 * @property {Vector3} position
 * @property {number} heading Degrees clockwise from north.
 * @property {number} pitch Degrees below the horizon.
 * @property {number} fov Degrees from the picture's top to its bottom.
 */

/** Each camera's field of view. The narrow one makes the view from above nearly a plan. */
export const lenses = { orbit: 42, fly: 55, top: 10, walk: 62 };

const { degToRad, radToDeg } = MathUtils;

/** @param {{heading: number, pitch: number}} aim */
export const rotationOf = ({ heading, pitch }) => new Euler(degToRad(-pitch), degToRad(-heading), 0, "YXZ");

/** @param {{heading: number, pitch: number}} aim */
export const directionOf = (aim) => new Vector3(0, 0, -1).applyEuler(rotationOf(aim));

/** @param {Vector3} direction */
export const aimAlong = ({ x, y, z }) => ({ heading: radToDeg(Math.atan2(x, -z)), pitch: radToDeg(Math.atan2(-y, Math.hypot(x, z))) });

/**
 * Returns the pose from which a point is in the middle, and so many metres fill the picture's height.
 * @param {Mode} mode
 * @param {Vector3} point
 * @param {number} span
 * @param {{heading: number, pitch: number}} aim
 * @returns {Pose}
 */
export function facing(mode, point, span, aim) {
  const { heading, pitch } = mode === "top" ? { heading: 0, pitch: 90 } : aim;
  const distance = span / (2 * Math.tan(degToRad(lenses[mode] / 2)));
  return { mode, position: point.clone().addScaledVector(directionOf({ heading, pitch }), -distance), heading, pitch, fov: lenses[mode] };
}

/** @param {Pose} pose */
export function writeAddress({ mode, position, heading, pitch, fov }) {
  const figures = [position.x, -position.z, position.y, MathUtils.euclideanModulo(heading + 0.001, 360), pitch, fov];
  const rest = location.hash.replace(/&view=[^&]*/, "");
  history.replaceState(null, "", `${rest}&view=${[mode, ...figures.map((figure) => Number(figure.toFixed(2)))]}`);
}

/** @returns {Pose | undefined} */
export function readAddress() {
  const [mode, ...rest] = (new URLSearchParams(location.hash.slice(1)).get("view") ?? "").split(",");
  const figures = rest.map(Number);
  if (!Object.hasOwn(lenses, mode) || figures.length !== 6 || !figures.every(Number.isFinite)) return undefined;
  const [east, north, up, heading, pitch, fov] = figures;
  return { mode: /** @type {Mode} */ (mode), position: new Vector3(east, up, -north), heading, pitch, fov: MathUtils.clamp(fov, 1, 140) };
}
