"""Putting layout, stiffnesses, hinges and supports together as the model's structure."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.model.structure import Member, Structure, Support
from solutiongen.model.supports import PLAIN
from solutiongen.model.values import sample
from solutiongen.reading.problems.axial import AxialStiffnesses, split_stiffness
from solutiongen.reading.problems.framework import Framework, read_framework
from solutiongen.reading.problems.geometry import check_geometry
from solutiongen.reading.problems.stiffness import MemberStiffness, Reference, Stiffnesses
from solutiongen.reading.problems.supports import read_support, with_simple_pinned
from solutiongen.reading.report import Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import Fields, Node, scalar
from solutiongen.reading.values.scope import Scope


@dataclass
class Parts:
    """As much of the structure as could be read; `structure` is None unless that is all of it."""

    framework: Framework
    members: dict[tuple[str, str], Member]  # and the bars
    supports: dict[str, Support] | None
    structure: Structure | None
    rigidity_nodes: dict[str, Node]  # the top-level EI, E, I, EA and area

    def member(self, node: Node) -> tuple[Member, bool]:
        """The member, and whether it was named from its far end."""
        link, backward = self.framework.link(node)
        if (link.start, link.end) not in self.members:
            raise Mistake
        return self.members[link.start, link.end], backward


def read_structure(given: Fields, scope: Scope, report: Report) -> Parts:
    failures = report.failures
    stiffnesses = Stiffnesses(given, scope, report)
    axial = AxialStiffnesses(given, stiffnesses, scope, report)
    framework = read_framework(given, scope, report)
    check_geometry(framework, report, is_frame="beam" not in given)
    hinged: set[tuple[str, str]] = set()
    for node in framework.hinges:
        hinged.update(report.attempt(_hinged_ends, node, framework) or ())

    members = _members(framework, hinged, stiffnesses, axial)
    reference = Reference(modulus=stiffnesses.reference.modulus) if axial.is_truss else stiffnesses.reference
    is_valued = (axial.kind if axial.is_truss else reference.kind) == "valued"
    read = {
        name: report.attempt(read_support, node, is_valued, scope, report)
        for name, node in framework.supports
    }
    top = stiffnesses.nodes | axial.nodes
    supports = {name: s for name in framework.joints if (s := read.get(name)) and s != PLAIN["free"]}
    if report.failures > failures:
        sure = bool(read) and None not in read and None not in read.values()
        return Parts(framework, members, supports if sure else None, None, top)
    is_level = not any(member.dy for member in members.values())
    supports = with_simple_pinned(supports, framework.supports, is_level, report)
    structure = Structure(
        tuple(joint for joint in framework.joints.values() if joint),
        tuple(member for member in members.values() if not member.is_bar),
        supports,
        reference.ei,
        reference.kind,
        reference.modulus,
        reference.inertia,
        reference.stated,
        tuple(member for member in members.values() if member.is_bar),
        axial.ea,
        axial.kind,
        axial.area,
        axial.stated,
    )
    return Parts(framework, members, supports, structure, top)


def check_bar_takes(kind: str, member: Member, line: int | None) -> None:
    """Refuse a section of a bar, and any load on one but a change of its length."""
    if not member.is_bar or kind in ("misfit", "temperature"):
        return
    if kind == "section":
        cause = f"{member.name} is a bar, with one force throughout and no shear or moment"
        raise Mistake(f"{cause}; remove this section", line)
    raise Mistake(
        f"{member.name} is a bar, which is loaded only through its pins; put the load on joint "
        f"{member.start.name} or {member.end.name}, or list {member.name} under `members` so that it bends",
        line,
    )


def _members(
    framework: Framework, hinged: set[tuple[str, str]], bending: Stiffnesses, axial: AxialStiffnesses
) -> dict[tuple[str, str], Member]:
    links = framework.links
    written = {
        ends: (None, link.stiffness) if link.is_bar else split_stiffness(link.stiffness)
        for ends, link in links.items()
    }
    stretches = axial.of_members([(written[ends][1], link.is_bar) for ends, link in links.items()])
    bends = iter(bending.of_members([written[ends][0] for ends, link in links.items() if not link.is_bar]))
    members = {}
    for ((a, b), link), stretch in zip(links.items(), stretches, strict=True):
        bend = MemberStiffness() if link.is_bar else next(bends)
        if (start := framework.joints[a]) and (end := framework.joints[b]):
            member = Member(
                start,
                end,
                bend.ratio,
                link.is_bar or (a, b) in hinged,
                link.is_bar or (b, a) in hinged,
                bend.modulus or stretch.modulus,
                bend.inertia,
                stretch.ratio,
                stretch.area,
                link.is_bar,
            )
            if bending.report.attempt(_measure, member, bending.scope, link.line):
                members[a, b] = member
    return members


def _measure(member: Member, scope: Scope, line: int | None) -> bool:
    """Tell the letters which way the member runs, and keep its length within what they can hold."""
    if scope.letters:
        for run in (member.dx, member.dy):
            scope.is_positive(run if sample(run) > 0 else -run)
        if member.inclined:
            try:
                scope.calculator.check_hypotenuse(member.dx, member.dy)
            except Mistake as mistake:
                raise Mistake(f"the length of {member.name} {mistake.message}", line) from None
            scope.is_positive(member.length)
    return True


def _hinged_ends(node: Node, framework: Framework) -> list[tuple[str, str]]:
    """Each as its own joint and the far one."""
    word = scalar(node, "a hinge").word
    if joint := framework.find_joint(word):
        return [(joint, b if a == joint else a) for a, b in framework.links if joint in (a, b)]
    try:
        link, backward = framework.link(node)
    except Mistake as mistake:
        message = (
            f"there is no joint or member {quoted(word)} to hinge; "
            f"use {listed(framework.joints)}, or a member with the hinged end first"
        )
        raise Mistake(message if mistake.message and framework.all_joints else "", node.line) from None
    return [(link.end, link.start) if backward else (link.start, link.end)]
