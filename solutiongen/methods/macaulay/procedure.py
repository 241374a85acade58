"""One M(x) for the whole beam, two integrations, the constants from the supports, and the values."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics as deflection_topics
from solutiongen.mechanics.deflections.along_beam import AlongBeam
from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.procedure import BeamProcedure, is_plain_cantilever
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Place, Run
from solutiongen.mechanics.forces.solved import solved_structure
from solutiongen.mechanics.worked import Worked
from solutiongen.methods.macaulay import topics
from solutiongen.methods.macaulay.continued import continued, stops_short
from solutiongen.methods.macaulay.curvature import curvature_terms
from solutiongen.methods.macaulay.terms import Term, collected, moment_terms
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, solve_by_substitution
from solutiongen.working.expression import (
    Applied,
    Bracket,
    Expr,
    Letter,
    Number,
    Quantity,
    X,
    folded,
    signed,
    total,
    total_of_nonzero,
)
from solutiongen.working.form import Form
from solutiongen.working.illustrations import SolvedStructure
from solutiongen.working.steps import Relation

SLOPE, DEFLECTION = 1, 2  # by the number of integrations
_NAMES = [Letter("EI*v", sup=primes) for primes in ("''", "'", "")]


class Held(NamedTuple):
    """A slope or a deflection that a support decides."""

    joint: str
    times: int
    side: int


class Macaulay(BeamProcedure):
    def needs_reactions(self) -> bool:
        """Those at the right-hand end never enter M(x)."""
        structure = self.analysis.structure
        return not (is_plain_cantilever(structure) and structure.members[-1].end.name in structure.supports)

    def draws_reactions(self, worked: Worked) -> bool:
        beam = Beam(self.analysis, worked)
        return bool(stops_short(beam) and continued(beam))

    def work_movements(self, worked: Worked) -> None:
        self.integration = Integration(self.analysis, worked)
        self.integration.integrate()
        self.integration.find_constants()
        self.working.add(deflection_topics.deflections_heading())
        self.working.add(
            topics.putting_in(sections=bool(self.integration.sections or self.integration.largest))
        )
        self.integration.work()


class Integration(AlongBeam):
    """Its lines count v upward, so that the terms keep the signs that they have in a sagging M(x)."""

    names_points = False
    works_upward = True

    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        super().__init__(analysis, worked)
        working, beam = self.working, self.beam
        self.terms: list[list[Term]] = []  # of the curvature, the slope and the deflection
        ends = (end for member in beam.members for end in member.ends if end.hinged)
        self.hinges = [
            j for j in dict.fromkeys(e.joint.name for e in ends) if len(self.structure.ends_at[j]) > 1
        ]
        # Each constant is a term that the given integration brings in, from some place on.
        starts = [(SLOPE, ZERO), (DEFLECTION, ZERO), *((SLOPE, beam.joints[joint]) for joint in self.hinges)]
        self.constants = {
            Unknown(working.unknown("C", str(number)), working.unit(1, 1 + start[0])): start
            for number, start in enumerate(starts, 1)
        }
        self.found: dict[Unknown, Quantity] = {}
        self._values: dict[tuple[int, Value, int], Expr] = {}

    def integrate(self) -> None:
        working, beam = self.working, self.beam
        moments = moment_terms(beam)
        working.add(topics.one_moment_heading())
        cancels = stops_short(beam)
        steps = any(term.at and not term.power for term in moments)
        working.add(
            topics.brackets(
                start=beam.names[ZERO],
                stop=beam.names[beam.length],
                any_brackets=any(term.at for term in moments),
                couples=steps,
                cancels=cancels,
            )
        )
        if cancels and (problem := continued(beam)):
            solved = solved_structure(working, self.worked.reactions)
            working.figure(SolvedStructure(problem, solved.forces, solved.couples), topics.continued_loads())
        whole = total(signed(working.sagging, term.bracketed(working)) for term in moments)
        working.add(Relation(Applied(Letter("M"), X), whole))

        working.add(topics.integration_heading())
        working.add(topics.elastic_line())
        curvature = curvature_terms(beam, moments)
        if curvature != moments or working.sagging < 0:
            working.add(Relation(_NAMES[0], total(term.bracketed(working) for term in curvature)))
        if len(fewer := collected(working, curvature)) < len(curvature):
            curvature = fewer
            whole = total(term.bracketed(working) for term in curvature)
            working.add(Relation(_NAMES[0], whole, lead=topics.like_terms()))
        self.terms = [curvature]
        for _ in (SLOPE, DEFLECTION):
            self.terms.append([term.integrated() for term in self.terms[-1]])
        if self.hinges:
            letters = [unknown.letter for unknown in self.constants][2:]
            working.add(topics.kinks(hinges=self.hinges, constants=letters))
        for times, terms in enumerate(self.terms[SLOPE:], SLOPE):
            parts = [term.bracketed(working) for term in terms]
            for unknown, (first, at) in self.constants.items():
                if times >= first:
                    factor = (
                        Bracket(working.datum(at), times - first) if at else X if times > first else Number(1)
                    )
                    parts.append(Letter("C", unknown.letter.sub) * factor)
            working.add(Relation(_NAMES[times], total(parts)))

    def _factors(self, times: int, x: Value, side: int) -> Iterable[tuple[Unknown, Value]]:
        """What multiplies each constant at x."""
        for unknown, (first, at) in self.constants.items():
            if times == first and (at < x or not at or (at == x and side == BEYOND)):
                yield unknown, ONE
            elif times > first and at < x:
                yield unknown, x - at

    def _known_terms(self, times: int, x: Value, side: int) -> list[Expr]:
        """Those of the loads, and of the constants found so far."""
        working = self.working
        terms = [term.value_at(working, x) for term in self.terms[times] if term.counts_at(x, side)]
        for unknown, factor in self._factors(times, x, side):
            if unknown in self.found and (size := folded(self.found[unknown])).value:
                terms.append(size if factor == 1 else size * working.named("x", factor))
        return terms

    def _name(self, times: int, x: Value, side: int) -> Applied:
        kinked = times == SLOPE and self.beam.names.get(x) in self.hinges
        return Applied(_NAMES[times], self.working.datum(x), ("+" if side == BEYOND else "-") * kinked)

    def find_constants(self) -> None:
        """One at a time wherever a condition leaves only one, and else several together."""
        working, supports = self.working, self.supports
        working.add(topics.constants_heading())
        working.add(topics.boundary_conditions(count=len(self.constants)))
        waiting = []
        for joint in self.beam.joints:
            if joint in supports.holding_slope:
                side = BEYOND if self.structure.rigid_ends_at(joint)[0].is_start else BEFORE
                waiting.append(Held(joint, SLOPE, side))
            if joint in supports.holding_deflection:
                waiting.append(Held(joint, DEFLECTION, BEYOND))
        while waiting:
            group = [held for held in waiting if len(self._open([held])) == 1][:1]
            # A condition involves only the hinges before it, so some run of them from the left is enough.
            runs = (waiting[:count] for count in range(2, len(waiting) + 1))
            group = group or next(run for run in runs if len(self._open(run)) == len(run))
            conditions = [self._condition(held, alone=len(group) == 1) for held in group]
            self.found |= solve_by_substitution(working, self._open(group), conditions, in_full=True)
            waiting = [held for held in waiting if held not in group]

    def _open(self, group: list[Held]) -> list[Unknown]:
        factors = (self._factors(held.times, self.beam.joints[held.joint], held.side) for held in group)
        involved = {unknown for pairs in factors for unknown, _ in pairs}
        return [unknown for unknown in self.constants if unknown in involved and unknown not in self.found]

    def _condition(self, held: Held, alone: bool) -> Condition:
        working, (joint, times, side) = self.working, held
        x, find = self.beam.joints[joint], self.supports.slope if times == SLOPE else self.supports.deflection
        given = folded(find(joint))  # clockwise or downward, so minus what the function must come to
        value = self._values[self._key(times, x, side)] = -given
        name, known = self._name(times, x, side), self._known_terms(times, x, side)
        lead = (
            topics.must_be(value=value)
            if known and alone
            else topics.held_at(joint=joint, name=name, value=value)
        )
        condition = Condition(lead, [given])
        for unknown, factor in self._factors(times, x, side):
            if unknown not in self.found:
                condition.add(unknown, factor, working.datum(factor))
        if known:
            constants = (printed * unknown.letter for unknown, (_, printed) in condition.coefficients.items())
            line = working.line(
                name, total([*known, *constants]), lead=topics.at_joint(joint=joint), formula=False
            )
            condition.known.insert(0, working.in_full(Form.of(line.value).constant))
        return condition

    def _key(self, times: int, x: Value, side: int) -> tuple[int, Value, int]:
        return times, x, side if times == SLOPE and self.beam.names.get(x) in self.hinges else 0

    def _value(self, times: int, x: Value, side: int) -> Expr:
        if (key := self._key(times, x, side)) not in self._values:
            name, terms = self._name(times, x, side), self._known_terms(times, x, side)
            unit = self.working.unit(1, 1 + times)
            self._values[key] = self.working.line(name, total(terms), unit=unit, formula=False)
        return self._values[key]

    def slope(self, place: Place) -> Expr:
        return -folded(self._value(SLOPE, *self.beam.position(place)))

    def deflection(self, place: Place) -> Expr:
        return -folded(self._value(DEFLECTION, *self.beam.position(place)))

    def introduce_slope_function(self, run: Run, start: Value, stop: Value) -> None:
        working = self.working
        ends = {"start": working.datum(start), "stop": working.datum(stop)}
        working.add(topics.open_brackets(**ends, unit=working.unit(0, 1)))

    def slope_function(self, member: Member, start: Value, stop: Value) -> Quantity:
        working = self.working
        terms = [term.opened(working) for term in self.terms[SLOPE] if term.at <= start]
        terms += [folded(self.found[unknown]) for unknown, _ in self._factors(SLOPE, start, BEYOND)]
        return working.line(Applied(_NAMES[SLOPE], X), total_of_nonzero(terms), formula=False, extra=2)
