// Setting a whole solution takes a browser longer than solving it took. So only what differs is touched,
// and the page is cut into sections, of which the style sheet skips those that are out of sight.

import { onChange } from "./draft.js";
import { element } from "./elements.js";

const HEADING = /^H[1-6]$/;
const REST = 700; // in ms

let resting;

function cutIntoSections(solution) {
  const sections = [];
  for (const step of [...solution.children]) {
    if (!sections.length || HEADING.test(step.tagName)) sections.push(solution.ownerDocument.createElement("section"));
    sections.at(-1).append(step);
  }
  solution.replaceChildren(...sections);
}

function patchAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const name of fresh.getAttributeNames()) {
    if (old.getAttribute(name) !== fresh.getAttribute(name)) old.setAttribute(name, fresh.getAttribute(name));
  }
}

function patch(parent, freshParent) {
  let [old, fresh] = [parent.firstChild, freshParent.firstChild];
  while (old || fresh) {
    const [nextOld, nextFresh] = [old?.nextSibling, fresh?.nextSibling];
    if (!fresh) old.remove();
    else if (!old) parent.append(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (!old.isEqualNode(fresh)) {
      if (old.nodeType === Node.TEXT_NODE) old.data = fresh.data;
      else {
        patchAttributes(old, fresh);
        patch(old, fresh);
      }
    }
    [old, fresh] = [nextOld, nextFresh];
  }
}

// Once the typing has stopped, and a section at a time, so that the scroll bar comes right.
function setTheRest(page) {
  const section = page.querySelector("section:not(.set)");
  section?.classList.add("set");
  if (section) resting = setTimeout(setTheRest, 20, page);
}

// The server has escaped all of the user's words in `html`.
export function showPage(page, html) {
  const fresh = element("template", { innerHTML: html }).content;
  fresh.querySelectorAll(".sg-solution").forEach(cutIntoSections);
  const sections = page.querySelectorAll("section");
  for (const [place, section] of fresh.querySelectorAll("section").entries()) {
    section.className = sections[place]?.className ?? "";
    if (!section.isEqualNode(sections[place] ?? null)) section.className = "";
  }
  patch(page, fresh);
  clearTimeout(resting);
  resting = setTimeout(setTheRest, REST, page);
}

onChange(() => clearTimeout(resting));
