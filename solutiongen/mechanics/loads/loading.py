"""Lengths and loads as the working uses them: printed, and resolved across each member."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

from solutiongen.mechanics import topics as problem_topics
from solutiongen.mechanics.working import Working
from solutiongen.model.loads import Direction, DistributedLoad, PointLoad, SpanCouple, SpanLoad
from solutiongen.model.polynomial import Polynomial
from solutiongen.model.structure import Member
from solutiongen.model.values import ONE, ZERO, Value, difference, settle
from solutiongen.working.expression import (
    NOTHING,
    Applied,
    Expr,
    Integral,
    Letter,
    Number,
    Quantity,
    Root,
    Trig,
    X,
    as_polynomial,
    sign_of,
    signed,
    total_of_nonzero,
)
from solutiongen.working.printed_values import in_x

W_OF_X = Applied(Letter("w"), X)


@dataclass(frozen=True)
class Block:
    """A resultant and its distance from the member's start."""

    force: Expr
    at: Value


@dataclass(frozen=True)
class Point:
    size: Value  # toward the member's right-hand side
    at: Value


@dataclass(frozen=True)
class Couple:
    size: Value  # clockwise
    at: Value


@dataclass(frozen=True)
class Spread:
    intensity: Polynomial
    start: Value
    stop: Value
    blocks: tuple[Block, ...]


Transverse: TypeAlias = Point | Couple | Spread


def simple_shapes(first: Value, last: Value) -> list[tuple[str, Value]]:
    """A linearly varying load as `uniform`, `rising` and `falling` parts, each with its peak."""
    if first == last:
        return [("uniform", first)]
    if not first or not last or sign_of(first) != sign_of(last):
        return [(shape, peak) for shape, peak in (("falling", first), ("rising", last)) if peak]
    if abs(first) < abs(last):
        return [("uniform", first), ("rising", last - first)]
    return [("uniform", last), ("falling", first - last)]


class Loading:
    """Making one records the lines that find inclined lengths and resolve inclined loads."""

    def __init__(self, working: Working) -> None:
        self.working = working
        self._curved: dict[tuple[Member, Polynomial, Value, Value], tuple[Block, ...]] = {}
        self._cosines: dict[tuple[Member, str], Quantity] = {}
        structure = working.structure
        # A truss's methods set out its bars' slopes in their own way.
        measured = () if structure.is_truss else structure.members_and_bars
        self.lengths = {member: self._length(member) for member in measured}
        self.blocks = {
            load: self._own_blocks(load) for load in working.problem.loads_of(DistributedLoad)
        }  # along the load's own direction
        self.across: dict[Member, list[Transverse]] = {}
        for member, loads in working.problem.span_loads.items():
            self.across[member] = [part for load in loads if (part := self._resolved(load))]

    def _length(self, member: Member) -> Quantity:
        working = self.working
        if not member.inclined:
            return Quantity(Letter("L"), working.datum(member.length))
        squares = working.datum(abs(member.dx)) ** 2 + working.datum(abs(member.dy)) ** 2
        found = working.line(Letter("L", member.name), Root(squares), unit=working.unit(0, 1))
        for axis, name, side in (("x", "cos*alpha", member.dx), ("y", "sin*alpha", member.dy)):
            ratio = working.datum(abs(side)) / found.printed
            self._cosines[member, axis] = working.line(
                Letter(name, member.name), ratio, formula=False, runs_on=True
            )
        return Quantity(Letter("L"), found.printed)

    def place(self, member: Member, x: Value) -> Value:
        """A distance along the member, consistent with its length as printed."""
        if not x:
            return ZERO
        length: Value = self.lengths[member].value
        if not difference(x, member.length):
            return length
        return length / 2 if not difference(2 * x, member.length) else self.working.datum(x).value

    def cosine(self, member: Member, axis: str) -> Expr:
        """The member's direction cosine along an axis."""
        side = member.dx if axis == "x" else member.dy
        if not side:
            return NOTHING
        size = self._cosines[member, axis] if member.inclined else Number(1)
        return signed(sign_of(side), size)

    def component(self, direction: Direction, axis: str, member: Member | None = None) -> Expr:
        """The x or y part of a unit vector."""
        share = direction.x if axis == "x" else direction.y
        if not share:
            return NOTHING
        if direction.name == "normal" and member:
            size = self.cosine(member, "y" if axis == "x" else "x")
            return signed(sign_of(share) * sign_of(size.value), size)
        if direction.degrees is None:
            return signed(sign_of(share), Number(1))
        angle = direction.degrees % 180
        acute = self.working.datum(min(angle, 180 - angle))
        return signed(sign_of(share), Trig("cos" if axis == "x" else "sin", acute, abs(share)))

    def part(self, direction: Direction, member: Member, along: bool = False) -> Expr:
        """The part of a unit vector that acts across the member, or along it."""
        exact = settle((member.along if along else member.across)(direction.x, direction.y))
        if exact in (ZERO, ONE, -ONE):
            return signed(sign_of(exact), Number(1)) if exact else NOTHING
        x, y = (self.component(direction, axis) for axis in "xy")
        cos, sin = (self.cosine(member, axis) for axis in "xy")
        return total_of_nonzero([x * cos, y * sin] if along else [x * sin, -(y * cos)])

    def axial_blocks(self, member: Member) -> list[Block]:
        """The member's own loads in the direction from its start to its end, at exact distances."""
        return [
            Block(block.force * share, block.at)
            for load in self.working.problem.span_loads[member]
            if not isinstance(load, SpanCouple) and (share := self.part(load.direction, member, True)).value
            for block in self.resultants(load)
        ]

    def load_along(self, member: Member) -> Expr:
        return total_of_nonzero(block.force for block in self.axial_blocks(member))

    def resultants(self, load: PointLoad | DistributedLoad) -> tuple[Block, ...]:
        """In the load's own direction, at exact distances."""
        if isinstance(load, PointLoad):
            return (Block(self.working.named("P", load.size), load.at),)
        return self.blocks[load]

    def _own_blocks(self, load: DistributedLoad) -> tuple[Block, ...]:
        member = load.member
        share = abs(member.across(load.direction.x, load.direction.y)) if load.projected else ONE
        if load.intensity.degree > 1:
            return self._curved_blocks(member, load.per_member_length, load.start, load.stop)
        reach = load.stop - load.start
        extent = (
            self.lengths[member].value if reach == member.length and share == ONE else settle(reach * share)
        )
        return self._straight_blocks(load.intensity, load.start, load.stop, extent)

    def _straight_blocks(
        self, intensity: Polynomial, start: Value, stop: Value, extent: Value
    ) -> tuple[Block, ...]:
        blocks = []
        for shape, peak in simple_shapes(settle(intensity(start)), settle(intensity(stop))):
            force = self.working.named("w", peak) * self.working.named("ell", extent)
            sixths = {"uniform": 3, "rising": 4, "falling": 2}[shape]
            half = Number(1) if shape == "uniform" else Number(5, 1)
            blocks.append(Block(half * force, start + (stop - start) * sixths / 6))
        return tuple(blocks)

    def _curved_blocks(
        self, member: Member, intensity: Polynomial, start: Value, stop: Value
    ) -> tuple[Block, ...]:
        key = (member, intensity, start, stop)
        if key in self._curved:
            return self._curved[key]
        if (member, -intensity, start, stop) in self._curved:
            return tuple(Block(-b.force, b.at) for b in self._curved[member, -intensity, start, stop])
        working = self.working
        blocks: list[Block] = []
        limits = working.named("a", start), working.named("b", stop)
        parts = [intensity]
        if not intensity.integral(start, stop):
            # With no resultant it has no centroid, so each power of x is taken by itself.
            parts = [Polynomial([*[ZERO] * n, c]) for n, c in enumerate(intensity.coefficients) if c]
        for part in parts:
            w = Quantity(W_OF_X, in_x(part, working.digits + 2))
            number = str(sum(map(len, self._curved.values())) + len(blocks) + 1)
            lead = problem_topics.curved_load(member=member.name, start=member.start.name)
            force = working.line(
                Letter("W", number), Integral(w, *limits), unit=working.unit(1, 0), lead=lead
            )
            centroid = (1 / force) * Integral(w * X, *limits)
            blocks.append(
                Block(force, working.line(Letter("xbar", number), centroid, unit=working.unit(0, 1)).value)
            )
        self._curved[key] = tuple(blocks)
        return self._curved[key]

    def _resolved(self, load: SpanLoad) -> Transverse | None:
        working, member = self.working, load.member
        if isinstance(load, SpanCouple):
            return Couple(load.size, self.place(member, load.at))
        share = self.part(load.direction, member)
        if not share.value:
            return None
        sign = sign_of(share.value)
        share = signed(sign, share)

        def across(symbol: Letter | Applied, size: Expr, unit: str, twice: bool = False) -> Value:
            if share.value != ONE and size.value:
                lead = problem_topics.resolve(member=member.name)
                resolved = size * share**2 if twice else size * share
                size = working.line(symbol, resolved, unit=unit, lead=lead, formula=False)
            return size.value * sign  # type: ignore[no-any-return]

        if isinstance(load, PointLoad):
            size = across(Letter("P", "n"), working.datum(load.size), working.unit(1, 0))
            return Point(size, self.place(member, load.at))
        start, stop = self.place(member, load.start), self.place(member, load.stop)
        unit = working.unit(1, -1)
        if load.intensity.degree > 1:
            curve = in_x(load.intensity, working.digits + 2)
            intensity = as_polynomial(across(Applied(Letter("w", "n"), X), curve, unit, load.projected))
            return Spread(intensity, start, stop, self._curved_blocks(member, intensity, start, stop))
        places = (load.start, load.stop)[: load.intensity.degree + 1]
        first, *rest = (
            across(Letter("w", "n"), working.datum(load.intensity(x)), unit, load.projected) for x in places
        )
        slope = (rest[0] - first) / (stop - start) if rest else ZERO
        intensity = Polynomial([first - slope * start, slope])
        return Spread(intensity, start, stop, self._straight_blocks(intensity, start, stop, stop - start))

    def transverse_blocks(self, member: Member) -> list[Block]:
        blocks: list[Block] = []
        for load in self.across[member]:
            if isinstance(load, Point):
                blocks.append(Block(self.working.named("P", load.size), load.at))
            elif isinstance(load, Spread):
                blocks += load.blocks
        return blocks

    def intensity_in_x(self, load: Spread) -> Expr:
        working = self.working
        if load.intensity.degree != 1:
            return in_x(load.intensity, working.digits + 2)
        first, last = load.intensity(load.start), load.intensity(load.stop)
        run = X - working.datum(load.start) if load.start else X
        rise = working.named("w", last - first) * run / working.datum(load.stop - load.start)
        return working.datum(first) + rise if first else rise
