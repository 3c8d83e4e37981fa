// One mesh of one tile, as the server packs it.
import { Box3, BufferAttribute, BufferGeometry, Group, Mesh, Sphere, Vector3 } from "three";
import { loadMaterial } from "../render/materials.js";
import { markNumber } from "../render/surface.js";
import { fromPlan } from "../scene.js";
import { fetchPart, parseJSON } from "../server.js";

/**
 * @import {ShaderMaterial} from "three"
 * @import {Finish, Mark} from "../render/surface.js"
 * @typedef {{Offset: number, Length: number}} Span
 * @typedef {"Positions" | "Normals" | "UVs" | "Colors" | "Features" | "Indices"} Attribute
 * @typedef {Record<Attribute, Span> & {Material: Finish, Min: number[], Max: number[], ShortIndices: boolean}} PrimitiveLayout
 * @typedef {{Name: string, Origin: import("../scene.js").XYZ, Features: string[] | null, Primitives: PrimitiveLayout[]}} Layout
 */

/**
 * The triangles of one material.
 * @extends {Mesh<BufferGeometry, ShaderMaterial>}
 */
export class Primitive extends Mesh {
  /**
   * @param {PrimitiveLayout} layout
   * @param {ArrayBuffer} buffer
   * @param {number} start Where the data begins in the buffer.
   * @param {ShaderMaterial} material
   */
  constructor(layout, buffer, start, material) {
    super(new BufferGeometry(), material);
    /** @param {Span} span */
    const floats = ({ Offset, Length }) => new Float32Array(buffer, start + Offset, Length / 4);
    const Indices = layout.ShortIndices ? Uint16Array : Uint32Array;
    this.name = layout.Material.Name;
    this.positions = floats(layout.Positions);
    this.features = floats(layout.Features);
    this.indices = new Indices(buffer, start + layout.Indices.Offset, layout.Indices.Length / Indices.BYTES_PER_ELEMENT);
    this.bounds = new Box3(new Vector3(...layout.Min), new Vector3(...layout.Max));

    const { geometry } = this;
    geometry.setIndex(new BufferAttribute(this.indices, 1));
    geometry.setAttribute("position", new BufferAttribute(this.positions, 3));
    geometry.setAttribute("normal", new BufferAttribute(floats(layout.Normals), 3));
    geometry.setAttribute("tint", new BufferAttribute(new Uint8Array(buffer, start + layout.Colors.Offset, layout.Colors.Length), 4, true));
    if (layout.UVs.Length > 0) geometry.setAttribute("uv", new BufferAttribute(floats(layout.UVs), 2));
    if (this.features.length > 0) geometry.setAttribute("mark", new BufferAttribute(new Uint8Array(this.features.length), 1));
    geometry.boundingBox = this.bounds;
    geometry.boundingSphere = this.bounds.getBoundingSphere(new Sphere());
  }
}

/** Its name is its layer, such as "buildings". */
export class Piece extends Group {
  #marks = "";

  /**
   * @param {Layout} layout
   * @param {Primitive[]} primitives
   */
  constructor(layout, primitives) {
    super();
    this.name = layout.Name;
    this.ids = layout.Features ?? [];
    this.primitives = primitives;
    this.position.copy(fromPlan(layout.Origin));
    this.bounds = new Box3();
    for (const primitive of primitives) {
      primitive.castShadow = this.name !== "surroundings" && primitive.name !== "water";
      primitive.receiveShadow = true;
      this.bounds.union(primitive.bounds);
    }
    this.bounds.translate(this.position);
    this.add(...primitives).updateMatrixWorld();
    this.traverse((still) => (still.matrixAutoUpdate = false));
  }

  /** @param {(id: string) => Mark | undefined} markOf */
  mark(markOf) {
    const numbers = this.ids.map((id) => markNumber(markOf(id)));
    const marks = numbers.some(Boolean) ? numbers.join("") : "";
    if (marks === this.#marks) return;
    this.#marks = marks;
    for (const { features, geometry } of this.primitives) {
      const { mark } = geometry.attributes;
      if (!mark) continue;
      features.forEach((feature, vertex) => (mark.array[vertex] = numbers[feature]));
      mark.needsUpdate = true;
    }
  }

  free() {
    this.removeFromParent();
    for (const primitive of this.primitives) primitive.geometry.dispose();
  }
}

/** @param {string} key */
export async function loadPiece(key) {
  const buffer = await fetchPart(key);
  if (!buffer) return undefined;
  const start = 4 + new DataView(buffer).getUint32(0, true);
  /** @type {Layout} */
  const layout = parseJSON(new Uint8Array(buffer, 4, start - 4));
  const materials = await Promise.all(layout.Primitives.map((each) => loadMaterial(each.Material, layout.Name === "ground")));
  if (!materials.every((material) => material !== undefined)) return undefined;
  return new Piece(layout, layout.Primitives.map((each, i) => new Primitive(each, buffer, start, materials[i])));
}
