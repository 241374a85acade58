"""Members and joints cut free, with the forces that act on them."""

from __future__ import annotations

from functools import partial

from solutiongen.figures.drafting.canvas import MEMBER, THIN, Canvas, fitted
from solutiongen.figures.drafting.layout import Layout, frame_layout, position
from solutiongen.figures.drafting.plane import DOWN, UP, dot, unit
from solutiongen.figures.drafting.scene import FULL_WIDTH, SMALL_WIDTH, Scene
from solutiongen.figures.drafting.sizes import HALF_WIDTH, at_full_size
from solutiongen.figures.recurring import drawn_once, of_arrows, of_loads, of_member
from solutiongen.figures.symbols.arrows import arrow
from solutiongen.figures.symbols.dimensions import dimension_bar, dimension_beam, dimension_frame, load_places
from solutiongen.figures.symbols.loaded_structure import dimension_loads
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.members import draw_hinges, draw_members, name_joints
from solutiongen.figures.symbols.reactions import draw_reactions
from solutiongen.working.illustrations import ForceArrow, FreeBody
from solutiongen.working.text import Text

_STUB = 20.0
_SHEAR_ARROW = 17.0


def draw(body: FreeBody) -> Scene:
    if _is_whole(body):
        return at_full_size(body.problem.structure, partial(_paint, body), bay=90, storey=62)
    if body.small and len(body.members) == 1 and not body.stubs:
        (member,) = body.members
        ends = member.start.name, member.end.name
        if set(_acted_on(body)) <= set(ends):
            own = (
                of_member(member),
                of_loads(body.problem, member, ends),
                of_arrows(body.forces, body.couples),
            )
            likeness = FreeBody, own, body.loaded_joints, body.axis
            return drawn_once(body.problem, likeness, lambda: _fitted(body))
    return _fitted(body)


def _fitted(body: FreeBody) -> Scene:
    def drawn_at(size: float) -> Canvas:
        canvas = Canvas(most_width)
        _paint(body, canvas, _part(body, size))
        return canvas

    most_width = SMALL_WIDTH if body.small else FULL_WIDTH
    if body.small and any(force.pulls for force in body.forces):
        most_width = HALF_WIDTH  # for a label beyond the axial force at each end
    return fitted(drawn_at, most_width)


def _is_whole(body: FreeBody) -> bool:
    return len(body.members) == len(body.problem.structure.members_and_bars) and not body.small


def _paint(body: FreeBody, canvas: Canvas, layout: Layout) -> None:
    problem, whole = body.problem, _is_whole(body)
    in_a_row = body.small and layout.is_level
    draw_members(canvas, layout)
    forces = _draw_stubs(canvas, layout, body)
    here = set(layout.own_joints)
    joints, size = here.intersection(body.loaded_joints), 0.9 if body.small else 1.0
    loading = DrawnLoads(
        canvas, layout, problem, joints, size, "forces" if body.axis else "all", body.axis or "xy"
    )
    draw_reactions(canvas, loading.arrows, forces, body.couples, _SHEAR_ARROW if body.small else 19, in_a_row)
    if len(body.members) > 1:
        draw_hinges(canvas, layout, problem.structure)
    name_joints(canvas, layout, rank=2 if body.small else 0)
    if len(body.members) == 1 and not body.stubs:
        _dimension_member(canvas, loading, body)
    elif whole and layout.is_level:
        dimension_beam(canvas, layout, problem, clear=28)
    elif whole or (not body.small and body.members == problem.structure.members):
        dimension_loads(canvas, loading, problem)
        dimension_frame(canvas, layout, problem)


def _acted_on(body: FreeBody) -> list[str]:
    return [*body.loaded_joints, *(f.joint for f in body.forces), *(c.joint for c in body.couples)]


def _part(body: FreeBody, size: float) -> Layout:
    joints = body.problem.structure.joint
    others = [joints[name] for name in _acted_on(body)]
    if body.small:
        upright = len(body.members) == 1 and not body.members[0].dx
        loaded = any(body.problem.span_loads.get(member) for member in body.members)
        width, height = 100.0, (62.0 if loaded else 44.0) if upright else 70.0
    else:
        width, height = min(330.0, 70.0 + 90 * len(body.members)), min(420.0, 80.0 + 30 * len(body.members))
        if body.axis == "x":  # a floor, with no loads along it to show
            width = min(width, 50.0 + 45 * len(body.members))
    return frame_layout(body.members, size * width, size * height, others)


def _draw_stubs(canvas: Canvas, layout: Layout, body: FreeBody) -> list[ForceArrow]:
    """Draws each stub with the shear at its cut, and gives back the other forces.

    A stub's shear is the first force left at its joint that acts square to it.
    """
    forces = list(body.forces)
    for stub in body.stubs:
        for near, far in ((stub.start, stub.end), (stub.end, stub.start)):
            if near.name not in layout.joints:
                continue
            root, along = layout.joints[near.name], unit(position(far) - position(near))
            length = _STUB
            if far.name in layout.joints:
                length = min(length, abs(layout.joints[far.name] - root) / 2 - 9)
            cut = root + length * along
            canvas.line([root, cut], MEMBER)
            canvas.line([cut + along * bend for bend in (-4j, 1.2 - 1.5j, -1.2 + 1.5j, 4j)], THIN)
            layout.spokes[near.name].append(along)
            layout.taken[near.name].append(along)
            for force in forces:
                heading = complex(*force.direction)
                if force.joint == near.name and abs(dot(heading, along)) < 1e-6:
                    forces.remove(force)
                    _draw_shear(canvas, cut + 4.5 * along, heading, along, root - layout.centre, force.label)
                    break
    layout.is_level = layout.is_level and not body.stubs
    return forces


def _draw_shear(
    canvas: Canvas, middle: complex, heading: complex, along: complex, away: complex, label: Text
) -> None:
    arrow(canvas, middle - 10 * heading, middle + 10 * heading)
    outer = heading if dot(heading, away) >= 0 else -heading
    canvas.label(
        label, [(middle + 10 * outer, outer), (middle - 10 * outer, -outer), (middle + 2 * along, along)]
    )


def _dimension_member(canvas: Canvas, loading: DrawnLoads, body: FreeBody) -> None:
    """Beyond the arrows on the member's unloaded side."""
    (bar,) = loading.layout.bars.values()
    side = DOWN if abs(dot(bar.left, UP)) > 0.999 else loading.free_side(bar)
    arrow_there = any(dot(way, side) > 0.9 for ways in loading.layout.taken.values() for way in ways)
    offset = _SHEAR_ARROW + (7.0 if body.small else 24.0) if arrow_there else 16.0
    if arrow_there and body.small and bar.member.inclined:
        # A shear's label must stand at its tail, or it would seem to be the moment's.
        offset += 8 + 20 * abs(side.real)
    if loading.is_loaded(bar, side) and side == DOWN:
        canvas.place_labels()
        offset = max(offset, 11 - canvas.extent[1])
    elif loading.is_loaded(bar, side):
        offset = max(offset, loading.depth(bar, side) + 26)
    places = load_places(body.problem, bar.member)
    dimension_bar(canvas, bar, places, side, offset, body.problem.units.length, offset - 3)
