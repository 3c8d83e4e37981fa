// The clock that crowds move by, with its slider.
import { byID, calm, input } from "../dom.js";
import { redraw } from "../frames.js";

/** @param {number} seconds */
const clockText = (seconds) => `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

export class Timeline {
  /** It runs on past the slider's end, so that loops of different lengths have no seam. */
  seconds = 0;
  playing = !calm;
  #held = false;

  constructor() {
    const slider = input("time");
    slider.addEventListener("input", () => {
      this.seconds = slider.valueAsNumber;
      redraw();
    });
    slider.addEventListener("pointerdown", () => (this.#held = true));
    addEventListener("pointerup", () => (this.#held = false));
    byID("play").addEventListener("click", () => {
      this.playing = !this.playing;
      redraw();
    });
  }

  /**
   * @param {number} elapsed
   * @param {number} duration 0 hides the slider and stops the clock.
   * @param {boolean} loops Whether every crowd does. If not, the clock starts again at the end.
   */
  advance(elapsed, duration, loops) {
    byID("timeline").hidden = duration === 0;
    if (duration === 0) return;
    if (this.playing && !this.#held) this.seconds += elapsed * Number(input("pace").value);
    if (!loops && this.seconds > duration) this.seconds = 0;
    const shown = this.seconds > duration ? this.seconds % duration : this.seconds;
    Object.assign(input("time"), { max: duration, value: shown });
    byID("clock").textContent = `${clockText(shown)} / ${clockText(duration)}`;
    byID("play").ariaLabel = this.playing ? "Pause" : "Play";
  }
}
