"""Putting layout, stiffnesses, hinges and supports together as the model's structure."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.model.structure import Member, Structure, Support
from solutiongen.model.values import ZERO, Value, sample
from solutiongen.reading import limits, vocabulary
from solutiongen.reading.problems.framework import Framework, read_framework
from solutiongen.reading.problems.geometry import check_geometry
from solutiongen.reading.problems.stiffness import Reference, Stiffnesses
from solutiongen.reading.report import Inadmissible, Mistake, Report, listed, quoted
from solutiongen.reading.text.nodes import Fields, Node, Pairs, fields, items, keyword, scalar
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.values.unit_names import SPRING, TURNING_SPRING


@dataclass
class Parts:
    """As much of the structure as could be read; `structure` is None unless that is all of it."""

    framework: Framework
    members: dict[tuple[str, str], Member]
    supports: dict[str, Support] | None
    structure: Structure | None
    rigidity_nodes: dict[str, Node]  # the top-level EI, E and I

    def member(self, node: Node) -> tuple[Member, bool]:
        """The member, and whether it was named from its far end."""
        link, backward = self.framework.link(node)
        if (link.start, link.end) not in self.members:
            raise Mistake
        return self.members[link.start, link.end], backward


def read_structure(given: Fields, scope: Scope, report: Report) -> Parts:
    failures = report.failures
    stiffnesses = Stiffnesses(given, scope, report)
    framework = read_framework(given, scope, report)
    check_geometry(framework, report, is_frame="beam" not in given)
    hinged: set[tuple[str, str]] = set()
    for node in report.attempt(items, given.get("hinges"), "hinges", 2 * limits.MEMBERS) or []:
        hinged.update(report.attempt(_hinged_ends, node, framework) or ())

    members = {}
    own = stiffnesses.of_members([link.stiffness for link in framework.links.values()])
    for (a, b), (ratio, modulus, inertia) in zip(framework.links, own, strict=True):
        if (start := framework.joints[a]) and (end := framework.joints[b]):
            member = Member(start, end, ratio, (a, b) in hinged, (b, a) in hinged, modulus, inertia)
            if report.attempt(_measure, member, scope, framework.links[a, b].line):
                members[a, b] = member

    reference = stiffnesses.reference
    read = {
        name: report.attempt(_support, node, reference, scope, report) for name, node in framework.supports
    }
    supports = {name: s for name in framework.joints if (s := read.get(name)) and s != Support()}
    if report.failures > failures:
        sure = bool(read) and None not in read and None not in read.values()
        return Parts(framework, members, supports if sure else None, None, stiffnesses.nodes)
    structure = Structure(
        tuple(joint for joint in framework.joints.values() if joint),
        tuple(members.values()),
        supports,
        reference.ei,
        reference.kind,
        reference.modulus,
        reference.inertia,
        reference.stated,
    )
    return Parts(framework, members, supports, structure, stiffnesses.nodes)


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


def _support(node: Node, reference: Reference, scope: Scope, report: Report) -> Support:
    if not isinstance(node, Pairs):
        return Support(_kind(node))
    given = fields(node, vocabulary.SUPPORT, "", report)
    if not given:
        raise given.missing("this support is empty; write `free`, or give a `type` or a `spring`")
    kind = _kind(given["type"]) if "type" in given else "free"
    springs: dict[str, Value] = {}
    for key, measure, component in (
        ("spring", SPRING, "y"),
        ("rotational_spring", TURNING_SPRING, "rotation"),
    ):
        if key not in given:
            continue
        if Support(kind).holds(component):
            cause = f"a {kind} support is rigid where the `{key}` would act"
            raise Mistake(f"{cause}; change or remove its `type`", given[key].line)
        spring = scope.quantity(given[key], measure, key)
        if spring.value and not scope.is_positive(spring.value):
            raise Inadmissible(
                f"the `{key}` is negative; give a stiffness greater than zero", given[key].line
            )
        scope.forces_depend_on_ei |= (
            bool(spring.value) and reference.kind != "valued" and spring.rigidity != 1
        )
        springs[key] = spring.value
    return Support(kind, springs.get("spring", ZERO), springs.get("rotational_spring", ZERO))


def _kind(node: Node) -> str:
    word = scalar(node, "a support").word.casefold()
    if word == "hinge":
        cause = "`hinge` could be a support or a joint between members"
        raise Mistake(f"{cause}; write `pin`, or write `free` and list the joint under `hinges`", node.line)
    if word == "spring":
        raise Mistake("a spring needs its stiffness; write it like {spring: 4000}", node.line)
    return keyword(node, vocabulary.SUPPORT_KINDS)
