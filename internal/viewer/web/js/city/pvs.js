// Reads a visibility file, as docs/visibility.md describes it.

/**
 * @typedef {{count: number, plane: number[]}} Cut
 * @typedef {{cuts: Cut[], first: number, slices: number}} Building Its slices count from its tile's first.
 * @typedef {{x: number, y: number, first: number, slices: number, buildings: Map<string, Building>}} NearTile
 */

const magicAndVersion = "CVIS\x01\0\0\0";

class Reader {
  #offset = 0;

  /** @param {ArrayBuffer} buffer */
  constructor(buffer) {
    this.view = new DataView(buffer);
  }

  /** @param {number} count */
  #skip(count) {
    this.#offset += count;
    return this.#offset - count;
  }

  u8 = () => this.view.getUint8(this.#skip(1));
  i32 = () => this.view.getInt32(this.#skip(4), true);
  f32 = () => this.view.getFloat32(this.#skip(4), true);
  /** @param {number} count */
  bytes = (count) => new Uint8Array(this.view.buffer, this.#skip(count), count);
  /** @param {number} count */
  text = (count) => new TextDecoder().decode(this.bytes(count));

  varint() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.u8();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
}

/** @param {Uint8Array<ArrayBuffer>} packed */
async function inflate(packed) {
  return new Reader(await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate-raw"))).arrayBuffer());
}

/** @param {Reader} reader */
function readBuildings(reader) {
  /** @type {Map<string, Building>} */
  const buildings = new Map();
  for (let left = reader.varint(), first = 0; left > 0; left--) {
    const id = reader.text(reader.varint());
    const cuts = Array.from({ length: 3 }, () => {
      const count = reader.u8();
      return { count, plane: count > 1 ? Array.from({ length: 4 }, reader.f32) : [0, 0, 0, 0] };
    });
    const slices = cuts[0].count * cuts[1].count * cuts[2].count;
    buildings.set(id, { cuts, first, slices });
    first += slices;
  }
  return buildings;
}

/**
 * Returns which of a building's slices holds a position, taken from its tile's south-west corner.
 * @param {Building} building
 * @param {number} east
 * @param {number} north
 * @param {number} up
 */
export function sliceAt({ cuts }, east, north, up) {
  let slice = 0;
  for (const { count, plane } of cuts) {
    const layer = Math.floor(plane[0] * east + plane[1] * north + plane[2] * up + plane[3]);
    slice = slice * count + Math.max(0, Math.min(count - 1, layer));
  }
  return slice;
}

/**
 * Reads what the cells of one tile see.
 * @param {ArrayBuffer} file
 * @param {{x: number, y: number}} from
 */
export async function readSets(file, from) {
  const reader = new Reader(file);
  if (reader.text(magicAndVersion.length) !== magicAndVersion) throw new Error("this is not a visibility file of version 1");
  const [tileSize, across, reach, eye] = [reader.i32(), reader.i32(), reader.i32(), reader.f32()];
  const directory = Array.from({ length: reader.i32() }, () => Array.from({ length: 5 }, reader.i32));
  /** @type {NearTile[]} */
  const tiles = [];
  /** For each cell, how many bits to skip and to flip, by turns; nothing where nobody can stand. @type {(number[] | undefined)[]} */
  let changes = [];
  let slicesInAll = 0;
  for (const [x, y, slices, buildingBytes, cellBytes] of directory) {
    const [buildings, cells] = [reader.bytes(buildingBytes), reader.bytes(cellBytes)].map((packed) => packed.slice());
    if (Math.max(Math.abs(x - from.x), Math.abs(y - from.y)) > reach) continue;
    tiles.push({ x, y, first: slicesInAll, slices, buildings: readBuildings(await inflate(buildings)) });
    slicesInAll += slices;
    if (x !== from.x || y !== from.y) continue;
    const own = await inflate(cells);
    changes = Array.from({ length: across * across }, () => {
      const count = own.varint();
      return count === 0 ? undefined : Array.from({ length: 2 * (count - 1) }, () => own.varint());
    });
  }

  const bits = new Uint8Array(slicesInAll);
  let applied = 0; // how many cells' changes the bits hold
  /** @param {number} cell */
  const flip = (cell) => {
    const runs = changes[cell] ?? [];
    for (let i = 0, bit = 0; i < runs.length; i += 2) {
      bit += runs[i];
      for (const end = bit + runs[i + 1]; bit < end; bit++) bits[bit] ^= 1;
    }
  };
  return {
    tileSize,
    eye,
    tiles,
    /** @param {number} east @param {number} north */
    cellAt: (east, north) => Math.floor((north / tileSize - from.y) * across) * across + Math.floor((east / tileSize - from.x) * across),
    /**
     * Returns a byte for each slice of the near tiles, until the next call, or nothing when the cell has no set.
     * @param {number} cell
     */
    setOf(cell) {
      if (!changes[cell]) return undefined;
      while (applied <= cell) flip(applied++);
      while (applied > cell + 1) flip(--applied); // a flip undoes itself
      return bits;
    },
  };
}

/** @typedef {Awaited<ReturnType<typeof readSets>>} Sets */
