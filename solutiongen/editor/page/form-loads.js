// The loads in the form. Each stays the Map that was typed, so that a key with no field is not lost.

import { element } from "./elements.js";
import { action, group, input, isWord, labelled, need, removal, row, select } from "./form-fields.js";
import { flow } from "./rewriting.js";

const same = (word) => [word, word];
const FORCE_WAYS = [["", "down"], ...["up", "right", "left"].map(same)];
const TURNING_WAYS = [["", "clockwise"], same("anticlockwise")];
const KINDS = {
  point: { words: "Point load", size: "10", on: ["member", "joint"], places: ["at"], ways: FORCE_WAYS, unit: (u) => u.force },
  udl: { words: "Uniform load", size: "10", on: ["member"], places: ["from", "to"], ways: FORCE_WAYS, unit: (u) => `${u.force}/${u.length}` },
  linear: { words: "Varying load", size: ["0", "10"], on: ["member"], places: ["from", "to"], ways: FORCE_WAYS, unit: (u) => `${u.force}/${u.length}` },
  couple: { words: "Couple", size: "10", on: ["member", "joint"], places: ["at"], ways: TURNING_WAYS, unit: (u) => `${u.force}·${u.length}` },
  settlement: { words: "Settlement", size: "10 mm", on: ["joint"], places: [], ways: FORCE_WAYS, unit: (u) => u.length },
};
const BLANK = { at: "middle", from: "start", to: "end" };
const KEY_ORDER = ["member", "joint", ...Object.keys(KINDS), "at", "from", "to", "direction"];

function kindOf(load) {
  const kinds = load instanceof Map ? Object.keys(KINDS).filter((kind) => load.has(kind)) : [];
  if (kinds.length !== 1) return null;
  const isPair = (value) => Array.isArray(value) && value.length === 2;
  const suits = ([key, value]) => (key === "linear" ? isPair(value) : isWord(value)) && [...KEY_ORDER, "projected"].includes(key);
  return [...load].every(suits) ? kinds[0] : null;
}

export class Loads {
  constructor(given, structure) {
    const loads = given.get("loads") || [];
    need(Array.isArray(loads));
    this.structure = structure;
    this.loads = loads.map((load) => (load instanceof Map ? new Map(load) : load));
  }

  entries() {
    const ordered = (load) => new Map([...KEY_ORDER.filter((key) => load.has(key)).map((key) => [key, load.get(key)]), ...load]);
    return new Map([["loads", this.loads.map((load) => (kindOf(load) ? ordered(load) : load))]]);
  }

  removeFrom(names) {
    const isOnThem = (load) => load instanceof Map && names.includes(load.get("member") ?? load.get("joint"));
    this.loads = this.loads.filter((load) => !isOnThem(load));
  }

  // Pairs of a place, as "member AB", and its words.
  places(kind) {
    const { kind: structure, jointNames, memberNames } = this.structure;
    const onMembers = KINDS[kind].on.includes("member") && structure !== "truss";
    return [
      ...(onMembers ? memberNames.map((name) => [`member ${name}`, structure === "beam" ? `span ${name}` : name]) : []),
      ...(onMembers && structure === "beam" ? [["", "all spans"]] : []),
      ...(KINDS[kind].on.includes("joint") ? jointNames.map((name) => same(`joint ${name}`)) : []),
    ];
  }

  placeOf(load) {
    const key = ["member", "joint"].find((one) => load.has(one));
    return key ? `${key} ${load.get(key)}` : "";
  }

  place(load, place) {
    const [key, name] = place.split(" ");
    for (const old of ["member", "joint", ...(key === "joint" ? ["at"] : [])]) load.delete(old);
    if (key) load.set(key, name);
  }

  // A load of this kind: at `place` if it can act there, and else at the last support or on the last member.
  made(kind, place = null) {
    const load = new Map([[kind, structuredClone(KINDS[kind].size)]]);
    const places = this.places(kind).map(([one]) => one);
    const held = this.structure.joints.findLastIndex((joint) => joint.support !== "free");
    const usual = kind === "settlement" ? places[held] : (places.findLast((one) => one.startsWith("member")) ?? places.at(-1));
    this.place(load, places.includes(place) && kind !== "settlement" ? place : (usual ?? ""));
    return load;
  }

  fields(load, number, units) {
    const kind = kindOf(load);
    const { places, ways, unit } = KINDS[kind];
    const field = (words, make, className) => labelled(words, make(`${words}, load ${number + 1}`), className);
    const setter = (key) => (value) => (value ? load.set(key, value) : load.delete(key));
    const kinds = Object.entries(KINDS).filter(([name]) => this.places(name).length).map(([name, { words }]) => [name, words]);
    const become = (other) => (this.loads[number] = this.made(other, this.placeOf(load)));
    const size = (words, value, set) => field(`${words} (${unit(units)})`, (label) => input(label, value, set), "short");
    const setEnd = (end) => (value) => load.set(kind, load.get(kind).with(end, value));
    const origin = load.get("member")?.match(/^\d+|^[A-Za-z]\d*/)?.[0] ?? "A";
    const distance = (key) => ({ at: `${units.length} from ${origin}`, from: `From (${units.length})`, to: `To (${units.length})` })[key];
    const allWays = ways === FORCE_WAYS && load.has("member") && this.structure.kind === "frame" ? [...ways, same("normal")] : ways;
    const way = load.get("direction") === ways[0][1] ? "" : (load.get("direction") ?? "");
    return [
      field("Kind", (label) => select(label, kind, kinds, become, true), "long"),
      field("On", (label) => select(label, this.placeOf(load), this.places(kind), (place) => this.place(load, place), true)),
      kind === "linear"
        ? ["Start", "End"].map((words, end) => size(words, load.get(kind)[end], setEnd(end)))
        : size("Size", load.get(kind), (value) => load.set(kind, value)),
      (load.has("joint") ? [] : places).map((key) =>
        field(distance(key), (label) => input(label, load.get(key) ?? "", setter(key), { placeholder: BLANK[key] }), "short"),
      ),
      field("Direction", (label) => select(label, way, allWays, setter("direction")), ways === FORCE_WAYS ? "short" : "long"),
    ].flat();
  }

  draw(units) {
    const rows = this.loads.map((load, number) => {
      const fields = kindOf(load) ? this.fields(load, number, units) : element("code", {}, flow(load));
      return element("div", { className: "load" }, row(fields), removal(`load ${number + 1}`, () => this.loads.splice(number, 1)));
    });
    const add = action("Add a load", () => this.loads.push(this.made("point")), { "data-adds": "" });
    return group("Loads", "loads", rows, row(add));
  }
}
