// The parts of the form. A field writes to its data; `data-reshapes` has the form drawn again after it.

import { button, element, option } from "./elements.js";
import { flow } from "./rewriting.js";

// The text says something that the form has no field for.
export class Unsuited extends Error {}

export const isWord = (value) => typeof value === "string";

export function need(holds) {
  if (!holds) throw new Unsuited();
}

export function letter(place) {
  return String.fromCharCode(65 + (place % 26)) + (place < 26 ? "" : Math.floor(place / 26));
}

// A value with keys of its own is shown, and kept, as it was typed.
export function input(label, value, set, properties = {}) {
  const made = element("input", { "aria-label": label, spellcheck: false, autocomplete: "off", ...properties });
  Object.assign(made, isWord(value) ? { value } : { value: flow(value), readOnly: true });
  made.oninput = () => set(made.value.trim());
  return made;
}

// `choices` are pairs of a value and its words. The present value is offered too, whatever it is.
export function select(label, value, choices, set, reshapes = false) {
  const all = choices.some(([one]) => one === value) ? choices : [...choices, [value, isWord(value) ? value : flow(value)]];
  const made = element("select", { "aria-label": label }, all.map(([one, words]) => option(isWord(one) ? one : words, words)));
  made.selectedIndex = all.findIndex(([one]) => one === value);
  made.oninput = () => set(all[made.selectedIndex][0]);
  if (reshapes) made.dataset.reshapes = "";
  return made;
}

export function tick(label, checked, set) {
  const made = element("input", { type: "checkbox", "aria-label": label, checked });
  made.oninput = () => set(made.checked);
  return made;
}

export const action = (words, act, properties = {}) => button(words, act, { "data-reshapes": "", ...properties });

export const removal = (what, act) => action("×", act, { className: "remove", "aria-label": `Remove ${what}`, title: "Remove" });

export const labelled = (words, field, className = "") => element("label", { className }, element("span", {}, words), field);

export const row = (...fields) => element("div", { className: "row" }, ...fields);

// `keys` are those of the text that it writes, by which a fault finds it.
export const group = (legend, keys, ...content) =>
  element("fieldset", { "data-keys": keys }, element("legend", {}, legend), ...content);

// The first cell of each row heads it.
export function table(headings, rows) {
  const heading = (words) => element("th", { scope: "col", className: words === "Hinge" ? "ticks" : "" }, words);
  const head = element("tr", {}, headings.map((words) => (words ? heading(words) : element("td"))));
  const body = rows.map(([name, ...cells]) =>
    element("tr", {}, element("th", { scope: "row" }, name), cells.map((cell) => element("td", {}, cell))),
  );
  return element("table", {}, element("thead", {}, head), element("tbody", {}, body));
}

const SUPPORTS = [["free", "none"], ["pin", "pin"], ["roller", "roller"], ["fixed", "fixed"], ["guided", "guided"]];

export const supportPicker = (name, joint, more = []) =>
  select(`Support at ${name}`, joint.support, [...SUPPORTS, ...more], (kind) => (joint.support = kind));
