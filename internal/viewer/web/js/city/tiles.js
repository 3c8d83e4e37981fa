// Keeps the meshes that the camera needs. A tile shows what it had until all that replaces it has loaded.
import { Box3, Group, Vector3 } from "three";
import { calm } from "../dom.js";
import { redraw } from "../frames.js";
import { freeMaterialsBut } from "../render/materials.js";
import { chooseDetail } from "./detail.js";
import { loadPiece } from "./piece.js";

/**
 * @import {City, Tile} from "../scene.js"
 * @import {Piece} from "./piece.js"
 *
 * @typedef {object} Slot A tile of one city.
 * @property {number} side Which city, when two are compared.
 * @property {Tile} tile
 * @property {Box3} area With the ground at 0.
 * @property {number} distance
 * @property {"full" | "coarse"} [level] What is wanted; nothing, when it is too far.
 * @property {{keys: string[], isFull: boolean}} shown
 */

const atOnce = 3; // a browser opens six connections, and events, crowds and visibility take one each
const progressMilliseconds = 250;

/** @param {Slot} slot */
const wantedKeys = (slot) => (slot.level ? slot.tile[slot.level].keys : []);

export class Tiles {
  group = new Group();
  /** @type {Slot[]} */
  slots = [];
  /** The layers that are switched off. @type {Set<string>} */
  hidden = new Set();
  /** The elevation of the highest thing loaded. */
  top = 0;

  /** @type {Map<string, Piece>} */
  #pieces = new Map();
  /** @type {Set<string>} */
  #loading = new Set();
  /** @type {Set<string>} */
  #unavailable = new Set();
  /** @type {Parameters<Piece["mark"]>[0]} */
  #markOf = () => undefined;
  #lastShown = 0;

  /** @param {City[]} cities */
  setCities(cities) {
    /** @param {number} side @param {Tile} tile */
    const nameOf = (side, tile) => `${side} ${tile.x} ${tile.y}`;
    const before = new Map(this.slots.map((slot) => [nameOf(slot.side, slot.tile), slot]));
    this.slots = cities.flatMap(({ tiles, tileSize, surroundings }, side) => {
      const beyond = { x: NaN, y: NaN, full: surroundings, coarse: surroundings, buildings: "", visibility: "" };
      return [beyond, ...tiles].map((tile) => {
        const area = new Box3(new Vector3(tile.x, -0.1, -tile.y - 1), new Vector3(tile.x + 1, 0.1, -tile.y));
        if (tile === beyond) area.setFromCenterAndSize(new Vector3(), new Vector3(1e4, 1e4, 1e4));
        for (const corner of [area.min, area.max]) corner.multiplyScalar(tileSize);
        return { distance: 0, shown: { keys: [], isFull: false }, ...before.get(nameOf(side, tile)), side, tile, area };
      });
    });
    this.#unavailable = new Set(); // a new one, since loads that are under way speak of the build before
  }

  /** How many meshes are still to come. */
  get missing() {
    return this.#wanted().length;
  }

  /** Whether nothing that is shown is left from an earlier build. */
  get isCurrent() {
    return this.slots.every(({ tile, shown }) => [tile.full.keys, tile.coarse.keys].includes(shown.keys) || shown.keys.length === 0);
  }

  #wanted() {
    return [...new Set(this.slots.flatMap(wantedKeys))].filter((key) => !this.#pieces.has(key) && !this.#unavailable.has(key));
  }

  /**
   * Loads what a camera needs, nearest first, and frees the rest.
   * @param {import("three").PerspectiveCamera} camera
   * @param {import("./relief.js").Relief} relief
   */
  follow(camera, relief) {
    chooseDetail(this.slots, camera, relief);
    this.#swapLoaded();
    this.#loadMore();
    this.#freeUnused();
  }

  #swapLoaded() {
    for (const slot of this.slots) {
      if (wantedKeys(slot).every((key) => this.#pieces.has(key))) slot.shown = { keys: wantedKeys(slot), isFull: slot.level === "full" };
    }
  }

  #loadMore() {
    for (const key of this.#wanted()) {
      if (this.#loading.size >= atOnce) break;
      if (!this.#loading.has(key)) this.#load(key);
    }
  }

  /** @param {string} key */
  async #load(key) {
    this.#loading.add(key);
    const unavailable = this.#unavailable;
    const piece = await loadPiece(key);
    this.#loading.delete(key);
    if (piece) {
      piece.mark(this.#markOf);
      this.#pieces.set(key, piece);
      this.group.add(piece);
      this.top = Math.max(this.top, piece.bounds.max.y);
    } else {
      unavailable.add(key);
    }
    this.#swapLoaded();
    this.#loadMore();
    if (this.#loading.size === 0 || (!calm && performance.now() > this.#lastShown + progressMilliseconds)) {
      this.#lastShown = performance.now();
      redraw();
    }
  }

  #freeUnused() {
    const used = new Set(this.slots.flatMap((slot) => [...slot.shown.keys, ...wantedKeys(slot)]));
    const unused = [...this.#pieces].filter(([key]) => !used.has(key));
    for (const [key, piece] of unused) {
      piece.free();
      this.#pieces.delete(key);
    }
    if (unused.length > 0 && this.#loading.size === 0) {
      freeMaterialsBut(new Set([...this.#pieces.values()].flatMap((piece) => piece.primitives.map((each) => each.material))));
    }
  }

  /**
   * Returns what one city shows, whether or not its layer is on.
   * @param {number} side
   */
  shown(side) {
    return this.slots
      .filter((slot) => slot.side === side)
      .flatMap((slot) => slot.shown.keys.map((key) => ({ slot, piece: /** @type {Piece} */ (this.#pieces.get(key)) })));
  }

  /**
   * Makes one city visible, and the other not.
   * @param {number} side
   */
  reveal(side) {
    for (const piece of this.#pieces.values()) piece.visible = false;
    for (const { piece } of this.shown(side)) piece.visible = !this.hidden.has(piece.name);
  }

  /** @param {Parameters<Piece["mark"]>[0]} markOf */
  mark(markOf) {
    this.#markOf = markOf;
    for (const piece of this.#pieces.values()) piece.mark(markOf);
    redraw();
  }
}
