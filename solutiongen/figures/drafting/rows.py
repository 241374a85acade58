"""Several scenes as one: stacked, or set out like the terms of an equation."""

from __future__ import annotations

from solutiongen.figures.drafting.metrics import measure
from solutiongen.figures.drafting.scene import FULL_WIDTH, MOST_HEIGHT, PAGE_WIDTH, Label, Path, Scene
from solutiongen.working.text import Text

_SPACE = 8.0
_APART = 14.0  # between figures with no sign to part them


def in_rows(terms: list[tuple[Text, Scene]]) -> Scene | None:
    """Each scene follows its sign. None if they do not fit a page."""
    rows: list[list[tuple[Text, Scene]]] = [[]]
    for term in terms:
        if rows[-1] and _width([*rows[-1], term]) > PAGE_WIDTH.get():
            rows.append([])
        rows[-1].append(term)
    heights = [max(scene.height for _, scene in row) for row in rows]
    whole = Scene(max(map(_width, rows)), sum(heights) + _SPACE * (len(rows) - 1), [], [])
    if whole.height > MOST_HEIGHT or whole.width > FULL_WIDTH:
        return None
    bottom = whole.height
    for row, height in zip(rows, heights, strict=True):
        x, bottom = (whole.width - _width(row)) / 2, bottom - height
        middle = bottom + 5 + min(scene.height for _, scene in row) / 2
        for sign, scene in row:
            if sign:
                size = measure(sign)
                whole.labels.append(Label(sign, x + _SPACE + size.width / 2, middle - 2, *size))
                x += size.width + 2 * _SPACE
            _paste(whole, scene, x, bottom)
            x += scene.width
        bottom -= _SPACE
    return whole


def stacked(scenes: list[Scene]) -> Scene:
    """One under another, left edges in line."""
    if len(scenes) == 1:
        return scenes[0]
    height = sum(scene.height + _SPACE for scene in scenes) - _SPACE
    whole = Scene(max(scene.width for scene in scenes), height, [], [])
    for scene in scenes:
        _paste(whole, scene, 0.0, height - scene.height)
        height -= scene.height + _SPACE
    return whole


def side_by_side(scenes: list[Scene], width: float) -> Scene:
    """Middles level, in as few rows as keep within the width."""
    rows: list[list[Scene]] = [[]]
    for scene in scenes:
        if rows[-1] and sum(other.width + _APART for other in rows[-1]) + scene.width > width:
            rows.append([])
        rows[-1].append(scene)
    joined = []
    for row in rows:
        whole = Scene(sum(s.width + _APART for s in row) - _APART, max(s.height for s in row), [], [])
        x = 0.0
        for scene in row:
            _paste(whole, scene, x, (whole.height - scene.height) / 2)
            x += scene.width + _APART
        joined.append(whole)
    return stacked(joined)


def _width(row: list[tuple[Text, Scene]]) -> float:
    return sum(scene.width + (measure(sign).width + 2 * _SPACE if sign else 0) for sign, scene in row)


def _paste(whole: Scene, part: Scene, dx: float, dy: float) -> None:
    shift = complex(dx, dy)
    whole.paths += [
        Path(p.points, p.width, p.stroke, p.fill, p.closed, p.dash, p.origin + shift) for p in part.paths
    ]
    whole.lost += part.lost
    whole.labels += [Label(t.text, t.x + dx, t.y + dy, t.width, t.height, t.depth) for t in part.labels]
