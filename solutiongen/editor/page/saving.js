// The file: saving it, following changes made elsewhere, and keeping unsaved text in the browser.

import { change, draft, history, onChange } from "./draft.js";
import { banner, byId, capital, toast } from "./elements.js";
import { ask } from "./server.js";

const WATCH = 2000; // in ms
const KEPT_STEPS = 10;

// `text` and `version` are those of the file from which the draft was made. No version means no file yet.
export const file = { name: "", text: "", version: "", suggestion: "problem" };
let folder = "";
let place = ""; // under which the draft is kept
let isKept = true;
let lastText = "";
let queue = Promise.resolve();

const isUnsaved = () => draft.text !== file.text;
// One at a time, or a save could be taken for a change made elsewhere.
const inTurn = (work) => (queue = queue.then(work, work));

// Storage may be full, or turned off.
function quietly(use) {
  try {
    return use();
  } catch {
    return null;
  }
}

// A tab has its own draft, which outlasts a reload. The latest of any tab's outlasts the tab.
function keep() {
  const { name, text, version } = file;
  const store = (earlier) => () => {
    const kept = JSON.stringify({ draft, file: { name, text, version }, earlier });
    sessionStorage.setItem(place, kept);
    if (isUnsaved()) localStorage.setItem(place, kept);
    return true;
  };
  isKept = quietly(store(history.earlier.slice(-KEPT_STEPS))) ?? quietly(store([]));
}

const recall = () => quietly(() => JSON.parse(sessionStorage.getItem(place) ?? localStorage.getItem(place)));

// Another tab's draft is left alone.
const forget = (text) =>
  quietly(() => JSON.parse(localStorage.getItem(place)).draft.text === text && localStorage.removeItem(place));

function showFile() {
  const name = file.name || "Untitled";
  byId("file-name").textContent = name;
  byId("file-state").textContent = !file.version ? "not saved yet" : isUnsaved() ? "unsaved changes" : "saved";
  document.title = `${isUnsaved() ? "• " : ""}${name} – solutiongen`;
}

function adopt({ name, text, version }) {
  forget(text);
  if (name !== file.name) {
    // The text has a file of its own now, and is no longer a draft of the first.
    forget(draft.text);
    quietly(() => sessionStorage.removeItem(place));
  }
  Object.assign(file, { name, text, version });
  place = `solutiongen ${folder}/${name}`;
  draft.replaced = false;
  banner("file");
  banner("restored");
  showFile();
  keep();
}

const load = () =>
  inTurn(async () => {
    const saved = await ask("read", { name: file.name });
    if (saved.faults) return toast(capital(saved.faults[0].message));
    forget(draft.text);
    change({ text: saved.version ? saved.text : file.text, replaced: false }, "file");
    adopt(saved.version ? saved : file);
  });

function askForName(cause = "", instead = "", act = null) {
  byId("naming-cause").textContent = cause;
  byId("naming-fault").textContent = "";
  byId("naming-folder").textContent = `In ${folder}`;
  byId("new-name").value = `${file.suggestion}.yaml`;
  Object.assign(byId("instead"), { hidden: !instead, textContent: instead });
  byId("instead").onclick = () => {
    byId("naming").close();
    act();
  };
  byId("naming").showModal();
  byId("new-name").setSelectionRange(0, file.suggestion.length);
}

const write = () =>
  inTurn(async () => {
    const reply = await ask("save", { name: file.name, text: draft.text, version: file.version });
    if (reply.stopped) return toast("Not saved: the editor has stopped.");
    if (reply.changed) return askForName(`${reply.faults[0].message}.`, "Load that version", load);
    if (reply.faults) return askForName(`Not saved: ${reply.faults[0].message}.`);
    adopt(reply);
    toast(`Saved ${file.name}.`);
  });

export function save() {
  if (!file.name) askForName();
  else if (draft.replaced && file.version) askForName(`${file.name} holds another problem.`, `Replace ${file.name}`, write);
  else write();
}

const create = () =>
  inTurn(async () => {
    const reply = await ask("create", { name: byId("new-name").value, text: draft.text });
    byId("naming-fault").textContent = reply.faults ? `Not saved: ${reply.faults[0].message}.` : "";
    if (reply.faults) return;
    byId("naming").close();
    adopt(reply);
    const address = new URL(location);
    address.searchParams.set("file", file.name);
    window.history.replaceState(window.history.state, "", address);
    toast(`Saved ${file.name}.`);
  });

async function watch() {
  const saved = await ask("read", { name: file.name });
  if (saved.faults || !file.name || saved.name !== file.name) return;
  if (saved.version === file.version) return banner("file");
  if (!saved.version) {
    Object.assign(file, { text: "", version: "" });
    showFile();
    keep();
  } else if (saved.text === draft.text) adopt(saved);
  else if (!isUnsaved()) {
    change({ text: saved.text }, "file");
    adopt(saved);
    toast(`${file.name} was changed elsewhere, and has been loaded again.`);
  } else {
    const actions = { "Save mine as…": () => askForName(), "Load that version": load };
    banner("file", `${file.name} has been changed elsewhere, and will not be written over.`, actions);
  }
}

// Gives whether there is a file. Where there is none, the text is `starter`.
export async function openFile(folderName, starter) {
  folder = folderName;
  // The address names the file after "Save as", so that a reload opens that one.
  const saved = await ask("read", { name: new URLSearchParams(location.search).get("file") ?? "" });
  if (saved.faults) banner("file", `The file cannot be read: ${saved.faults[0].message}.`);
  Object.assign(file, saved.faults ? {} : saved, saved.version ? {} : { text: starter });
  place = `solutiongen ${folder}/${file.name}`;
  const kept = recall();
  let state = { text: file.text };
  if (kept && kept.draft.text === file.text) state = { ...kept.draft, replaced: false };
  else if (kept && kept.draft.text !== kept.file.text) {
    state = kept.draft;
    Object.assign(file, kept.file);
    banner("restored", "Your unsaved text has been restored.", { "Keep it": () => {}, "Discard it": load });
  }
  history.earlier = kept?.earlier ?? [];
  change(state, "start");
  const look = () => document.hidden || inTurn(watch);
  setInterval(look, WATCH);
  addEventListener("focus", look);
  return Boolean(file.version);
}

onChange((source) => {
  if (source !== "start") banner("restored");
  if (!isUnsaved()) forget(lastText);
  lastText = draft.text;
  showFile();
  keep();
});
byId("save").onclick = save;
byId("save-as").onclick = () => askForName();
byId("naming").querySelector("form").onsubmit = (event) => {
  event.preventDefault();
  create();
};
addEventListener("beforeunload", (event) => isUnsaved() && !isKept && event.preventDefault());
