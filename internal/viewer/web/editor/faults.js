// The list of what is wrong, under the graph.
import { byId, element } from "./dom.js";

/** @import { Fault } from "./server.js" */

/**
 * Returns where in a model a fault lies, or nothing for one that lies elsewhere in the spec.
 * @param {Fault} fault @param {string} [model]
 * @returns {{part?: string, field: string} | undefined}
 */
export function placeOf({ path = "" }, model) {
  const steps = (path.match(/"(?:[^"\\]|\\.)*"|[^.[\]]+/g) ?? []).map((step) => step.replace(/^"|"$|\\(.)/g, "$1"));
  if (steps[0] !== "models" || steps[1] !== model) return undefined;
  return steps[2] === "parts" ? { part: steps[3], field: steps.slice(4).join(".") } : { field: steps.slice(2).join(".") };
}

/** @param {Fault[]} faults @param {string | undefined} model @param {(part?: string) => void} goTo */
export function listFaults(faults, model, goTo) {
  byId("faults", HTMLElement).replaceChildren(...faults.map((fault) => {
    const place = placeOf(fault, model), inFile = [fault.file, fault.line].filter(Boolean).join(":");
    const where = (place ? [place.part, place.field] : [inFile, fault.path]).filter(Boolean).join(" · ");
    return element("button", { onclick: () => place && goTo(place.part) },
      element("b", {}, where), ` ${fault.message}`, element("small", {}, fault.hint ?? ""));
  }));
}
