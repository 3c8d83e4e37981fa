// The grammar editor: its buttons and keys, and its start.
import { pageAddress } from "../js/token.js";
import { askForModel } from "./creation.js";
import { byId } from "./dom.js";
import { fillShelf } from "./shelf.js";
import { Workbench } from "./workbench.js";

/** @import { Draft } from "./draft.js" */

const bench = new Workbench();

/** @param {(draft: Draft) => unknown} act */
const withDraft = (act) => void (bench.draft && act(bench.draft));

/** @param {Draft} draft @param {number} step */
function turnVariant(draft, step) {
  const count = draft.model.variants ?? 1;
  draft.variant = (draft.variant + step + count) % count;
  draft.changed();
}

/** By the ids of their buttons. @type {Record<string, (draft: Draft) => unknown>} */
const commands = {
  undo: (draft) => draft.undo(),
  redo: (draft) => draft.redo(),
  save: (draft) => bench.save(draft),
  revert: (draft) => bench.revert(draft),
  tidy: (draft) => bench.graph.tidy(draft),
  reroll: (draft) => draft.edit((model) => void (model.seed = ((model.seed ?? 0) + 1 + Math.floor(Math.random() * 9998)) % 10_000)),
  previous: (draft) => turnVariant(draft, -1),
  next: (draft) => turnVariant(draft, 1),
  glb: (draft) => bench.download(draft, "glb"),
  fbx: (draft) => bench.download(draft, "fbx"),
};

/** @type {Record<string, (draft: Draft) => unknown>} */
const shortcuts = {
  "ctrl+s": commands.save,
  "ctrl+z": commands.undo,
  "ctrl+shift+z": commands.redo,
  "ctrl+y": commands.redo,
  "ctrl+d": (draft) => draft.duplicate(),
  delete: (draft) => draft.remove(),
  backspace: (draft) => draft.remove(),
  r: commands.reroll,
  f: commands.tidy,
};

addEventListener("keydown", (event) => {
  const held = event.ctrlKey || event.metaKey, shortcut = shortcuts[`${held ? "ctrl+" : ""}${event.shiftKey ? "shift+" : ""}${event.key.toLowerCase()}`];
  const field = event.target instanceof HTMLElement && event.target.matches("input, select, textarea") ? event.target : undefined;
  if (!shortcut || (field && !held) || byId("creation", HTMLDialogElement).open) return;
  event.preventDefault();
  field?.blur(); // a name that is being typed is taken first
  withDraft(shortcut);
});

addEventListener("beforeunload", (event) => {
  if ([...bench.drafts.values()].some((draft) => draft.unsaved)) event.preventDefault();
});

for (const [id, command] of Object.entries(commands)) byId(id, HTMLElement).onclick = () => withDraft(command);
const models = byId("models", HTMLSelectElement);
models.onchange = () => bench.open(models.value);
byId("new", HTMLElement).onclick = () => askForModel(bench);
byId("city", HTMLAnchorElement).href = pageAddress("/");
fillShelf(bench.graph, withDraft);

// Coming back from a text editor takes in what was saved there.
addEventListener("focus", () => bench.read(() => {}));
await bench.read(() => askForModel(bench));
