// The dialog that starts a model: from a box, or as a copy of one of the spec's or the library's.
import { byId, element } from "./dom.js";
import { freeName } from "./grammar.js";
import { newPart } from "./shapes.js";

/** @import { Workbench } from "./workbench.js" */

/** @param {Workbench} bench */
export function askForModel(bench) {
  const dialog = byId("creation", HTMLDialogElement), name = byId("creation-name", HTMLInputElement), source = byId("creation-source", HTMLSelectElement);
  const own = Object.fromEntries([...bench.drafts].map(([key, { model }]) => [key, model])), all = { ...bench.catalogue.library, ...own };
  /** @param {string} label @param {string[]} keys */
  const group = (label, keys) => element("optgroup", { label, hidden: !keys.length }, ...keys.map((key) => new Option(key, key)));
  source.replaceChildren(new Option("a box", ""), group("This spec", Object.keys(own)), group("The library", Object.keys(all).filter((key) => !(key in own))));
  name.value = freeName(all, "model");
  name.setCustomValidity("");
  name.oninput = () => name.setCustomValidity(name.value in own ? "The spec has a model of this name." : "");
  byId("creation-cancel", HTMLElement).onclick = () => dialog.close();
  byId("creation-form", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    bench.hold(name.value, structuredClone(all[source.value]) ?? { parts: { body: newPart("box") } }, false);
    bench.open(name.value);
  };
  dialog.showModal();
  name.select();
}
