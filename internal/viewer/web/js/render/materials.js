// Shares materials and textures between meshes, and frees those that none uses.
import { DataTexture, RepeatWrapping, SRGBColorSpace, Texture } from "three";
import { fetchPart } from "../server.js";
import { surfaceMaterial } from "./surface.js";

/** @import {Material, ShaderMaterial} from "three" */

export const white = new DataTexture(new Uint8Array([255, 255, 255, 255]), 1, 1);
white.needsUpdate = true;

/** @type {Map<string, Promise<Texture | undefined>>} */
const textures = new Map();
/** @type {Map<string, {material: ShaderMaterial, texture: string}>} */
const materials = new Map();

/** @param {string} key */
async function loadTexture(key) {
  const file = await fetchPart(key);
  if (!file) return void textures.delete(key);
  const texture = new Texture(await createImageBitmap(new Blob([file]), { premultiplyAlpha: "none", colorSpaceConversion: "none" }));
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.colorSpace = SRGBColorSpace;
  texture.anisotropy = 8;
  texture.flipY = false;
  texture.needsUpdate = true;
  return texture;
}

/**
 * Returns a material, or nothing when its texture cannot be had.
 * @param {import("./surface.js").Finish} finish
 * @param {boolean} isGround
 */
export async function loadMaterial(finish, isGround) {
  const texture = finish.Texture;
  if (texture && !textures.has(texture)) textures.set(texture, loadTexture(texture));
  const map = texture ? await textures.get(texture) : white;
  const key = JSON.stringify([finish, isGround]);
  if (map && !materials.has(key)) materials.set(key, { material: surfaceMaterial(finish, { map, isGround }), texture });
  return materials.get(key)?.material;
}

/** @param {Set<Material>} used */
export function freeMaterialsBut(used) {
  for (const [key, { material }] of materials) {
    if (used.has(material)) continue;
    material.dispose();
    materials.delete(key);
  }
  const wanted = new Set(Array.from(materials.values(), (kept) => kept.texture));
  for (const [key, loaded] of textures) {
    if (wanted.has(key)) continue;
    loaded.then((texture) => texture?.dispose());
    textures.delete(key);
  }
}
