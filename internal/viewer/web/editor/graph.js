// The node graph: it shows a draft, and turns drags into edits.
import { byId, follow, under } from "./dom.js";
import { origin } from "./draft.js";
import { branchOf, hang } from "./grammar.js";
import { heightOf, nodeWidth, placeNew, portAt, tidy } from "./layout.js";
import { curve, nodeOf, wireOf } from "./nodes.js";
import { Sheet } from "./sheet.js";

/** @import { Draft } from "./draft.js" */

/** Returns the name of the part that an element of a node belongs to, and nothing for the origin. @param {HTMLElement} within */
export const partOf = (within) => /** @type {HTMLElement} */ (within.closest(".node")).dataset.part;

export class Graph {
  sheet = new Sheet(byId("graph", HTMLElement), byId("sheet", HTMLElement));
  #wires = byId("wires", SVGElement);
  /** @type {Map<string | undefined, HTMLElement>} */ #nodes = new Map();
  /** @type {Draft | undefined} */ #draft;

  /** @param {(id: number) => void} select */
  constructor(select) {
    this.sheet.frame.addEventListener("pointerdown", (press) => {
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur(); // a name that is being typed is taken first
      const draft = this.#draft, node = under(press, ".node"), port = under(press, ".port");
      if (!draft || press.button === 2) return;
      if (!node || press.button === 1) return this.sheet.pan(press, () => select(origin));
      select(draft.idOf(node.dataset.part));
      if (port) this.#pullWire(draft, press, port);
      else this.#moveNode(draft, press, draft.idOf(node.dataset.part));
    });
    this.sheet.frame.addEventListener("focusin", ({ target }) => {
      if (this.#draft && target instanceof HTMLElement) select(this.#draft.idOf(partOf(target)));
    });
  }

  /** @param {Draft} draft */
  show(draft) {
    const isOther = draft !== this.#draft, placed = draft.places.size;
    this.#draft = draft;
    placeNew(draft);
    this.#nodes = new Map([undefined, ...Object.keys(draft.model.parts)].map((name) => [name, nodeOf(draft, name)]));
    byId("nodes", HTMLElement).replaceChildren(...this.#nodes.values());
    this.#arrange(draft);
    if (isOther) this.#fit(draft);
    else if (draft.places.size > placed) this.reveal(draft);
  }

  /** Gives a class to the nodes of some parts, and takes it from the rest. @param {string} className @param {(name?: string) => boolean} has */
  mark(className, has) {
    for (const [name, node] of this.#nodes) node.classList.toggle(className, has(name));
  }

  /** @param {Draft} draft */
  tidy(draft) {
    tidy(draft);
    this.#arrange(draft);
    this.#fit(draft);
  }

  /** Brings the selected node into view. @param {Draft} draft */
  reveal(draft) { this.sheet.reveal(areaOf(draft, [draft.nameOf(draft.selected)])); }

  /** @param {Draft} draft */
  #fit(draft) { this.sheet.fit(areaOf(draft, [...this.#nodes.keys()])); }

  /** @param {Draft} draft @param {Node[]} more wires */
  #arrange(draft, ...more) {
    for (const [name, node] of this.#nodes) {
      const { left, top } = areaOf(draft, [name]);
      node.style.translate = `${left}px ${top}px`;
    }
    this.#wires.replaceChildren(...Object.keys(draft.model.parts).map((name) => wireOf(draft, name)), ...more);
  }

  /** @param {Draft} draft @param {PointerEvent} press @param {number} id */
  #moveNode(draft, press, id) {
    const { left, top } = areaOf(draft, [draft.nameOf(id)]);
    follow(press, (_, dx, dy) => {
      draft.places.set(id, { x: left + dx / this.sheet.zoom, y: top + dy / this.sheet.zoom });
      this.#arrange(draft);
    });
  }

  /**
   * Joins two sockets. A wire that ends on a node, but on none of its sockets, takes the usual one.
   * @param {Draft} draft @param {PointerEvent} press @param {HTMLElement} start
   */
  #pullWire(draft, press, start) {
    const name = partOf(start), { side = "", socket = "" } = start.dataset, fixed = portAt(draft, name, side, socket);
    /** @template T @param {T} own @param {T} other */
    const parentFirst = (own, other) => (side === "on" ? [own, other] : [other, own]);
    /** @param {string} [other] */
    const canJoin = (other) => {
      const [parent, child] = parentFirst(name, other);
      return child !== undefined && !(parent !== undefined && branchOf(draft.model, child).includes(parent));
    };
    const ports = [...this.sheet.content.querySelectorAll("i.port")].filter((port) => port instanceof HTMLElement);
    const barred = ports.filter((port) => port !== start && (port.dataset.side === side || !canJoin(partOf(port))));
    follow(press, (event) => {
      for (const port of barred) port.classList.add("barred");
      const [from, to] = parentFirst(fixed, this.sheet.pointOf(event));
      this.#arrange(draft, curve(from, to, { class: "loose" }));
    }, (event, dragged) => {
      const node = under(event, ".node"), end = under(event, ".socket")?.querySelector("span")?.textContent;
      for (const port of barred) port.classList.remove("barred");
      this.#arrange(draft);
      if (!dragged || !node || !canJoin(node.dataset.part)) return;
      const [parent, child = ""] = parentFirst(name, node.dataset.part), [on, by] = parentFirst(socket, end);
      if (areaOf(draft, [child]).left < areaOf(draft, [parent]).right) { // its wire would run backwards, so it is placed anew
        for (const member of branchOf(draft.model, child)) draft.places.delete(draft.idOf(member));
      }
      draft.edit((model) => {
        hang(model.parts[child], parent, on, by);
        return child;
      });
      this.show(draft);
    });
  }
}

/** @param {Draft} draft @param {(string | undefined)[]} names */
function areaOf(draft, names) {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const name of names) {
    const { x, y } = draft.places.get(draft.idOf(name)) ?? { x: 0, y: 0 };
    area.left = Math.min(area.left, x);
    area.top = Math.min(area.top, y);
    area.right = Math.max(area.right, x + nodeWidth);
    area.bottom = Math.max(area.bottom, y + heightOf(draft.model, name));
  }
  return area;
}
