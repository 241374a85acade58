"""The deflected shape, drawn from the exact solution."""

from __future__ import annotations

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.plots import heights, label, spaced
from solutiongen.mechanics.exact_values import exact_displacement
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.model.kinematics import Freedom, movement_of
from solutiongen.model.structure import Member
from solutiongen.model.values import Value
from solutiongen.working.expression import sign_of, signed
from solutiongen.working.illustrations import DeflectedShape, Vector
from solutiongen.working.notation import plain_text
from solutiongen.working.text import Text, Unit

_LONGEST_LABEL = 30
_WAYS = {"x": (" left", " right"), "y": (" down", " up")}


def draw_deflected_shape(analysis: Analysis, worked: Worked) -> None:
    working, exact = analysis.working, analysis.working.exact
    movements: dict[Member, list[tuple[float, Vector]]] = {}
    for member, span in exact.spans.items():
        length, cos, sin = float(member.length), float(member.cos), float(member.sin)
        near, far = (float(member.along(*movement_of(exact.movements, e.joint.name))) for e in member.ends)
        points = []
        for start, stop, piece in span.deflection:
            a, b = float(start), float(stop)
            for x, across in heights(piece, spaced(a, b, max(2, round(14 * (b - a) / length)))):
                along = near + (far - near) * x / length
                points.append((x, (along * cos + across * sin, along * sin - across * cos)))
        movements[member] = points
    for bar in analysis.structure.bars:
        moves = (movement_of(exact.movements, end.joint.name) for end in bar.ends)
        places = (0.0, float(bar.length))
        movements[bar] = [(at, (float(x), float(y))) for at, (x, y) in zip(places, moves, strict=True)]
    if not any(x or y for points in movements.values() for _, (x, y) in points):
        return

    marks: list[tuple[Member, float, Text]] = []
    found: dict[tuple[Member, Value], Displacement] = {}
    unworked: list[Value] = []

    def mark(member: Member, at: Value, size: Value, own: Displacement | None = None, way: Text = ()) -> None:
        """A movement that the working found is labelled as it printed it, so that the two agree."""
        shown, unit = (own.shown, own.unit) if own else exact_displacement(working, abs(size), 3)
        shown = signed(sign_of(shown.value), shown)
        if size and len(plain_text(shown)) < _LONGEST_LABEL:
            marks.append((member, float(at), (shown, Unit(unit), *way)))
            unworked.extend([] if own else [size])

    if worked.largest_deflection:
        member, place, size = worked.largest_deflection
        if len(plain_text(size.shown)) < _LONGEST_LABEL:
            marks.append((member, float(place.value), (label(size.shown), Unit(size.unit))))
    elif analysis.structure.is_beam and (found := _deflections_found(analysis, worked)):
        for (member, at), size in found.items():
            mark(member, at, size.plain.value, size)
    elif analysis.structure.is_straight:
        if largest := exact.largest_deflection:
            mark(largest[0], largest[1].at, largest[1].value)
    elif not analysis.structure.stretching:
        for prop in analysis.skeleton.motion.modes:
            if prop in exact.movements and (ends := analysis.structure.ends_at[prop.joint]):
                end, sway = ends[0], exact.movements[prop]
                # Bare, it could pass for the beam's sag, or for all of a slanting movement.
                way = (_WAYS[prop.axis][sign_of(sway) > 0],)
                mark(
                    end.member, end.member.length * (not end.is_start), sway, worked.movements.get(prop), way
                )
    contraflexure = [(m, float(x)) for m, span in exact.spans.items() for x in span.contraflexure or ()]
    figure = DeflectedShape(analysis.problem, movements, tuple(marks), tuple(contraflexure))
    marked = "" if found or not marks else "largest" if analysis.structure.is_straight else "sway"
    caption = topics.deflected_shape(
        marked=marked, contraflexure=bool(contraflexure), unworked=bool(unworked)
    )
    working.figure(figure, caption)


def _deflections_found(analysis: Analysis, worked: Worked) -> dict[tuple[Member, Value], Displacement]:
    """Those of a beam that were asked for."""
    sections = zip(analysis.problem.sections, worked.sections, strict=False)
    places = {(section.member, section.at): here.deflection for section, here in sections}
    for named in analysis.problem.asked.named("movements"):
        if named.letter == "v" and (size := worked.movements.get(Freedom(named.joint, "y"))):
            end = analysis.structure.ends_at[named.joint][0]
            places[end.member, end.member.length * (not end.is_start)] = size
    return places
