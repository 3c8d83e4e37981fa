// The inspector of the model itself: its surface, its parameters and its palettes.
import { element } from "./dom.js";
import { button, heading, put, row } from "./form.js";
import { freeName } from "./grammar.js";

/** @import { Form } from "./form.js" */

/** @param {Form} form */
export function modelForm(form) {
  const { params = {}, palettes = {}, surface } = form.draft.model;
  return [
    heading("Model"),
    row("surface", form.select(["surface"], ["smooth", "voxel"], "usual: smooth")),
    ...(surface === "voxel" ? [
      row("voxel", form.number(["voxel"], "1 m")),
      row("colouring", form.select(["coloring"], ["patches", "noise"], "usual: patches"), form.number(["patch"], "8 voxels")),
    ] : [row("tolerance", form.number(["tolerance"], "0.05 m"))]),
    form.color("pale grey"),
    row("variants", form.number(["variants"], "1")),
    row("seed", form.number(["seed"], "the city's")),
    row("unwrap", form.tick(["unwrap"]), "Write a template to paint"),
    row("fbx", form.tick(["fbx"]), "Write an FBX beside each GLB"),

    heading("Parameters"),
    ...Object.keys(params).map((name) => row(name, ...form.range(["params", name], "0", 0), remover(form, ["params", name]))),
    adder(form, "params", 1),

    heading("Palettes"),
    ...Object.entries(palettes).flatMap(([name, weights]) => paletteRows(form, name, weights)),
    adder(form, "palettes", { "#c8c4bc": 1 }),
  ];
}

/** @param {Form} form @param {string[]} path */
const remover = (form, path) => element("button", { title: "Remove", ariaLabel: `Remove ${path.at(-1)}`, onclick: () => form.set(path, undefined) }, "×");

/** @param {Form} form @param {"params" | "palettes"} group @param {unknown} first value of a new entry */
function adder(form, group, first) {
  const name = element("input", { type: "text", name: `new ${group}`, placeholder: "name", ariaLabel: "A new name" });
  const add = () => name.value.trim() && form.set([group, freeName(form.get([group]) ?? {}, name.value.trim())], first);
  name.onkeydown = ({ key }) => void (key === "Enter" && add());
  return row("new", name, button(`add ${group}`, "Add", add));
}

/** @param {Form} form @param {string} name @param {Record<string, number>} weights */
function paletteRows(form, name, weights) {
  const path = ["palettes", name];
  const rows = Object.keys(weights).map((color, i) => {
    const picker = element("input", { type: "color", value: color }), weight = form.get([...path, color]);
    picker.onchange = () => form.edit((model) => {
      const total = form.get([...path, color]) + (form.get([...path, picker.value]) ?? 0);
      put(model, [...path, picker.value], total);
      put(model, [...path, color], undefined);
    });
    const share = form.text([...path, color], "weight", (text) => Number(text) || weight);
    return row(i ? "" : name, picker, share, remover(form, [...path, color]));
  });
  const randomColor = () => `#${Math.floor(Math.random() * 0x1000000).toString(16).padStart(6, "0")}`;
  return [...rows, row("", button(`add to ${name}`, "Add a colour", () => form.set([...path, randomColor()], 1)))];
}
