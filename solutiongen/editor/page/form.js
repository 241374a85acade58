// The form. It is filled from the text, and each change to it rewrites only the entries that it touches.

import { change, draft, onChange, replace } from "./draft.js";
import { button, byId, capital, element, toast } from "./elements.js";
import { Beam } from "./form-beam.js";
import { group, input, labelled, need, row, select, Unsuited } from "./form-fields.js";
import { Frame } from "./form-frame.js";
import { Loads } from "./form-loads.js";
import { flow, rewritten } from "./rewriting.js";
import { ask } from "./server.js";

export const STARTERS = {
  beam: `title: A continuous beam
beam:
  spans: [6, 4]
  supports: [fixed, roller, roller]
loads:
  - {member: AB, udl: 12}
  - {member: BC, point: 30, at: 1.5}
`,
  frame: `title: A portal frame
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
members: {AB: EI, BC: 2EI, CD: EI}
supports: {A: fixed, D: pin}
loads:
  - {member: BC, udl: 15}
  - {joint: B, point: 20, direction: right}
`,
  truss: `title: A roof truss
joints: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3]}
bars: [AB, BC, AD, CD, BD]
supports: {A: pin, C: roller}
loads:
  - {joint: B, point: 30}
  - {joint: D, point: 12, direction: right}
`,
};
const ICONS = {
  beam: "M2 8h32M5 8l-3 7h6zM18 8l-3 7h6zM31 8l-3 7h6z",
  frame: "M8 19V2h20v17M4 19h8M24 19h8",
  truss: "M2 18h32L26 3H10zM10 3l8 15 8-15",
};
const UNITS = ["kN m", "N mm", "N m", "kip ft", "kip in", "lb ft", "lb in"];
const FIELDS = "input, select, button";

const form = byId("form");
let filled = null; // the text as it was read, and the parts of the form
let reading = new AbortController();
let marks = [];

// The entries that are one field each.
class Particulars {
  constructor(given, units) {
    this.values = new Map(["title", "units", "E", "I", "area", "sections", "find"].map((key) => [key, given.get(key) ?? ""]));
    this.units = units;
    this.hasOwnRigidity = given.has("EI") || given.has("EA");
  }

  entries() {
    return this.values;
  }

  field(words, key, placeholder, className = "") {
    const set = (value) => this.values.set(key, value);
    return labelled(words, input(words, this.values.get(key), set, { placeholder }), className);
  }

  list(words, key, placeholder) {
    const value = this.values.get(key);
    const typed = Array.isArray(value) && value.every((one) => typeof one === "string") ? value.join(", ") : value;
    // A comma between digits may be a decimal one, which the reader will ask about.
    const set = (list) => this.values.set(key, list.split(/(?<!\d),|,(?!\d)/).map((one) => one.trim()).filter(Boolean));
    return labelled(words, input(words, typed, set, { placeholder }), "wide");
  }

  drawHead() {
    const setUnits = (pair) => {
      const [force, length] = pair.split(" ");
      this.units = { force, length };
      this.values.set("units", pair === UNITS[0] ? "" : new Map(Object.entries(this.units)));
    };
    const choices = UNITS.map((pair) => [pair, pair.replace(" ", " and ")]);
    const units = select("Units", `${this.units.force} ${this.units.length}`, choices, setUnits, true);
    return element("div", { "data-keys": "title units" }, row(this.field("Title", "title", "", "wide"), labelled("Units", units, "long")));
  }

  drawRest(kind) {
    const isMetric = !["ft", "in"].includes(this.units.length);
    const [modulus, inertia, area] = isMetric ? ["200 GPa", "80e6 mm^4", "1200 mm^2"] : ["29000 ksi", "510 in^4", "2 in^2"];
    const section = kind === "truss" ? this.field("Area", "area", `e.g. ${area}`, "wide") : this.field("I", "I", `e.g. ${inertia}`, "wide");
    const hint = "With these, movements come as lengths. Without, the stiffness stays a letter.";
    const example = { beam: "reactions, theta_B", frame: "end moments, u_B", truss: "N_AB, v_B" }[kind];
    const asked = [
      this.list("Ask only for", "find", `e.g. ${example}`),
      kind === "beam" && this.list(`Deflection at (${this.units.length} from A)`, "sections", "e.g. 3, 7.5"),
    ];
    return [
      !this.hasOwnRigidity &&
        group("Material (optional)", "E I area", row(this.field("E", "E", `e.g. ${modulus}`, "wide"), section), element("p", { className: "hint" }, hint)),
      group("Question (optional)", "find sections", row(asked)),
    ];
  }
}

function starters(current) {
  const start = (kind) => {
    replace(STARTERS[kind], "starter");
    toast(`A new ${kind}. Undo brings back what was there.`);
  };
  const buttons = Object.keys(STARTERS).map((kind) => {
    const icon = element("span", { innerHTML: `<svg viewBox="0 0 36 21" aria-hidden="true"><path d="${ICONS[kind]}"/></svg>` });
    return button([icon, capital(kind)], () => kind === current || start(kind), { "aria-pressed": kind === current });
  });
  return element("div", { className: "kinds", role: "group", "aria-label": "Kind of structure" }, buttons);
}

// The focus stays on its field, or else near where that was.
function show(content) {
  const nameOf = (field) => field.getAttribute("aria-label") ?? field.textContent;
  const focused = form.contains(document.activeElement) ? document.activeElement : null;
  const place = [...form.querySelectorAll(FIELDS)].indexOf(focused);
  form.replaceChildren(...content.flat().filter(Boolean));
  const fields = [...form.querySelectorAll(FIELDS)];
  if (focused) (fields.find((field) => nameOf(field) === nameOf(focused)) ?? fields[place] ?? fields.at(-1)).focus();
  markFields(marks);
}

function draw() {
  const { particulars, structure, loads } = filled.parts;
  const { units } = particulars;
  show([starters(structure.kind), particulars.drawHead(), structure.draw(units, loads), loads.draw(units), particulars.drawRest(structure.kind)]);
}

export async function fillForm() {
  reading.abort();
  reading = new AbortController();
  filled = null;
  const { text } = draft;
  const outline = await ask("outline", { text }, reading.signal);
  if (!outline) return;
  try {
    need(!outline.faults);
    const given = new Map(outline.entries.map(({ key, value }) => [key, value]));
    const structure = given.has("beam") ? new Beam(given) : new Frame(given);
    const parts = { particulars: new Particulars(given, outline.units), structure, loads: new Loads(given, structure) };
    filled = { text, entries: outline.entries, parts, first: Object.values(parts).map((part) => flow(part.entries())) };
    draw();
  } catch (error) {
    if (!(error instanceof Unsuited)) throw error;
    const cause = outline.faults ? "The text cannot be read as it stands" : "This problem is written in a way that the form has no fields for";
    show([starters(), element("p", { className: "waiting" }, `${cause}. Go on under Text, or start a new beam, frame or truss above.`)]);
  }
}

function write({ target, type }) {
  const reshapes = target.closest("[data-reshapes]");
  if (!filled || (type === "click" && !reshapes?.matches("button"))) return;
  const touched = Object.values(filled.parts).map((part) => part.entries()).filter((entries, place) => flow(entries) !== filled.first[place]);
  const text = touched.length ? rewritten(filled.text, filled.entries, new Map(touched.flatMap((entries) => [...entries]))) : filled.text;
  if (text !== draft.text) change({ text }, reshapes ? "form button" : "form");
  if (!reshapes) return;
  const keys = target.closest("[data-keys]").dataset.keys;
  draw();
  if ("adds" in reshapes.dataset) [...form.querySelectorAll(`[data-keys="${keys}"] :is(tbody tr, .load)`)].at(-1)?.querySelector(FIELDS).focus();
}

// The part of the form that wrote this line of the text.
export function partAt(line) {
  const lines = draft.text.split("\n").slice(0, line);
  const start = lines.findLastIndex((one) => /^\w+:/.test(one));
  const key = lines[start]?.split(":")[0];
  const parts = [...form.querySelectorAll(`[data-keys~="${key}"]`)];
  const part = /^\s+(supports|hinges):/.test(lines.at(-1)) ? parts.at(-1) : parts[0];
  return part?.querySelectorAll(".load")[lines.slice(start).filter((one) => /^\s*- /.test(one)).length - 1] ?? part;
}

// What the form calls the place of a line, if it has one.
export function nameAt(line) {
  const part = partAt(line);
  const load = [...form.querySelectorAll(".load")].indexOf(part) + 1;
  const legend = part?.querySelector("legend")?.textContent.replace(/ \(.*/, "").toLowerCase();
  return load ? `in load ${load}` : legend && `in the ${legend}`;
}

export function markFields(faults) {
  marks = faults;
  for (const marked of form.querySelectorAll(".fault")) marked.classList.remove("fault");
  for (const { line, kind } of marks) if (line && kind === "fault") partAt(line)?.classList.add("fault");
}

form.addEventListener("input", write);
form.addEventListener("click", write);
onChange((source) => form.hidden || source.startsWith("form") || source === "variant" || fillForm());
