// The inspector of a part.
import { element } from "./dom.js";
import { button, heading, put, row } from "./form.js";
import { branchOf, formatValue, hang, jointOf, parseValue, sizeFields } from "./grammar.js";
import { socketsOf } from "./layout.js";
import { kindNames, kindOf, reshape } from "./shapes.js";

/** @import { Form } from "./form.js" */
/** @import { Catalogue, Shape } from "./server.js" */

/** @type {Record<string, string>} */
const usualSizes = { sides: "round", tipRadius: "0", foci: "0", height: "its radius", thickness: "thin", rise: "usual" };

const axes = ["x", "y", "z"];

/** Every edge and corner, in each order, since the first word decides which socket meets it. */
const edgesAndCorners = [["top", "bottom"], ["front", "back"], ["left", "right"]].flatMap((pair, i, pairs) => {
  const [second, third] = pairs.filter((_, other) => other !== i);
  const tails = [...second, ...third, ...second.flatMap((a) => third.map((b) => `${a}-${b}`))];
  return pair.flatMap((first) => tails.map((tail) => `${first}-${tail}`));
});

/** @param {Form} form @param {string} name @param {Catalogue} catalogue */
export function partForm(form, name, catalogue) {
  const part = form.subject(), shape = catalogue.shapes[part.shape ?? ""];
  /** @param {string} [kind] */
  const changeKind = (kind = "") => form.edit((subject) => reshape(subject, kind, catalogue.shapes[kind]));
  return [
    element("div", { className: "row" }, nameField(form, name),
      button("duplicate", "Duplicate", () => form.draft.duplicate()), button("delete", "Delete", () => form.draft.remove())),
    row("shape", form.choice("shape", kindOf(part), kindNames, undefined, changeKind)),
    form.color("its parent's"),
    chanceRow(form),
    ...(shape ? [heading("Size, in metres"), ...sizeRows(form, shape)] : []),
    ...(part.model ? usedModelRows(form, { ...catalogue.library, ...catalogue.models }) : []),
    heading("Joint"),
    ...jointRows(form, name),
    row("offset", ...form.vector(["offset"], 0)),
    row("rotate", ...form.vector(["rotate"], 0)),
    row("scale", ...form.vector(["scale"], 1)),
    heading("Copies"),
    ...copyRows(form),
  ];
}

/** @param {Form} form @param {string} name */
function nameField({ draft, id }, name) {
  const input = element("input", { name: "name", value: name, ariaLabel: "Name", spellcheck: false });
  input.onchange = () => {
    const from = draft.nameOf(id), to = input.value.trim();
    if (from !== undefined && to && !(to in draft.model.parts)) draft.rename(from, to, input);
    input.value = draft.nameOf(id) ?? "";
  };
  return input;
}

/** @param {Form} form */
function chanceRow(form) {
  const text = form.text(["chance"], "1");
  const slider = element("input", { type: "range", name: "likelihood", min: "0", max: "1", step: "0.05", value: text.value || "1" });
  slider.oninput = () => {
    text.value = slider.value === "1" ? "" : slider.value;
    form.set(["chance"], parseValue(text.value), slider);
  };
  text.addEventListener("input", () => (slider.value = text.value || "1"));
  return row("chance", slider, text);
}

/** @param {Form} form @param {Shape} shape */
function sizeRows(form, { needs, may }) {
  const part = form.subject(), fields = [...needs, ...may], rows = [];
  const unused = may.includes("length") ? ("length" in part ? "height" : "length") : ""; // a cylinder or cone has one of the two
  if (unused) {
    const used = unused === "length" ? "height" : "length", stances = { height: "standing", length: "lying" };
    rows.push(row("stance", form.choice("stance", stances[used], Object.values(stances), undefined, () => form.edit((subject) => {
      put(subject, [unused], subject[used] ?? 1);
      delete subject[used];
    }))));
  }
  for (const field of sizeFields.filter((size) => fields.includes(size) && size !== unused)) {
    rows.push(row(field, ...form.range([field], needs.includes(field) || (unused && field === "height") ? "" : usualSizes[field])));
  }
  if (fields.includes("points")) rows.push(row("points", pointsField(form)));
  if (fields.includes("taper")) rows.push(row("taper", ...form.vector(["taper"], 1, { axes: "uv" })));
  if (fields.includes("axis")) rows.push(row("axis", form.select(["axis"], axes, "usual")));
  return rows;
}

/** One point a line. A semicolon parts its two values, since a formula may hold commas. @param {Form} form */
function pointsField(form) {
  /** @type {import("./grammar.js").Value[][]} */
  const points = form.get(["points"]) ?? [];
  const value = points.map((point) => point.map(formatValue).join("; ")).join("\n");
  const area = element("textarea", { name: "points", value, rows: Math.min(8, points.length + 1), spellcheck: false });
  area.oninput = () => {
    const lines = area.value.split("\n").filter((line) => line.trim()).map((line) => line.split(";"));
    form.set(["points"], lines.map(([first, second = ""]) => [parseValue(first) ?? 0, parseValue(second) ?? 0]), area);
  };
  return area;
}

/** @param {Form} form @param {Catalogue["models"]} models */
function usedModelRows(form, models) {
  const { model = "" } = form.subject(), others = Object.keys(models).filter((other) => other !== form.draft.name).sort();
  const choose = (/** @type {string | undefined} */ other) => form.edit((part) => {
    part.model = other;
    delete part.with;
  });
  return [
    heading("Model"),
    row("model", form.choice("model", model, others, undefined, choose)),
    ...Object.entries(models[model]?.params ?? {}).map(([param, usual]) => row(param, ...form.range(["with", param], formatValue(usual)))),
  ];
}

/** @param {Form} form @param {string} name */
function jointRows(form, name) {
  const { model } = form.draft, part = form.subject(), branch = branchOf(model, name);
  const parents = Object.keys(model.parts).filter((other) => !branch.includes(other));
  /** @param {"on" | "by"} field @param {string} [owner] */
  const socket = (field, owner) => form.select([field], [...socketsOf(model, owner ?? name), ...edgesAndCorners],
    `usual: ${jointOf({ ...part, [field]: undefined })[field]}`);
  return [
    row("parent", form.choice("parent", part.parent, parents, "the origin", (parent) => form.edit((subject) => hang(subject, parent, part.on, part.by)))),
    row("on, by", socket("on", part.parent), socket("by", name)),
    ...(part.shape ? [row("cut", form.tick(["cut"]), "Subtract it from its parent")] : []),
  ];
}

/** @param {Form} form */
function copyRows(form) {
  const { repeat, around } = form.subject();
  return [
    row("mirror", form.select(["mirror"], [...axes, "xy", "xz", "yz", "xyz"], "none")),
    row("repeat", form.tick(["repeat"], { count: 3, step: [0, 5, 0] }), "In a line or a grid"),
    ...(repeat ? [
      row("count", ...form.range(["repeat", "count"], "1", 1)),
      row("step", ...form.vector(["repeat", "step"], 0, { required: true })),
      row("rows", ...form.range(["repeat", "rows"], "1")),
      row("rowStep", ...form.vector(["repeat", "rowStep"], 0)),
    ] : []),
    row("around", form.tick(["around"], { count: 4 }), "Around the parent's centre"),
    ...(around ? [
      row("count", ...form.range(["around", "count"], "1", 1)),
      row("axis", form.select(["around", "axis"], axes, "usual: z")),
      row("start", ...form.range(["around", "start"], "0°")),
      row("step", ...form.range(["around", "step"], "even")),
    ] : []),
  ];
}
