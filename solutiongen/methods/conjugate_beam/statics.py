"""The equilibrium of the conjugate beam: what acts on either side of a cut, and the reactions."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from solutiongen.mechanics.deflections.beam import Beam
from solutiongen.mechanics.deflections.pieces import Pieces
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND
from solutiongen.mechanics.deflections.supports import Supports
from solutiongen.methods.conjugate_beam import topics
from solutiongen.methods.conjugate_beam.conjugates import Conjugate, conjugates
from solutiongen.model.values import ONE, ZERO, Value
from solutiongen.working.curvature_illustrations import ConjugateFreeBody, Mark
from solutiongen.working.equations.simultaneous import Unknown
from solutiongen.working.equations.substitution import Condition, conditions_needed, solve_by_substitution
from solutiongen.working.expression import Expr, Letter, Quantity, signed
from solutiongen.working.steps import Note
from solutiongen.working.text import Text

SHEAR, MOMENT = "V", "M"
_MOST_ON_A_SMALL_BODY = 5


class Support(NamedTuple):
    """An upward force, or the sagging moment at an end. The real support may give its size."""

    at: Value
    is_force: bool
    size: Unknown | Expr

    @property
    def symbol(self) -> Expr:
        if isinstance(self.size, Unknown):
            return self.size.letter
        return self.size.symbol if isinstance(self.size, Quantity) else self.size


class Cut(NamedTuple):
    x: Value
    side: int
    way: int  # toward the end whose part is taken


class ConjugateStatics:
    """Its forces are times EI."""

    def __init__(self, supports: Supports, pieces: Pieces) -> None:
        self.real, self.pieces = supports, pieces
        self.beam, self.working = supports.beam, supports.working
        self.conjugates = conjugates(supports)
        self.supports: list[Support] = []
        self.found: dict[Unknown, Quantity] = {}
        for conjugate in self.conjugates:
            self._add_supports(conjugate)

    def _add_supports(self, conjugate: Conjugate) -> None:
        working, joint = self.working, conjugate.joint
        x = self.beam.joints[joint]
        if conjugate.has_reaction:
            self.supports.append(
                Support(x, True, Unknown(working.unknown("R", joint, "'"), working.unit(1, 2)))
            )
        elif conjugate.outer and (turn := self.real.slope(joint)).value:
            self.supports.append(Support(x, True, signed(-1 if x else 1, turn)))
        if conjugate.has_couple:
            self.supports.append(
                Support(x, False, Unknown(working.unknown("M", joint, "'"), working.unit(1, 3)))
            )
        elif conjugate.outer and (drop := self.real.deflection(joint)).value:
            self.supports.append(Support(x, False, drop))

    def levers(self, letter: str, cut: Cut) -> list[tuple[Support, Value]]:
        """What multiplies each support's force or moment, in the shear or the moment at the cut."""
        found = []
        for support in self.supports:
            if Beam.lies(support.at, cut.way, cut.x, cut.side):
                arm = (support.at - cut.x) * cut.way if support.is_force else ONE
                if lever := arm if letter == MOMENT else -cut.way * ONE * support.is_force:
                    found.append((support, lever))
        return found

    def far_end(self, cut: Cut) -> Value:
        return ZERO if cut.way == BEFORE else self.beam.length

    def load_terms(self, letter: str, cut: Cut) -> list[Expr]:
        if letter == MOMENT:
            return [-term for term in self.pieces.moments(cut.x, self.far_end(cut))]
        return [signed(cut.way, area) for area in self.pieces.area(cut.x, self.far_end(cut))]

    def _times(self, size: Expr, lever: Value) -> Expr:
        if lever in (1, -1):
            return signed(int(lever), size)
        return size * self.working.named("x", lever)

    def terms(self, letter: str, cut: Cut) -> list[Expr]:
        """Once the reactions on that side are found."""
        sizes = [
            self._times(self.found[s.size] if isinstance(s.size, Unknown) else s.size, lever)
            for s, lever in self.levers(letter, cut)
        ]
        return [*sizes, *self.load_terms(letter, cut)]

    def shorter_side(self, x: Value, side: int) -> Cut:
        def length(cut: Cut) -> int:
            supports = sum(Beam.lies(support.at, cut.way, x, side) for support in self.supports)
            return supports + len(self.pieces.between(x, self.far_end(cut)))

        return min((Cut(x, side, way) for way in (BEFORE, BEYOND)), key=length)

    def _condition(self, lead: Note, letter: str, cut: Cut, held: Expr | None = None) -> Condition:
        condition = Condition(lead, in_symbols=False)
        for support, lever in self.levers(letter, cut):
            if isinstance(support.size, Unknown):
                condition.add(support.size, lever, self.working.datum(lever))
            else:
                condition.known.append(self._times(support.size, lever))
        condition.known += [*self.load_terms(letter, cut), *([-held] if held else [])]
        return condition

    def conditions(self) -> list[Condition]:
        """Those at the releases, shortest first, and then those of the whole beam."""
        beam, inner = self.beam, []
        for conjugate in (one for one in self.conjugates if not one.outer):
            joint, x = conjugate.joint, beam.joints[conjugate.joint]
            rigid = self.real.structure.rigid_ends_at(joint)
            side = BEYOND if rigid and rigid[0].is_start else BEFORE
            held = [(MOMENT, self.real.deflection(joint))] if conjugate.deflection_held else []
            held += [(SHEAR, self.real.slope(joint))] if conjugate.slope_held else []
            for (letter, size), way in ((pair, way) for pair in held for way in (BEFORE, BEYOND)):
                lead = topics.one_side(joint=joint, moments=letter == MOMENT, left=way == BEFORE)
                inner.append(self._condition(lead, letter, Cut(x, side, way), size))
        whole = []
        for x, way in ((beam.length, BEFORE), (ZERO, BEYOND)):
            about = self._condition(topics.whole_conjugate(about=beam.names[x]), MOMENT, Cut(x, way, way))
            for support in (s for s in self.supports if s.at == x and not s.is_force):
                if isinstance(support.size, Unknown):
                    about.add(support.size, -ONE, self.working.datum(-ONE))
                else:
                    about.known.append(-support.size)
            whole.append(about)
        upright = self._condition(topics.whole_conjugate(about=""), SHEAR, Cut(beam.length, BEYOND, BEFORE))
        return [*sorted(inner, key=lambda condition: len(condition.known)), whole[0], upright, whole[1]]

    def solve(self, wanted: Collection[Unknown]) -> None:
        unknowns = [s.size for s in self.supports if isinstance(s.size, Unknown) and s.size in wanted]
        self.found = solve_by_substitution(
            self.working, unknowns, conditions_needed(unknowns, self.conditions())
        )

    def free_body(self, cut: Cut | None = None, letters: str = "") -> ConjugateFreeBody:
        """The whole, or the part on one side of a cut with its shear and moment there."""
        beam = self.beam
        start, stop = sorted((cut.x, self.far_end(cut)), key=float) if cut else (ZERO, beam.length)
        supports = [s for s in self.supports if not cut or Beam.lies(s.at, cut.way, cut.x, cut.side)]
        moments: list[Text] = [
            tuple(s.symbol for s in supports if s.at == x and not s.is_force) for x in (start, stop)
        ]
        shears: list[Text] = [(), ()]
        if cut:
            end = int(cut.way == BEFORE)
            shears[end] = (beam.name(Letter(SHEAR, sup="'"), cut.x, cut.side),) * (SHEAR in letters)
            moments[end] = (beam.name(Letter(MOMENT, sup="'"), cut.x),) * (MOMENT in letters)
        pieces = self.pieces.between(start, stop)
        sign = self.working.sagging
        return ConjugateFreeBody(
            float(start),
            float(stop),
            tuple(Mark(float(x), (name,)) for x, name in beam.names.items() if start <= x <= stop),
            tuple(Mark(piece.centroid, (signed(sign, piece.letter),)) for piece in pieces),
            tuple(Mark(float(s.at), (s.symbol,)) for s in supports if s.is_force),
            (moments[0], moments[1]),
            (shears[0], shears[1]),
            tuple(
                float(x)
                for c in self.conjugates
                if c.has_hinge and start < (x := beam.joints[c.joint]) < stop
            ),
            small=bool(cut) and len(pieces) <= _MOST_ON_A_SMALL_BODY,
        )
