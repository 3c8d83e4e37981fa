// Draws only the slices of buildings that a walker's cell can see.
import { BufferAttribute } from "three";
import { redraw } from "../frames.js";
import { fetchPart } from "../server.js";
import { readSets, sliceAt } from "./pvs.js";

/**
 * @import {NearTile, Sets} from "./pvs.js"
 * @import {Piece, Primitive} from "./piece.js"
 * @import {Slot} from "./tiles.js"
 */

const always = -1;

/**
 * A primitive whose index buffer holds all its triangles, and then again those that are seen.
 * Shadows are drawn from the first part, since a hidden building can cast one into view.
 */
class Thinned {
  /** The cell that it was last thinned for. */
  cell = "";
  /** How many indices are seen, or undefined to draw all. @type {number | undefined} */
  count;

  /**
   * @param {Primitive} primitive
   * @param {Int32Array} owners For each triangle, the slice of its tile that decides whether it is drawn.
   */
  constructor(primitive, owners) {
    const { geometry, indices } = primitive;
    const doubled = new (indices instanceof Uint16Array ? Uint16Array : Uint32Array)(2 * indices.length);
    doubled.set(indices);
    this.owners = owners;
    this.index = new BufferAttribute(doubled, 1);
    geometry.dispose(); // of the earlier index buffer
    const drawAll = () => geometry.setDrawRange(0, indices.length);
    geometry.setIndex(this.index);
    drawAll();
    primitive.onBeforeRender = () => this.count === undefined || geometry.setDrawRange(indices.length, this.count);
    primitive.onAfterRender = drawAll;
  }

  /** @param {Uint8Array} seen A byte for each slice of the tile. */
  thin(seen) {
    const { owners, index } = this;
    const { array } = index;
    const start = array.length / 2;
    let end = start;
    for (let triangle = 0; triangle < owners.length; triangle++) {
      if (owners[triangle] !== always && !seen[owners[triangle]]) continue;
      for (let corner = 0; corner < 3; corner++) array[end++] = array[3 * triangle + corner];
    }
    this.count = end - start;
    if (this.count === 0) return;
    index.clearUpdateRanges();
    index.addUpdateRange(start, this.count);
    index.needsUpdate = true;
  }
}

/**
 * Finds each triangle's slice. Slices hold only for full meshes, so a coarse one's go by their building's first.
 * @param {Primitive} primitive
 * @param {{piece: Piece, slot: Slot}} place
 * @param {NearTile} tile
 * @param {number} tileSize
 */
function ownersOf({ positions, indices, features }, { piece, slot }, tile, tileSize) {
  const buildings = piece.ids.map((id) => tile.buildings.get(id));
  const [east, north, up] = [piece.position.x - tile.x * tileSize, -piece.position.z - tile.y * tileSize, piece.position.y];
  return new Int32Array(indices.length / 3).map((_, triangle) => {
    const [a, b, c] = [indices[3 * triangle], indices[3 * triangle + 1], indices[3 * triangle + 2]];
    const building = buildings[features[a]];
    if (!building || !slot.shown.isFull) return building?.first ?? always;
    /** @param {number} axis */
    const middle = (axis) => (positions[3 * a + axis] + positions[3 * b + axis] + positions[3 * c + axis]) / 3;
    return building.first + sliceAt(building, east + middle(0), north - middle(2), up + middle(1));
  });
}

/** @param {NearTile} tile @param {Uint8Array} seen */
function wholeBuildings(tile, seen) {
  const whole = new Uint8Array(seen.length);
  for (const { first, slices } of tile.buildings.values()) whole[first] = Number(seen.subarray(first, first + slices).includes(1));
  return whole;
}

export class Culling {
  /** Whether sets are being worked out. */
  waiting = false;
  /** The share of the near buildings that the cell sees, when a set is in use. @type {number | undefined} */
  share;

  #key = "";
  #cell = "";
  #request = new AbortController();
  /** @type {Sets | undefined} */
  #sets;
  /** @type {WeakMap<Primitive, Thinned & {source?: string}>} */
  #thinned = new WeakMap();

  /**
   * @param {{piece: Piece, slot: Slot}[]} shown
   * @param {import("three").Vector3} [eye] Without it, everything is drawn.
   */
  update(shown, eye) {
    const here = eye && shown.find(({ slot: { tile, area } }) => tile.visibility && area.containsPoint(eye.clone().setY(0)));
    if (here && here.slot.tile.visibility !== this.#key) this.#load(here.slot.tile);
    const sets = here && this.#sets;
    const cell = sets ? sets.cellAt(eye.x, -eye.z) : -1;
    const bits = sets?.setOf(cell);
    const name = bits ? `${this.#key} ${cell}` : "";
    if (name !== this.#cell) this.share = sets && bits && shareSeen(sets, bits);
    this.#cell = name;
    for (const place of shown) {
      const { x, y } = place.slot.tile;
      const tile = sets?.tiles.find((near) => near.x === x && near.y === y);
      for (const primitive of place.piece.ids.length > 0 ? place.piece.primitives : []) {
        let thinned = this.#thinned.get(primitive);
        if (!sets || !bits || !tile) {
          if (thinned) [thinned.cell, thinned.count] = ["", undefined];
          continue;
        }
        // Another build, or another level, may slice the same mesh otherwise.
        const source = `${place.slot.tile.visibility} ${place.slot.shown.isFull}`;
        if (thinned?.source !== source) {
          thinned = Object.assign(new Thinned(primitive, ownersOf(primitive, place, tile, sets.tileSize)), { source });
          this.#thinned.set(primitive, thinned);
        }
        if (thinned.cell === name) continue;
        const seen = bits.subarray(tile.first, tile.first + tile.slices);
        thinned.thin(place.slot.shown.isFull ? seen : wholeBuildings(tile, seen));
        thinned.cell = name;
      }
    }
  }

  /** @param {import("../scene.js").Tile} tile */
  async #load(tile) {
    this.#request.abort();
    [this.#key, this.#sets, this.waiting, this.#request] = [tile.visibility, undefined, true, new AbortController()];
    const { signal } = this.#request;
    const file = await fetchPart(tile.visibility, signal);
    const sets = file && (await readSets(file, tile));
    if (signal.aborted) return;
    [this.#sets, this.waiting] = [sets, false];
    redraw();
  }
}

/** @param {Sets} sets @param {Uint8Array} bits */
function shareSeen(sets, bits) {
  let [seen, all] = [0, 0];
  for (const tile of sets.tiles) {
    seen += wholeBuildings(tile, bits.subarray(tile.first, tile.first + tile.slices)).reduce((sum, one) => sum + one, 0);
    all += tile.buildings.size;
  }
  return seen / Math.max(1, all);
}
