// A grammar as the page holds it, which is #Model of the schema as JSON, and the changes that the graph makes to one.

/** @typedef {number | string} Term a number or a formula */
/** @typedef {Term | Term[]} Value a term, or a range of two */
/** @typedef {{shape?: string, model?: string, parent?: string, on?: string, by?: string, color?: string, cut?: boolean, [field: string]: any}} Part */
/**
 * @typedef {{parts: Record<string, Part>, params?: Record<string, Value>, palettes?: Record<string, Record<string, number>>,
 *   color?: string, surface?: string, variants?: number, seed?: number}} Model
 */

/** @type {Record<string, string>} */
const opposites = { top: "bottom", bottom: "top", front: "back", back: "front", left: "right", right: "left" };

export const plainSockets = ["top", "front", "left", "centre", "right", "back", "bottom"];

export const sizeFields = ["width", "length", "height", "radius", "tipRadius", "foci", "hole", "tube", "tipX", "tipY", "thickness", "rise", "sides"];

/** Returns the parent's socket and the part's own, as Part.Joint does in internal/assembly. @param {Part} part */
export function jointOf(part) {
  const on = part.on ?? (part.cut ? "centre" : part.shape === "panel" ? "front" : "top");
  const words = on.split("-");
  let by = opposites[words[0]] ? [opposites[words[0]], ...words.slice(1)].join("-") : "centre";
  if (part.cut && !on.startsWith("side")) by = on;
  else if (part.shape === "panel") by = ["back", ...words.filter((word) => words.length > 1 && ["top", "bottom"].includes(word))].join("-");
  else if (part.model) by = "centre";
  return { on, by: part.by ?? by };
}

/**
 * Hangs a part on another, or on the origin. It states only the sockets that are not the defaults.
 * @param {Part} part @param {string | undefined} parent @param {string} [on] @param {string} [by]
 */
export function hang(part, parent, on, by) {
  for (const field of ["parent", "on", "by"]) delete part[field];
  if (parent !== undefined) part.parent = parent;
  if (parent !== undefined && on && jointOf(part).on !== on) part.on = on;
  if (by && jointOf(part).by !== by) part.by = by;
}

/** Returns the parts that hang on one, or on the origin. @param {Model} model @param {string | undefined} name */
export const childrenOf = (model, name) => Object.keys(model.parts).filter((child) => model.parts[child].parent === name);

/** Returns a part and all that hangs on it, parents first. @param {Model} model @param {string} name @returns {string[]} */
export const branchOf = (model, name) => [name, ...childrenOf(model, name).flatMap((child) => branchOf(model, child))];

/** Returns a name like the wanted one that an object lacks. @param {object} taken @param {string} wanted */
export function freeName(taken, wanted) {
  let name = wanted;
  for (let number = 2; name in taken; number++) name = wanted.replace(/\d+$/, "") + number;
  return name;
}

/** Returns the colours of a part, or of the model, with their weights. @param {Model} model @param {Part} [part] @returns {[string, number][]} */
export function paintOf(model, part) {
  if (part && !part.color) return paintOf(model, part.parent === undefined ? undefined : model.parts[part.parent]);
  const color = (part ?? model).color ?? "#c8c4bc";
  return Object.entries(model.palettes?.[color] ?? { [color]: 1 });
}

/** @param {string} text @returns {Term | undefined} */
export function parseTerm(text) {
  if (text.trim() === "") return undefined;
  return Number.isFinite(Number(text)) ? Number(text) : text.trim();
}

/** @param {Term | undefined} low @param {Term | undefined} high @returns {Value | undefined} */
export const rangeOf = (low, high) => (low === undefined || high === undefined || low === high ? low ?? high : [low, high]);

/** Reads "3", "3..5" or a formula. @param {string} text */
export function parseValue(text) {
  const [low, ...high] = text.split("..");
  return rangeOf(parseTerm(low), parseTerm(high.join("..")));
}

/** Reverses parseValue. @param {Value | undefined} value */
export const formatValue = (value) => [value ?? ""].flat().join("..");
