"""Where the joints are and which members join them, from `beam` or from `joints` and `members`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise

from solutiongen.model.structure import Joint, joined
from solutiongen.model.values import ZERO
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.beams import read_beam
from solutiongen.reading.problems.naming import joint_name, joints_in, known_joint
from solutiongen.reading.problems.stations import Beam
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import (
    Fields,
    Node,
    Pairs,
    Scalar,
    comma_hint,
    fields,
    given_twice,
    is_blank,
    items,
    named_pairs,
    scalar,
)
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import HEIGHT, SPAN


@dataclass(frozen=True)
class Link:
    """A member before its stiffness and hinges are known."""

    start: str
    end: str
    line: int | None
    stiffness: Node | None
    is_bar: bool = False

    @property
    def kind(self) -> str:
        return "bar" if self.is_bar else "member"


@dataclass
class Framework:
    """Where a list could not be read in full, a name missing from it is no new fault."""

    joints: dict[str, Joint | None] = field(default_factory=dict)  # None where its place is at fault
    joint_lines: dict[str, int | None] = field(default_factory=dict)
    links: dict[tuple[str, str], Link] = field(default_factory=dict)
    supports: list[tuple[str | None, Node]] = field(default_factory=list)
    supports_line: int | None = None
    hinges: list[Node] = field(default_factory=list)  # each names a joint or a member end
    all_joints: bool = False
    all_links: bool = False
    understood: bool = True  # False where `beam` holds a key that belongs outside it

    def find_joint(self, word: str) -> str | None:
        return known_joint(word, self.joints)

    def joint(self, node: Node) -> str:
        word = scalar(node, "`joint`").word
        if name := self.find_joint(word):
            return name
        message = f"there is no joint {quoted(word)}; use {listed(self.joints)}"
        raise Mistake(message if self.all_joints else "", node.line)

    def link(self, node: Node) -> tuple[Link, bool]:
        """The member, and whether it was named from its far end."""
        word = scalar(node, "`member`").word
        if len(ends := joints_in(word)) == 2:
            first, second = (self.find_joint(name) or name for name in ends)
            if link := self.links.get((first, second)) or self.links.get((second, first)):
                return link, link.start != first
        message = f"there is no member {quoted(word)}; use {listed(joined(*ends) for ends in self.links)}"
        raise Mistake(message if self.all_links else "", node.line)


def read_framework(given: Fields, scope: Scope, report: Report) -> Framework:
    framework = Framework()
    framework.hinges = report.attempt(items, given.get("hinges"), "hinges", 2 * limits.MEMBERS) or []
    if "beam" in given:
        for key in ("joints", "members", "supports"):
            if key in given:
                mend = "remove it" if key == "members" else "indent it under `beam`"
                if "joints" in given and "members" in given:
                    mend = "keep one or the other"
                report.add(given.key_lines[key], f"`{key}` describes a frame, but there is a `beam`; {mend}")
        if "bars" in given:
            mend = "give every joint under `joints`, and the beam's spans under `members`"
            report.add(given.key_lines["bars"], f"`bars` cannot be added to a `beam`; {mend}")
        _take_beam(framework, read_beam(given, framework.hinges, scope, report))
    elif given.keys() & {"joints", "members", "bars"}:
        framework.supports_line = given.key_lines.get("supports")
        report.attempt(_read_joints, framework, given, scope, report)
        report.attempt(_read_members, framework, given, report)
        report.attempt(_read_frame_supports, framework, given, report)
    else:
        report.record(
            given.missing(
                "there is no structure; add `beam`, or `joints`, `members` (or `bars`) and `supports`"
            )
        )
    for index, (name, node) in enumerate(framework.supports):
        if name and isinstance(node, Scalar) and vocabulary.folded(node.word) == "internalhinge":
            framework.supports[index] = name, Scalar("free", node.line)
            framework.hinges.append(Scalar(name, node.line))
    return framework


def _take_beam(framework: Framework, beam: Beam) -> None:
    stations = beam.stations
    framework.joints = {s.name: None if s.x is None else Joint(s.name, s.x, ZERO) for s in stations}
    for start, end in pairwise(stations):
        framework.links[start.name, end.name] = Link(start.name, end.name, end.line, end.stiffness)
    framework.supports = [(s.name, s.support or Scalar("free", None)) for s in stations if beam.sure]
    framework.supports += [(None, node) for node in beam.loose_supports]
    framework.supports_line, framework.hinges = beam.supports_line, beam.hinges
    framework.all_joints = framework.all_links = beam.sure
    framework.understood = beam.understood


def _read_joints(framework: Framework, given: Fields, scope: Scope, report: Report) -> None:
    example = "{A: [0, 0], B: [0, 4]}"
    node = given.need("joints", f"the frame has no `joints`; list them like {example}")
    entries = named_pairs(node, "`joints`", example, report)
    if len(entries) > limits.MEMBERS + 1:
        raise Mistake(
            f"there are more joints than the limit of {limits.MEMBERS} members can join; use fewer", node.line
        )
    all_named = bool(entries)
    for key, place in entries:
        if not report.attempt(joint_name, key):
            all_named = False
        elif key.word in framework.joints:
            report.add(key.line, given_twice(key.word, framework.joint_lines[key.word]))
            all_named = False
        else:
            framework.joints[key.word] = report.attempt(_joint, key.word, place, scope, report)
            framework.joint_lines[key.word] = key.line
    if not entries:
        raise Mistake(f"the frame has no joints; list them like {example}", node.line)
    framework.all_joints = all_named


def _joint(name: str, node: Node, scope: Scope, report: Report) -> Joint:
    if isinstance(node, Pairs):
        given = fields(node, vocabulary.COORDINATES, "", report)
        place = [given.need(axis, f"joint {name} has no `{axis}`; give both x and y") for axis in "xy"]
    elif isinstance(node, Scalar) and (pair := re.fullmatch(r"\(([^,]+), ?([^,]+)\)", node.word)):
        first, second = Scalar(pair[1], node.line), Scalar(pair[2], node.line)
        place, scope.inner[node] = [first, second], ("(", first, ", ", second, ")")
    else:
        place = items(node, "coordinates", 100)
    if len(place) != 2:
        raise Mistake(
            f"joint {name} needs two coordinates; write `{name}: [x, y]`{comma_hint(place)}", node.line
        )
    x = report.attempt(scope.value, place[0], SPAN, "x")
    y = scope.value(place[1], HEIGHT, "y")
    if x is None:
        raise Mistake
    return Joint(name, x, y)


def _read_members(framework: Framework, given: Fields, report: Report) -> None:
    missing = "the frame has no `members`; list them like [AB, BC], or under `bars` for a truss"
    if "bars" not in given:
        given.need("members", missing)
    failures = report.failures
    entries: list[tuple[Node, Node | None, bool]] = []
    for key in [key for key in ("members", "bars") if key in given]:
        node, before = given[key], len(entries)
        for entry in items(node, key, limits.MEMBERS):
            pairs = named_pairs(entry, "", "", report) if isinstance(entry, Pairs) else [(entry, None)]
            entries += [(name, stiffness, key == "bars") for name, stiffness in pairs]
        if len(entries) > limits.MEMBERS:
            what = "members and bars" if before else key
            raise Mistake(
                f"there are more than {limits.MEMBERS} {what}, which is the limit; use fewer", node.line
            )
    if not entries:
        raise Mistake(missing, node.line)
    for name, stiffness, is_bar in entries:
        written = None if stiffness is None or is_blank(stiffness) else stiffness
        report.attempt(_add_link, framework, name, written, is_bar)
    framework.all_links = report.failures == failures


def _add_link(framework: Framework, node: Node, stiffness: Node | None, is_bar: bool) -> None:
    what = "bar" if is_bar else "member"
    word = scalar(node, f"a {what}").word
    if len(ends := joints_in(word)) != 2:
        raise Mistake(f"{quoted(word)} cannot name a {what}; use its two joints, as in AB or 1-2", node.line)
    try:
        start, end = (framework.joint(Scalar(name, node.line)) for name in ends)
    except Mistake as mistake:
        lead = f"bar {word} leads nowhere: " if is_bar and mistake.message else ""
        raise Mistake(lead + mistake.message, node.line) from None
    if start == end:
        raise Mistake(f"{what} {word} joins {start} to itself; name two different joints", node.line)
    if twin := framework.links.get((start, end)) or framework.links.get((end, start)):
        cause = "is listed twice" if twin.is_bar == is_bar else "is a member too"
        raise Mistake(f"{what} {word} {cause}; keep one", node.line)
    framework.links[start, end] = Link(start, end, node.line, stiffness, is_bar)


def _read_frame_supports(framework: Framework, given: Fields, report: Report) -> None:
    example = "{A: fixed, D: pin}"
    node = given.need("supports", f"the frame has no `supports`; list them like {example}")
    lines: dict[str | None, int | None] = {}
    for key, support in named_pairs(node, "a frame's `supports`", example, report):
        name = report.attempt(framework.joint, key)
        if name and name in lines:
            report.add(key.line, given_twice(name, lines[name]))
        lines[name] = key.line
        framework.supports.append((name, support))
