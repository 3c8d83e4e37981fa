// Finds and makes elements. Whatever is given as a string stays text.

/** @param {string} id */
export function byID(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @param {string} id */
export const input = (id) => /** @type {HTMLInputElement} */ (byID(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * Shows text in an element, or hides the element when there is none.
 * @param {string} id
 * @param {string} text
 */
export function say(id, text) {
  const target = byID(id);
  if (target.textContent !== text) target.textContent = text;
  target.hidden = !text;
}

/** Whether the user has asked the system for less motion. Then nothing moves by itself. */
export const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
