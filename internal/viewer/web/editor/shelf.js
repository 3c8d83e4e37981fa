// The shelf of shapes. A click adds one to the selected part; a drag, to the node or socket that it is dropped on.
import { byId, element, follow, under } from "./dom.js";
import { hang } from "./grammar.js";
import { partOf } from "./graph.js";
import { iconOf, kindNames, newPart } from "./shapes.js";

/** @import { Draft } from "./draft.js" */
/** @import { Graph } from "./graph.js" */

/** @param {Draft} draft @param {string} kind @param {string} [parent] @param {string} [on] */
function add(draft, kind, parent, on) {
  const part = newPart(kind, parent === undefined ? undefined : draft.model.parts[parent]);
  hang(part, parent, on);
  draft.add(kind, part);
}

/** @param {Draft} draft @param {Graph} graph @param {string} kind @param {PointerEvent} event */
function drop(draft, graph, kind, event) {
  const node = under(event, ".node");
  if (node) {
    add(draft, kind, partOf(node), under(event, ".socket")?.textContent);
  } else if (under(event, "#graph")) {
    const place = graph.sheet.pointOf(event);
    add(draft, kind);
    draft.places.set(draft.selected, place);
    draft.changed();
  }
}

/** @param {Graph} graph @param {(act: (draft: Draft) => void) => void} withDraft */
export function fillShelf(graph, withDraft) {
  for (const kind of kindNames) {
    const button = element("button", { name: kind, title: "Click to add to the selected part, or drag onto a socket" }, iconOf(kind), kind);
    button.onclick = () => withDraft((draft) => add(draft, kind, draft.nameOf(draft.selected)));
    button.onpointerdown = (press) => {
      const carried = iconOf(kind);
      carried.classList.add("carried");
      follow(press, (event) => {
        Object.assign(carried.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
        document.body.append(carried);
      }, (event, dragged) => {
        carried.remove();
        if (dragged) withDraft((draft) => drop(draft, graph, kind, event));
      });
    };
    byId("shelf", HTMLElement).append(button);
  }
}
