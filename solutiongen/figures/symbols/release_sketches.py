"""Small sketches of a released structure on its supports, to stand in a row."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from solutiongen.figures.drafting.canvas import BOLD, INK, Canvas, Pen
from solutiongen.figures.drafting.layout import Layout, frame_layout
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.drafting.sizes import proportions
from solutiongen.figures.symbols.loads import DrawnLoads
from solutiongen.figures.symbols.releases import draw_released, draw_unit
from solutiongen.figures.symbols.supports import draw_supports
from solutiongen.mechanics.virtual_work.release import Release
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Structure

SKETCH = 0.65  # the size of symbols in a sketch


def sketch_layout(structure: Structure, width: float) -> Layout:
    height = min(130.0, 30 + 34 * proportions(structure).storeys)
    return frame_layout(structure.members_and_bars, width, height, structure.joints)


def draw_supported(canvas: Canvas, layout: Layout, release: Release, size: float, pen: Pen = BOLD) -> None:
    """A support that now holds against turning in a way that has no symbol of its own gets a lock."""
    supports = release.supports
    draw_supports(
        canvas, layout, Problem(replace(release.structure, supports=supports), ()), size, rated=False
    )
    draw_released(canvas, layout, release, pen)
    for joint, support in supports.items():
        if "rotation" in release.held(joint) and not support.resists("rotation") and joint in layout.joints:
            corners = [layout.joints[joint] + 3.2 * corner for corner in (1 + 1j, 1 - 1j, -1 - 1j, 1j - 1)]
            canvas.symbol([corners], INK)


def sketch_case(layout: Layout, problem: Problem, release: Release, case: int, pen: Pen = BOLD) -> Canvas:
    """Case 0 is under the loads, which have no labels, and each other under that redundant."""
    canvas = Canvas(labelled=False)
    draw_supported(canvas, layout, release, SKETCH, pen)
    loading = DrawnLoads(canvas, layout, problem, layout.joints, SKETCH, "none" if case else "all")
    canvas.labelled = True
    if case:
        draw_unit(loading.arrows, problem, release, release.redundants[case - 1], ("1",), SKETCH)
    return canvas


def levelled(canvases: Sequence[Canvas]) -> list[Scene]:
    """All of one height, so that their structures stand on one line."""
    for canvas in canvases:
        canvas.place_labels()
    bottom, top = min(c.extent[1] for c in canvases), max(c.extent[3] for c in canvases)
    for canvas in canvases:
        canvas.keep_off([complex(canvas.extent[0], height) for height in (bottom, top)], solid=False)
    return [canvas.scene() for canvas in canvases]
