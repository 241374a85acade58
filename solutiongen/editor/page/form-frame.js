// A frame or a truss in the form: its joints, and the members or bars between them.

import { action, group, input, isWord, letter, need, removal, row, select, supportPicker, table, tick } from "./form-fields.js";

const STEP = 3; // how far to the right a new joint goes

const joined = (near, far) => (/^\d/.test(near) || /^\d/.test(far) ? `${near}-${far}` : near + far);

export class Frame {
  constructor(given) {
    this.kind = given.has("members") ? "frame" : "truss";
    [this.key, this.link, this.usual] = given.has("members") ? ["members", "member", "EI"] : ["bars", "bar", "EA"];
    const [joints, links] = [given.get("joints"), given.get(this.key)];
    const [supports, hinges] = [given.get("supports") || new Map(), [given.get("hinges") || []].flat()];
    need(joints instanceof Map && supports instanceof Map && links && !isWord(links));
    need([...joints.values()].every((place) => Array.isArray(place) && place.length === 2));
    need([...supports.keys()].every((name) => joints.has(name)));
    this.joints = [...joints].map(([name, [x, y]]) => ({ name, x, y, support: supports.get(name) ?? "free", hinged: hinges.includes(name) }));
    this.hingedEnds = hinges.filter((name) => !joints.has(name));
    this.links = [...links].map((link) => {
      const [name, stiffness] = links instanceof Map ? link : [link, this.usual];
      const ends = isWord(name) ? (name.includes("-") ? name.split("-") : name.match(/[A-Za-z]\d*/g)) : null;
      need(ends?.length === 2 && ends.every((end) => joints.has(end)));
      return { near: ends[0], far: ends[1], stiffness };
    });
  }

  get jointNames() {
    return this.joints.map((joint) => joint.name);
  }

  get memberNames() {
    return this.links.map(({ near, far }) => joined(near, far));
  }

  entries() {
    const names = this.memberNames;
    const stiffnesses = this.links.map((link) => link.stiffness || this.usual);
    const areAlike = stiffnesses.every((one) => one === this.usual);
    return new Map([
      ["joints", new Map(this.joints.map(({ name, x, y }) => [name, [x, y]]))],
      [this.key, areAlike ? names : new Map(names.map((name, place) => [name, stiffnesses[place]]))],
      ["supports", new Map(this.joints.filter((joint) => joint.support !== "free").map(({ name, support }) => [name, support]))],
      ["hinges", [...this.joints.filter((joint) => joint.hinged).map((joint) => joint.name), ...this.hingedEnds]],
    ]);
  }

  // It is tied to its neighbours at once, so that the structure still stands.
  addJoint() {
    let place = this.joints.length;
    while (this.jointNames.includes(letter(place))) place++;
    const number = (value) => Number(value) || 0;
    const fromRight = [...this.joints].sort((a, b) => number(b.x) - number(a.x) || number(b.y) - number(a.y));
    const [first] = fromRight;
    const second = fromRight.find((joint) => joint.y !== first.y);
    const [name, x] = [letter(place), `${Number((number(first?.x) + STEP).toFixed(10))}`];
    this.joints.push({ name, x, y: (this.kind === "truss" && second?.y) || first?.y || "0", support: "free", hinged: false });
    for (const neighbour of (this.kind === "truss" ? [first, second] : [first]).filter(Boolean)) {
      this.links.push({ near: neighbour.name, far: name, stiffness: this.usual });
    }
  }

  removeJoint(joint, loads) {
    for (const link of this.links.filter(({ near, far }) => [near, far].includes(joint.name))) this.removeLink(link, loads);
    this.joints = this.joints.filter((other) => other !== joint);
    loads.removeFrom([joint.name]);
  }

  // Between the nearest two joints that have none.
  addLink() {
    const taken = this.memberNames;
    const apart = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y) || 0;
    const [near, far] = this.joints
      .flatMap((a, place) => this.joints.slice(place + 1).map((b) => [a, b]))
      .filter(([a, b]) => !taken.includes(joined(a.name, b.name)) && !taken.includes(joined(b.name, a.name)))
      .sort((a, b) => apart(a) - apart(b))[0] ?? [];
    if (far) this.links.push({ near: near.name, far: far.name, stiffness: this.usual });
  }

  removeLink(link, loads) {
    const names = [joined(link.near, link.far), joined(link.far, link.near)];
    this.links = this.links.filter((other) => other !== link);
    this.hingedEnds = this.hingedEnds.filter((end) => !names.includes(end));
    loads.removeFrom(names);
  }

  draw(units, loads) {
    const bends = this.kind === "frame";
    const joints = this.joints.map((joint) => [
      joint.name,
      ...["x", "y"].map((axis) => input(`${axis} of ${joint.name}`, joint[axis], (value) => (joint[axis] = value))),
      supportPicker(joint.name, joint, [["side-roller", "side roller"]]),
      ...(bends ? [tick(`Hinge at ${joint.name}`, joint.hinged, (on) => (joint.hinged = on))] : []),
      this.joints.length > 2 && removal(`joint ${joint.name}`, () => this.removeJoint(joint, loads)),
    ]);
    const ends = this.jointNames.map((name) => [name, name]);
    const links = this.links.map((link, place) => [
      this.memberNames[place],
      select(`From, for ${this.link} ${place + 1}`, link.near, ends, (name) => (link.near = name), true),
      select(`To, for ${this.link} ${place + 1}`, link.far, ends, (name) => (link.far = name), true),
      input(`Stiffness of ${this.memberNames[place]}`, link.stiffness, (value) => (link.stiffness = value), { placeholder: this.usual }),
      this.links.length > 1 && removal(`${this.link} ${this.memberNames[place]}`, () => this.removeLink(link, loads)),
    ]);
    const headings = ["Joint", `x, right (${units.length})`, `y, up (${units.length})`, "Support", ...(bends ? ["Hinge"] : []), ""];
    const adder = (what, add) => row(action(`Add a ${what}`, add, { "data-adds": "" }));
    return [
      group("Joints and supports", "joints supports hinges", table(headings, joints), adder("joint", () => this.addJoint())),
      group(
        bends ? "Members" : "Bars",
        this.key,
        table(["Name", "From", "To", "Stiffness", ""], links),
        adder(this.link, () => this.addLink()),
      ),
    ];
  }
}
