// Making elements, and telling the user things. A string always goes in as text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-") || name === "role") made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const button = (label, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, label);

export const option = (value, label) => element("option", { value }, label);

export const capital = (words) => words.charAt(0).toUpperCase() + words.slice(1);

// A message puts what was typed between backticks.
export const worded = (message) =>
  message.split(/`([^`]*)`/).map((part, place) => (place % 2 ? element("code", {}, part) : part));

let fading;

export function toast(message) {
  byId("toast").replaceChildren(element("p", {}, worded(message)));
  clearTimeout(fading);
  fading = setTimeout(() => byId("toast").replaceChildren(), 2500 + 50 * message.length);
}

// It stays until one of its `actions` is taken, or until the same topic is given no message.
export function banner(topic, message = "", actions = {}) {
  const before = byId(`${topic}-banner`);
  if (before?.firstChild.textContent === message) return;
  before?.remove();
  if (!message) return;
  const buttons = Object.entries(actions).map(([label, act]) =>
    button(label, () => {
      banner(topic);
      byId("save").focus();
      act();
    }),
  );
  const words = element("span", {}, message);
  byId("banners").append(element("p", { id: `${topic}-banner`, className: "banner" }, words, buttons));
}
