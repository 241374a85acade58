"""The shear, bending and axial force diagrams of a worked solution."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.peaks import Bending, has_overlay
from solutiongen.mechanics.bending.plots import curve, ordinates
from solutiongen.mechanics.worked import Worked
from solutiongen.model.structure import Member
from solutiongen.model.values import ZERO, Value, difference
from solutiongen.working.expression import Expr, as_printed
from solutiongen.working.illustrations import Curve, Diagram, LoadedBeam, Ordinate, Plot
from solutiongen.working.recorder import is_unwieldy
from solutiongen.working.text import Text, Unit

_MOST_MEMBERS_WITH_DISTANCES = 12


def draw_diagrams(analysis: Analysis, worked: Worked, results: dict[Member, Bending]) -> None:
    working, problem, spans = analysis.working, analysis.problem, analysis.working.exact.spans
    beam = analysis.structure.is_beam
    side = working.moment_side

    def zeros(places: list[Expr] | list[Expr | None]) -> tuple[tuple[float, Text], ...]:
        """A distance that would only clutter the figure is left to the text."""
        crowded = not beam and len(results) > _MOST_MEMBERS_WITH_DISTANCES
        return tuple(
            (float(x.value), () if crowded or is_unwieldy(x) else (as_printed(x), Unit(working.unit(0, 1))))
            for x in places
            if x
        )

    shears, uneven = _shears_without_false_steps(analysis, results)
    shear, moment, overlay, axial = {}, {}, {}, {}
    for member, bending in results.items():
        span = spans[member]
        shear[member] = _plot(curve(span.shear), shears[member], zeros(bending.zero_shear))
        moment[member] = _plot(
            curve(span.moment, working.sagging), bending.moments, zeros(bending.contraflexure)
        )
        if beam:
            overlay[member] = _overlay(analysis, bending)
        if (tension := working.exact.forces.tensions[member]) is not None and member.ends[
            0
        ] in worked.tensions:
            ends = zip((ZERO, member.length), (worked.tensions[end] for end in member.ends), strict=True)
            labelled = list(ends)
            if labelled[0][1] is labelled[1][1] and not any(span.simple.tension.pieces):
                labelled = [(member.length / 2, labelled[0][1])]
            axial[member] = Plot(curve(span.simple.tension, offset=float(tension)), ordinates(labelled))

    working.add(topics.diagrams_heading())
    if uneven:
        working.add(topics.same_shear(joints=uneven))
    if problem.alphabet and (working.exact.shape_is_open or len(problem.alphabet.samples) > 2):
        samples = [
            (working.rounded(problem.alphabet.letter(n)), working.datum(v))
            for n, v in problem.alphabet.samples.items()
        ]
        working.add(topics.samples(samples=samples, open=working.exact.shape_is_open))
    if beam:
        working.figure(LoadedBeam(problem), joins_next=True)
    for diagram, unit in (
        (Diagram(problem, "shear", shear), working.unit(1, 0)),
        (Diagram(problem, "moment", moment, side), working.unit(1, 1)),
    ):
        crossed = [member for member, plot in diagram.plots.items() if any(text for _, text in plot.zeros)]
        measured = len(results) > 1 and bool(crossed)
        if diagram.quantity == "shear":
            caption = topics.shear_diagram(unit=unit, beam=beam, zeros=measured, crossed=crossed)
            working.figure(diagram, caption, joins_next=beam)
        else:
            for part in _beams_and_columns(diagram):
                own = [member for member in crossed if member in part.plots]
                caption = topics.moment_diagram(
                    unit=unit, beam=beam, zeros=measured and bool(own), crossed=own
                )
                working.figure(part, caption)
    loaded = any(bending.free and bending.internal.loads for bending in results.values())
    if loaded and has_overlay(problem.structure) and working.exact.largest_end_moment:
        working.figure(
            Diagram(problem, "overlay", overlay, side), topics.overlay_diagram(unit=working.unit(1, 1))
        )
    for bar, force in worked.bar_forces.items():
        level = [(x, float(force.value)) for x in (0.0, float(bar.length))]
        axial[bar] = Plot(level, ordinates([(bar.length / 2, force)]))
    if any(plot.ordinates for plot in axial.values()):
        missing = [member.name for member in results if member not in axial]
        working.figure(
            Diagram(problem, "axial", axial), topics.axial_diagram(unit=working.unit(1, 0), missing=missing)
        )


def _shears_without_false_steps(
    analysis: Analysis, results: dict[Member, Bending]
) -> tuple[dict[Member, list[tuple[Value, Expr]]], list[str]]:
    """Where the shear runs on through a joint, rounding must not give it two values. Also those joints."""
    spans, joints = analysis.working.exact.spans, []
    shears = {member: bending.shears for member, bending in results.items()}
    for before, after in pairwise(results):
        if before.end != after.start or before.cos != after.cos or before.sin != after.sin:
            continue
        step = difference(spans[before].end_shears[1], spans[after].end_shears[0])
        last, first = shears[before][-1][1], shears[after][0][1]
        if not step and last.value != first.value:
            joints.append(after.start.name)
            shears[after] = [(x, last if y.value == first.value else y) for x, y in shears[after]]
    return shears, joints


def _beams_and_columns(diagram: Diagram) -> list[Diagram]:
    """Where four members meet, their end moments cannot all be told apart in one diagram."""
    structure = diagram.problem.structure
    crossings = sum(len(structure.rigid_ends_at(joint)) > 3 for joint in structure.joint)
    columns = {m: plot for m, plot in diagram.plots.items() if abs(float(m.dy)) > abs(float(m.dx))}
    beams = {m: plot for m, plot in diagram.plots.items() if m not in columns}
    if crossings < 2 or not (beams and columns):
        return [diagram]
    return [replace(diagram, plots=beams, part="beams"), replace(diagram, plots=columns, part="columns")]


def _plot(true: Curve, worked: list[tuple[Value, Expr]], zeros: tuple[tuple[float, Text], ...]) -> Plot:
    """What is only the residue of rounding, where the true curve is at zero, gets no label."""
    tallest = max(abs(height) for _, height in true)
    at_zero = [x for x, height in true if abs(height) <= 1e-9 * tallest]

    def is_residue(ordinate: Ordinate) -> bool:
        there = any(abs(x - ordinate.at) <= 1e-3 * true[-1][0] for x in at_zero)
        return there and (not tallest or abs(ordinate.height) < tallest / 50)

    return Plot(true, tuple(o for o in ordinates(worked) if not is_residue(o)), zeros)


def _overlay(analysis: Analysis, bending: Bending) -> Plot:
    """The fixing moments are drawn turned over, so that the net moment is the gap to the free moments."""
    working, member = analysis.working, bending.internal.member
    span = working.exact.spans[member]
    ends = [
        bending.moments[0],
        (member.length, bending.internal.moment(bending.internal.stretches[-1], bending.internal.breaks[-1])),
    ]
    labelled = tuple(replace(ordinate, height=-ordinate.height) for ordinate in ordinates(ends))
    if bending.free:
        labelled += ordinates((x, moment) for _, x, moment in bending.free.ordinates)
    fixing = [(float(x), -working.sagging * float(span.fixing(x))) for x in (ZERO, member.length)]
    if member in analysis.skeleton.arms:
        flat = [(x, 0.0) for x, _ in fixing]
        return Plot(flat, labelled, fixing=curve(span.moment, -working.sagging))
    return Plot(curve(span.simple.moment, working.sagging), labelled, fixing=fixing)
