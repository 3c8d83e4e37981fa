// Keeps the graph, the inspector, the preview and the toolbar in step with the open draft.
import { byId, element } from "./dom.js";
import { Draft } from "./draft.js";
import { listFaults, placeOf } from "./faults.js";
import { Graph } from "./graph.js";
import { inspect, markFields } from "./inspector.js";
import { Preview } from "./preview.js";
import { Faults, drawModel, readCatalogue, saveModel } from "./server.js";
import { showTools } from "./tools.js";

/** @import { Model } from "./grammar.js" */
/** @import { Catalogue, Fault } from "./server.js" */

export class Workbench {
  /** @type {Catalogue} */ catalogue = { models: {}, library: {}, shapes: {} };
  /** Each keeps its edits while another is open. @type {Map<string, Draft>} */ drafts = new Map();
  /** @type {Draft | undefined} */ draft;
  graph = new Graph((id) => this.#select(id));
  #preview = new Preview(byId("preview", HTMLCanvasElement), (part) => this.#goTo(part));
  /** Those of a request stay until the next edit, whatever is drawn meanwhile. @type {Record<"request" | "drawing", Fault[]>} */
  #faults = { request: [], drawing: [] };
  /** The parts of the last drawing. @type {string[] | undefined} */ #present;
  #outdated = false;
  #drawing = false;
  #saving = false;

  /** Runs a request, and lists its faults. @param {"request" | "drawing"} kind @param {() => Promise<unknown>} request */
  async #attempt(kind, request) {
    this.#faults[kind] = await request().then(() => [], (error) => {
      if (error instanceof Faults) return error.list;
      throw error;
    });
    this.#mark();
  }

  /** Reads the spec's models, and opens the first if none is open. @param {() => void} whenNone */
  read(whenNone) {
    const saved = new Map([...this.drafts].map(([name, draft]) => [name, draft.saved]));
    return this.#attempt("request", async () => {
      this.catalogue = await readCatalogue();
      for (const [name, model] of Object.entries(this.catalogue.models)) {
        const draft = this.drafts.get(name);
        if (!draft) this.hold(name, model, true);
        else if (draft.saved === saved.get(name)) draft.follow(model); // else a save has overtaken this answer
      }
      const [first] = this.drafts.keys();
      if (this.draft) showTools(this.draft, this.drafts);
      else if (first) this.open(first);
      else whenNone();
    });
  }

  /** @param {string} name @param {Model} model @param {boolean} inFile */
  hold(name, model, inFile) {
    const draft = new Draft(name, model, inFile, (source) => draft === this.draft && this.#refresh(draft, source));
    this.drafts.set(name, draft);
  }

  /** @param {string} name */
  open(name) {
    this.draft = this.drafts.get(name);
    this.#present = undefined;
    this.#preview.forget();
    this.draft?.changed();
  }

  /** @param {Draft} draft */
  async save(draft) {
    if (this.#saving) return;
    this.#saving = true;
    await this.#attempt("request", async () => {
      const sent = draft.state;
      const { model, files } = await saveModel({ name: draft.name, before: draft.saved?.model, after: sent.model, renames: draft.renames() });
      this.catalogue.models[draft.name] = model;
      draft.settle(model, sent);
      if (!draft.unsaved) byId("status", HTMLElement).textContent = files ? `Saved to ${files.join(" and ")}` : "Saved";
    }).finally(() => (this.#saving = false));
  }

  /** @param {Draft} draft */
  revert(draft) {
    return this.#attempt("request", async () => {
      this.catalogue = await readCatalogue();
      const model = this.catalogue.models[draft.name];
      if (model) return draft.settle(model, draft.state);
      draft.saved = undefined; // the file has lost it, so the next save adds it
      draft.changed();
    });
  }

  /** @param {Draft} draft @param {"glb" | "fbx"} format */
  download({ name, model, variant }, format) {
    return this.#attempt("request", async () => {
      const { file } = await drawModel({ name, model, variant, fbx: format === "fbx" });
      const href = URL.createObjectURL(new Blob([file]));
      element("a", { href, download: `${name}${(model.variants ?? 1) > 1 ? `-${variant + 1}` : ""}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  }

  /** @param {number} id */
  #select(id) {
    if (!this.draft || this.draft.selected === id) return;
    this.draft.selected = id;
    inspect(this.draft, this.catalogue);
    this.#mark();
  }

  /** @param {string} [part] */
  #goTo(part) {
    if (!this.draft) return;
    this.#select(this.draft.idOf(part));
    if (part) this.graph.reveal(this.draft);
  }

  /** @param {Draft} draft @param {unknown} source the field that is being typed in, which must stay */
  #refresh(draft, source) {
    this.#faults.request = [];
    this.graph.show(draft);
    if (!source) inspect(draft, this.catalogue);
    showTools(draft, this.drafts);
    this.#mark();
    this.#outdated = true;
    if (!this.#drawing) void this.#draw();
  }

  /** Shows the selection, the faults, and which parts their chances have left out. */
  #mark() {
    const faults = this.#faults.request.length ? this.#faults.request : this.#faults.drawing;
    const selected = this.draft?.nameOf(this.draft.selected), places = faults.flatMap((fault) => placeOf(fault, this.draft?.name) ?? []);
    this.graph.mark("selected", (name) => name === selected);
    this.graph.mark("faulty", (name) => places.some(({ part }) => part === name));
    this.graph.mark("absent", (name) => name !== undefined && this.#present?.includes(name) === false);
    markFields(places.filter(({ part }) => part === selected).map(({ field }) => field));
    listFaults(faults, this.draft?.name, (part) => this.#goTo(part));
    this.#preview.highlight(selected);
  }

  /** Asks for one drawing at a time, and always for the newest. */
  async #draw() {
    const stage = byId("stage", HTMLElement);
    this.#drawing = true;
    stage.ariaBusy = "true";
    while (this.#outdated && this.draft) {
      this.#outdated = false;
      const { name, model, variant } = this.draft;
      await this.#attempt("drawing", async () => {
        this.#present = undefined;
        const { file, present, triangles, voxels } = await drawModel({ name, model, variant });
        if (name !== this.draft?.name) return;
        const size = (await this.#preview.show(file.buffer)).map((metres) => Number(metres.toPrecision(3))).join(" × ");
        const counts = `${triangles.toLocaleString("en")} triangles${voxels ? ` · ${voxels.toLocaleString("en")} voxels` : ""}`;
        byId("figures", HTMLElement).textContent = `${size} m · ${counts}`;
        this.#present = present;
      });
      stage.classList.toggle("stale", this.#faults.drawing.length > 0);
    }
    this.#drawing = false;
    stage.ariaBusy = "false";
  }
}
