"""One system of forces on a truss as the page has it: their names, their values so far, and their terms."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from solutiongen.mechanics.trusses.bodies import Balance
from solutiongen.mechanics.trusses.slopes import Slope, Slopes
from solutiongen.mechanics.trusses.truss import Force, Pair, Pull, Truss, cross, meeting, offset
from solutiongen.working.expression import (
    Expr,
    Letter,
    Number,
    Quantity,
    Trig,
    folded,
    product,
    split_sign,
    total,
)

_LETTERS = {"x": "H", "y": "R", "normal": "N"}


class Share(NamedTuple):
    """What a force is multiplied by in an equation: a part of it, and that part's lever arm if any."""

    part: Expr
    arm: tuple[Expr, ...] = ()

    def of(self, size: Expr) -> Expr:
        """3/5 N × 4, but N × 4 cos 60°."""
        angled = isinstance(split_sign(self.part)[1], Trig)
        return product((size, *self.arm, self.part) if angled else (self.part, size, *self.arm))

    @property
    def whole(self) -> Expr:
        return self.of(Number(1))


class Terms:
    """The forces under a unit load have small letters and no unit. `mark` ends the subscript of each."""

    def __init__(self, slopes: Slopes, truss: Truss, unit_load: bool = False, mark: str = "") -> None:
        self.slopes, self.working, self.truss = slopes, slopes.working, truss
        self.unit_load, self.mark = unit_load, mark
        self.found: dict[Force, Expr] = {}
        self.letters = {force: self._letter(force) for force in truss.forces}

    def named(self, letter: str, subscript: str) -> Letter:
        marked = f"{subscript},{self.mark}" if self.mark else subscript
        return self.working.unknown(letter.lower() if self.unit_load else letter, marked)

    def _letter(self, force: Force) -> Letter:
        if isinstance(force, str):
            return self.named("N", force)
        joint, restraint = force
        beside_a_slope = restraint != "normal" and self.truss.structure.support(joint).angle
        return self.named("F" if beside_a_slope else _LETTERS[restraint], joint)

    def slope(self, pull: Pull) -> Slope:
        if pull.toward or not all(pull.way):
            return self.slopes.of(pull.exact)
        surface = self.slopes.at_angle(self.truss.structure.support(pull.joint).angle)
        return Slope(surface.rise, surface.run)

    def place(self, joint: str) -> Pair:
        at = self.truss.structure.joint[joint]
        return at.x, at.y

    def pole(self, balance: Balance) -> Pair:
        if balance.about:
            return self.place(balance.about)
        first, second = balance.meeting
        return meeting(self.place(first.joint), first.exact, self.place(second.joint), second.exact)

    def acts_at(self, pull: Pull, pole: Pair) -> str:
        """A force may be resolved anywhere on its line, and best where one part passes through the pole."""
        ends = [name for name in (pull.joint, pull.toward) if name]
        return min(ends, key=lambda name: all(offset(pole, self.place(name))))

    def shares(self, balance: Balance, pull: Pull) -> list[Share]:
        joint = pull.joint if balance.axis else self.acts_at(pull, self.pole(balance))
        return self._shares(balance, self.slope(pull), pull.exact, joint)

    def _shares(self, balance: Balance, slope: Slope, way: Pair, joint: str) -> list[Share]:
        if balance.axis:
            axis = "xy".index(balance.axis)
            return [Share(slope.part(way, axis))] if way[axis] else []
        x, y = offset(self.pole(balance), self.place(joint))
        if not cross(way, (x, y)):
            return []
        clockwise = ((0, y), (1, -x))
        return [
            Share(slope.part(way, i), (self.working.datum(arm),)) for i, arm in clockwise if arm and way[i]
        ]

    def coefficient(self, balance: Balance, force: Force) -> Expr:
        return total(share.whole for share in self.shares(balance, self.pull(balance, force)))

    def pull(self, balance: Balance, force: Force) -> Pull:
        return next(pull for pull in balance.body.pulls if pull.force == force)

    def unknown(self, balance: Balance) -> Iterator[Expr]:
        for pull in balance.body.pulls:
            if pull.force in balance.terms and pull.force not in self.found:
                yield from (share.of(self.letters[pull.force]) for share in self.shares(balance, pull))

    def known(self, balance: Balance) -> Iterator[Expr]:
        for pull in balance.body.pulls:
            if pull.force in balance.terms and (size := self.found.get(pull.force)) and size.value:
                yield from (share.of(folded(size)) for share in self.shares(balance, pull))
        for load in balance.body.loads:
            way, degrees = (load.direction.x, load.direction.y), load.direction.degrees
            slope = self.slopes.at_angle(degrees) if degrees and all(way) else self.slopes.of(way)
            sign, size = split_sign(self.working.datum(load.size))
            way = (sign * way[0], sign * way[1])
            shown = Quantity(Letter("P"), size)  # so that a load of 1 is not dropped from its product
            yield from (share.of(shown) for share in self._shares(balance, slope, way, load.joint))
