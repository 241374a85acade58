"""A free body with the unit load at x. The rest of the structure is faint, so that x has its origin."""

from __future__ import annotations

from copy import copy
from dataclasses import replace
from functools import partial

from solutiongen.figures.drafting.canvas import DASHED, GUIDE, HAIRLINE, HOLLOW, INK, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout, frame_layout, position
from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.obstacles import bounds
from solutiongen.figures.drafting.plane import AXES, DIAGONALS, DOWN, LEFT, RIGHT, UP, circle, median, unit
from solutiongen.figures.drafting.rows import in_rows
from solutiongen.figures.drafting.scene import FULL_WIDTH, PAGE_WIDTH, Scene
from solutiongen.figures.drafting.sizes import at_size, part_of_truss
from solutiongen.figures.symbols.arrows import JointArrows, arrow, head
from solutiongen.figures.symbols.cuts import draw_cut
from solutiongen.figures.symbols.dimensions import dimension_beam, dimension_frame
from solutiongen.figures.symbols.members import BAR, draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.working.expression import X
from solutiongen.working.illustrations import Cut, UnitLoadBody

_FAINT = Pen(0.4, stroke=0.6, dash=(2.0, 2.0))
_KEPT = 0.3  # of each cut bar
_STUB, _GOING_ON = 7.0, 20.0
_LOAD, _LONG_LOAD = 20.0, 31.0  # a long one takes its dimension clear of the other forces' labels
_ALONG_ITS_LEG = 0.55
_SHORTEST_NAMED, _MOST_NAMED = 24.0, 12  # past both, only the joints that the equation needs are named
_FARTHEST_POLE = 120.0


def draw(body: UnitLoadBody) -> Scene:
    structure = body.problem.structure
    left, bottom, right, top = bounds([position(joint) for joint in structure.joints])
    usual = median(float(member.length) for member in structure.members_and_bars)
    wanted = (56.0 if structure.is_truss else 52.0) * (right - left) / usual
    if structure.is_straight:
        wanted = 48.0 * len(structure.members)
    width = min(max(wanted, 150.0 if structure.is_straight else 120.0), PAGE_WIDTH.get() - 90)
    height = min(300.0, max(85.0, 42.0 * (top - bottom) / usual))
    if _is_cramped(body, frame_layout(structure.members_and_bars, width, height)):
        bare = replace(body, cuts=tuple(Cut(cut.joint, cut.toward) for cut in body.cuts))
        scenes = at_size(structure, partial(_paint, bare), width, height, FULL_WIDTH), _enlarged(body)
        if both := in_rows([((), scenes[0]), (("at the cut:",), scenes[1])]):
            return both
    return at_size(structure, partial(_paint, body), width, height, FULL_WIDTH)


def _is_cramped(body: UnitLoadBody, whole: Layout) -> bool:
    """Whether the panels of a truss are too small to hold the names of the forces at the cut."""
    if not (body.cuts and body.problem.structure.is_truss):
        return False
    shortest = min(abs(whole.joints[cut.toward] - whole.joints[cut.joint]) for cut in body.cuts)
    return shortest < max(_SHORTEST_NAMED, *(measure(cut.axial).width + 8 for cut in body.cuts))


def _enlarged(body: UnitLoadBody) -> Scene:
    """The joints at both ends of the cut bars. Dashes show where the free body goes on."""
    structure = body.problem.structure
    shown = {name for cut in body.cuts for name in (cut.joint, cut.toward)}
    near = [bar for bar in structure.bars if {bar.start.name, bar.end.name} <= shown]

    def paint(canvas: Canvas, whole: Layout) -> None:
        layout = _draw_body(canvas, body, whole)
        cut = {(each.joint, each.toward) for each in body.cuts}
        for name, point in whole.joints.items():
            if name not in layout.joints:
                canvas.symbol([circle(point, 1.3)], INK)
                continue
            for end in structure.bars_at[name]:
                if end.member not in layout.bars and (name, end.far.joint.name) not in cut:
                    onward = unit(position(end.far.joint) - position(end.joint))
                    canvas.line([point, point + _GOING_ON * onward], DASHED)
                    layout.taken[name].append(onward)
        if body.legs and {body.legs[-1].first.name, body.legs[-1].last.name} <= shown:
            _draw_load(canvas, body, layout, whole)
        _draw_joints(canvas, body, layout, whole)
        name_joints(canvas, whole)

    return part_of_truss(near, paint)


def _paint(body: UnitLoadBody, canvas: Canvas, whole: Layout) -> None:
    layout = _draw_body(canvas, body, whole)
    loaded = _draw_load(canvas, body, layout, whole)
    _draw_joints(canvas, body, layout, whole)
    if min(bar.length for bar in whole.bars.values()) < _SHORTEST_NAMED and len(whole.joints) > _MOST_NAMED:
        _name_few(canvas, body, whole)
    else:
        name_joints(canvas, whole, rank=1)
    _draw_poles(canvas, body, whole)
    if loaded is not None:
        _dimension_x(canvas, body, whole, loaded)
    if whole.is_level:
        dimension_beam(canvas, whole, body.problem, clear=30)
    else:
        dimension_frame(canvas, whole, body.problem)


def _draw_body(canvas: Canvas, body: UnitLoadBody, whole: Layout) -> Layout:
    """As much of it as lies in `whole`, with its cuts."""
    structure, places = body.problem.structure, whole.joints
    kept = set(body.joints) & set(places)
    bars = [bar for bar in structure.bars if {bar.start.name, bar.end.name} <= kept]
    reached = {*body.joints, *(end.joint.name for member in body.members for end in member.ends)}
    layout = Layout(
        {name: point for name, point in places.items() if name in reached}, [*body.members, *bars]
    )
    layout.is_level, layout.pins = whole.is_level, whole.pins
    draw_members(canvas, layout)
    cut = {frozenset((each.joint, each.toward)) for each in body.cuts}
    for member, bar in whole.bars.items():
        if member not in layout.bars and frozenset((member.start.name, member.end.name)) not in cut:
            canvas.yielding_line(bar.start, bar.end, _FAINT)
    _draw_cuts(canvas, body, layout, whole)
    return layout


def _draw_joints(canvas: Canvas, body: UnitLoadBody, layout: Layout, whole: Layout) -> None:
    draw_reactions(canvas, JointArrows(canvas, layout), body.forces, body.couples, 17.0)
    draw_hinges(canvas, layout, body.problem.structure, 0.85)
    for name in (name for name in body.joints if name in whole.pins and name not in layout.shortest_at):
        canvas.symbol([circle(whole.joints[name], 2.0)], HOLLOW)
    whole.taken |= {name: [*whole.taken[name], *ways] for name, ways in layout.taken.items()}


def _name_few(canvas: Canvas, body: UnitLoadBody, whole: Layout) -> None:
    """The supports and the joints at the cut."""
    supports = body.problem.structure.supports
    needed = {*supports, *(cut.joint for cut in body.cuts)}
    needed |= {cut.toward for cut in body.cuts if cut.axial or cut.shear or cut.moment}
    few = copy(whole)
    few.joints = {name: point for name, point in whole.joints.items() if name in needed}
    if not body.problem.structure.is_truss:
        name_joints(canvas, few, rank=1)
        return
    # In panels so small, a name that slid aside would be taken for the next joint's.
    for name, point in few.joints.items():
        out = DOWN if point.imag < whole.centre.imag else UP
        spots = [(point + gap * out, out) for gap in (2.0, 5.0)]
        if name in supports:
            side = LEFT if point.real < whole.centre.real else RIGHT
            spots.insert(0, (point + 2 * side, side))
        canvas.exact_label((name,), spots, (point + 2 * out, out))


def _draw_cuts(canvas: Canvas, body: UnitLoadBody, layout: Layout, whole: Layout) -> None:
    structure, places = body.problem.structure, whole.joints
    for cut in body.cuts:
        root, far = places[cut.joint], places[cut.toward]
        along, length = unit(far - root), min(19.0, 0.45 * abs(far - root))
        if cut.joint not in body.joints:  # the member is the free body, and this is its end
            face, along = root, -along
        else:
            is_bar = any(end.far.joint.name == cut.toward for end in structure.bars_at[cut.joint])
            alone = not any(end.member in layout.bars for end in structure.ends_at[cut.joint])
            in_line = len(whole.spokes[cut.joint]) == 2 and abs(sum(whole.spokes[cut.joint])) < 1e-6
            stub = 0.0 if in_line and not alone and cut.joint not in structure.supports else _STUB
            face = root + (_KEPT * (far - root) if is_bar else stub * along)
            canvas.line([root, face], BAR if is_bar else Pen(1.6))
            taken = length + 3 if is_bar else 16 + (length + 3) * bool(cut.axial)
            if abs(far - face) > taken:
                canvas.yielding_line(face + taken * along, far, _FAINT)
        draw_cut(canvas, cut, face, along, face - whole.centre + 0.1j, length, beside=True)
        layout.spokes[cut.joint].append(along)
        layout.taken[cut.joint].append(along)


def _draw_load(canvas: Canvas, body: UnitLoadBody, layout: Layout, whole: Layout) -> complex | None:
    """On a stringer it stands over the bars, which it does not touch."""
    if not body.legs:
        return None
    leg = body.legs[-1]
    first, last = whole.joints[leg.first.name], whole.joints[leg.last.name]
    partly = not leg.member and (leg.first.name in body.joints) != (leg.last.name in body.joints)
    share = _ALONG_ITS_LEG if not partly else 0.5
    point = first + share * (last - first)
    below = not leg.member and point.imag < whole.centre.imag - 1
    if not leg.member:
        offset = 5.0 * (DOWN if below else UP)
        canvas.line([first + 0.4 * offset, first + offset, last + offset, last + 0.4 * offset], PLAIN)
        point += offset
    length = _LONG_LOAD if whole.is_level and body.cuts else _LOAD
    tail, tip = (point, point + _LONG_LOAD * DOWN) if below else (point + (length + 1) * UP, point + UP)
    arrow(canvas, tail, tip)
    canvas.label(("1",), [((tail + tip) / 2 + 1.5 * way, way) for way in (RIGHT, LEFT)], rank=0)
    return tip if below else tail


def _dimension_x(canvas: Canvas, body: UnitLoadBody, whole: Layout, load: complex) -> None:
    """Only a path that is straight so far can be dimensioned."""
    joints = [whole.joints[joint.name] for joint in (body.legs[0].first, *(leg.last for leg in body.legs))]
    along = unit(joints[-1] - joints[0])
    if abs(along.real) < 0.3 or any(abs(((point - joints[0]) / along).imag) > 0.5 for point in joints):
        return
    foot = joints[0] + along * (load.real - joints[0].real) / along.real
    offset = (load - foot).imag * 1j + (2j if load.imag < foot.imag else -2j)
    start, stop = joints[0] + offset, foot + offset
    canvas.yielding_line(start, stop, HAIRLINE)
    canvas.paint([head(stop, along, 3.6)], INK)
    canvas.yielding_line(start + 2.5 * unit(offset), start - 5 * unit(offset))
    canvas.label(
        (X,), [(start + share * (stop - start), unit(offset)) for share in (0.5, 0.75, 0.25)], rank=0
    )


def _draw_poles(canvas: Canvas, body: UnitLoadBody, whole: Layout) -> None:
    bar = next(iter(whole.bars.values()))
    for joint in body.poles:
        pole = bar.start + (position(joint) - position(bar.member.start)) * bar.scale
        if min(abs(pole - point) for point in whole.joints.values()) > _FARTHEST_POLE:
            continue
        for cut in body.cuts:
            ends = [whole.joints[cut.joint], whole.joints[cut.toward]]
            if abs(((pole - ends[0]) / unit(ends[1] - ends[0])).imag) < 0.05:
                canvas.yielding_line(min(ends, key=lambda end: abs(end - pole)), pole, GUIDE)
        canvas.symbol([circle(pole, 1.5)], INK)
        canvas.label((joint.name,), [(pole + way, way) for way in (*DIAGONALS, *AXES)], rank=0)
