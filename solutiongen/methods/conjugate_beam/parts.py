"""The conjugate beam taken apart at its hinges, with what acts on each part besides the load."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND
from solutiongen.mechanics.deflections.supports import Supports
from solutiongen.methods.conjugate_beam.conjugates import ConjugateSupport, conjugates
from solutiongen.model.values import Value
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.expression import Expr, Quantity


class ConjugateForce(NamedTuple):
    """A `reaction` is upward. A `shear` or a `moment`, at a part's end, is that of the conjugate beam."""

    at: Value
    kind: str
    size: Unknown | Expr  # known where the real support decides it
    upward: int = 1  # the way that a positive force acts

    @property
    def symbol(self) -> Expr:
        if isinstance(self.size, Unknown):
            return self.size.letter
        return self.size.symbol if isinstance(self.size, Quantity) else self.size


class ConjugatePart(NamedTuple):
    start: Value
    stop: Value
    actions: list[ConjugateForce]


class ConjugateParts:
    def __init__(self, real: Supports) -> None:
        self.real, self.beam, self.working = real, real.beam, real.working
        self._unknowns: dict[tuple[str, str], Unknown] = {}
        joints = conjugates(real)
        self.parts = []
        for first, last in pairwise(one for one in joints if one.ends_a_part):
            start, stop = self.beam.joints[first.joint], self.beam.joints[last.joint]
            places = ((self.beam.joints[one.joint], one.joint) for one in joints)
            inner = [
                ConjugateForce(x, "reaction", self._unknown("R", joint))
                for x, joint in places
                if start < x < stop
            ]
            self.parts.append(
                ConjugatePart(start, stop, [*self._end(first, BEYOND), *inner, *self._end(last, BEFORE)])
            )

    def at(self, x: Value, side: int) -> ConjugatePart:
        return next(part for part in self.parts if x < part.stop or (x == part.stop and side == BEFORE))

    @property
    def unknowns(self) -> list[Unknown]:
        sizes = (action.size for part in self.parts for action in part.actions)
        return list(dict.fromkeys(size for size in sizes if isinstance(size, Unknown)))

    def _unknown(self, letter: str, name: str) -> Unknown:
        """The parts on the two sides of a hinge share one."""
        if (letter, name) not in self._unknowns:
            unit = self.working.unit(1, 3 if letter == "M" else 2)
            self._unknowns[letter, name] = Unknown(self.working.unknown(letter, name, "'"), unit)
        return self._unknowns[letter, name]

    def _end(self, conjugate: ConjugateSupport, side: int) -> list[ConjugateForce]:
        """`side` is the one that the part lies on."""
        joint, x = conjugate.joint, self.beam.joints[conjugate.joint]
        end = self.beam.end_at(x, side)
        assert end
        if conjugate.slope_held and not end.hinged:
            force = ConjugateForce(x, "shear", self.real.slope(joint), side)
        elif conjugate.outer:
            force = ConjugateForce(x, "reaction", self._unknown("R", joint))
        else:
            force = ConjugateForce(x, "shear", self._unknown("V", end.name if end.hinged else joint), side)
        moment = self.real.deflection(joint) if conjugate.deflection_held else self._unknown("M", joint)
        actions = force, ConjugateForce(x, "moment", moment)
        return [action for action in actions if isinstance(action.size, Unknown) or action.size.value]
