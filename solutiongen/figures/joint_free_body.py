"""One joint cut free, with each force that its equations have."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

from solutiongen.figures.drafting.canvas import HOLLOW, INK, MEMBER, THIN, Canvas
from solutiongen.figures.drafting.layout import Layout, position
from solutiongen.figures.drafting.plane import AXES, DIAGONALS, UP, circle, crowding, dot, unit
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import HALF_WIDTH
from solutiongen.figures.recurring import drawn_once, of_arrows, of_loads, of_text
from solutiongen.figures.symbols.arrows import spots_round
from solutiongen.figures.symbols.cuts import draw_cut
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.working.illustrations import Cut, JointFreeBody

_STUB = 13.0
_AXIAL = 14.0  # the length of an axial force's arrow beyond a stub
_BAR_FORCE = 27.0


def draw(body: JointFreeBody) -> Scene:
    problem, name = body.problem, body.joint
    likeness = (
        JointFreeBody,
        (name, body.loads, body.axes, *_ways(body), bool(problem.structure.rigid_ends_at(name))),
        frozenset(_bending(body)),
        of_loads(problem, None, (name,)),
        of_arrows(body.forces, body.couples),
        *map(_of_cut, body.cuts),
    )
    return drawn_once(problem, likeness, lambda: _roomy(body))


def _of_cut(cut: Cut) -> Hashable:
    labels = map(of_text, (cut.axial, cut.shear, cut.moment, *cut.slope))
    return cut.joint, cut.toward, cut.pushes, cut.shear_direction, cut.clockwise, *labels


def _ways(body: JointFreeBody) -> list[complex]:
    joints = body.problem.structure.joint
    here = position(joints[body.joint])
    return [unit(position(joints[cut.toward]) - here) for cut in body.cuts]


def _bending(body: JointFreeBody) -> set[str]:
    """The joints to which a member runs, and not a bar."""
    return {end.far.joint.name for end in body.problem.structure.ends_at[body.joint]}


def _roomy(body: JointFreeBody) -> Scene:
    """Drawn larger for as long as its labels cannot stand by their arrows, and at last without slopes."""
    plain = replace(body, cuts=tuple(replace(cut, slope=()) for cut in body.cuts))
    tries = [(body, spread) for spread in (1.0, 1.35, 1.8)] + [(plain, 1.35), (plain, 1.8)] * (plain != body)
    for drawn, spread in tries:
        canvas = Canvas(HALF_WIDTH)
        _paint(drawn, canvas, spread)
        scene = canvas.scene()
        if not canvas.leaders:
            break
    return scene


def _paint(body: JointFreeBody, canvas: Canvas, spread: float) -> None:
    structure, name = body.problem.structure, body.joint
    ways, bending = _ways(body), _bending(body)
    layout = Layout({name: 0j}, [])
    layout.is_level = False
    layout.spokes[name] += ways
    layout.taken[name] += ways
    for cut, along in zip(body.cuts, ways, strict=True):
        if cut.shear:  # its arrow stands out on both sides of the stub
            layout.taken[name] += [unit(along * (1 + side * 0.5j)) for side in (1, -1)]
    for cut, along in zip(body.cuts, ways, strict=True):
        others = [way for way in ways if way is not along]
        _draw_cut(canvas, cut, along, others, cut.toward in bending, spread)
    arrows = DrawnLoads(canvas, layout, body.problem, [name], 0.8 * spread**0.5, body.loads, body.axes).arrows
    for couple in body.couples:
        canvas.label(couple.label, arrows.couple(name, couple.clockwise))
    for force in body.forces:
        far, outward = arrows.force(name, complex(*force.direction), 18 * spread**0.5)
        canvas.label(force.label, spots_round(far, outward, -sum(ways)))
    rigid = bool(structure.rigid_ends_at(name))
    canvas.symbol([circle(0j, 1.7 if rigid else 2.2)], INK if rigid else HOLLOW)
    corners = sorted((*DIAGONALS, *AXES), key=lambda way: round(crowding(way, layout.taken[name]), 2))
    canvas.label((name,), [(gap * way, way) for gap in (1.5, 5.0, 11.0) for way in corners], rank=0)


def _draw_cut(
    canvas: Canvas, cut: Cut, along: complex, others: list[complex], bends: bool, spread: float
) -> None:
    """A member leaves a stub. A bar's force acts on the pin itself."""
    nearest = max(others, key=lambda way: dot(way, along), default=-along)
    open_side = -nearest if dot(nearest, along) > -0.99 else UP - 0.5
    if not bends:
        length = _BAR_FORCE + (11 if cut.slope else 0)
        if cut.axial:
            draw_cut(canvas, cut, 0j, along, open_side, length * spread)
        else:
            canvas.line([0j, _STUB * along], THIN)
        return
    # Stubs at a sharp angle are longer, so that their arrows stand apart.
    stub = spread * _STUB * (1 + 2 * max(0.0, dot(nearest, along)))
    canvas.line([0j, stub * along], MEMBER)
    draw_cut(canvas, cut, stub * along, along, open_side, _AXIAL + (20 if cut.slope else 0))
