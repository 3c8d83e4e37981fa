// The inspector's fields. Each edits one path below a part or a model, and is named by it, as "repeat.count".
import { element } from "./dom.js";
import { formatValue, paintOf, parseTerm, parseValue, rangeOf } from "./grammar.js";

/** @import { Draft } from "./draft.js" */
/** @import { Model, Part } from "./grammar.js" */

/** @param {string} caption @param {(Node | string)[]} controls */
export function row(caption, ...controls) {
  for (const control of controls) if (control instanceof HTMLElement && !control.matches("button")) control.ariaLabel ??= caption;
  return element("div", { className: "row" }, element("span", { className: "caption", title: caption }, caption), ...controls);
}

/** @param {string} title @param {Node[]} controls */
export const heading = (title, ...controls) => element("h3", {}, title, ...controls);

/** @param {string} name @param {string} label @param {() => void} onclick */
export const button = (name, label, onclick) => element("button", { name, onclick }, label);

/** Sets a value, or removes it along with the structs that this leaves empty. @param {any} object @param {string[]} path @param {unknown} value */
export function put(object, [key, ...rest], value) {
  if (rest.length) put((object[key] ??= {}), rest, value);
  else object[key] = value;
  if (object[key] === undefined || (rest.length && !Object.keys(object[key]).length)) delete object[key];
}

export class Form {
  /** @param {Draft} draft @param {number} id of the part, or the origin for the model */
  constructor(draft, id) {
    this.draft = draft;
    this.id = id;
  }

  /** @param {Model} [model] @returns {Part} */
  subject(model = this.draft.model) {
    const name = this.draft.nameOf(this.id);
    return name === undefined ? model : model.parts[name];
  }

  /** @param {string[]} path @returns {any} */
  get(path) { return path.reduce((/** @type {any} */ value, key) => value?.[key], this.subject()); }

  /** Without a source, the form is made anew. @param {(subject: Part) => void} change @param {HTMLElement} [source] */
  edit(change, source) { this.draft.edit((model) => void change(this.subject(model)), source); }

  /** @param {string[]} path @param {unknown} value @param {HTMLElement} [source] */
  set(path, value, source) { this.edit((subject) => put(subject, path, value), source); }

  /** The arrow keys step a number: by 1, or with Shift by 0.1. @param {string} name @param {string} value @param {string} placeholder */
  #input(name, value, placeholder) {
    const input = element("input", { type: "text", name, value, placeholder, spellcheck: false, autocomplete: "off" });
    input.onkeydown = (event) => {
      const step = (Number(event.key === "ArrowUp") - Number(event.key === "ArrowDown")) * (event.shiftKey ? 0.1 : 1);
      if (!step || !input.value || Number.isNaN(Number(input.value))) return;
      event.preventDefault();
      input.value = String(Number((Number(input.value) + step).toFixed(6)));
      input.dispatchEvent(new Event("input"));
    };
    return input;
  }

  /** @param {string[]} path @param {string} [placeholder] @param {(text: string) => unknown} [parse] */
  text(path, placeholder = "", parse = parseValue) {
    const input = this.#input(path.join("."), formatValue(this.get(path)), placeholder);
    input.oninput = () => this.set(path, parse(input.value), input);
    return input;
  }

  /** A plain number, which is left as it was while the text is none. @param {string[]} path @param {string} placeholder */
  number(path, placeholder) {
    return this.text(path, placeholder, (text) => (typeof parseTerm(text) === "string" ? this.get(path) : parseTerm(text)));
  }

  /** A minimum and a maximum. @param {string[]} path @param {string} [placeholder] @param {number} [blank] stands for no text */
  range(path, placeholder = "", blank) {
    const [low = "", high = ""] = [this.get(path) ?? []].flat();
    const ends = [this.#input(path.join("."), String(low), placeholder), this.#input(`${path.join(".")}.max`, String(high), "up to")];
    for (const end of ends) end.oninput = () => this.set(path, rangeOf(parseTerm(ends[0].value), parseTerm(ends[1].value)) ?? blank, end);
    return ends;
  }

  /** A value for each axis. @param {string[]} path @param {number} usual @param {{axes?: string, required?: boolean}} [options] */
  vector(path, usual, { axes = "xyz", required = false } = {}) {
    const cells = [...axes].map((axis, i) => this.#input(`${path.join(".")}.${i}`, formatValue(this.get(path)?.[i]), `${axis} ${usual}`));
    for (const cell of cells) {
      cell.title = "A number, a formula, or a range such as 2..5";
      cell.oninput = () => {
        const values = cells.map(({ value }) => parseValue(value) ?? usual);
        this.set(path, required || values.some((value) => value !== usual) ? values : undefined, cell);
      };
    }
    return cells;
  }

  /**
   * @param {string} name @param {string | undefined} value @param {string[]} options
   * @param {string | undefined} usual names the choice of no value
   * @param {(choice?: string) => void} choose
   */
  choice(name, value, options, usual, choose) {
    const choices = [...new Set([...options, value ?? []].flat())].map((option) => new Option(option, option));
    const select = element("select", { name }, ...(usual === undefined ? [] : [new Option(usual, "")]), ...choices);
    select.value = value ?? "";
    select.onchange = () => choose(select.value || undefined);
    return select;
  }

  /** @param {string[]} path @param {string[]} options @param {string} [usual] */
  select(path, options, usual) { return this.choice(path.join("."), this.get(path), options, usual, (choice) => this.set(path, choice)); }

  /** @param {string[]} path @param {unknown} [value] that a tick gives it */
  tick(path, value = true) {
    const box = element("input", { type: "checkbox", name: path.join("."), checked: Boolean(this.get(path)), ariaLabel: path.join(" ") });
    box.onchange = () => this.set(path, box.checked ? value : undefined);
    return box;
  }

  /** A palette or one colour. @param {string} usual */
  color(usual) {
    const { model } = this.draft, subject = this.subject(), [[shown]] = paintOf(model, subject === model ? undefined : subject).concat([["#000000", 1]]);
    const picker = element("input", { type: "color", name: "picker", value: shown });
    picker.oninput = () => this.set(["color"], picker.value, picker);
    picker.onchange = () => this.draft.changed();
    return row("colour", this.select(["color"], Object.keys(model.palettes ?? {}), usual), picker);
  }
}
