"""A run's M/EI diagram cut into the shapes of the handbook's table, as far as the working uses it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from solutiongen.mechanics.bending import topics as bending_topics
from solutiongen.mechanics.bending.areas import (
    AreaShape,
    explain_shapes,
    segments,
    short_distance,
    under_chord,
)
from solutiongen.mechanics.bending.plots import curve, label, spaced
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.deflections.runs import BEFORE, BEYOND, Run, in_order
from solutiongen.mechanics.working import EI, Working
from solutiongen.model.values import ONE, Value, sample
from solutiongen.working.curvature_illustrations import CurvatureDiagram, Mark
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Letter,
    Quantity,
    Result,
    Sum,
    folded,
    signed,
    total,
)
from solutiongen.working.illustrations import AreaPiece, Curve, Ordinate, Plot
from solutiongen.working.printed_values import times
from solutiongen.working.steps import Equation, Step
from solutiongen.working.text import Text


@dataclass(eq=False)
class Piece:
    run: Run
    shape: AreaShape
    start: Value
    stop: Value
    letter: Letter  # numbered once the pieces can be listed from left to right
    line: Equation
    area: Result  # times EI, in the sign of the course's bending moments
    offsets: tuple[Equation, Equation]  # of its centroid, from its two ends

    @property
    def centroid(self) -> float:
        return float(self.start) + float(self.shape.share) * float(self.stop - self.start)


class Pieces:
    """They are worked as they are asked for, and held back until the diagram is set out."""

    def __init__(self, run: Run, numbers: Iterator[int]) -> None:
        self.run, self.working, self.numbers = run, run.working, numbers
        self.cuts = set(run.breaks)
        self._between: dict[tuple[Value, Value], list[Piece]] = {}
        self._used: dict[tuple[Value, Value], list[Piece]] = {}
        self._ordinate_lines: list[Step] = []

    def moment(self, x: Value, side: int) -> Expr:
        with self.working.aside() as lines:
            moment = self.run.moment(x, side)
        self._ordinate_lines += lines
        return moment

    def _stretches(self, one: Value, other: Value) -> list[tuple[Value, Value]]:
        start, stop = min(one, other), max(one, other)
        return list(pairwise(in_order({start, stop} | {x for x in self.cuts if start < x < stop})))

    def count_between(self, one: Value, other: Value) -> int:
        return len(self._stretches(one, other))

    def between(self, one: Value, other: Value) -> list[Piece]:
        found = []
        for ends in self._stretches(one, other):
            if ends not in self._between:
                self._between[ends] = [self._piece(shape, *ends) for shape in self._shapes(*ends)]
            self._used[ends] = self._between[ends]
            found += self._between[ends]
        return found

    def area(self, one: Value, other: Value) -> list[Expr]:
        """The terms of the area between two points, sagging positive."""
        return [signed(self.working.sagging, piece.area) for piece in self.between(one, other)]

    def moments(self, about: Value, other: Value) -> list[Expr]:
        """Each of those times its arm about the first point."""
        terms = []
        for piece in self.between(about, other):
            behind = piece.stop <= about
            gap = about - piece.stop if behind else piece.start - about
            arm = total([self.working.datum(gap) if gap else NOTHING, piece.offsets[behind].result])
            terms.append(signed(self.working.sagging, piece.area * Quantity(Letter("xbar"), arm)))
        return terms

    def _piece(self, shape: AreaShape, start: Value, stop: Value) -> Piece:
        working, letter = self.working, Letter("A")
        line = working.equation(letter, shape.area, formula=False)
        width = Quantity(Letter("ell"), working.datum(stop - start))
        near, far = (
            short_distance(working, Letter("xbar"), int(share.numerator) * width / int(share.denominator))
            for share in (shape.share, ONE - shape.share)
        )
        return Piece(
            self.run, shape, start, stop, letter, line, working.result(letter, line.result), (near, far)
        )

    def _shapes(self, a: Value, b: Value) -> Iterator[AreaShape]:
        working, member = self.working, self.run.member_at(a, BEYOND)
        ends = self.moment(a, BEYOND), self.moment(b, BEFORE)
        shapes = self._with_a_vertex(a, b, *ends) or [
            *self._trapezium(a, b, *ends),
            *segments(working, self.run.intensity(a), a, b, *ends),
        ]
        for shape in shapes:
            outline = [(x, y / float(member.ratio)) for x, y in shape.outline]
            yield shape._replace(area=shape.area / working.datum(member.ratio), outline=outline)
        for load in working.problem.gradients_on(member):
            strain = working.warming_strain(load)
            area = working.ei * strain * working.named("ell", b - a) / working.named("d", load.depth)
            height = working.sagging * float(area.value) / float(b - a)
            yield AreaShape("gradient", signed(working.sagging, area), ONE / 2, _block(a, b, height))

    def _trapezium(self, a: Value, b: Value, first: Expr, last: Expr) -> Iterable[AreaShape]:
        """A rectangle with a triangle on it, where both ordinates lie on one side."""
        if first.value == last.value or sample(first.value) * sample(last.value) <= 0:
            return under_chord(self.working, a, b, first, last)
        rising = abs(sample(last.value)) > abs(sample(first.value))
        low, high = (first, last) if rising else (last, first)
        return self._on_a_block(a, b, low, high, "triangle", 1, not rising)

    def _with_a_vertex(self, a: Value, b: Value, first: Expr, last: Expr) -> list[AreaShape]:
        """Where the curve is a plain power of the distance from one end: a spandrel or half a parabola."""
        for x, side, vertex, other in ((a, BEYOND, first, last), (b, BEFORE, last, first)):
            powers = [n for n, c in enumerate(self.run.exact("moment", x, side).coefficients) if n and c]
            if len(powers) == 1 and powers[0] > 1:
                crest, foot = sample(vertex.value), sample(other.value)
                if abs(crest) > abs(foot) and crest * foot >= 0:
                    return self._on_a_block(a, b, other, vertex, "half parabola", powers[0], x == a)
                return self._on_a_block(a, b, vertex, other, "spandrel", powers[0], x == b)
        return []

    def _on_a_block(
        self, a: Value, b: Value, low: Expr, high: Expr, kind: str, degree: int, high_first: bool
    ) -> list[AreaShape]:
        width, bulges = Quantity(Letter("ell"), self.working.datum(b - a)), kind == "half parabola"
        base, rise = float(low.value), float(high.value - low.value)
        height = Quantity(Letter("h"), total([folded(high), -folded(low) if low.value else NOTHING]))
        area = (degree if bulges else 1) * width * height / (degree + 1)
        share = (ONE * (degree + 1) / 2 if bulges else ONE) / (degree + 2)  # from its high end
        tall, short = (float(a), float(b)) if high_first else (float(b), float(a))
        top = [
            (tall + (short - tall) * s, base + rise * (1 - s**degree if bulges else (1 - s) ** degree))
            for s in spaced(0, 1, 1 if degree == 1 else 12)
        ]
        name = kind if degree < 3 else f"{kind} of degree {degree}"
        shape = AreaShape(name, area, share if high_first else ONE - share, [*top, (tall, base)])
        return [*under_chord(self.working, a, b, low, low), shape]

    @property
    def waiting(self) -> bool:
        return bool(self._used or self._ordinate_lines)

    def set_out(self, positive_side: int) -> tuple[list[Step], CurvatureDiagram, list[Piece]]:
        """What has been used since last time: the lines for its ordinates, the diagram, and new pieces."""
        used = dict(sorted(self._used.items(), key=lambda item: sample(item[0][0])))
        new = [piece for pieces in used.values() for piece in pieces if not piece.letter.sub]
        for piece in new:
            piece.letter.sub = str(next(self.numbers))
        diagram = self._diagram(used, positive_side)
        lines, self._ordinate_lines, self._used = self._ordinate_lines, [], {}
        return lines, diagram, new

    def _diagram(self, used: dict[tuple[Value, Value], list[Piece]], positive_side: int) -> CurvatureDiagram:
        working, run = self.working, self.run
        line: Curve = []
        for member in run.members:
            heights = curve(working.exact.spans[member].moment, working.sagging / float(member.ratio))
            line += [(float(run.start_of(member)) + x, y) for x, y in heights]
        ordinates = {}
        for x, side in ((x, side) for a, b in used for x, side in ((a, BEYOND), (b, BEFORE))):
            if (moment := run.moment(x, side)).value:
                ratio, size = run.member_at(x, side).ratio, label(moment)
                rigidity, height = times(working.datum(ratio), EI), float(moment.value / ratio)
                text = size / rigidity if isinstance(size, Sum) else times(size, 1 / rigidity)
                ordinates[float(x), height] = Ordinate(float(x), height, (text,))
        pieces = [piece for own in used.values() for piece in own]
        points = [x for x in run.names if x not in run.joints.values()]
        return CurvatureDiagram(
            run.members,
            Plot(line, tuple(ordinates.values())),
            tuple(AreaPiece(p.shape.outline, p.centroid, (p.letter,), p.shape.on_chord) for p in pieces),
            positive_side,
            tuple(Mark(float(x), (run.names[x],)) for x in points if any(x in ends for ends in used)),
            tuple(in_order({*run.joints.values(), *(x for ends in used for x in ends)})),
        )


def table_of(working: Working, pieces: list[Piece]) -> list[Step]:
    """With a word on each kind of piece that the handbook's table does not explain."""
    if not pieces:
        return []
    table = topics.pieces_columns(units=(working.unit(1, 2), working.unit(0, 1)))
    several = len({piece.run for piece in pieces}) > 1
    crossed = False
    for (run, start, stop), group in groupby(pieces, lambda piece: (piece.run, piece.start, piece.stop)):
        reach: Text = (
            f"{run.members[0].name}: " * several,
            working.datum(start),
            " to ",
            working.datum(stop),
        )
        crossed |= sample(run.moment(start, BEYOND).value) * sample(run.moment(stop, BEFORE).value) < 0
        for piece in group:
            name = topics.area_piece(letter=piece.letter, shape=piece.shape.name)
            table.rows.append([reach, name, piece.line, piece.offsets[0], (piece.offsets[1].result,)])
            reach = ()
    warmed = (p.run.member_at(p.start, BEYOND).name for p in pieces if p.shape.name == "gradient")
    notes = [bending_topics.warmed(member=name) for name in dict.fromkeys(warmed)]
    stiffer: dict[Value, list[Letter]] = {}
    for piece in (piece for piece in pieces if piece.shape.name != "gradient"):
        if (ratio := piece.run.member_at(piece.start, BEYOND).ratio) != 1:
            stiffer.setdefault(ratio, []).append(piece.letter)
    if stiffer:
        notes.append(topics.stiffer_pieces(groups=[(working.datum(r), own) for r, own in stiffer.items()]))
    kinds = {piece.shape.name for piece in pieces}
    if crossed and "triangle" in kinds:
        kinds.add("crossed")
    return [*notes, *explain_shapes(working, kinds), table]


def _block(a: Value, b: Value, height: float) -> Curve:
    return [(float(a), 0.0), (float(a), height), (float(b), height), (float(b), 0.0)]
