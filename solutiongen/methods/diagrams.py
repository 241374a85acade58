"""The shear, bending and axial force diagrams of a worked solution."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.methods.bending import Bending
from solutiongen.methods.illustrations import Curve, Diagram, LoadedBeam, Ordinate, Plot
from solutiongen.methods.plots import curve, ordinates
from solutiongen.methods.setting import Setting, Worked
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value
from solutiongen.working.expression import Expr, as_printed
from solutiongen.working.sheet import is_unwieldy
from solutiongen.working.steps import Text, Unit

_MOST_MEMBERS_WITH_DISTANCES = 12


def draw_diagrams(setting: Setting, worked: Worked, results: dict[Member, Bending]) -> None:
    page, problem, spans = setting.page, setting.problem, setting.page.exact.spans
    beam = setting.structure.is_beam
    side = page.moment_side

    def zeros(places: list[Expr] | list[Expr | None]) -> tuple[tuple[float, Text], ...]:
        """A distance that would only clutter the figure is left to the text."""
        crowded = not beam and len(results) > _MOST_MEMBERS_WITH_DISTANCES
        return tuple(
            (float(x.value), () if crowded or is_unwieldy(x) else (as_printed(x), Unit(page.unit(0, 1))))
            for x in places
            if x
        )

    shear, moment, overlay, axial = {}, {}, {}, {}
    for member, bending in results.items():
        span = spans[member]
        shear[member] = _plot(curve(span.shear), bending.shears, zeros(bending.zero_shear))
        moment[member] = _plot(
            curve(span.moment, page.sagging), bending.moments, zeros(bending.contraflexure)
        )
        if beam:
            overlay[member] = _overlay(setting, bending)
        if (tension := page.exact.forces.tensions[member]) is not None and member.ends[0] in worked.tensions:
            ends = zip((ZERO, member.length), (worked.tensions[end] for end in member.ends), strict=True)
            labelled = list(ends)
            if labelled[0][1] is labelled[1][1] and not any(span.simple.tension.pieces):
                labelled = [(member.length / 2, labelled[0][1])]
            axial[member] = Plot(curve(span.simple.tension, offset=float(tension)), ordinates(labelled))

    page.heading("diagrams", 2)
    if problem.alphabet:
        samples = [
            (page.rounded(problem.alphabet.letter(n)), page.datum(v))
            for n, v in problem.alphabet.samples.items()
        ]
        page.note("samples", True, samples=samples, open=page.exact.shape_is_open)
    if beam:
        page.figure(LoadedBeam(problem), joins_next=True)
    for diagram, unit in (
        (Diagram(problem, "shear", shear), page.unit(1, 0)),
        (Diagram(problem, "moment", moment, side), page.unit(1, 1)),
    ):
        measured = len(results) > 1 and any(text for plot in diagram.plots.values() for _, text in plot.zeros)
        stacked = beam and diagram.quantity == "shear"
        page.figure(diagram, f"{diagram.quantity}_diagram", stacked, unit=unit, beam=beam, zeros=measured)
    loaded = any(bending.free and bending.walk.loads for bending in results.values())
    if loaded and beam and page.exact.largest_end_moment:
        page.figure(Diagram(problem, "overlay", overlay, side), "overlay_diagram", unit=page.unit(1, 1))
    if any(plot.ordinates for plot in axial.values()):
        missing = [member.name for member in results if member not in axial]
        page.figure(Diagram(problem, "axial", axial), "axial_diagram", unit=page.unit(1, 0), missing=missing)


def _plot(true: Curve, worked: list[tuple[Value, Expr]], zeros: tuple[tuple[float, Text], ...]) -> Plot:
    """What is only the residue of rounding, where the true curve is at zero, gets no label."""
    tallest = max(abs(height) for _, height in true)
    at_zero = [x for x, height in true if abs(height) <= 1e-9 * tallest]

    def is_residue(ordinate: Ordinate) -> bool:
        there = any(abs(x - ordinate.at) <= 1e-3 * true[-1][0] for x in at_zero)
        return there and (not tallest or abs(ordinate.height) < tallest / 50)

    return Plot(true, tuple(o for o in ordinates(worked) if not is_residue(o)), zeros)


def _overlay(setting: Setting, bending: Bending) -> Plot:
    """The fixing moments are drawn turned over, so that the net moment is the gap to the free moments."""
    page, member = setting.page, bending.walk.member
    span = page.exact.spans[member]
    ends = [
        bending.moments[0],
        (member.length, bending.walk.moment(bending.walk.stretches[-1], bending.walk.breaks[-1])),
    ]
    labelled = tuple(replace(ordinate, height=-ordinate.height) for ordinate in ordinates(ends))
    if bending.free:
        labelled += ordinates((x, moment) for _, x, moment in bending.free.ordinates)
    fixing = [(float(x), -page.sagging * float(span.fixing(x))) for x in (ZERO, member.length)]
    if member in setting.skeleton.arms:
        flat = [(x, 0.0) for x, _ in fixing]
        return Plot(flat, labelled, fixing=curve(span.moment, -page.sagging))
    return Plot(curve(span.simple.moment, page.sagging), labelled, fixing=fixing)
