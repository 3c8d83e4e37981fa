// Draws a frame only when something has changed, so that a still view costs nothing.

/** @type {(seconds: number) => void} */
let onFrame = () => {};
let pending = false;
let last = 0;

/**
 * Sets what draws a frame. It gets the seconds since the one before.
 * @param {(seconds: number) => void} draw
 */
export function drawWith(draw) {
  onFrame = draw;
}

/** Asks for one more frame. */
export function redraw() {
  if (pending) return;
  pending = true;
  document.body.ariaBusy = "true";
  last ||= performance.now();
  requestAnimationFrame(() => {
    const longestStep = 0.25;
    const now = performance.now();
    const seconds = Math.min(longestStep, (now - last) / 1000);
    [pending, last] = [false, now];
    onFrame(seconds);
    if (!pending) last = 0;
  });
}

export const willRedraw = () => pending;
