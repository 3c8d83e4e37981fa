// Where nodes and their sockets lie on the sheet, in its pixels. The sizes agree with graph.css.
import { childrenOf, jointOf, plainSockets } from "./grammar.js";

/** @import { Draft } from "./draft.js" */
/** @import { Model } from "./grammar.js" */

export const nodeWidth = 176;
const head = 52, row = 15, foot = 6, columnStep = 262, gap = 14;

/** Returns a node's sockets from top to bottom: the plain ones, its sides, and any other that is in use. @param {Model} model @param {string} [name] */
export function socketsOf(model, name) {
  if (name === undefined) return ["origin"];
  const part = model.parts[name], used = childrenOf(model, name).map((child) => jointOf(model.parts[child]).on);
  const mostSides = 8;
  const sides = part.shape === "triangle" ? 3 : ["cylinder", "cone"].includes(part.shape ?? "") ? Number([part.sides].flat()[0]) : 0;
  const numbered = Array.from({ length: sides <= mostSides ? sides : 0 }, (_, i) => `side${i + 1}`);
  return [...new Set([...plainSockets, jointOf(part).by, ...used, ...numbered])];
}

/** @param {Model} model @param {string} [name] */
export const heightOf = (model, name) => head + row * socketsOf(model, name).length + foot;

/** Returns the middle of a port. @param {Draft} draft @param {string | undefined} name @param {string} side "on" or "by" @param {string} socket */
export function portAt(draft, name, side, socket) {
  const { x, y } = draft.places.get(draft.idOf(name)) ?? { x: 0, y: 0 };
  return { x: side === "on" ? x + nodeWidth : x, y: y + head + row * (Math.max(0, socketsOf(draft.model, name).indexOf(socket)) + 0.5) };
}

/** Returns children in the order of their sockets, so that their wires do not cross. @param {Model} model @param {string} [name] */
function orderedChildren(model, name) {
  const sockets = socketsOf(model, name);
  /** @param {string} child */
  const rank = (child) => sockets.indexOf(jointOf(model.parts[child]).on);
  return childrenOf(model, name).sort((a, b) => rank(a) - rank(b));
}

/** Lays the whole tree out in columns, each parent beside the middle of its children. @param {Draft} draft */
export function tidy(draft) {
  /** The first free y of each column. @type {number[]} */
  const floors = [];
  /** @param {string | undefined} name @param {number} column @param {number} least @returns {number} its y */
  const place = (name, column, least) => {
    const children = orderedChildren(draft.model, name), height = heightOf(draft.model, name);
    const top = Math.max(least, floors[column] ?? 0), spread = ((children.length - 1) * (height + gap)) / 2;
    const tops = children.map((child) => place(child, column + 1, top - spread));
    const y = Math.max(top, children.length ? (tops[0] + tops[tops.length - 1]) / 2 : 0);
    draft.places.set(draft.idOf(name), { x: column * columnStep, y });
    floors[column] = y + height + gap;
    return y;
  };
  place(undefined, 0, 0);
}

/** Gives each new node the free place nearest its parent's right, and moves no other. @param {Draft} draft @param {string} [parent] */
export function placeNew(draft, parent) {
  const { model, places } = draft, beside = places.get(draft.idOf(parent));
  if (!beside) return tidy(draft);
  for (const name of orderedChildren(model, parent)) {
    const x = beside.x + columnStep, height = heightOf(model, name);
    /** @param {number} y */
    const taken = (y) => Object.keys(model.parts).some((other) => {
      const at = places.get(draft.idOf(other));
      return at && Math.abs(at.x - x) < nodeWidth + gap && y < at.y + heightOf(model, other) + gap && at.y < y + height + gap;
    });
    for (let shift = 0; !places.has(draft.idOf(name)); shift = shift > 0 ? -shift : gap - shift) {
      if (!taken(beside.y + shift)) places.set(draft.idOf(name), { x, y: beside.y + shift });
    }
    placeNew(draft, name);
  }
}
