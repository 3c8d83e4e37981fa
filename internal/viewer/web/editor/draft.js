// One model as it is being edited: its history, its selection, and how it differs from its file.
import { branchOf, freeName } from "./grammar.js";

/** @import { Model, Part } from "./grammar.js" */
/** @typedef {{model: Model, ids: Map<string, number>}} State a part keeps its id through renames */

/** The id of the model's own node. */
export const origin = 0;

/** Writes equal models as equal text. @param {Model | undefined} model */
const canonical = (model) => JSON.stringify(model, (_, value) =>
  value instanceof Object && !Array.isArray(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value);

export class Draft {
  selected = origin;
  variant = 0;
  /** Where each node lies. That is no part of the grammar, and is not saved. @type {Map<number, {x: number, y: number}>} */
  places = new Map();
  /** @type {State[]} */ past = [];
  /** @type {State[]} */ future = [];
  #lastId = origin;
  /** @type {unknown} */ #lastSource;

  /**
   * @param {string} name @param {Model} model @param {boolean} inFile
   * @param {(source?: unknown) => void} changed is told of every change to the model, and what made it
   */
  constructor(name, model, inFile, changed) {
    this.name = name;
    this.changed = changed;
    this.state = this.#identified(model, new Map());
    this.saved = inFile ? this.state : undefined;
  }

  get model() { return this.state.model; }

  get unsaved() { return canonical(this.model) !== canonical(this.saved?.model); }

  /** @param {string | undefined} name */
  idOf(name) { return (name === undefined ? undefined : this.state.ids.get(name)) ?? origin; }

  /** Returns nothing for the origin. @param {number} id */
  nameOf(id) { return [...this.state.ids].find(([, other]) => other === id)?.[0]; }

  /** @param {Model} model @param {Map<string, number>} known @returns {State} */
  #identified(model, known) {
    return { model, ids: new Map(Object.keys(model.parts).map((name) => [name, known.get(name) ?? ++this.#lastId])) };
  }

  /** @param {State} state @param {unknown} [source] */
  #show(state, source) {
    this.state = state;
    this.#lastSource = source;
    if (this.nameOf(this.selected) === undefined) this.selected = origin;
    this.variant = Math.max(0, Math.min(this.variant, (this.model.variants ?? 1) - 1));
    this.changed(source);
  }

  /**
   * Makes one step that can be undone. Edits in a row from one source, such as the keys typed into a field, are one step.
   * @param {(model: Model, ids: Map<string, number>) => string | void} change returns the name of a part to select
   * @param {unknown} [source]
   */
  edit(change, source) {
    const { model, ids } = structuredClone(this.state), chosen = change(model, ids);
    if (canonical(model) === canonical(this.model)) return;
    if (source === undefined || source !== this.#lastSource) this.past.push(this.state);
    this.future = [];
    const state = this.#identified(model, ids);
    if (chosen) this.selected = state.ids.get(chosen) ?? origin;
    this.#show(state, source);
  }

  undo() { this.#travel(this.past, this.future); }

  redo() { this.#travel(this.future, this.past); }

  /** @param {State[]} from @param {State[]} to */
  #travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.state);
    this.#show(state);
  }

  /** @param {string} wanted @param {Part} part */
  add(wanted, part) {
    this.edit((model) => {
      const name = freeName(model.parts, wanted);
      model.parts[name] = part;
      return name;
    });
  }

  /** @param {string} from @param {string} to @param {unknown} source */
  rename(from, to, source) {
    this.edit((model, ids) => {
      model.parts[to] = model.parts[from];
      delete model.parts[from];
      ids.set(to, this.idOf(from));
      for (const part of Object.values(model.parts)) if (part.parent === from) part.parent = to;
    }, source);
  }

  /** Removes the selected part, and all that hangs on it. */
  remove() {
    const name = this.nameOf(this.selected);
    if (name === undefined) return;
    this.edit((model) => {
      for (const member of branchOf(model, name)) delete model.parts[member];
      return this.model.parts[name].parent;
    });
  }

  /** Copies the selected part, and all that hangs on it. */
  duplicate() {
    const name = this.nameOf(this.selected);
    if (name === undefined) return;
    this.edit((model) => {
      const copies = new Map();
      for (const member of branchOf(model, name)) {
        const part = structuredClone(model.parts[member]);
        if (copies.has(part.parent)) part.parent = copies.get(part.parent);
        copies.set(member, freeName(model.parts, member));
        model.parts[copies.get(member)] = part;
      }
      return copies.get(name);
    });
  }

  /** Returns the pairs of a part's name in the file and its name now. */
  renames() {
    return [...(this.saved?.ids ?? [])].map(([name, id]) => [name, this.nameOf(id) ?? name]).filter(([from, to]) => from !== to);
  }

  /** Takes a change to the file, unless there are edits here that are not saved. @param {Model} model */
  follow(model) {
    if (!this.unsaved && canonical(model) !== canonical(this.model)) this.settle(model, this.state);
  }

  /**
   * Takes what the file now holds, in place of a state. Edits that were made since that state stay.
   * @param {Model} model @param {State} replaced
   */
  settle(model, replaced) {
    this.saved = this.#identified(model, replaced.ids);
    if (this.state !== replaced) return this.changed();
    if (canonical(model) !== canonical(this.model)) this.past.push(this.state);
    this.#show(this.saved);
  }
}
