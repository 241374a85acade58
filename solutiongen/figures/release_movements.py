"""What compatibility is about: the movement at each release, under the loads and each unit redundant."""

from __future__ import annotations

from solutiongen.figures.drafting.canvas import DASHED, HAIRLINE, PLAIN, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout
from solutiongen.figures.drafting.plane import AXES, DIAGONALS, dot, unit
from solutiongen.figures.drafting.rows import side_by_side
from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.figures.drafting.sizes import proportions
from solutiongen.figures.symbols.release_sketches import levelled, sketch_case, sketch_layout
from solutiongen.figures.symbols.releases import draw_release_hinges, gap_in
from solutiongen.mechanics.equilibrium.equations import reaction
from solutiongen.mechanics.virtual_work.illustrations import Deflected, ReleaseMovements
from solutiongen.model.asked import Named
from solutiongen.model.structure import Member
from solutiongen.working.text import Text

_MOVED = DASHED._replace(width=0.9)
_REACH = 15.0  # of the greatest movement


def draw(figure: ReleaseMovements) -> Scene:
    structure, release = figure.problem.structure, figure.release
    wide = structure.is_straight or proportions(structure).bays > 1.6
    width = (
        100.0 if len(figure.shapes) == 3 else 165.0 if wide else 110.0 if len(figure.shapes) == 2 else 58.0
    )
    canvases = []
    for case, (shape, names) in enumerate(zip(figure.shapes, figure.names, strict=True)):
        layout = sketch_layout(structure, width)
        canvas = sketch_case(layout, figure.problem, release, case, Pen(0.45))
        lines = _moved_lines(layout, shape)
        for member, line in lines.items():
            if member not in release.cuts:
                canvas.line(line, _MOVED)
        draw_release_hinges(canvas, layout, release, 0.6)
        for force, name in zip(release.redundants, names, strict=True):
            _mark(canvas, layout, figure, lines, force, name)
        canvases.append(canvas)
    return side_by_side(levelled(canvases), PAGE_WIDTH.get())


def _moved_lines(layout: Layout, shape: Deflected) -> dict[Member, list[complex]]:
    greatest = max(abs(move) for moves in shape.values() for move in moves)
    scale = min(_REACH, 0.3 * layout.usual_length) / greatest if greatest else 0.0
    return {
        member: [
            layout.bars[member].share(n / (len(moves) - 1)) + scale * move for n, move in enumerate(moves)
        ]
        for member, moves in shape.items()
    }


def _mark(
    canvas: Canvas,
    layout: Layout,
    figure: ReleaseMovements,
    lines: dict[Member, list[complex]],
    force: Named,
    name: Text,
) -> None:
    """A support's movement is measured; a turn, a kink or a gap is named where it is."""
    structure, point = figure.problem.structure, layout.joints[force.joint]
    end = force.end or (*structure.ends_at[force.joint], *structure.bars_at[force.joint])[0]
    moved = lines[end.member][0 if end.is_start else -1]
    outward = unit(point - layout.centre + 0.01j)
    if force.end and force.letter == "N":
        moved = gap_in(layout.bars[end.member])
    elif force.letter != "M":
        restraint = next(
            r for r in structure.support(force.joint).restraints if reaction(force.joint, r) == force
        )
        along = complex(float(restraint.x), float(restraint.y))
        reach, side = (
            dot(moved - point, along) * along,
            max((along * 1j, along * -1j), key=lambda w: dot(w, outward)),
        )
        offset = 5 * side if not layout.is_level or len(layout.spokes[force.joint]) == 1 else 0
        offset += side * max(0.0, dot(moved - point, side))
        canvas.line([point + offset, point + offset + reach], PLAIN)
        for start, tip in ((point, point + offset), (moved, point + offset + reach)):
            canvas.line([start if offset else tip - 2 * side, tip + 2 * side], HAIRLINE)
        moved, outward = point + offset + reach / 2, side
    ways = sorted((*AXES, *DIAGONALS), key=lambda way: -dot(way, outward))
    canvas.label(name, [(moved + gap * way, way) for gap in (2.0, 6.0, 11.0) for way in ways], rank=0)
