// The examples, as cards to start from.

import { replace } from "./draft.js";
import { button, byId, capital, element, toast } from "./elements.js";
import { ask } from "./server.js";

let isFilled = false;

function card({ title, remark, text, figure }, subject) {
  const take = () => {
    byId("examples").close();
    replace(text, "example");
    toast("The example is in the editor. Undo brings back what was there.");
  };
  const picture = element("img", { alt: "", src: `data:image/svg+xml,${encodeURIComponent(figure)}` });
  const face = [picture, element("b", {}, title), " ", element("span", {}, capital(remark))];
  return element("li", { "data-words": `${subject} ${title} ${remark}`.toLowerCase() }, button(face, take));
}

function search() {
  const words = byId("example-search").value.toLowerCase().split(/\s+/);
  for (const item of byId("subjects").querySelectorAll("li")) {
    item.hidden = !words.every((word) => item.dataset.words.includes(word));
  }
  const sections = [...byId("subjects").querySelectorAll("section")];
  for (const section of sections) section.hidden = !section.querySelector("li:not([hidden])");
  if (isFilled) byId("subjects").lastChild.hidden = sections.some((section) => !section.hidden);
}

async function openGallery() {
  const say = (words) => element("p", { className: "waiting" }, words);
  byId("examples").showModal();
  if (isFilled) return;
  byId("subjects").replaceChildren(say("Drawing the examples…"));
  const reply = await ask("examples");
  if (reply.faults) return byId("subjects").replaceChildren(say(capital(reply.faults[0].message)));
  const sections = reply.subjects.map(({ name, examples }) =>
    element("section", {}, element("h3", {}, name), element("ul", {}, examples.map((one) => card(one, name)))),
  );
  byId("subjects").replaceChildren(...sections, say("No example has those words."));
  isFilled = true;
  search();
}

byId("open-examples").onclick = openGallery;
byId("example-search").oninput = search;
