"""Figures across the page, with their captions."""

from __future__ import annotations

from solutiongen.figures.drafting.scene import Scene
from solutiongen.rendering.latex.grids import TEXT_WIDTH
from solutiongen.rendering.latex.lines import words_piece
from solutiongen.rendering.latex.page_breaks import Piece
from solutiongen.rendering.latex.pictures import picture
from solutiongen.rendering.latex.tables import Words
from solutiongen.working.illustrations import ProblemFigure
from solutiongen.working.steps import Figure

_MOST_STACKED = 300.0  # points, of the figures that keep the next one on their page
_LEAST_FOR_A_CAPTION = 140.0
_SPACE = 4.0


def figure_rows(figures: list[tuple[Figure, Scene]], words: Words) -> list[Piece]:
    """Narrow figures go two to a row."""
    rows: list[list[tuple[Figure, Scene]]] = []
    for figure, scene in figures:
        if rows and len(rows[-1]) == 1 and _share_a_row(*rows[-1][0], scene):
            rows[-1].append((figure, scene))
        else:
            rows.append([(figure, scene)])
    pieces, stacked = [], 0.0
    for row in rows:
        tallest = max(scene.height for _, scene in row)
        boxes, depth = [], 0.0
        for (figure, scene), room in zip(row, _shares([scene.width for _, scene in row]), strict=True):
            caption = rf"\sgcaption{{{words(note.topic, note.facts)}}}" if (note := figure.caption) else ""
            levelled = rf"\vrule width0pt height{tallest:.1f}bp{picture(scene)}"
            boxes.append(rf"\sgstack{{{room:.0f}bp}}{{{levelled}}}{{{caption}}}")
            depth = max(depth, words_piece(caption, room).height)
        stacked = stacked + tallest if row[-1][0].joins_next else 0.0
        latex = r"\sgfigures{" + r"\hss".join(boxes) + "}"
        pieces.append(Piece("figure", latex, tallest + depth + _SPACE, 0 < stacked < _MOST_STACKED))
    for figure in [figure for figure, scene in figures if scene.lost][:1]:
        # A question must still give all its data.
        problem = figure.illustration.problem if isinstance(figure.illustration, ProblemFigure) else None
        pieces.append(words_piece(words("crowded", {"problem": problem})))
    pieces[-1].latex += r"\sgafterfigures"
    pieces[-1].spaced = True
    return pieces


def _share_a_row(figure: Figure, scene: Scene, other: Scene) -> bool:
    widths = (max(scene.width, other.width),) * 2 if figure.joins_next else (scene.width, other.width)
    return sum(max(size, _LEAST_FOR_A_CAPTION) for size in widths) <= TEXT_WIDTH - 8


def _shares(widths: list[float]) -> list[float]:
    """Of a row of figures: equal, unless one needs more."""
    share = TEXT_WIDTH / len(widths) - 4
    excess = max(0.0, max(widths) - share) * (len(widths) - 1)
    return [share + (excess if size > share else -excess) for size in widths]
