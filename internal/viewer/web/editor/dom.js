// Making and finding elements, and following a drag.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  Object.assign(made, properties);
  return made;
}

/** @param {"svg" | "path"} tag @param {Record<string, string>} attributes @param {Node[]} children */
export function drawing(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page lacks #${id}`);
  return found;
}

/** Returns the element of a selector that lies under the pointer. @param {MouseEvent} event @param {string} selector */
export function under(event, selector) {
  const found = document.elementFromPoint(event.clientX, event.clientY)?.closest(selector);
  return found instanceof HTMLElement ? found : undefined;
}

/** Pixels that the pointer may stray in a click. */
const clickSlack = 4;

/**
 * Follows a pressed pointer until it is let go. Neither callback hears of a drag until it is more than a click.
 * @param {PointerEvent} press
 * @param {(event: PointerEvent, dx: number, dy: number) => void} move is given the pixels from the press
 * @param {(event: PointerEvent, dragged: boolean) => void} [end]
 */
export function follow(press, move, end) {
  const listening = new AbortController();
  let dragged = false;
  addEventListener("pointermove", (event) => {
    const dx = event.clientX - press.clientX, dy = event.clientY - press.clientY;
    dragged ||= Math.hypot(dx, dy) > clickSlack;
    if (dragged) move(event, dx, dy);
  }, { signal: listening.signal });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    addEventListener(type, (event) => {
      listening.abort();
      end?.(event, dragged);
    }, { signal: listening.signal });
  }
}
