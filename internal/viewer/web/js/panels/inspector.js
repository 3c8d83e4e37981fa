// Shows a building's attributes, and copies an `edits` entry for it.
import { byID, element, say } from "../dom.js";
import { fetchJSON } from "../server.js";

/** @typedef {{Name: string, Value: string | number | boolean}} Attribute */

const inMetres = ["base", "height", "minHeight", "roofHeight"];

/** @param {Attribute} attribute */
const row = ({ Name, Value }) => [
  element("dt", "", Name),
  element("dd", "", inMetres.includes(Name) ? `${Number(Number(Value).toFixed(1))} m` : String(Value)),
];

export class Inspector {
  /** The building that is shown. @type {{id: string, side: number, x: number, y: number} | undefined} */
  picked;
  waiting = false;
  #onChange;

  /** @param {() => void} onChange Called when another building, or none, is shown. */
  constructor(onChange) {
    this.#onChange = onChange;
    byID("close").addEventListener("click", () => this.close());
    byID("copy").addEventListener("click", copyEntry);
    addEventListener("keydown", (event) => event.key === "Escape" && this.close());
  }

  close() {
    [this.picked, this.waiting] = [undefined, false];
    byID("inspector").hidden = true;
    this.#onChange();
  }

  /**
   * @param {string} id
   * @param {number} side
   * @param {import("../scene.js").Tile} tile
   */
  async open(id, side, tile) {
    const picked = { id, side, x: tile.x, y: tile.y };
    [this.picked, this.waiting] = [picked, true];
    document.body.ariaBusy = "true"; // until the frame that shows it
    /** @type {Record<string, Attribute[]>} */
    const buildings = (await fetchJSON(tile.buildings)) ?? {};
    if (this.picked !== picked) return;
    if (!Object.hasOwn(buildings, id)) return this.close();
    const values = Object.fromEntries(buildings[id].map(({ Name, Value }) => [Name, Value]));
    say("building-name", String(values.name ?? "Building"));
    say("building-id", id);
    byID("attributes").replaceChildren(...buildings[id].filter(({ Name }) => Name !== "name").flatMap(row));
    // A JSON string is a CUE string. A landmark is changed where the spec places it, not by an edit.
    say("entry", `edits: ${JSON.stringify(id)}: floors: ${values.floors}`);
    say("copy", "Copy edits entry");
    byID("edit").hidden = values.style === "model";
    byID("inspector").hidden = this.waiting = false;
    this.#onChange();
  }

  /**
   * Shows the same building as a new build has it.
   * @param {import("../scene.js").City[]} cities
   */
  refresh(cities) {
    if (!this.picked) return;
    const { id, side, x, y } = this.picked;
    const tile = cities[side]?.tiles.find((each) => each.x === x && each.y === y);
    if (tile) this.open(id, side, tile);
    else this.close();
  }
}

async function copyEntry() {
  try {
    await navigator.clipboard.writeText(`${byID("entry").textContent}\n`);
    say("copy", "Copied");
  } catch {
    // Only a page on loopback has a clipboard, and the user can forbid even that.
    getSelection()?.selectAllChildren(byID("entry"));
    say("copy", "Selected: press Ctrl+C");
  }
}
