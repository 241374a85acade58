"""Scenes as raw PDF paths with TeX labels over them, some twenty times quicker than TikZ."""

from __future__ import annotations

from functools import lru_cache
from itertools import chain, repeat
from math import floor
from operator import mul

from solutiongen.figures.drafting.scene import Path, Scene
from solutiongen.rendering.latex.maths import inline

_STEPS = 20.0  # to a point: whole numbers are quicker to write and to read, and no printer is finer


def picture(scene: Scene) -> str:
    paths = "\n".join([f"{1 / _STEPS} 0 0 {1 / _STEPS} 0 0 cm", *map(_path, scene.paths)])
    labels = "%\n".join(
        rf"\sglabel{{{label.x:.1f}}}{{{label.y:.1f}}}{{{inline(label.text)}}}" for label in scene.labels
    )
    return f"\\sgpicture{{{scene.width:.1f}}}{{{scene.height:.1f}}}{{{paths}}}{{%\n{labels}}}"


def _path(path: Path) -> str:
    if not (any(path.runs) and (path.width or path.fill is not None)):
        return "n"
    pen = _pen(path.width, path.stroke, path.dash, path.fill)
    outline = "\n".join(map(_run, filter(None, map(len, path.runs)), repeat(path.closed)))
    lengths = chain.from_iterable(chain.from_iterable(path.runs))
    steps = tuple(map(floor, map(mul, lengths, repeat(_STEPS))))
    return f"{pen}\n{outline % steps}\n{'S' if path.fill is None else 'B' if path.width else 'f'}"


@lru_cache(maxsize=256)
def _pen(width: float, stroke: float, dash: tuple[float, ...], fill: float | None) -> str:
    dashes = " ".join(f"{_STEPS * length:g}" for length in dash)
    return f"{_STEPS * width:g} w {stroke:g} G [{dashes}] 0 d" + ("" if fill is None else f" {fill:g} g")


@lru_cache(maxsize=256)
def _run(points: int, closed: bool) -> str:
    return "%d %d m" + " %d %d l" * (points - 1) + " h" * closed
