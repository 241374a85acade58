// The text being written, with its history. The form, the pickers and the text box all change it here.

const PAUSE = 900; // in ms; typing with no longer pause than this is undone at one go
const MOST_STEPS = 200;

// `replaced` says that the text is another problem than the one in the file.
export const draft = { text: "", variant: {}, replaced: false };
export const history = { earlier: [], later: [] };

const listeners = [];
let last = { source: "", time: 0 };

// A listener is told the source of each change, so that it can pass over its own.
export const onChange = (listener) => listeners.push(listener);

function become(state, source) {
  Object.assign(draft, state);
  last = { source, time: performance.now() };
  for (const listener of listeners) listener(source);
}

export function change(state, source) {
  const runsOn = ["text", "form"].includes(source) && source === last.source && performance.now() - last.time < PAUSE;
  if (!runsOn && source !== "start") history.earlier = [...history.earlier.slice(-MOST_STEPS), { ...draft }];
  history.later = [];
  become(state, source);
}

export const replace = (text, source) => change({ text, variant: {}, replaced: true }, source);

function step(from, to) {
  if (!from.length) return;
  to.push({ ...draft });
  become(from.pop(), "history");
}

export const undo = () => step(history.earlier, history.later);
export const redo = () => step(history.later, history.earlier);
