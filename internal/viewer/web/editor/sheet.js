// The endless sheet on which the nodes lie: panning and zooming.
import { follow } from "./dom.js";

const leastZoom = 0.15, mostZoom = 2, margin = 36, dotStep = 24;

/** @typedef {{left: number, top: number, right: number, bottom: number}} Area in the sheet's pixels */

export class Sheet {
  x = 0;
  y = 0;
  zoom = 1;

  /** @param {HTMLElement} frame @param {HTMLElement} content */
  constructor(frame, content) {
    this.frame = frame;
    this.content = content;
    frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { x, y } = this.pointOf(event), before = this.zoom;
      const pixels = event.deltaY * (event.deltaMode ? 30 : event.ctrlKey ? 6 : 1); // a pinch comes with ctrlKey
      this.zoom = Math.min(mostZoom, Math.max(leastZoom, before * 2 ** (-pixels / 500)));
      this.#moveTo(this.x + x * (before - this.zoom), this.y + y * (before - this.zoom));
    }, { passive: false });
  }

  /** @param {MouseEvent} event */
  pointOf(event) {
    const { left, top } = this.frame.getBoundingClientRect();
    return { x: (event.clientX - left - this.x) / this.zoom, y: (event.clientY - top - this.y) / this.zoom };
  }

  /** @param {PointerEvent} press @param {() => void} clicked */
  pan(press, clicked) {
    const { x, y } = this;
    follow(press, (_, dx, dy) => this.#moveTo(x + dx, y + dy), (_, dragged) => dragged || clicked());
  }

  /** @param {Area} area */
  fit({ left, top, right, bottom }) {
    const { clientWidth: width, clientHeight: height } = this.frame;
    this.zoom = Math.max(leastZoom, Math.min(1, (width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top)));
    this.#moveTo((width - (left + right) * this.zoom) / 2, (height - (top + bottom) * this.zoom) / 2);
  }

  /** Pans as little as shows an area. @param {Area} area */
  reveal({ left, top, right, bottom }) {
    /** @param {number} at @param {number} start @param {number} end @param {number} room */
    const within = (at, start, end, room) => Math.max(margin / 2 - start * this.zoom, Math.min(at, room - margin / 2 - end * this.zoom));
    this.#moveTo(within(this.x, left, right, this.frame.clientWidth), within(this.y, top, bottom, this.frame.clientHeight));
  }

  /** @param {number} x @param {number} y */
  #moveTo(x, y) {
    Object.assign(this, { x, y });
    this.content.style.transform = `translate(${x}px, ${y}px) scale(${this.zoom})`;
    const step = dotStep * Math.max(this.zoom, 0.6);
    Object.assign(this.frame.style, { backgroundPosition: `${x}px ${y}px`, backgroundSize: `${step}px ${step}px` });
  }
}
