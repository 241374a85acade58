"""Several small figures as one."""

from __future__ import annotations

from functools import lru_cache

from solutiongen.figures.drafting.rows import side_by_side
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw as draw_part
from solutiongen.working.illustrations import SideBySide


def draw(row: SideBySide) -> Scene:
    return _joined(tuple(map(draw_part, row.parts)), row.width)


@lru_cache(maxsize=32)  # it recurs with its parts
def _joined(scenes: tuple[Scene, ...], width: float) -> Scene:
    return side_by_side(list(scenes), width)
