// The elements of nodes and wires.
import { drawing, element } from "./dom.js";
import { childrenOf, formatValue, jointOf, paintOf, sizeFields } from "./grammar.js";
import { portAt, socketsOf } from "./layout.js";
import { iconOf, kindOf } from "./shapes.js";

/** @import { Draft } from "./draft.js" */
/** @import { Part } from "./grammar.js" */

/** @type {Record<string, string>} */
const axes = { left: "x", right: "x", front: "y", back: "y", top: "z", bottom: "z", centre: "centre", origin: "centre" };

/** @param {Part} part */
const isUncertain = (part) => (part.chance ?? 1) !== 1;

/** @param {Part} part */
function badgesOf(part) {
  const chance = typeof part.chance === "number" ? `${Math.round(part.chance * 100)}%` : "?";
  return [part.cut && "cut", part.mirror && "⇆", part.repeat && "⋯", part.around && "↻", isUncertain(part) && chance].filter(Boolean).join(" ");
}

/** @param {Part} part */
function summaryOf(part) {
  const sizes = sizeFields.filter((field) => field in part && field !== "sides").map((field) => formatValue(part[field]));
  return part.model ?? (sizes.join(" × ") || kindOf(part));
}

/** @param {string} side @param {string} socket @param {boolean} joined */
function port(side, socket, joined) {
  const title = side === "on" ? `Drag to a part, to hang it on this ${socket}` : `Drag to a parent, to hang this part by its ${socket}`;
  const made = element("i", { className: joined ? "port joined" : "port", title });
  Object.assign(made.dataset, { side, socket });
  return made;
}

/** Returns the node of a part, or of the model itself. @param {Draft} draft @param {string} [name] */
export function nodeOf(draft, name) {
  const { model } = draft, part = name === undefined ? undefined : model.parts[name];
  const used = childrenOf(model, name).map((child) => (part ? jointOf(model.parts[child]).on : "origin"));
  const sockets = socketsOf(model, name).map((socket) => {
    const row = element("div", { className: "socket" }, element("span", {}, socket), port("on", socket, used.includes(socket)));
    if (part) row.append(port("by", socket, jointOf(part).by === socket));
    row.dataset.axis = axes[socket] ?? "";
    return row;
  });
  const paint = paintOf(model, part).map(([color, weight]) => {
    const stripe = element("i");
    Object.assign(stripe.style, { backgroundColor: color, flexGrow: weight * 1000 });
    return stripe;
  });
  const summary = part ? summaryOf(part) : model.surface ?? "smooth";
  const node = element("div", { className: part ? "node" : "node origin", tabIndex: 0 },
    element("h4", {}, iconOf(part ? kindOf(part) : "model"), element("span", {}, name ?? draft.name), element("small", {}, part ? badgesOf(part) : "")),
    element("div", { className: "paint" }, ...paint), element("p", { title: summary }, summary), ...sockets);
  if (name !== undefined) node.dataset.part = name;
  return node;
}

/** @param {{x: number, y: number}} from a parent's port @param {{x: number, y: number}} to a child's @param {Record<string, string>} attributes */
export function curve(from, to, attributes) {
  const bend = Math.max(45, Math.abs(to.x - from.x) / 2);
  return drawing("path", { d: `M${from.x} ${from.y}C${from.x + bend} ${from.y} ${to.x - bend} ${to.y} ${to.x} ${to.y}`, ...attributes });
}

/** Returns the wire by which a part hangs. @param {Draft} draft @param {string} name */
export function wireOf(draft, name) {
  const part = draft.model.parts[name], { on, by } = jointOf(part);
  return curve(portAt(draft, part.parent, "on", on), portAt(draft, name, "by", by),
    { class: isUncertain(part) ? "uncertain" : "", "data-axis": axes[part.parent === undefined ? "origin" : on] ?? "" });
}
