"""The worst that a train of axles and a live load can do, given an influence line.

Between the places where some axle crosses a break of the line, the effect is one polynomial in the
place of the train. So the worst is at one of those places, or where that polynomial turns.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from solutiongen.exact.spans import Piecewise
from solutiongen.model.caching import cached_property
from solutiongen.model.faults import TooLongError
from solutiongen.model.influence import Influence, distinct, stretch_at
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.values import ZERO, Value, difference, settle


class Placing(NamedTuple):
    effect: Value
    places: tuple[Value, ...]  # of each axle, along the path
    side: int = 0  # the train is just beyond those places (1), just before them (-1), or on them
    turning: bool = False  # no axle is at a break; the effect is stationary


class Patch(NamedTuple):
    """A length over which the line is one curve and keeps its sign."""

    start: Value
    stop: Value
    area: Value


class Worst(NamedTuple):
    effect: Value
    placings: list[Placing]  # each that gives an effect of this sign, the governing one first
    patches: list[Patch]  # where the live load lies


@dataclass(frozen=True, eq=False)
class InfluenceLine:
    curve: Piecewise
    influence: Influence

    def ordinate(self, place: Value, side: int = 0) -> Value:
        """Zero off the path."""
        index = stretch_at(self.curve.breaks, place, side)
        return ZERO if index is None else settle(self.curve.pieces[index](place))

    def jumps_at(self, place: Value) -> bool:
        """Inside the path."""
        inside = any(not difference(place, at) for at in self.curve.breaks[1:-1])
        return inside and bool(difference(self.ordinate(place, 1), self.ordinate(place, -1)))

    def peak(self, sign: int) -> list[tuple[Value, int]]:
        """Each place, and side of it, that has the highest ordinate if `sign` is 1, or the lowest if -1.

        None has if the line never takes that sign, or if letters hide a turning point.
        """
        places = []
        for start, stop, piece in self.curve:
            if (turns := piece.derivative().crossings(start, stop)) is None:
                return []
            places += [(start, 1), *((turn, 0) for turn in turns), (stop, -1)]
        heights = [sign * self.ordinate(*place) for place in places]
        most = max(heights)
        return [place for place, y in zip(places, heights, strict=True) if y > 0 and not difference(y, most)]

    def worst(self, sign: int) -> Worst:
        """The largest effect if `sign` is 1, and the least if -1. With no load on the path it is zero."""
        placings = [placing for placing in self._placings if sign * placing.effect > 0]
        placings.sort(key=lambda placing: -sign * placing.effect)
        patches = [patch for patch in self._patches if sign * patch.area > 0]
        effect = self.influence.udl * sum((patch.area for patch in patches), ZERO)
        return Worst(settle(effect + placings[0].effect if placings else effect), placings, patches)

    @cached_property
    def _patches(self) -> list[Patch]:
        return [
            Patch(a, b, settle(piece.integral(a, b)))
            for start, stop, piece in (self.curve if self.influence.udl else ())
            for a, b in pairwise([start, *_crossings(piece, start, stop), stop])
        ]

    @cached_property
    def _placings(self) -> list[Placing]:
        influence = self.influence
        ways = () if not influence.axles else (1,) if influence.is_reversible else (1, -1)
        return [placing for way in ways for placing in self._passage([way * d for d in influence.offsets])]

    def _passage(self, offsets: list[Value]) -> Iterator[Placing]:
        """Of the train facing one way. The distance that varies is that of its first axle."""
        breaks, axles = self.curve.breaks, self.influence.axles

        def placed(first: Value, side: int, turning: bool = False) -> Placing:
            places = tuple(settle(difference(first, -offset)) for offset in offsets)
            effect = ZERO
            for axle, place in zip(axles, places, strict=True):
                effect = difference(effect, -axle * self.ordinate(place, side))
            return Placing(settle(effect), places, side, turning)

        stations = distinct([difference(at, offset) for at in breaks for offset in offsets])
        for station in stations:
            # With an axle on a jump, the effect has a value only to either side.
            on_a_jump = any(self.jumps_at(station + offset) for offset in offsets)
            sides = (1, -1) if on_a_jump else (0, 1, -1)
            found = [placed(station, side) for side in sides]
            yield from {placing.effect: placing for placing in reversed(found)}.values()
        for start, stop in () if self.influence.by_statics else pairwise(stations):
            effect = Polynomial()
            for axle, offset in zip(axles, offsets, strict=True):
                if (index := stretch_at(breaks, start + offset, 1)) is not None:
                    effect += self.curve.pieces[index].shifted(offset) * axle
            yield from (placed(turn, 0, True) for turn in _crossings(effect.derivative(), start, stop))


def _crossings(curve: Polynomial, start: Value, stop: Value) -> list[Value]:
    found = curve.crossings(start, stop)
    if found is None:
        raise TooLongError(
            "the letters leave open where the moving loads do most; give the lengths as multiples of one "
            "letter, the axles as multiples of another, and the stiffnesses as numbers or multiples of EI"
        )
    return found
