// The solution, drawn again at each change. While the text has faults, the last good page stays.

import { change, draft, onChange } from "./draft.js";
import { byId, element, toast } from "./elements.js";
import { showPage } from "./patching.js";
import { file } from "./saving.js";
import { ask } from "./server.js";

const FAULT_DELAY = 350; // in ms; half a word is no fault yet
const NARROW = matchMedia("(max-width: 34rem)"); // as in the solution's style sheet
const PAUSE = 200;
const SLOW = 500;

const listeners = [];
let request = new AbortController();
let timers = [];
let lastDuration = 0;
let isDrawn = false;

export const onReply = (listener) => listeners.push(listener);
const asked = () => ({ text: draft.text, variant: draft.variant, name: file.name, narrow: NARROW.matches });
const later = (delay, act) => timers.push(setTimeout(act, delay));

function setState(state, words = "") {
  if (byId("solution").dataset.state === state && byId("state").textContent === words) return;
  byId("solution").dataset.state = state;
  byId("state").textContent = words;
}

const showStale = () => setState("faulty", isDrawn ? "Showing the last good solution" : "");

function showValues(values) {
  const pairs = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
  byId("variants").hidden = !pairs.length;
  byId("first-values").hidden = !Object.values(draft.variant).some(Boolean);
  if (byId("values").textContent !== pairs.join("")) {
    byId("values").replaceChildren(...pairs.map((pair) => element("span", {}, pair)));
  }
}

function show(reply, isNew) {
  if (reply.faults) {
    showStale();
    if (!isDrawn) byId("page").firstChild.textContent = "The solution will appear here once the faults are mended.";
  } else {
    if (isNew) byId("paper").scrollTop = 0;
    showPage(byId("page"), reply.html);
    byId("to-answers").hidden = !byId("page").querySelector(".sg-answers");
    isDrawn = true;
    setState("drawn");
  }
  if (reply.values) showValues(reply.values);
  for (const listener of listeners) listener(reply);
}

async function redraw(source, signal) {
  const start = performance.now();
  const reply = await ask("redraw", asked(), signal);
  if (signal.aborted) return;
  lastDuration = performance.now() - start;
  timers.forEach(clearTimeout);
  if (reply.stopped) showStale();
  else if (reply.faults && ["text", "form"].includes(source)) later(FAULT_DELAY - lastDuration, () => show(reply));
  else show(reply, ["example", "starter"].includes(source));
}

onChange((source) => {
  request.abort();
  timers.forEach(clearTimeout);
  [request, timers] = [new AbortController(), []];
  const { signal } = request;
  later(SLOW, () => setState("solving", "Solving…"));
  // A slow problem waits for a pause in the typing, or each key would cost a process.
  if (lastDuration > SLOW && ["text", "form"].includes(source)) later(PAUSE, () => redraw(source, signal));
  else redraw(source, signal);
});

async function whileBusy(pressed, work) {
  if (pressed.hasAttribute("aria-busy")) return;
  pressed.setAttribute("aria-busy", "true");
  await work().finally(() => pressed.removeAttribute("aria-busy"));
}

async function anotherVariant() {
  const reply = await ask("variant", asked(), request.signal);
  if (reply?.faults) toast(`No new variant: ${reply.faults[0].message}`);
  else if (reply) change({ variant: reply.variant }, "variant");
}

async function download(kind) {
  const name = `${file.name.replace(/\.[^.]*$/, "") || file.suggestion}.${kind}`;
  const reply = await ask(kind, asked());
  if (reply.faults) {
    const { line, message } = reply.faults[0];
    return toast(`No ${name} yet. ${line ? `Line ${line}: ` : ""}${message}`);
  }
  const href = URL.createObjectURL(reply.file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  const unprinted = ` It has no font for ${reply.unprinted}; \`solutiongen solve --engine xelatex\` may have.`;
  toast(`Downloaded ${name}.${reply.unprinted ? unprinted : ""}`);
}

byId("to-solution").onclick = () => {
  byId("paper").focus();
  byId("solution").scrollIntoView();
};
byId("to-answers").onclick = () => {
  const answers = byId("page").querySelector(".sg-answers");
  answers.closest("section").scrollIntoView();
  answers.focus({ preventScroll: true });
};
byId("another").onclick = () => whileBusy(byId("another"), anotherVariant);
byId("first-values").onclick = () => {
  byId("another").focus();
  change({ variant: {} }, "variant");
};
for (const pressed of document.querySelectorAll("[data-download]")) {
  pressed.onclick = () => whileBusy(pressed, () => download(pressed.dataset.download));
}
