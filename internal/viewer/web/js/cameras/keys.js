// The keys that are held to move.
import { Vector3 } from "three";
import { redraw } from "../frames.js";

/** Right, up and back, by the key's place, so that any layout works. @type {Record<string, [number, number, number]>} */
const pushes = {
  KeyW: [0, 0, -1], ArrowUp: [0, 0, -1],
  KeyS: [0, 0, 1], ArrowDown: [0, 0, 1],
  KeyA: [-1, 0, 0], ArrowLeft: [-1, 0, 0],
  KeyD: [1, 0, 0], ArrowRight: [1, 0, 0],
  KeyE: [0, 1, 0], KeyQ: [0, -1, 0],
};

/** @type {Set<string>} */
const held = new Set();
let hurried = false;

/**
 * Whether a key belongs to the browser, or to the slider or list that has the focus.
 * @param {KeyboardEvent} event
 */
export const isTaken = (event) =>
  event.ctrlKey || event.metaKey || event.altKey ||
  (event.code.startsWith("Arrow") && event.target instanceof Element && event.target.matches("input, select"));

addEventListener("keydown", (event) => {
  hurried = event.shiftKey;
  if (isTaken(event) || !pushes[event.code]) return;
  event.preventDefault();
  held.add(event.code);
  redraw();
});
addEventListener("keyup", (event) => {
  hurried = event.shiftKey;
  held.delete(event.code);
});
addEventListener("blur", () => held.clear());

/** Returns where the keys push, in the camera's frame. Its length is 0, 1, or more with Shift. */
export function push() {
  const sum = new Vector3();
  for (const code of held) sum.add(new Vector3(...pushes[code]));
  return sum.normalize().multiplyScalar(hurried ? 4 : 1);
}
