// Gives each solution a switch that shows its working a step at a time. Without this, all of it shows.
for (const solution of document.querySelectorAll(".sg-solution")) {
  const parts = [...solution.querySelectorAll(".sg-step")];
  if (!parts.length) continue;

  // A heading appears with the step that follows it.
  const steps = [[]];
  for (const part of parts) {
    steps.at(-1).push(part);
    if (!/^H\d$/.test(part.tagName) && part !== parts.at(-1)) steps.push([]);
  }

  const [label, stepper] = document.getElementById("sg-controls").content.cloneNode(true).children;
  const toggle = label.control;
  const [back, status, next] = stepper.children;
  parts[0].closest(".sg-solution > *").before(label);
  solution.append(stepper);
  let shown = 0;

  const show = (count) => {
    shown = Math.max(0, Math.min(count, steps.length));
    steps.forEach((step, place) => {
      for (const part of step) {
        part.classList.toggle("sg-later", toggle.checked && place >= shown);
        part.classList.toggle("sg-latest", toggle.checked && place === shown - 1);
      }
    });
    stepper.hidden = !toggle.checked;
    status.textContent = status.dataset.words.replace("{step}", shown).replace("{steps}", steps.length);
    back.setAttribute("aria-disabled", shown === 0);
    next.setAttribute("aria-disabled", shown === steps.length);
  };
  const move = (by) => {
    show(shown + by);
    steps[shown - 1]?.at(-1).scrollIntoView({ block: "nearest" });
  };

  toggle.addEventListener("change", () => show(0));
  back.addEventListener("click", () => move(-1));
  next.addEventListener("click", () => move(1));
  // A presenter's clicker sends the page keys. Within a wide table or equation, the arrows scroll it.
  solution.addEventListener("keydown", (event) => {
    const by = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 }[event.key];
    const modified = event.altKey || event.ctrlKey || event.metaKey;
    if (!by || modified || !toggle.checked || !event.target.matches("input, button")) return;
    event.preventDefault();
    move(by);
  });
}
