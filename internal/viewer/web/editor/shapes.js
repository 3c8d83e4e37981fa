// What a new part of each kind looks like: its icon, and its first sizes.
import { drawing } from "./dom.js";
import { sizeFields } from "./grammar.js";

/** @import { Part } from "./grammar.js" */
/** @import { Shape } from "./server.js" */

/** Sizes are for a unit of u metres. @type {Record<string, {path: string, sizes: (u: number) => Part}>} */
const kinds = {
  box: { path: "M4 8l8-4 8 4v9l-8 4-8-4zM4 8l8 4 8-4M12 12v9", sizes: (u) => ({ width: u, length: u, height: u / 2 }) },
  cylinder: { path: "M6 6a6 2.5 0 1 0 12 0a6 2.5 0 1 0-12 0v12a6 2.5 0 0 0 12 0V6", sizes: (u) => ({ radius: u / 4, height: u }) },
  cone: { path: "M12 3L5 18a7 2.7 0 0 0 14 0z", sizes: (u) => ({ radius: u / 2, height: u }) },
  ellipsoid: { path: "M2 12a10 6.5 0 1 0 20 0a10 6.5 0 1 0-20 0a10 2.5 0 0 0 20 0", sizes: (u) => ({ radius: u / 2, foci: u }) },
  torus: { path: "M2 12a10 7 0 1 0 20 0a10 7 0 1 0-20 0M7 11q5 4 10 0M8.5 12q3.5-3 7 0", sizes: (u) => ({ hole: u / 2, tube: u / 4 }) },
  triangle: { path: "M5 3v16l16-2zM5 19v2l16-2v-2", sizes: (u) => ({ length: u, tipX: u, tipY: 0 }) },
  dome: { path: "M3 16a9 10 0 0 1 18 0a9 3 0 0 1-18 0", sizes: (u) => ({ radius: u / 2 }) },
  revolve: {
    path: "M8 3h8c-4 5 3 7 3 12 0 3-2 5-4 6H9c-2-1-4-3-4-6 0-5 7-7 3-12",
    sizes: (u) => ({ points: [[u / 4, 0], [u / 2, u / 2], [u / 8, u]] }),
  },
  prism: {
    path: "M3 7l7-4 11 3-5 5zM3 7v10l13 4 5-5V6M16 11v10",
    sizes: (u) => ({ points: [[-u / 2, -u / 2], [u / 2, -u / 2], [0, u / 2]], height: u / 2 }),
  },
  arch: { path: "M4 21V11a6 6 0 0 1 12 0v10zM9 5l4-1.5c4 0 7 2 7 6V19l-4 2", sizes: (u) => ({ width: u / 2, length: u / 2, height: u }) },
  panel: { path: "M6 4h12v16H6zM12 4v16M6 10h12", sizes: (u) => ({ width: u / 4, height: u / 4 }) },
  model: { path: "M4 20v-7h16v7zM7 13a5 6 0 0 1 10 0M12 7V3", sizes: () => ({ model: "cupola" }) },
  group: { path: "M12 3v6M12 15v6M3 12h6M15 12h6M9 12a3 3 0 1 0 6 0a3 3 0 1 0-6 0", sizes: () => ({}) },
};

export const kindNames = Object.keys(kinds);

/** @param {Part} part */
export const kindOf = (part) => part.shape ?? (part.model ? "model" : "group");

/** @param {string} kind */
export const iconOf = (kind) => drawing("svg", { class: "icon", viewBox: "0 0 24 24" }, drawing("path", { d: kinds[kind].path }));

/** Returns a part that is in proportion to another. @param {string} kind @param {Part} [beside] @returns {Part} */
export function newPart(kind, beside) {
  const sizes = sizeFields.filter((field) => field !== "sides").flatMap((field) => beside?.[field] ?? []).filter((size) => size > 0);
  const unit = sizes.length ? Math.ceil((0.6 * sizes.reduce((sum, size) => sum + size)) / sizes.length) : 8;
  return { ...(kind !== "model" && kind !== "group" && { shape: kind }), ...kinds[kind].sizes(unit) };
}

/** Makes a part of another kind, which keeps the sizes that both have. @param {Part} part @param {string} kind @param {Shape} [shape] */
export function reshape(part, kind, shape) {
  const fresh = newPart(kind, part), optional = (shape?.may ?? []).filter((field) => field !== "length" && field !== "height");
  for (const field of [...sizeFields, "taper", "axis", "points", "shape", "model", "with"]) {
    const kept = optional.includes(field) || (field in fresh && sizeFields.includes(field));
    if (!kept) delete part[field];
  }
  Object.assign(part, { ...fresh, ...part });
}
