"""Members and joints cut free, with the forces that act on them."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.arrows import spots_round
from solutiongen.figures.canvas import MEMBER, THIN, Canvas, fitted
from solutiongen.figures.dimensions import dimension_bar, dimension_beam, dimension_frame, load_places
from solutiongen.figures.layout import Layout, frame_layout, position
from solutiongen.figures.loads import Loading
from solutiongen.figures.plane import DOWN, UP, dot, unit
from solutiongen.figures.problem_figure import dimension_loads
from solutiongen.figures.scene import FULL_WIDTH, SMALL_WIDTH, Scene
from solutiongen.figures.sheets import whole_sheet
from solutiongen.figures.skeleton import draw_hinges, draw_members, name_joints
from solutiongen.methods.illustrations import FreeBody

_STUB = 20.0
_SHEAR_ARROW = 17.0


def draw_free_body(body: FreeBody) -> Scene:
    if _is_whole(body):
        return whole_sheet(body.problem.structure, partial(_paint, body), bay=90, storey=62)

    def drawn_at(size: float) -> Canvas:
        canvas = Canvas(most_width)
        _paint(body, canvas, _part(body, size))
        return canvas

    most_width = SMALL_WIDTH if body.small else FULL_WIDTH
    return fitted(drawn_at, most_width)


def _is_whole(body: FreeBody) -> bool:
    return len(body.members) == len(body.problem.structure.members) and not body.small


def _paint(body: FreeBody, canvas: Canvas, layout: Layout) -> None:
    problem, whole = body.problem, _is_whole(body)
    named = list(layout.joints)
    draw_members(canvas, layout)
    cuts = _draw_stubs(canvas, layout, body)
    here = {*layout.own_joints, *cuts}
    loading = Loading(
        canvas, layout, problem, here.intersection(body.loaded_joints), 0.9 if body.small else 1.0
    )
    arrows = loading.arrows
    for couple in (couple for couple in body.couples if couple.joint in here):
        spots = arrows.couple(couple.joint, couple.clockwise)
        canvas.label(couple.label, spots[3:4] + spots if body.small and layout.is_level else spots)
    for force in (force for force in body.forces if force.joint in here):
        heading = complex(*force.direction)
        far, outward = arrows.force(force.joint, heading, _SHEAR_ARROW if body.small else 19, reaction=True)
        spots = spots_round(far, outward, arrows.outward(force.joint))
        canvas.label(force.label, spots[3:4] + spots if body.small and layout.is_level else spots)
    if len(body.members) > 1:
        draw_hinges(canvas, layout, problem.structure)
    name_joints(
        canvas, layout, rank=2 if body.small else 0, joints=[name for name in named if name not in cuts]
    )
    if len(body.members) == 1 and not body.stubs:
        _dimension_member(canvas, loading, body)
    elif whole and layout.is_level:
        dimension_beam(canvas, layout, problem, clear=28)
    elif whole:
        dimension_loads(canvas, loading, problem)
        dimension_frame(canvas, layout, problem)


def _part(body: FreeBody, size: float) -> Layout:
    joints = body.problem.structure.joint
    cut_off = {end.joint.name for stub in body.stubs for end in stub.ends}
    acted_on = [*(force.joint for force in body.forces), *(couple.joint for couple in body.couples)]
    others = [joints[name] for name in (*body.loaded_joints, *(n for n in acted_on if n not in cut_off))]
    if body.small:
        upright = len(body.members) == 1 and not body.members[0].dx
        width, height = 100.0, 62.0 if upright else 70.0
    else:
        width, height = min(330.0, 70.0 + 90 * len(body.members)), min(420.0, 50.0 + 30 * len(body.members))
    return frame_layout(body.members, size * width, size * height, others)


def _draw_stubs(canvas: Canvas, layout: Layout, body: FreeBody) -> set[str]:
    """Arrows given at a stub's far joint act at its cut, so the cut takes that joint's name."""
    cuts = set()
    kept = set(layout.joints)
    for stub in body.stubs:
        for near, far in ((stub.start, stub.end), (stub.end, stub.start)):
            if near.name not in kept:
                continue
            root, along = layout.joints[near.name], unit(position(far) - position(near))
            cut = root + _STUB * along
            canvas.line([root, cut], MEMBER)
            canvas.line([cut + along * bend for bend in (-4j, 1.2 - 1.5j, -1.2 + 1.5j, 4j)], THIN)
            layout.spokes[near.name].append(along)
            layout.taken[near.name].append(along)
            if far.name not in layout.joints:
                layout.joints[far.name] = cut + 2.5 * along
                layout.spokes[far.name], layout.taken[far.name] = [-along], [-along]
                cuts.add(far.name)
    layout.is_level = layout.is_level and not body.stubs
    return cuts


def _dimension_member(canvas: Canvas, loading: Loading, body: FreeBody) -> None:
    """Beyond the arrows on the member's unloaded side."""
    (bar,) = loading.layout.bars.values()
    side = DOWN if abs(dot(bar.left, UP)) > 0.999 else loading.free_side(bar)
    arrow_there = any(dot(way, side) > 0.9 for ways in loading.layout.taken.values() for way in ways)
    depth = loading.depth(bar, side)
    offset = max(_SHEAR_ARROW + (7 if body.small else 24) if arrow_there else 16, depth + 22 if depth else 0)
    places = load_places(body.problem, bar.member)
    dimension_bar(canvas, bar, places, side, offset, body.problem.units.length, offset - 3)
