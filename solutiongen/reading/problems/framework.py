"""Where the joints are and which members join them, from `beam` or from `joints` and `members`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_uppercase

from solutiongen.model.structure import Joint
from solutiongen.model.values import ZERO, Value, sample
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import (
    COMMA_MEND,
    Fields,
    Items,
    Node,
    Pairs,
    Scalar,
    fields,
    given_twice,
    is_blank,
    items,
    named_pairs,
    scalar,
)
from solutiongen.reading.values.quantities import Quantity
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import HEIGHT, SPAN

_JOINT = "[A-Za-z][0-9]{0,4}"
_MEMBER = re.compile(f"({_JOINT}) ?[-–]? ?({_JOINT})")
_BEAM_HINTS = {key.casefold(): "move it out of `beam`, to the left margin" for key in vocabulary.PROBLEM_KEYS}
_BEAM_HINTS["i"] = (
    "rename it `EI`, as in `EI: [2I, I]` or `EI: [{I: 2e8 mm^4}, {I: 1e8 mm^4}]`, "
    "or move a single value out of `beam`, to the left margin"
)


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
    all_joints: bool = False
    all_links: bool = False
    understood: bool = True  # False where `beam` holds a key that belongs outside it

    def find_joint(self, word: str) -> str | None:
        return next((name for name in (word, word.swapcase()) if name in self.joints), None)

    def joint(self, node: Node) -> str:
        word = scalar(node, "`joint`").word
        if name := self.find_joint(word):
            return name
        message = f"there is no joint {quoted(word)}; use {listed(self.joints)}"
        raise Mistake(message if self.all_joints else "", node.line)

    def link(self, node: Node) -> tuple[Link, bool]:
        """The member, and whether it was named from its far end."""
        word = scalar(node, "`member`").word
        if found := _MEMBER.fullmatch(word):
            first, second = (self.find_joint(name) or name for name in found.groups())
            if link := self.links.get((first, second)) or self.links.get((second, first)):
                return link, link.start != first
        message = f"there is no member {quoted(word)}; use {listed(a + b for a, b in self.links)}"
        raise Mistake(message if self.all_links else "", node.line)

    def spans_along(self, node: Node) -> list[str]:
        """The members that run in a straight line between the two joints named, as AB and BC for AC."""
        found = _MEMBER.fullmatch(scalar(node, "`member`").word)
        places = {name: (sample(j.x), sample(j.y)) for name, j in self.joints.items() if j}
        first, last = (self.find_joint(name) or "" for name in (found.groups() if found else ("", "")))
        if first not in places or last not in places:
            return []
        (x0, y0), (x1, y1) = places[first], places[last]
        reach = {
            name: (x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)
            for name, (x, y) in places.items()
            if (x - x0) * (y1 - y0) == (y - y0) * (x1 - x0)
        }
        between = sorted((name for name in reach if 0 <= reach[name] <= reach[last]), key=reach.__getitem__)
        joined = all((a, b) in self.links or (b, a) in self.links for a, b in pairwise(between))
        return [a + b for a, b in pairwise(between)] if joined and first != last else []


def read_framework(given: Fields, scope: Scope, report: Report) -> Framework:
    framework = Framework()
    if "beam" in given:
        for key in ("joints", "members", "supports"):
            if key in given:
                mend = "indent it under `beam`" if key == "supports" else "keep one or the other"
                report.add(given.key_lines[key], f"`{key}` describes a frame, but there is a `beam`; {mend}")
        if "bars" in given:
            mend = "give every joint under `joints`, and the beam's spans under `members`"
            report.add(given.key_lines["bars"], f"`bars` cannot be added to a `beam`; {mend}")
        report.attempt(_read_beam, framework, given, scope, report)
    elif given.keys() & {"joints", "members", "bars"}:
        framework.supports_line = given.key_lines.get("supports")
        for read in (_read_joints, _read_members, _read_frame_supports):
            report.attempt(read, framework, given, scope, report)
    else:
        report.record(
            given.missing(
                "there is no structure; add `beam`, or `joints`, `members` (or `bars`) and `supports`"
            )
        )
    return framework


def beam_joint(index: int) -> str:
    lap, letter = divmod(index, 26)
    return f"{ascii_uppercase[letter]}{lap or ''}"


def _read_beam(framework: Framework, top: Fields, scope: Scope, report: Report) -> None:
    given = fields(
        top["beam"], vocabulary.BEAM, "{spans: [6, 4], supports: [pin, roller, roller]}", report, _BEAM_HINTS
    )
    framework.understood = given.understood
    given.without_blanks().understood &= top.understood and "supports" not in top
    spans = items(given.get("spans"), "spans", limits.MEMBERS)
    if not spans:
        raise given.missing("the beam has no spans; list their lengths, as in `spans: [6, 4]`")
    names = [beam_joint(index) for index in range(len(spans) + 1)]
    x: Value | None = ZERO
    framework.joints["A"] = Joint("A", ZERO, ZERO)
    for name, span in zip(names[1:], spans, strict=True):
        x = report.attempt(_far_end, x, span, scope)
        framework.joints[name] = None if x is None else Joint(name, x, ZERO)

    supports = report.attempt(_beam_supports, given, spans)
    framework.supports = list(zip(names, supports or [], strict=False))
    framework.supports_line = given.key_lines.get("supports")
    if supports is None:
        # The spans may be what is miscounted, so nothing is measured against them.
        framework.joints = dict.fromkeys(names)
        written = given.get("supports")
        framework.supports = [(None, node) for node in (written.items if isinstance(written, Items) else ())]
        framework.supports = [entry for entry in framework.supports if not is_blank(entry[1])]
    stiffnesses = report.attempt(_beam_stiffnesses, given, len(spans), supports is not None)
    for index, (start, end) in enumerate(pairwise(names)):
        framework.links[start, end] = Link(
            start, end, spans[index].line, stiffnesses[index] if stiffnesses else None
        )
    framework.all_joints = framework.all_links = supports is not None


def _far_end(start: Value | None, span: Node, scope: Scope) -> Value:
    length = scope.absolute(scope.positive(span, SPAN, "spans"))
    if start is None:
        raise Mistake
    try:
        return scope.absolute(scope.calculator.sum(Quantity(start), Quantity(length)))
    except Mistake as mistake:
        raise Mistake(f"the beam's length {mistake.message}", span.line) from None


def _comma_hint(entries: list[Node]) -> str:
    split = any(isinstance(entry, Scalar) and entry.after_tight_comma for entry in entries)
    return f"; if a comma is part of a number, {COMMA_MEND}" if split else ""


def _beam_supports(given: Fields, spans: list[Node]) -> list[Node]:
    node = given.need("supports", "the beam has no `supports`; list one for each joint, as in [pin, roller]")
    supports = items(node, "supports", limits.MEMBERS + 1)
    if len(supports) != len(spans) + 1:
        raise Mistake(
            f"{len(spans)} span{'s need' if len(spans) > 1 else ' needs'} {len(spans) + 1} supports, not "
            f"{len(supports)}; give one for each joint, with `free` where there is none{_comma_hint(spans)}",
            given.key_lines["supports"],
        )
    return supports


def _beam_stiffnesses(given: Fields, spans: int, spans_are_sure: bool) -> list[Node]:
    entries = items(given.get("EI"), "stiffnesses", limits.MEMBERS)
    if len(entries) in (0, 1, spans):
        return entries * spans if len(entries) == 1 else entries
    message = f"`EI` has {len(entries)} values for {spans} spans; give one for each span, or one for all"
    raise Mistake(message + _comma_hint(entries) if spans_are_sure else "", given.key_lines["EI"])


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
        if not re.fullmatch(_JOINT, key.word):
            report.add(key.line, f"{quoted(key.text)} cannot name a joint; use a letter and optional digits")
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
    else:
        place = items(node, "coordinates", 100)
    if len(place) != 2:
        raise Mistake(
            f"joint {name} needs two coordinates; write `{name}: [x, y]`{_comma_hint(place)}", node.line
        )
    x = report.attempt(scope.value, place[0], SPAN, "x")
    y = scope.value(place[1], HEIGHT, "y")
    if x is None:
        raise Mistake
    return Joint(name, x, y)


def _read_members(framework: Framework, given: Fields, scope: Scope, report: Report) -> None:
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
    found = _MEMBER.fullmatch(word)
    if not found:
        raise Mistake(f"{quoted(word)} cannot name a {what}; use its two joints, as in AB", node.line)
    try:
        start, end = (framework.joint(Scalar(name, node.line)) for name in found.groups())
    except Mistake as mistake:
        lead = f"bar {word} leads nowhere: " if is_bar and mistake.message else ""
        raise Mistake(lead + mistake.message, node.line) from None
    if start == end:
        raise Mistake(f"{what} {word} joins {start} to itself; name two different joints", node.line)
    if twin := framework.links.get((start, end)) or framework.links.get((end, start)):
        cause = "is listed twice" if twin.is_bar == is_bar else "is a member too"
        raise Mistake(f"{what} {word} {cause}; keep one", node.line)
    framework.links[start, end] = Link(start, end, node.line, stiffness, is_bar)


def _read_frame_supports(framework: Framework, given: Fields, scope: Scope, report: Report) -> None:
    example = "{A: fixed, D: pin}"
    node = given.need("supports", f"the frame has no `supports`; list them like {example}")
    lines: dict[str | None, int | None] = {}
    for key, support in named_pairs(node, "a frame's `supports`", example, report):
        name = report.attempt(framework.joint, key)
        if name and name in lines:
            report.add(key.line, given_twice(name, lines[name]))
        lines[name] = key.line
        framework.supports.append((name, support))
