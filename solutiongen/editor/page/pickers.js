// The pickers for method and style. They write into the text, so that a saved file gives the same solution.

import { change, draft, onChange } from "./draft.js";
import { byId, capital, element, option, toast } from "./elements.js";
import { rewritten } from "./rewriting.js";
import { ask } from "./server.js";

// Each key's label, and those of its values that do not explain themselves. Any other shows as it is spelt.
const STYLE = {
  end_moments: ["End moments are positive"],
  bending: ["Bending is positive"],
  draw_on: ["Draw moments on the side in"],
  stiffness: ["Member stiffness", { modified: "modified: 3EI/L to a pin", basic: "basic: 4EI/L throughout", relative: "relative: I/L" }],
  pinned_ends: ["Pinned ends", { release: "released in the table", propped: "propped from the start" }],
  order: ["Balance the joints", { simultaneous: "all at once", "joint-by-joint": "one by one" }],
  factors: ["Distribution factors", { decimal: "decimals", fraction: "fractions" }],
  symmetry: ["Symmetry", { use: "use it", ignore: "ignore it" }],
  detail: ["Detail", { full: "full working", brief: "brief, with no prose", answers: "answers only" }],
  paper: ["Paper", { a4: "A4", letter: "US letter" }],
  cycles: ["Cycles of distribution", { auto: "as needed" }],
  digits: ["Digits", { auto: "as needed" }],
};

let titles = {};
let chosen = { method: "", style: {} }; // as the text has them
let picking = Promise.resolve();
let reading = new AbortController();
let listed = "";

const stylePickers = () => byId("style-choices").querySelectorAll("select");

function choose(picker, value) {
  if (![...picker.options].some((one) => one.value === value)) picker.append(option(value, value));
  picker.value = value;
}

function showChosen() {
  choose(byId("method"), chosen.method);
  for (const picker of stylePickers()) choose(picker, chosen.style[picker.name] ?? picker.options[0].value);
}

async function followText() {
  reading.abort();
  reading = new AbortController();
  const outline = await ask("outline", { text: draft.text }, reading.signal);
  if (!outline || outline.faults) return;
  chosen = outline;
  showChosen();
}

async function write(key, valueFrom) {
  const { text } = draft;
  const outline = await ask("outline", { text });
  if (text !== draft.text) return write(key, valueFrom);
  if (outline.faults) {
    toast("The text cannot be read, so that choice was not written. Mend its fault first.");
    return showChosen();
  }
  const value = valueFrom(outline);
  chosen = { ...outline, [key]: value instanceof Map ? Object.fromEntries(value) : value };
  change({ text: rewritten(text, outline.entries, new Map([[key, value]])) }, "picker");
}

function pick(key, valueFrom) {
  reading.abort();
  picking = picking.then(() => write(key, valueFrom));
}

function pickStyle({ name, value, selectedIndex }) {
  pick("style", (outline) => {
    const style = new Map(Object.entries(outline.style)).set(name, value);
    if (!selectedIndex) style.delete(name);
    return style;
  });
}

// `applying` names the methods that suit the problem, and `used` those of the solution.
export function listMethods(applying, used) {
  const picker = byId("method");
  const { value } = picker;
  const usual = !value && used?.length === 1 && titles[used[0]] ? `Automatic: ${titles[used[0]]}` : "Automatic";
  if (listed === (listed = `${usual} ${applying}`)) return;
  const names = Object.keys(titles);
  const options = (suits) =>
    names.filter((name) => applying.includes(name) === suits).map((name) => option(name, capital(titles[name])));
  const others = options(false);
  picker.replaceChildren(option("", usual), ...options(true), option("all", "All that apply, compared"));
  if (others.length) picker.append(element("optgroup", { label: "Not for this problem" }, others));
  choose(picker, value);
}

export function makePickers({ methods, style }) {
  titles = methods;
  listMethods(Object.keys(titles));
  for (const [name, values] of Object.entries(style)) {
    const [label, words = {}] = STYLE[name] ?? [capital(name.replaceAll("_", " "))];
    const picker = element("select", { name }, values.map((value) => option(value, words[value] ?? value)));
    picker.onchange = () => pickStyle(picker);
    byId("style-choices").append(element("label", {}, element("span", {}, label), picker));
  }
}

let typing;
onChange((source) => {
  clearTimeout(typing);
  if (source === "text") typing = setTimeout(followText, 200);
  else if (!["picker", "form", "variant"].includes(source)) followText();
});
byId("method").onchange = ({ target: { value } }) => pick("method", () => value);
byId("style").onkeydown = ({ key }) => {
  if (key !== "Escape") return;
  byId("style").open = false;
  byId("style").firstElementChild.focus();
};
for (const type of ["pointerdown", "focusin"]) {
  addEventListener(type, ({ target }) => target instanceof Node && !byId("style").contains(target) && (byId("style").open = false));
}
