"""A section through a truss, and one side of it as a free body."""

from __future__ import annotations

from functools import partial
from itertools import pairwise

from solutiongen.figures.drafting.canvas import GUIDE, INK, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout, position
from solutiongen.figures.drafting.plane import AXES, DIAGONALS, circle, dot, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import part_of_truss
from solutiongen.figures.symbols.cuts import draw_cut
from solutiongen.figures.symbols.dimensions import dimension_frame
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import BAR, draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.working.illustrations import CutTruss

_FAINT = Pen(0.4, stroke=0.6, dash=(2.0, 2.0))
_SECTION = PLAIN._replace(dash=(5.0, 1.5, 1.0, 1.5))
_KEPT = 0.3  # of each cut bar
_FORCE = 24.0
_CLEAR = 5.0
_FARTHEST_POLE = 170.0  # from the cut; one beyond this is left off


def draw(body: CutTruss) -> Scene:
    """Of the other side, only the joints that the cut bars reach are shown, with the bars between them."""
    shown = {*body.joints, *(cut.toward for cut in body.cuts)}
    members = body.problem.structure.members_and_bars
    near = [member for member in members if {member.start.name, member.end.name} <= shown]
    return part_of_truss(near, partial(_paint, body))


def _paint(body: CutTruss, canvas: Canvas, whole: Layout) -> None:
    problem, places = body.problem, whole.joints
    kept = [member for member in whole.bars if {member.start.name, member.end.name} <= set(body.joints)]
    layout = Layout({name: places[name] for name in body.joints}, kept)
    layout.is_level = False
    draw_members(canvas, layout)
    for member, bar in whole.bars.items():
        if not {member.start.name, member.end.name} & set(body.joints):
            canvas.yielding_line(bar.start, bar.end, _FAINT)
    faces = [places[cut.joint] + _KEPT * (places[cut.toward] - places[cut.joint]) for cut in body.cuts]
    middle = sum(faces) / len(faces)
    for cut, face in zip(body.cuts, faces, strict=True):
        root, far = places[cut.joint], places[cut.toward]
        along = unit(far - root)
        canvas.line([root, face], BAR)
        length = min(_FORCE + 10 * bool(cut.slope), 0.55 * abs(far - root))
        draw_cut(canvas, cut, face, along, face - middle + 0.1j, length, beside=not cut.slope)
        canvas.yielding_line(face + (length + 4) * along, far, _FAINT)
        layout.spokes[cut.joint].append(along)
        layout.taken[cut.joint].append(along)
    _draw_section(canvas, faces, [unit(places[cut.toward] - places[cut.joint]) for cut in body.cuts], layout)
    loading = DrawnLoads(canvas, layout, problem, body.joints, 0.9)
    draw_reactions(canvas, loading.arrows, body.forces)
    draw_hinges(canvas, layout, problem.structure)
    for name, point in places.items():
        if name not in layout.joints:
            canvas.symbol([circle(point, 1.3)], INK)
        elif not layout.shortest_at.get(name):
            canvas.symbol([circle(point, 2.4)], PLAIN._replace(fill=1.0, closed=True))
    whole.taken |= layout.taken
    name_joints(canvas, whole)
    _draw_poles(canvas, whole, body, middle)
    dimension_frame(canvas, whole, problem)


def _draw_section(canvas: Canvas, faces: list[complex], ways: list[complex], kept: Layout) -> None:
    """Through the cuts in turn and a little beyond; or across each alone, if that line would cut the body."""
    across = unit(sum(ways) + 1e-9) * 1j
    points = sorted(faces, key=lambda face: dot(face, across))
    beyond = 11 * (unit(points[-1] - points[0]) if len(points) > 1 else across)
    points = [points[0] - beyond, *points, points[-1] + beyond]
    strokes = list(pairwise(points))
    surrounded = abs(sum(ways)) < 0.3 * len(ways)
    if surrounded or any(
        _cross(stroke, (bar.start, bar.end)) for stroke in strokes for bar in kept.bars.values()
    ):
        strokes = [(face - 11j * way, face + 11j * way) for face, way in zip(faces, ways, strict=True)]
    for start, end in strokes:
        canvas.yielding_line(start, end, _SECTION)


def _cross(first: tuple[complex, complex], second: tuple[complex, complex]) -> bool:
    """Whether each passes between the other's ends, or within a few points of one."""

    def straddles(line: tuple[complex, complex], ends: tuple[complex, complex]) -> bool:
        offsets = [((end - line[0]) / unit(line[1] - line[0] + 1e-9)).imag for end in ends]
        return min(offsets) < _CLEAR and max(offsets) > -_CLEAR

    return straddles(first, second) and straddles(second, first)


def _draw_poles(canvas: Canvas, layout: Layout, body: CutTruss, middle: complex) -> None:
    """Each with the lines of the cut bars that run to it."""
    joints = body.problem.structure.joint
    bar = next(iter(layout.bars.values()))
    for name, at in body.poles:
        pole = bar.start + (complex(*at) - position(bar.member.start)) * bar.scale
        left, _, right, _ = canvas.extent
        too_wide = max(right, pole.real) - min(left, pole.real) > canvas.placer.most_width + _FARTHEST_POLE
        if too_wide or abs((pole - middle).imag) > _FARTHEST_POLE:
            continue
        for cut in body.cuts:
            ends = [layout.joints[cut.joint], layout.joints[cut.toward]]
            along = position(joints[cut.toward]) - position(joints[cut.joint])
            if abs(((pole - ends[0]) / unit(along)).imag) < 0.05:
                canvas.yielding_line(min(ends, key=lambda end: abs(end - pole)), pole, GUIDE)
        canvas.symbol([circle(pole, 1.5)], INK)
        canvas.label((name,), [(pole + way, way) for way in (*DIAGONALS, *AXES)], rank=0)
