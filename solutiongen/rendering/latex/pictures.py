"""Scenes as raw PDF paths with TeX labels over them, some twenty times quicker than TikZ."""

from __future__ import annotations

from functools import lru_cache
from math import floor
from weakref import WeakKeyDictionary

from solutiongen.figures.drafting.scene import Scene
from solutiongen.rendering.latex.maths import inline

_STEPS = 20.0  # to a point: whole numbers are quicker to write and to read, and no printer is finer
IN_STEPS = f"{1 / _STEPS} 0 0 {1 / _STEPS} 0 0 cm"
_written: WeakKeyDictionary[Scene, str] = WeakKeyDictionary()  # for as long as a scene may recur


def picture(scene: Scene) -> str:
    return _written.get(scene) or _written.setdefault(scene, _picture(scene))


def _picture(scene: Scene) -> str:
    outlines = [IN_STEPS]
    coordinates: list[int] = []
    for path in scene.paths:
        if path.width or path.fill is not None:
            lengths = tuple(map(len, path.points))
            outlines.append(_outline(lengths, path.closed, path.width, path.stroke, path.dash, path.fill))
            dx, dy = path.origin.real, path.origin.imag
            for run in path.points:
                for point in run:
                    coordinates.append(floor((point.real + dx) * _STEPS))
                    coordinates.append(floor((point.imag + dy) * _STEPS))
    drawn = "".join(outlines) % tuple(coordinates)
    labels = "%\n".join(
        [rf"\sglabel{{{label.x:.1f}}}{{{label.y:.1f}}}{{{inline(label.text)}}}" for label in scene.labels]
    )
    return f"\\sgpicture{{{scene.width:.1f}}}{{{scene.height:.1f}}}{{{drawn}}}{{%\n{labels}}}"


@lru_cache(maxsize=1024)
def _outline(
    runs: tuple[int, ...],
    closed: bool,
    width: float,
    stroke: float,
    dash: tuple[float, ...],
    fill: float | None,
) -> str:
    """A path with so many points in each run, and `%d` for each coordinate."""
    dashes = " ".join(f"{_STEPS * length:g}" for length in dash)
    pen = f"{_STEPS * width:g} w {stroke:g} G [{dashes}] 0 d" + ("" if fill is None else f" {fill:g} g")
    lines = ["%d %d m" + " %d %d l" * (points - 1) + " h" * closed for points in runs if points]
    return "\n".join(["", pen, *lines, "S" if fill is None else "B" if width else "f"]) if lines else ""
