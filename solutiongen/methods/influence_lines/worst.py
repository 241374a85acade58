"""The largest or least value of one effect: where the axles and the live load go, and the sum."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from solutiongen.exact.moving_loads import Patch, Placing
from solutiongen.mechanics.worked import PeakOrdinate
from solutiongen.methods.influence_lines import topics
from solutiongen.methods.influence_lines.line import Line, LinePiece, finished, symbol
from solutiongen.methods.influence_lines.ordinates import labelled, zeros
from solutiongen.methods.influence_lines.turning import work_turning_point
from solutiongen.model.values import Value, difference, sample
from solutiongen.working.expression import (
    NOTHING,
    Expr,
    Integral,
    Letter,
    Number,
    Quantity,
    X,
    as_printed,
    total,
    total_of_nonzero,
)
from solutiongen.working.illustrations import Axle, InfluenceDiagram, Ordinate, Plot
from solutiongen.working.rounding import Places
from solutiongen.working.steps import Equation, Note

_MOST_TRIALS = 3
_HALF = Number(1) / Number(2)


def work_worst(line: Line, sign: int, peak: PeakOrdinate | None) -> Expr:
    """The largest if `sign` is 1 and the least if -1, in the course's signs."""
    return _Worst(line, sign, peak).work()


class _Worst:
    def __init__(self, line: Line, sign: int, peak: PeakOrdinate | None) -> None:
        self.peak = peak
        self.line, self.sign, self.working, self.influence = line, sign, line.working, line.influence
        self.true = line.exact.worst(sign * line.sign)
        self.unit = self.working.unit(1, int(line.effect.is_moment))
        self.places = Places.giving(self.working.digits, abs(sample(self.true.effect)))
        self.axles: list[Axle] = []
        self.marks: list[Ordinate] = []

    def work(self) -> Expr:
        working, line, influence, true = self.working, self.line, self.influence, self.true
        name = Letter(line.effect.letter, f"{line.effect.subscript},{'max' if self.sign > 0 else 'min'}")
        if not true.effect:
            working.add(topics.never_that_sign(name=name, largest=self.sign > 0))
            return NOTHING
        if line.exact.worst(-self.sign * line.sign).effect:
            working.add(topics.worst_heading(effect=line.effect, largest=self.sign > 0))
        places = self._place_axles(true.placings) if true.placings else []
        with working.aside() as steps:
            terms = self._axle_terms(true.placings[0], places) if places else []
            if true.patches:
                terms.append(working.named("w", influence.udl) * self._area(true.patches))
        covered = tuple((float(start), float(stop)) for start, stop in _joined(true.patches))
        corners = [(at, side) for patch in true.patches for at, side in ((patch.start, 1), (patch.stop, -1))]
        corners = [(at, side) for at, side in corners if float(at) not in [mark.at for mark in self.marks]]
        marks = [*self.marks, *(labelled(line, corners) if influence.by_statics else ())]
        plot = Plot(line.curve(), tuple(marks), zeros(line) if true.patches else ())
        working.figure(InfluenceDiagram(working.problem, plot, tuple(self.axles), covered))
        working.steps += steps
        working.add(found := finished(working, name, total(terms), self.places, self.unit))
        kind = f"worst {line.effect.name}"
        working.largest[kind] = abs(sample(true.effect))
        return working.checked(name, found.result, line.sign * true.effect, kind, alone=True)

    def _place_axles(self, placings: Sequence[Placing]) -> list[Value]:
        """Their distances along the path, as the page has them."""
        best = placings[0]
        if best.turning and not best.places[1:]:
            return [self._at_the_peak()]
        if best.turning:
            return self._stationary(best)
        trials = list(
            {placing.places: placing for placing in reversed(placings) if not placing.turning}.values()
        )
        trials.sort(key=placings.index)
        if len(self.influence.axles) > 1 and trials[1:]:
            table = topics.trials_columns(unit=self.unit, reversible=self.influence.is_reversible)
            for placing in trials[:_MOST_TRIALS]:
                order = sorted(range(len(placing.places)), key=placing.places.__getitem__)
                row = [(", ".join(str(n + 1) for n in order),), self._corner(placing), self._trial(placing)]
                table.rows.append(row[self.influence.is_reversible :])  # type: ignore[arg-type]
            self.working.steps += [topics.trying_corners(), table]
        else:
            self.working.add(topics.at_the_peak(corner=self._corner(best)))
        return list(best.places)

    def _at_the_peak(self) -> Value:
        """A lone load goes where the line was found to be level."""
        assert self.peak
        self.working.add(topics.at_the_turning_point())
        place: Value = self.peak.found_at.value
        return place

    def _corner(self, placing: Placing) -> Note:
        """The axle that stands at a break of the line; of several, the one on the largest ordinate."""
        exact = self.line.exact
        at_breaks = [
            n for n, x in enumerate(placing.places) if any(not difference(x, b) for b in exact.curve.breaks)
        ]
        axle = max(
            at_breaks, key=lambda n: self.sign * sample(self.line.true(placing.places[n], placing.side))
        )
        place = placing.places[axle]
        off = self.line.piece_at(place, placing.side) is None
        return topics.axle_at(
            axle=axle + 1 if placing.places[1:] else 0,
            station=self.influence.station_at(place),
            side=placing.side if off or exact.jumps_at(place) else 0,
        )

    def _trial(self, placing: Placing) -> Equation:
        terms = (
            self.line.distance(axle) * Quantity(X, self.line.ordinate(place, placing.side))
            for place, axle in sorted(zip(placing.places, self.influence.axles, strict=True))
        )
        return finished(
            self.working, symbol(self.line.effect), total_of_nonzero(terms), self.places, "", formula=False
        )

    def _stationary(self, best: Placing) -> list[Value]:
        """The effect as a polynomial in the place of one axle, and the root of its slope."""
        working, line = self.working, self.line
        pieces = {n: piece for n, place in enumerate(best.places) if (piece := line.piece_at(place))}
        first = min(pieces, key=best.places.__getitem__)
        origin, terms = pieces[first].origin, []
        for number in sorted(pieces, key=best.places.__getitem__):
            piece = pieces[number]
            shift = difference(origin + difference(best.places[number], best.places[first]), piece.origin)
            x = total_of_nonzero([X, working.datum(shift)])
            terms.append(line.distance(self.influence.axles[number]) * piece.at(x))
        effect = LinePiece.of(working, total(terms), origin, pieces[first].stop, origin)
        working.add(
            topics.stationary_train(
                axles=[number + 1 for number in sorted(pieces, key=best.places.__getitem__)],
                origin=self.influence.station_at(origin),
            )
        )
        working.add(Equation(symbol(line.effect), total(terms), effect.at(), formula=False))
        found = work_turning_point(working, effect, best.places[first], topics.slope_vanishes())
        return [found + difference(place, best.places[first]) for place in best.places]

    def _axle_terms(self, placing: Placing, places: Sequence[Value]) -> list[Expr]:
        working, line, terms = self.working, self.line, []
        for number in sorted(range(len(places)), key=placing.places.__getitem__):
            size, place = self.influence.axles[number], places[number]
            piece = line.piece_at(placing.places[number], placing.side)
            self.axles.append(Axle(number, float(place), piece is not None))
            if piece is None:
                continue
            x = line.distance(difference(place, piece.origin))
            mark = str(number + 1) if places[1:] else ""
            ordinate = piece.at(x)
            found = line.rounded(ordinate.value)
            origin = "" if self.influence.by_statics else self.influence.station_at(piece.origin)
            lead = topics.under_axle(x=as_printed(x), origin=origin)
            working.add(Equation(Letter("y", mark), ordinate, found, line.unit, lead, formula=False))
            if found.value:
                self.marks.append(Ordinate(float(place), float(found.value), (found,)))
                terms.append(working.named("P", size, mark) * Quantity(Letter("y", mark), found))
        return terms

    def _area(self, patches: Sequence[Patch]) -> Expr:
        working, line = self.working, self.line
        spans = _joined(patches)
        ends = {end: self._crossing(end) for span in spans for end in span}
        named = [
            tuple(self.influence.station_at(end) or working.datum(ends[end]) for end in span)
            for span in spans
        ]
        working.add(topics.live_load_over(spans=named, largest=self.sign > 0, influence=self.influence))
        terms: list[Expr] = []
        for start, stop in spans:
            inside = [at for at in line.breaks if difference(at, start) > 0 and difference(stop, at) > 0]
            terms += self._areas([start, *inside, stop], ends)
        unit = working.unit(0, 1 + line.effect.is_moment)
        places = Places.giving(working.digits + 1, abs(sample(total(terms).value)))
        area = finished(working, Letter("A"), total(terms), places, unit, formula=False)
        if (
            not working.letters
            and (short := working.rounded(area.expression.value)).value == area.expression.value
        ):
            area.result = short
        working.add(area)
        return working.result(area.name, area.result)

    def _crossing(self, place: Value) -> Value:
        """An end of the live load: a corner, or where the line crosses the axis."""
        working, piece = self.working, self.line.piece_at(place)
        if self.influence.station_at(place) or piece is None:
            return place
        places = Places.giving(working.digits + 1, sample(self.influence.length))
        if piece.polynomial.degree > 1:
            x = working.rounded(difference(place, piece.origin), places)
        else:
            constant, slope = piece.coefficients
            origin = "" if self.influence.by_statics else self.influence.station_at(piece.origin)
            more = {"lead": topics.crosses_axis(origin=origin), "formula": False}
            working.add(root := finished(working, X, -constant / slope, places, working.unit(0, 1), **more))
            x = root.result
        found: Value = piece.origin + x.value
        return found

    def _areas(self, corners: Sequence[Value], printed: dict[Value, Value]) -> Iterator[Expr]:
        """Triangles and trapezia, and an integral under each curve."""
        line, datum = self.line, self.working.datum
        pieces = [line.piece_at(start, 1) for start in corners[:-1]]
        heights = [
            [Quantity(X, line.ordinate(*end)) for end in ((start, 1), (stop, -1)) if line.true(*end)]
            for start, stop in pairwise(corners)
        ]
        ends = [printed.get(corner, corner) for corner in corners]
        straight = all(piece and piece.polynomial.degree < 2 for piece in pieces)
        pointed = [len(h) for h in heights] == [1, 1] and line.true(corners[1], 1)
        if straight and pointed and not line.exact.jumps_at(corners[1]):
            yield _HALF * line.distance(difference(ends[2], ends[0])) * heights[0][0]
            return
        for piece, sides, (start, stop) in zip(pieces, heights, pairwise(ends), strict=True):
            assert piece
            base = line.distance(difference(stop, start))
            if piece.polynomial.degree > 1:
                yield Integral(piece.at(), *(datum(difference(end, piece.origin)) for end in (start, stop)))
            elif piece.polynomial.degree == 0 and sides:
                yield base * sides[0]
            elif sides:
                yield _HALF * base * total(sides)


def _joined(patches: Sequence[Patch]) -> list[tuple[Value, Value]]:
    spans: list[tuple[Value, Value]] = []
    for patch in patches:
        touches = spans and not difference(spans[-1][1], patch.start)
        spans.append((spans.pop()[0] if touches else patch.start, patch.stop))
    return spans
