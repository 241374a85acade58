// A beam in the form: its spans, and what holds each joint.

import { element } from "./elements.js";
import { action, group, input, isWord, letter, need, row, supportPicker, table, tick } from "./form-fields.js";

const isNumber = (value) => isWord(value) && /^\d+(\.\d+)?$/.test(value);

// A beam given by distances has the same joints, with the same names, when it is given span by span.
function byDistance(beam, hinges) {
  const supports = beam.get("supports");
  need(supports instanceof Map);
  const typed = ["0", ...supports.keys(), ...hinges.filter(isNumber), beam.get("length") ?? "0"];
  need(typed.every(isNumber));
  const places = [...new Set(typed.map(Number))].sort((a, b) => a - b);
  need(!beam.has("length") || places.at(-1) === Number(beam.get("length")));
  const held = new Map([...supports].map(([place, kind]) => [Number(place), kind]));
  return {
    spans: places.slice(1).map((place, number) => `${Number((place - places[number]).toFixed(10))}`),
    supports: places.map((place) => held.get(place) ?? "free"),
    hinges: hinges.map((hinge) => (isNumber(hinge) ? letter(places.indexOf(Number(hinge))) : hinge)),
  };
}

export class Beam {
  kind = "beam";

  constructor(given) {
    const beam = given.get("beam");
    const typedHinges = [given.get("hinges") || [], (beam instanceof Map && beam.get("hinges")) || []].flat();
    need(beam instanceof Map && [...beam.keys()].every((key) => ["spans", "length", "supports", "EI", "hinges"].includes(key)));
    const bySpans = { spans: beam.get("spans"), supports: beam.get("supports"), hinges: typedHinges };
    const { spans, supports, hinges } = beam.has("spans") ? bySpans : byDistance(beam, typedHinges);
    need(Array.isArray(spans) && spans.length && Array.isArray(supports) && supports.length === spans.length + 1);
    need(!supports.some((support) => support instanceof Map && support.has("at")));
    this.joints = supports.map((support, place) => ({ support, hinged: hinges.includes(letter(place)) }));
    this.spans = spans.map((length) => ({ length }));
    need(hinges.every((name) => this.jointNames.includes(name)));
    const stiffness = beam.get("EI") ?? "EI";
    need(!(stiffness instanceof Map) || [...stiffness.keys()].every((name) => this.memberNames.includes(name)));
    need(!Array.isArray(stiffness) || stiffness.length === spans.length);
    for (const [place, name] of this.memberNames.entries()) {
      const own = stiffness instanceof Map ? stiffness.get(name) : isWord(stiffness) ? stiffness : stiffness[place];
      this.spans[place].stiffness = own ?? "EI";
    }
  }

  get jointNames() {
    return this.joints.map((_, place) => letter(place));
  }

  get memberNames() {
    return this.spans.map((_, place) => letter(place) + letter(place + 1));
  }

  entries() {
    const beam = new Map([
      ["spans", this.spans.map((span) => span.length)],
      ["supports", this.joints.map((joint) => joint.support)],
    ]);
    const stiffnesses = this.spans.map((span) => span.stiffness || "EI");
    if (stiffnesses.some((one) => one !== "EI")) beam.set("EI", stiffnesses);
    return new Map([["beam", beam], ["hinges", this.jointNames.filter((_, place) => this.joints[place].hinged)]]);
  }

  addSpan() {
    this.spans.push({ ...this.spans.at(-1) });
    this.joints.push({ support: "roller", hinged: false });
  }

  removeSpan(loads) {
    loads.removeFrom([this.memberNames.at(-1), this.jointNames.at(-1)]);
    this.spans.pop();
    this.joints.pop();
    this.joints.at(-1).hinged = false;
  }

  draw(units, loads) {
    const spans = this.spans.map((span, place) => {
      const name = this.memberNames[place];
      return [
        name,
        input(`Length of ${name}`, span.length, (value) => (span.length = value)),
        input(`Stiffness of ${name}`, span.stiffness, (value) => (span.stiffness = value), { placeholder: "EI" }),
      ];
    });
    const joints = this.joints.map((joint, place) => [
      letter(place),
      supportPicker(letter(place), joint),
      place > 0 && place < this.spans.length && tick(`Hinge at ${letter(place)}`, joint.hinged, (on) => (joint.hinged = on)),
    ]);
    const buttons = row(
      action("Add a span", () => this.addSpan(), { "data-adds": "" }),
      spans.length > 1 && action("Remove last", () => this.removeSpan(loads), { className: "quiet" }),
    );
    return element(
      "div",
      { className: "pair" },
      group("Spans", "beam", table(["Span", `Length (${units.length})`, "Stiffness"], spans), buttons),
      group("Supports", "beam hinges", table(["Joint", "Support", "Hinge"], joints)),
    );
  }
}
