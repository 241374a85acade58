// The text box: a plain text area, over a coloured copy of its lines.

import { change, draft, onChange } from "./draft.js";
import { byId, element } from "./elements.js";
import { commentOf } from "./rewriting.js";

const MOST_LINES = 3000; // past these, colouring would slow the typing
const area = byId("text");
let shown = [];

function colouredLine(line) {
  if (line.length > 1000) return element("div", {}, line);
  const comment = commentOf(line);
  const parts = line.slice(0, line.length - comment.length).split(/((?<=^\s*|[{,]\s*|^\s*- )[\p{L}\d_.-]+(?=:(?:\s|$)))/u);
  const keyed = parts.map((part, place) => (place % 2 ? element("b", {}, part) : part));
  return element("div", {}, keyed, comment && element("i", {}, comment));
}

function colour() {
  const all = area.value.split("\n");
  const lines = all.length > MOST_LINES ? [] : all;
  const [numbers, coloured] = [byId("numbers"), byId("coloured")];
  area.parentElement.style.setProperty("--lines", all.length);
  area.classList.toggle("plain", !lines.length);
  lines.forEach((line, place) => {
    if (place >= shown.length) {
      numbers.append(element("div", {}, `${place + 1}`));
      coloured.append(colouredLine(line));
    } else if (line !== shown[place]) coloured.children[place].replaceChildren(...colouredLine(line).childNodes);
  });
  for (const column of [numbers, coloured]) while (column.children.length > lines.length) column.lastChild.remove();
  shown = lines;
  follow();
}

function follow() {
  byId("numbers").style.translate = `0 ${-area.scrollTop}px`;
  byId("coloured").style.translate = `${-area.scrollLeft}px ${-area.scrollTop}px`;
}

// The caret goes to the end of what differs, which is where an undone change was.
function show(text) {
  const before = area.value;
  let same = 0;
  while (same < Math.min(before.length, text.length) && before.at(-1 - same) === text.at(-1 - same)) same++;
  area.value = text;
  const caret = before && !draft.replaced ? text.length - same : 0;
  area.setSelectionRange(caret, caret);
}

// Enter keeps the indent, and deepens it under a key that has no value yet.
function newLine(event) {
  if (event.key !== "Enter" || event.ctrlKey || event.metaKey || event.isComposing) return;
  const line = area.value.slice(0, area.selectionStart).split("\n").at(-1);
  const indent = line.match(/^ */)[0] + (/^[^#]*:\s*$/.test(line) ? "  " : "");
  // Unlike setRangeText, this scrolls to the caret.
  if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}

// Each mark is a `line` and its `kind`, which is "fault" or "notice".
export function markLines(marks) {
  for (const column of [byId("numbers"), byId("coloured")]) {
    for (const marked of column.querySelectorAll(".fault, .notice")) marked.className = "";
    for (const { line, kind } of marks) column.children[line - 1]?.classList.add(kind);
  }
  area.setAttribute("aria-invalid", marks.some(({ kind }) => kind === "fault"));
}

export function goToLine(number) {
  const lines = area.value.split("\n").slice(0, number);
  const caret = lines.join("\n").length - lines.at(-1).trimStart().length;
  area.focus();
  area.setSelectionRange(caret, caret);
  area.scrollTo(0, (number - 3) * parseFloat(getComputedStyle(area).lineHeight));
}

area.addEventListener("input", () => change({ text: area.value }, "text"));
area.addEventListener("scroll", follow);
area.addEventListener("keydown", newLine);
onChange(() => {
  if (area.value !== draft.text) show(draft.text);
  colour();
});
