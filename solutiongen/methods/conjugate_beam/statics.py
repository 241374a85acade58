"""The equilibrium of the conjugate beam, a part at a time. Its forces are times EI."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.pieces import Pieces
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND
from solutiongen.mechanics.deflections.supports import Supports
from solutiongen.methods.conjugate_beam import topics
from solutiongen.methods.conjugate_beam.parts import ConjugateForce, ConjugatePart, ConjugateParts
from solutiongen.model.structure import joined
from solutiongen.model.values import ONE, Value
from solutiongen.working.curvature_illustrations import ConjugateFreeBody, Mark
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, conditions_needed, solve_by_substitution
from solutiongen.working.expression import Expr, Letter, Quantity, signed
from solutiongen.working.text import Text

SHEAR, MOMENT = "V", "M"
_MOST_ON_A_SMALL_BODY = 5


class Cut(NamedTuple):
    part: ConjugatePart
    x: Value
    side: int
    way: int  # toward the end of the part that is kept

    @property
    def far_end(self) -> Value:
        return self.part.start if self.way == BEFORE else self.part.stop

    @property
    def actions(self) -> list[ConjugateForce]:
        return [action for action in self.part.actions if Beam.lies(action.at, self.way, self.x, self.side)]

    def levers(self, letter: str) -> list[tuple[ConjugateForce, Value]]:
        """What multiplies each action, in the shear or the moment at the cut."""
        found = []
        for action in self.actions:
            if action.kind == "moment":
                lever = ONE * (letter == MOMENT)
            else:
                lever = action.upward * self.way * (action.at - self.x if letter == MOMENT else -ONE)
            found += [(action, lever)] if lever else []
        return found


class ConjugateStatics:
    def __init__(self, supports: Supports, pieces: Pieces) -> None:
        self.beam, self.working, self.pieces = supports.beam, supports.working, pieces
        self.parts = ConjugateParts(supports)
        self.found: dict[Unknown, Quantity] = {}

    def _load_terms(self, letter: str, cut: Cut) -> list[Expr]:
        if letter == MOMENT:
            return [-term for term in self.pieces.moments(cut.x, cut.far_end)]
        return [signed(cut.way, area) for area in self.pieces.area(cut.x, cut.far_end)]

    def _times(self, size: Expr, lever: Value) -> Expr:
        if lever in (1, -1):
            return signed(int(lever), size)
        return size * self.working.named("x", lever)

    def terms(self, letter: str, cut: Cut) -> list[Expr]:
        """Once the unknowns on that side are found."""
        sizes = [
            self._times(self.found[action.size] if isinstance(action.size, Unknown) else action.size, lever)
            for action, lever in cut.levers(letter)
        ]
        return [*sizes, *self._load_terms(letter, cut)]

    def shorter_side(self, x: Value, side: int) -> Cut:
        def length(cut: Cut) -> tuple[bool, int]:
            return x != cut.far_end, len(cut.actions) + len(self.pieces.between(x, cut.far_end))

        return min((Cut(self.parts.at(x, side), x, side, way) for way in (BEFORE, BEYOND)), key=length)

    def _conditions(self, part: ConjugatePart) -> list[Condition]:
        """Just outside either end there is no moment and no shear."""
        names = self.beam.names
        name = joined(names[part.start], names[part.stop]) if len(self.parts.parts) > 1 else ""
        after, before = Cut(part, part.stop, BEYOND, BEFORE), Cut(part, part.start, BEFORE, BEYOND)
        conditions = []
        for letter, cut in ((MOMENT, after), (SHEAR, after), (MOMENT, before)):
            lead = topics.part_balance(part=name, about=names[cut.x] if letter == MOMENT else "")
            condition = Condition(lead, in_symbols=False)
            for action, lever in cut.levers(letter):
                # The moment at the near end turns the part the other way.
                lever = -lever if action.kind == "moment" and action.at == cut.x else lever
                if isinstance(action.size, Unknown):
                    condition.add(action.size, lever, self.working.datum(lever))
                else:
                    condition.known.append(self._times(action.size, lever))
            condition.known += self._load_terms(letter, cut)
            conditions.append(condition)
        return conditions

    def solve(self, wanted: Collection[Unknown]) -> None:
        """Under the free body of each part that it takes."""
        owners = {condition: part for part in self.parts.parts for condition in self._conditions(part)}
        unknowns = [unknown for unknown in self.parts.unknowns if unknown in wanted]
        needed = conditions_needed(unknowns, list(owners))
        parts = [part for part in self.parts.parts if any(owners[condition] is part for condition in needed)]
        self.working.add(topics.areas_as_forces(apart=len(self.parts.parts) > 1))
        for part in parts:
            self.working.figure(self._body(part.start, part.stop, part.actions, small=len(parts) > 1))
        self.found = solve_by_substitution(self.working, unknowns, needed)

    def free_body(self, cut: Cut, letters: str) -> ConjugateFreeBody:
        """One side of a cut, with its shear or its moment or both."""
        start, stop = sorted((cut.x, cut.far_end), key=float)
        names = {SHEAR: ("shear", cut.side), MOMENT: ("moment", 0)}
        at_cut = [
            ConjugateForce(
                cut.x, names[letter][0], self.beam.name(Letter(letter, sup="'"), cut.x, names[letter][1])
            )
            for letter in letters
        ]
        return self._body(start, stop, [*cut.actions, *at_cut], small=True)

    def _body(
        self, start: Value, stop: Value, actions: list[ConjugateForce], small: bool
    ) -> ConjugateFreeBody:
        def at_ends(kind: str) -> tuple[Text, Text]:
            first, last = (
                tuple(a.symbol for a in actions if (a.at, a.kind) == (x, kind)) for x in (start, stop)
            )
            return first, last

        pieces = self.pieces.between(start, stop)
        return ConjugateFreeBody(
            float(start),
            float(stop),
            tuple(Mark(float(x), (name,)) for x, name in self.beam.names.items() if start <= x <= stop),
            tuple(Mark(piece.centroid, (signed(self.working.sagging, piece.letter),)) for piece in pieces),
            tuple(
                Mark(float(action.at), (action.symbol,)) for action in actions if action.kind == "reaction"
            ),
            at_ends("moment"),
            at_ends("shear"),
            small and len(pieces) <= _MOST_ON_A_SMALL_BODY,
        )
