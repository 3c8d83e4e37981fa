// The state of the buttons around the graph and the preview.
import { byId } from "./dom.js";

/** @import { Draft } from "./draft.js" */

/** @param {Draft} draft the open one @param {Map<string, Draft>} drafts */
export function showTools(draft, drafts) {
  const models = byId("models", HTMLSelectElement), variants = draft.model.variants ?? 1;
  const options = [...drafts].map(([name, { unsaved }]) => new Option(unsaved ? `${name} •` : name, name));
  // Replacing the options would close the list, if it is open.
  if (options.map(({ text }) => text).join("") !== models.textContent) models.replaceChildren(...options);
  models.value = draft.name;
  const enabled = { undo: draft.past.length > 0, redo: draft.future.length > 0, save: draft.unsaved, revert: Boolean(draft.saved) };
  for (const [id, can] of Object.entries(enabled)) byId(id, HTMLButtonElement).disabled = !can;
  byId("status", HTMLElement).textContent = draft.unsaved ? "Unsaved changes" : "";
  byId("variants", HTMLElement).hidden = variants < 2;
  byId("variant", HTMLElement).textContent = `${draft.variant + 1} of ${variants}`;
  document.title = `${draft.name} · cityc`;
}
