// Errors and warnings, over the last good city.
import { byID, element } from "../dom.js";

/** @import {Diagnostic} from "../scene.js" */

/** @param {Diagnostic} diagnostic */
function entry({ file, line, column, path, message, feature, count = 1, hint, code }) {
  const concerns = count > 1 ? ` (${feature} and ${count - 1} more)` : feature ? ` (${feature})` : "";
  return element(
    "li",
    "",
    element("code", "place", [file, line, column].filter(Boolean).join(":")),
    element("p", "", `${path ? `${path}: ` : ""}${message}${concerns} `, element("span", "muted", `[${code}]`)),
    element("p", "muted", hint ?? ""),
  );
}

/** @type {Record<string, string>} */
const listed = {};

/**
 * Fills a panel's list, or hides the panel when there is nothing to say.
 * @param {"faults" | "warnings"} id
 * @param {Diagnostic[]} diagnostics
 * @param {string} title
 */
export function listDiagnostics(id, diagnostics, title) {
  const content = JSON.stringify([diagnostics, title]);
  if (listed[id] === content) return; // which keeps the user's selection
  listed[id] = content;
  byID(id).hidden = diagnostics.length === 0;
  byID(`${id}-title`).textContent = title;
  byID(`${id}-list`).replaceChildren(...diagnostics.map(entry));
}
