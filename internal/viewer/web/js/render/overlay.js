// Colours laid over the city from above, such as those of zones.
import { Box2, CanvasTexture, SRGBColorSpace, Vector2, Vector4 } from "three";

/** @import {Outline} from "../scene.js" */

const longestSide = 4096; // pixels
const finestPixel = 0.25; // metres
const lineWidth = 3; // metres

/** @param {Outline[]} outlines */
export function boundsOf(outlines) {
  const [bounds, point] = [new Box2(), new Vector2()];
  for (const { paths } of outlines) for (const at of paths.flat()) bounds.expandByPoint(point.fromArray(at));
  return bounds;
}

export class Overlay {
  map = { value: new CanvasTexture(document.createElement("canvas")) };
  /** Its south-west corner, and the inverse of its size. A zero size hides it. */
  frame = { value: new Vector4() };

  /**
   * Replaces what it shows. Later shapes cover earlier ones.
   * @param {{outline: Outline, color: string, filled: boolean}[]} shapes
   */
  paint(shapes) {
    this.frame.value.set(0, 0, 0, 0);
    if (shapes.length === 0) return;
    const bounds = boundsOf(shapes.map((shape) => shape.outline)).expandByScalar(2 * lineWidth);
    const size = bounds.getSize(new Vector2());
    const scale = Math.min(1 / finestPixel, longestSide / Math.max(size.x, size.y));
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [Math.ceil(size.x * scale), Math.ceil(size.y * scale)];
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
    pen.setTransform(scale, 0, 0, -scale, -bounds.min.x * scale, canvas.height + bounds.min.y * scale);
    pen.lineCap = pen.lineJoin = "round";
    pen.lineWidth = Math.max(lineWidth, 1.5 / scale);
    for (const { outline, color, filled } of shapes) {
      pen.beginPath();
      for (const path of outline.paths) {
        pen.moveTo(...path[0]);
        for (const [x, y] of path) pen.lineTo(x + 0.001, y); // a line of no length leaves no dot
        if (outline.closed) pen.closePath();
      }
      pen.fillStyle = pen.strokeStyle = color;
      if (filled && outline.closed) pen.fill("evenodd");
      else pen.stroke();
    }
    this.map.value.dispose();
    this.map.value = new CanvasTexture(canvas);
    this.map.value.colorSpace = SRGBColorSpace;
    this.frame.value.set(bounds.min.x, bounds.min.y, scale / canvas.width, scale / canvas.height);
  }
}

export const zoneOverlay = new Overlay();
export const changeOverlay = new Overlay();
