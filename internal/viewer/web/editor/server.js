// The editor's three requests. internal/editor answers them.
import { api } from "../js/token.js";

/** @import { Model } from "./grammar.js" */
/** @typedef {{code: string, message: string, hint?: string, path?: string, file?: string, line?: number}} Fault */
/** @typedef {{needs: string[], may: string[]}} Shape */
/** @typedef {{models: Record<string, Model>, library: Record<string, Model>, shapes: Record<string, Shape>}} Catalogue */

/** A request that failed. */
export class Faults extends Error {
  /** @param {Fault[]} list */
  constructor(list) {
    super(list[0].message);
    this.list = list;
  }
}

/** @param {string} name @param {object} [body] */
async function ask(name, body) {
  const reply = await api(`/editor/${name}`, body && { method: "POST", body: JSON.stringify(body) })
    .then((response) => response.json())
    .catch((error) => ({ faults: [{ code: "unreachable", message: error.message, hint: "open the address that `cityc view` printed" }] }));
  if (reply.faults) throw new Faults(reply.faults);
  return reply.value;
}

/** @returns {Promise<Catalogue>} */
export const readCatalogue = () => ask("models");

/**
 * @param {{name: string, model: Model, variant: number, fbx?: boolean}} request
 * @returns {Promise<{file: Uint8Array<ArrayBuffer>, voxels: number, triangles: number, present: string[]}>}
 */
export async function drawModel(request) {
  const drawn = await ask("draw", request);
  const text = atob(drawn.file), file = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) file[i] = text.charCodeAt(i);
  return { ...drawn, file };
}

/**
 * @param {{name: string, before?: Model, after: Model, renames: string[][]}} request
 * @returns {Promise<{model: Model, files: string[] | null}>}
 */
export const saveModel = (request) => ask("save", request);
