// The panel that shows the selected part, or else the model.
import { byId } from "./dom.js";
import { Form } from "./form.js";
import { modelForm } from "./model-form.js";
import { partForm } from "./part-form.js";

/** @import { Draft } from "./draft.js" */
/** @import { Catalogue } from "./server.js" */

const panel = byId("inspector", HTMLElement);

const controls = () => [...panel.querySelectorAll("[name]")].filter((control) => control instanceof HTMLElement);

/** Makes the form anew, with the keyboard where it was. @param {Draft} draft @param {Catalogue} catalogue */
export function inspect(draft, catalogue) {
  const active = document.activeElement, focused = panel.contains(active) ? active?.getAttribute("name") : undefined;
  if (focused && active instanceof HTMLElement) active.blur(); // its last change is taken before it goes
  const form = new Form(draft, draft.selected), name = draft.nameOf(draft.selected);
  panel.replaceChildren(...(name === undefined ? modelForm(form) : partForm(form, name, catalogue)));
  controls().find((control) => control.getAttribute("name") === focused)?.focus();
}

/** Outlines the fields at some paths, and those within them. @param {string[]} paths such as "repeat.count" */
export function markFields(paths) {
  for (const control of controls()) {
    control.ariaInvalid = String(paths.some((path) => `${control.getAttribute("name")}.`.startsWith(`${path}.`)));
  }
}
