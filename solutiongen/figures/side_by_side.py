"""Several small figures as one."""

from __future__ import annotations

from solutiongen.figures.drafting.rows import side_by_side
from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw as draw_part
from solutiongen.working.illustrations import SideBySide


def draw(row: SideBySide) -> Scene:
    return side_by_side([draw_part(part) for part in row.parts], row.width)
