"""Scenes as raw PDF paths with TeX labels over them, some twenty times quicker than TikZ."""

from __future__ import annotations

from itertools import chain

from solutiongen.figures.drafting.scene import Path, Scene
from solutiongen.rendering.latex.maths import inline


def picture(scene: Scene) -> str:
    paths = "\n".join(map(_path, scene.paths))
    labels = "%\n".join(
        rf"\sglabel{{{label.x:.1f}}}{{{label.y:.1f}}}{{{inline(label.text)}}}" for label in scene.labels
    )
    return f"\\sgpicture{{{scene.width:.1f}}}{{{scene.height:.1f}}}{{{paths}}}{{%\n{labels}}}"


def _path(path: Path) -> str:
    parts = [f"{path.width:g} w {path.stroke:g} G [{' '.join(f'{d:g}' for d in path.dash)}] 0 d"]
    if path.fill is not None:
        parts.append(f"{path.fill:g} g")
    for run in path.runs:
        if run:
            pattern = "%.2f %.2f m " + "%.2f %.2f l " * (len(run) - 1) + "h" * path.closed
            parts.append(pattern % tuple(chain.from_iterable(run)))
    parts.append("S" if path.fill is None else "B" if path.width else "f")
    return "\n".join(parts) if any(path.runs) and (path.width or path.fill is not None) else "n"
