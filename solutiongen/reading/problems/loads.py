"""Loads and sections, turned to run from each member's own start."""

from __future__ import annotations

from solutiongen.model.loads import (
    Direction,
    DistributedLoad,
    Gradient,
    JointCouple,
    JointForce,
    Load,
    Misfit,
    PointLoad,
    Settlement,
    SpanCouple,
    SupportRotation,
    Warming,
)
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.problem import Section
from solutiongen.model.structure import Member, Support
from solutiongen.model.values import ONE, ZERO, Value, difference, sample
from solutiongen.reading import vocabulary
from solutiongen.reading.problems.directions import (
    normal_to,
    opposite,
    without_member,
)
from solutiongen.reading.problems.entries import Entry
from solutiongen.reading.problems.hints import LOAD_HINTS, member_hints
from solutiongen.reading.problems.load_phrases import plain_entries
from solutiongen.reading.problems.runs import Leg
from solutiongen.reading.problems.spreading import is_negative, on_members
from solutiongen.reading.problems.structures import Parts
from solutiongen.reading.problems.supports import check_support_moves
from solutiongen.reading.report import Inadmissible, Mistake, Report, listed
from solutiongen.reading.text.nodes import Node, Pairs, Scalar, fields
from solutiongen.reading.values.numerals import readable_text
from solutiongen.reading.values.quantities import as_polynomial
from solutiongen.reading.values.scope import Scope
from solutiongen.reading.vocabulary import LOAD_KINDS


def read_load(node: Node, parts: Parts, scope: Scope, report: Report) -> list[tuple[Load, bool]]:
    """One for each member or joint that it acts on, with whether it was placed along several members."""
    return [load for entry in plain_entries(node, scope) for load in _read_load(entry, parts, scope, report)]


def _read_load(node: Node, parts: Parts, scope: Scope, report: Report) -> list[tuple[Load, bool]]:
    example = "{member: AB, udl: 10}` or `{member: BC, point: 20, at: 3}"
    by_member = member_hints(node, "write each load on its own line, like `- {{member: {}, udl: 10}}`")
    given = fields(node, vocabulary.LOAD, example, report, by_member | LOAD_HINTS)
    kinds = [key for key in given if key in LOAD_KINDS]
    if not kinds:
        raise given.missing(f"this load has no size; give one of {listed(LOAD_KINDS)}")
    if len(kinds) > 1:
        first, second = (given.spellings[kind] for kind in kinds[:2])
        mend = "keep the one that gives its size" if "total" in kinds else "give each its own `-` line"
        raise Mistake(f"this load is both `{first}` and `{second}`; {mend}", node.line)
    entry = _LoadEntry(given, kinds[0], parts, scope, report)
    return [(load, on_run) for on_run in entry.each_place() for load in entry.loads()]


def read_section(node: Node, parts: Parts, scope: Scope, report: Report) -> list[Section]:
    if isinstance(node, Scalar):
        node = Pairs(((Scalar("at", node.line), node),), node.line)
    sections = []
    for plain in plain_entries(node, scope):
        given = fields(plain, vocabulary.SECTION, "{member: AB, at: 2}", report)
        entry = Entry(given, "section", parts, scope, report)
        for _ in entry.each_place():
            leg, at = entry.position()
            typed = entry.along_run()
            sections.append(Section(leg.member, at, Section(*typed) if typed else None))
    return sections


class _LoadEntry(Entry):
    def loads(self) -> list[Load]:
        if self.kind in ("udl", "linear", "distributed", "total"):
            return self._distributed()
        size = self.value(self.kind) * self.sense
        loads: list[Load]
        match self.kind:
            case "point":
                loads = [self._force(size)]
            case "couple":
                loads = [self._couple(size)]
            case "settlement":
                loads = [settlement := Settlement(self.joint, *self._pointed(size, None))]
                self._check_held(settlement.direction)
            case "rotation":
                loads = [SupportRotation(self.joint, size)]
                self._check_held(None)
            case "misfit":
                loads = [Misfit(self._only_member(), size)]
            case "temperature":
                loads = [Warming(leg.member, size, self._alpha()) for leg in self.run.legs]
            case _:
                loads = [
                    Gradient(leg.member, -size if leg.backward else size, self.value("depth"), self._alpha())
                    for leg in self.run.legs
                ]
        if size and self.kind not in ("point", "couple"):
            self.scope.forces_depend_on_ei = True
        return loads if size else []

    def _only_member(self) -> Member:
        members = [leg.member for leg in self.run.legs]
        if len(members) > 1:
            cause = f"{self.run.name} is not one member but {len(members)}"
            mend = f"name the one that does not fit, {listed(member.name for member in members)}"
            raise Mistake(f"{cause}; {mend}", self.given["member"].line)
        return members[0]

    def _heading(self, negative: bool, leg: Leg | None) -> Direction:
        direction = self.direction
        if direction is None:
            if leg is None:
                mend = "use down, up, left, right or an angle"
                raise Mistake(
                    f"`normal` needs a member to be normal to; {mend}", self.given["direction"].line
                )
            direction = normal_to(leg.member, leg.backward)
        if negative and "direction" not in self.given:
            self.report.notice(
                self.given[self.kind].line,
                f"this negative `{self.typed_kind}` acts upward, since positive is down; "
                "drop the minus sign if it should act downward",
            )
        return opposite(direction) if negative else direction

    def _pointed(self, size: Value, leg: Leg | None) -> tuple[Value, Direction]:
        negative = sample(size) < 0
        return -size if negative else size, self._heading(negative, leg)

    def _force(self, signed_size: Value) -> Load:
        if self.joint:
            return JointForce(self.joint, *self._pointed(signed_size, None))
        leg, at = self.position()
        size, direction = self._pointed(signed_size, leg)
        if joint := _joint_at(leg.member, at):
            return JointForce(joint, size, without_member(direction))
        self._doubt_if_axial()
        typed = self.along_run()
        whole = PointLoad(typed[0], size, typed[1], direction) if typed else None
        return PointLoad(leg.member, size, at, direction, whole)

    def _couple(self, size: Value) -> Load:
        if self.joint:
            return JointCouple(self.joint, size)
        leg, at = self.position()
        if joint := _joint_at(leg.member, at):
            return JointCouple(joint, size)
        typed = self.along_run()
        return SpanCouple(leg.member, size, at, SpanCouple(typed[0], size, typed[1]) if typed else None)

    def _distributed(self) -> list[Load]:
        run, line = self.run, self.given.line
        start, stop = self.distance("from", ZERO), self.distance("to", run.length)
        if not self.scope.is_positive(difference(stop, start)):
            origin = "the left end" if run.is_whole_beam else "the joint named first"
            raise Inadmissible(
                f"this load runs from {readable_text(start)} to {readable_text(stop)}; "
                f"make `from` less than `to`, both measured from {origin}",
                line,
            )
        direction = self._heading(False, run.legs[0])
        share = abs(run.legs[0].member.across(direction.x, direction.y)) if self.projected else ONE
        if not share:
            cause = f"{run.name} lies along this load, so its projected length is zero"
            raise Mistake(f"{cause}; remove `projected` or change the direction", line)
        if not (intensity := self._intensity(start, stop, share)):
            return []
        negative = is_negative(intensity, start, stop)
        direction = self._heading(negative, run.legs[0])
        self._doubt_if_axial()
        total = abs(self.value("total")) if self.kind == "total" else None
        intensity = -intensity if negative else intensity
        whole = DistributedLoad(run.line, intensity, start, stop, direction, self.projected, total=total)
        return [*on_members(whole, run, self.scope, line)]

    def _intensity(self, start: Value, stop: Value, share: Value) -> Polynomial:
        """In the distance along the run; `share` is the part of its length that the load is measured on."""
        if self.kind == "linear":
            slope = (self.value("last") - self.value("first")) / (stop - start)
            return Polynomial([difference(self.value("first"), slope * start), slope])
        if self.kind == "total":
            return Polynomial([self.value("total") / (difference(stop, start) * share)])
        return as_polynomial(self.value(self.kind))

    def _doubt_if_axial(self) -> None:
        if "direction" not in self.given and not self.run.line.dx:
            name = self.run.name if self.run.legs[1:] else self.run.legs[0].member.name
            self.report.notice(
                self.given.line,
                f"with no `direction` this load acts along the column {name}; "
                "add `direction: right` for a sideways load, or `direction: down` if that is meant",
            )

    def _check_held(self, direction: Direction | None) -> None:
        if self.parts.supports is None:
            raise Mistake
        check_support_moves(
            self.parts.supports.get(self.joint, Support()), self.joint, direction, self.given.line
        )

    def _alpha(self) -> Value:
        rise, alpha = self.quantities[self.kind], self.quantities["alpha"]
        if not rise.bare and not alpha.bare and any(rise.dimension.times(alpha.dimension)):
            raise Mistake(
                f"`{self.kind}` and `alpha` are on different scales; use degC or degF for both",
                self.given.line,
            )
        return self.value("alpha")


def _joint_at(member: Member, at: Value) -> str:
    return member.start.name if not at else "" if difference(member.length, at) else member.end.name
