// Puts the page together: its tabs, its list of faults, and its keys.

import { history, onChange, redo, undo } from "./draft.js";
import { button, byId, capital, element, worded } from "./elements.js";
import { fillForm, markFields, nameAt, partAt, STARTERS } from "./form.js";
import "./gallery.js";
import { listMethods, makePickers } from "./pickers.js";
import { file, openFile, save } from "./saving.js";
import { ask } from "./server.js";
import { onReply } from "./solution.js";
import { goToLine, markLines } from "./text-box.js";

const tabs = [byId("form-tab"), byId("text-tab")];
let marks = [];
let listed = "";

function openTab(chosen) {
  for (const tab of tabs) {
    tab.setAttribute("aria-selected", tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  byId("problem").dataset.tab = chosen.id;
  byId("keys").hidden = !byId("form").hidden;
  window.history.replaceState({ tab: chosen.id }, "");
  if (byId("form").hidden) listMarks();
  else fillForm().then(listMarks);
}

function goTo(line) {
  const field = !byId("form").hidden && partAt(line)?.querySelector("input, select, button");
  if (field) return field.focus();
  openTab(byId("text-tab"));
  goToLine(line);
}

// The form has no lines, so there a fault goes by the part that it is in.
function listMarks() {
  markLines(marks);
  markFields(marks);
  const places = marks.map(({ line }) => line && ((!byId("form").hidden && nameAt(line)) || `on line ${line}`));
  // A screen reader says the list whenever it is replaced.
  if (listed === (listed = JSON.stringify([marks, places]))) return;
  const items = marks.map(({ line, message, kind }, number) => {
    const heading = [capital(kind), places[number]].filter(Boolean).join(" ");
    const content = [element("b", {}, heading), " ", element("span", {}, worded(message))];
    return element("li", { className: kind }, line ? button(content, () => goTo(line)) : element("p", {}, content));
  });
  byId("faults").replaceChildren(...items);
  // The list may have come up over the field that is being typed in.
  if (byId("form").contains(document.activeElement)) document.activeElement.scrollIntoView({ block: "nearest" });
}

function shortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const download = () => document.querySelector("[data-download=pdf]").click();
  const keys = event.shiftKey ? { z: redo } : { s: save, z: undo, y: redo, enter: download };
  const act = keys[event.key.toLowerCase()];
  if (!act || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  act();
}

for (const [place, tab] of tabs.entries()) {
  tab.onclick = () => openTab(tab);
  tab.onkeydown = ({ key }) => {
    const next = { ArrowLeft: tabs[1 - place], ArrowRight: tabs[1 - place], Home: tabs[0], End: tabs[1] }[key];
    next?.focus();
    next?.click();
  };
}
for (const closer of document.querySelectorAll("[data-closes]")) closer.onclick = () => closer.closest("dialog").close();
byId("undo").onclick = undo;
byId("redo").onclick = redo;
addEventListener("keydown", shortcut);
// The browser's own history, reached from its menus, knows nothing of the form or the pickers.
byId("problem").addEventListener("beforeinput", (event) => {
  const act = { historyUndo: undo, historyRedo: redo }[event.inputType];
  if (act) event.preventDefault();
  act?.();
});
onChange(() => {
  byId("undo").setAttribute("aria-disabled", !history.earlier.length);
  byId("redo").setAttribute("aria-disabled", !history.later.length);
});
onReply((reply) => {
  const marked = (kind, found = []) => found.map((one) => ({ ...one, kind }));
  marks = [...marked("fault", reply.faults), ...marked("notice", reply.notices)];
  listMarks();
  if (reply.applying) listMethods(reply.applying, reply.methods);
  if (reply.title) file.suggestion = reply.title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-").slice(0, 50) ?? "problem";
});

const start = await ask("start");
if (!start.faults) {
  makePickers(start);
  const keys = Object.entries(start.keys).filter(([key]) => key !== "format");
  byId("keys").querySelector("dl").append(...keys.flatMap(([key, words]) => [element("dt", {}, key), element("dd", {}, words)]));
  const exists = await openFile(start.folder, STARTERS.beam);
  openTab(byId(window.history.state?.tab ?? (exists ? "text-tab" : "form-tab")));
  if (byId("form").hidden) byId("text").focus();
}
