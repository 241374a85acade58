"""A whole determinate beam as one run: the forces at a cut come from whichever side has less on it."""

from __future__ import annotations

from typing import NamedTuple

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending.internal_forces import integrated_load
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Run
from solutiongen.mechanics.loads.actions import components
from solutiongen.mechanics.loads.loading import Couple, Point
from solutiongen.mechanics.worked import Worked
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ONE, ZERO, Value, sample
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Letter,
    as_printed,
    folded,
    signed,
    total_of_nonzero,
)


class Acting(NamedTuple):
    at: Value
    size: Expr


class Beam(Run):
    def __init__(self, analysis: Analysis, worked: Worked) -> None:
        super().__init__(analysis, analysis.structure.members)
        working = self.working
        self.worked = worked
        self.forces: list[Acting] = []  # upward
        self.couples: list[Acting] = []  # clockwise
        self.unknown: list[Value] = []  # the supports whose reactions have not been needed
        for joint, x in self.joints.items():
            if joint in analysis.structure.supports and not worked.reactions:
                self.unknown.append(x)
            force, couple = (worked.reactions.get((joint, part), NOTHING) for part in ("y", "moment"))
            applied = analysis.actions.on[joint]
            self.forces += [Acting(x, f) for f in (folded(force), *components(applied, "y")) if f.value]
            turning = (working.turning(folded(couple)), *components(applied, "couple"))
            self.couples += [Acting(x, c) for c in turning if c.value]
        self._found: dict[tuple[str, Value, int], Expr] = {}
        for member in self.members:
            start = self.start_of(member)
            for load in analysis.loading.across[member]:
                if isinstance(load, Point):
                    self.forces.append(Acting(start + load.at, -working.named("P", load.size)))
                elif isinstance(load, Couple):
                    self.couples.append(Acting(start + load.at, working.named("M", load.size)))
        self._recall_moments()

    def _recall_moments(self) -> None:
        for end, moment in self.worked.end_moments.items():
            key = self._key("M", self.joints[end.joint.name], BEYOND if end.is_start else BEFORE)
            self._found[key] = self.working.bending_at(end, as_printed(moment))
        for member, moments in self.worked.moments.items():
            for ordinate, at in moments:
                if not (key := self._key("M", self.start_of(member) + at.value, BEYOND))[2]:
                    self._found.setdefault(key, ordinate)

    def _key(self, letter: str, x: Value, side: int) -> tuple[str, Value, int]:
        """The side counts only where the value jumps."""
        places = [acting.at for acting in (self.forces if letter == "V" else self.couples)]
        return letter, x, side if x in (*places, *self.unknown, ZERO, self.length) else 0

    def moment(self, x: Value, side: int) -> Expr:
        return self._at_cut("M", x, side)

    def shear(self, x: Value, side: int) -> Expr:
        return self._at_cut("V", x, side)

    def _at_cut(self, letter: str, x: Value, side: int) -> Expr:
        if (key := self._key(letter, x, side)) in self._found:
            return self._found[key]
        if letter == "M" and self.end_at(x, side) and not self.exact("moment", x, side)(ZERO):
            return NOTHING
        ways = [
            way for way in (BEFORE, BEYOND) if not any(self.lies(at, way, x, side) for at in self.unknown)
        ]
        way, terms = min(((w, self._terms(letter, x, side, w)) for w in ways), key=lambda pair: len(pair[1]))
        if not terms:
            return NOTHING
        mark = "" if x in (ZERO, self.length) else {BEFORE: "-", 0: "", BEYOND: "+"}[key[2]]
        name = Applied(Letter(letter), self.working.datum(x), mark)
        write = self.working.moment if letter == "M" else self.working.force
        lead = topics.from_the_right() if way == BEYOND else None
        if letter == "V":
            lead = topics.shear_at_cut(from_the_right=way == BEYOND)
        self._found[key] = write(name, total_of_nonzero(terms), lead=lead, formula=False)
        return self._found[key]

    @staticmethod
    def lies(at: Value, way: int, x: Value, side: int) -> bool:
        """Whether what acts at `at` is that way from the cut."""
        return way != side if at == x else (at > x) == (way > 0)

    def _terms(self, letter: str, x: Value, side: int, way: int) -> list[Expr]:
        working, bending = self.working, letter == "M"
        forces = [force for force in self.forces if self.lies(force.at, way, x, side)]
        terms: list[Acting] = []
        for load in self.spreads:
            near, far = (load.start, load.stop)[::way]
            if near == x or self.lies(near, way, x, side):
                forces += [Acting(block.at, -block.force) for block in load.blocks]
            elif load.start < x < load.stop:
                from_far = load.intensity.of(Polynomial([far, -way * ONE]))
                run = working.named("x", (far - x) * way)
                parts = integrated_load(working, from_far, run, 1 + bending, load.stop - load.start)
                terms += [Acting(far, -part) for part in parts]
        couples = []
        if bending:
            forces = [Acting(at, f * working.named("x", (at - x) * way)) for at, f in forces if at != x]
            couples = [Acting(at, signed(-way, c)) for at, c in self.couples if self.lies(at, way, x, side)]
        terms = [*couples, *forces, *terms]
        terms.sort(key=lambda term: -way * sample(term.at))
        return [signed(working.sagging if bending else -way, term) for _, term in terms]
