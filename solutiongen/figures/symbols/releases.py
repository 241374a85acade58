"""A released structure: its hinges and cuts, and the unit load or redundant that acts on it."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy

from solutiongen.figures.drafting.canvas import HOLLOW, INK, MEMBER, PLAIN, Canvas, Pen, fitted
from solutiongen.figures.drafting.layout import Bar, Layout, frame_layout, position
from solutiongen.figures.drafting.obstacles import bounds
from solutiongen.figures.drafting.plane import circle
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import HALF_WIDTH, Painter, at_full_size
from solutiongen.figures.symbols.arrows import JointArrows, arrow, curved_arrow, spots_round
from solutiongen.figures.symbols.members import BAR, draw_hinges, draw_members
from solutiongen.mechanics.equilibrium.equations import reaction
from solutiongen.mechanics.virtual_work.applied import UnitLoad
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.model.asked import Named
from solutiongen.model.loads import JointCouple, JointForce, SpanCouple
from solutiongen.model.problem import Problem
from solutiongen.model.structure import End, Member, Structure
from solutiongen.working.text import Text

# What the members of a figure at half width may take. A truss has fewer arrows at its sides.
_FRAME, _TRUSS = (150.0, 88.0), (192.0, 110.0)
_LONGEST_USUAL = 88.0  # of a truss's bars


def at_system_size(structure: Structure, members: Sequence[Member], paint: Painter, least: float) -> Scene:
    """Half the width of the page, so that two stand side by side, if its members are `least` points there."""
    left, bottom, right, top = bounds([position(end.joint) for member in members for end in member.ends])
    width, height = _TRUSS if structure.is_truss else _FRAME
    lengths = sorted(float(member.length) for member in members)
    usual = sum(lengths) / len(lengths) if structure.is_straight else lengths[len(lengths) // 3]
    height = max(height, min(230.0, 1.25 * least * (top - bottom) / usual))
    scale = 1 / max((right - left) / width, (top - bottom) / height)
    if structure.is_truss and scale * usual > _LONGEST_USUAL:
        width, height = (size * max(least, _LONGEST_USUAL) / (scale * usual) for size in (width, height))
    most = HALF_WIDTH
    if scale * usual < least:
        if len(members) == len(structure.members_and_bars):
            return at_full_size(structure, paint, 80, 52, shortest=least + 8)
        width, height, most = 2.2 * width, 2.2 * height, 2 * HALF_WIDTH

    def drawn_at(size: float) -> Canvas:
        canvas = Canvas(most)
        paint(canvas, frame_layout(members, size * width, size * height))
        return canvas

    return fitted(drawn_at, most)


def draw_released(canvas: Canvas, layout: Layout, release: Release, pen: Pen = MEMBER) -> None:
    """The members, with a gap in each that is cut."""
    whole = copy(layout)
    whole.bars = {member: bar for member, bar in layout.bars.items() if member not in release.cuts}
    draw_members(canvas, whole, pen)
    for bar in (layout.bars[member] for member in release.cuts if member in layout.bars):
        gap = gap_in(bar)
        for end, way in ((bar.start, -bar.along), (bar.end, bar.along)):
            face = gap + 2.5 * way
            canvas.line(
                [end, face], pen._replace(width=min(pen.width, BAR.width)) if bar.member.is_bar else pen
            )
            canvas.line([face - 2.2j * way, face + 2.2j * way], PLAIN)


def gap_in(bar: Bar) -> complex:
    """Off the middle of a diagonal, where another may cross it."""
    return bar.share(0.28 if bar.member.is_bar and bar.member.inclined else 0.5)


def draw_release_hinges(canvas: Canvas, layout: Layout, release: Release, size: float = 1.0) -> None:
    draw_hinges(canvas, layout, release.structure, size)
    for end in (end for end in release.hinges if end.member in layout.bars):
        canvas.symbol([circle(_hinge(layout, release, end, size), 2.4 * size)], HOLLOW)


def _inward(layout: Layout, end: End) -> complex:
    return layout.bars[end.member].along * (1 if end.is_start else -1)


def _hinge(layout: Layout, release: Release, end: End, size: float) -> complex:
    """On the joint, unless other ends are still joined to each other there, or to the support."""
    joint = end.joint.name
    joined = len(release.structure.rigid_ends_at(joint)) - 1 + ("rotation" in release.held(joint))
    return layout.joints[joint] + (4.6 * size * _inward(layout, end) if joined > 1 else 0)


def draw_unit(
    arrows: JointArrows,
    problem: Problem,
    release: Release,
    unit: UnitLoad | Named,
    text: Text,
    size: float = 1.0,
) -> None:
    canvas, layout = arrows.canvas, arrows.layout
    if isinstance(unit, Named):
        _draw_redundant(arrows, problem, release, unit, text, size)
    elif isinstance(unit, JointCouple | JointForce):
        if unit.joint not in layout.own_joints:
            return
        if isinstance(unit, JointCouple):
            canvas.label(text, arrows.couple(unit.joint, unit.size > 0))
        else:
            _joint_force(arrows, unit.joint, layout.heading(unit.direction), text, size)
    elif bar := layout.bars.get(unit.member):
        point = bar.at(float(unit.at))
        if isinstance(unit, SpanCouple):
            canvas.symbol([circle(point, 1.7)], INK)
            canvas.label(text, curved_arrow(canvas, point, layout.outside(bar), True, 250, 9))
        else:
            arrow(canvas, point + 23 * bar.left, point + bar.left)
            canvas.label(text, spots_round(point + 23 * bar.left, bar.left))


def _joint_force(arrows: JointArrows, joint: str, heading: complex, text: Text, size: float) -> None:
    far, outward = arrows.force(joint, heading, 22 * size)
    arrows.canvas.label(text, spots_round(far, outward, arrows.outward(joint)))


def _draw_redundant(
    arrows: JointArrows, problem: Problem, release: Release, force: Named, text: Text, size: float
) -> None:
    """In its positive sense; one inside the structure acts on both sides of its release."""
    canvas, layout, clockwise = arrows.canvas, arrows.layout, problem.style.clockwise > 0
    if force.end is None:
        if force.joint not in layout.own_joints:
            return
        restraints = problem.structure.support(force.joint).restraints
        restraint = next(r for r in restraints if reaction(force.joint, r) == force)
        if force.letter == "M":
            canvas.label(text, arrows.couple(force.joint, clockwise))
        else:
            _joint_force(arrows, force.joint, complex(float(restraint.x), float(restraint.y)), text, size)
    elif not (bar := layout.bars.get(force.end.member)):
        return
    elif force.letter == "M":
        inward, centre = _inward(layout, force.end), _hinge(layout, release, force.end, size)
        others = [way for way in layout.spokes[force.joint] if abs(way - inward) > 1e-6]
        back = others[0] if len(others) == 1 else -inward
        sweep, radius = (130 if abs(back + inward) < 0.5 else 100), 7.5 * size**0.5
        spots = curved_arrow(canvas, centre + 3.5 * inward, inward, clockwise, sweep, radius)
        curved_arrow(canvas, centre + 3.5 * back, back, not clockwise, sweep, radius)
        canvas.label(text, [*spots[3:], *spots[:3]])
    else:
        gap, side = gap_in(bar), layout.outside(bar)
        reach = min(16 * size, 0.26 * bar.length)
        for way in (bar.along, -bar.along):
            arrow(canvas, gap + 4.5 * side + (reach + 1.5) * way, gap + 4.5 * side + 1.5 * way, PLAIN, 4.2)
        canvas.label(text, [(gap + 6.5 * side, side), (gap - 3 * side, -side)], rank=0)
