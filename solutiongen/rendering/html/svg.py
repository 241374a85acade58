"""Scenes as SVG, which looks the same in a page and in a file of its own."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from html import escape
from itertools import groupby

from solutiongen.figures.drafting.scene import LABEL_SIZE, Path, Point, Scene
from solutiongen.reading.maths.parser import parse_maths
from solutiongen.reading.maths.source import OutsideSubsetError, Source
from solutiongen.rendering.html.characters import character_in
from solutiongen.rendering.html.linear import Run, runs_of
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.latex.maths import inline

PIXELS = 1.5  # to a point, at which labels are about as large as small print
_NARROWEST_SCREEN = 375.0  # less than this is better shrunk a little more than scrolled
_MARGIN = 2.0  # for half the width of a stroke, and a font wider than was reckoned with
# These faces are narrower than the one that the labels were measured in, so they can be a little larger.
_FACES = "'Times New Roman',Times,'Liberation Serif','STIX Two Text',serif"
_TYPE_SIZE = LABEL_SIZE * 1.1
_SHIFTS = {0: 0.0, 1: -3.4, -1: 2.0}

PlacedLabel = tuple[float, float, str]  # its middle, its baseline, and its LaTeX


def scene_svg(scene: Scene, description: str) -> str:
    labels = [(label.x, label.y, inline(label.text)) for label in scene.labels]
    return svg(scene.width, scene.height, scene.paths, labels, description)


def svg(
    width: float, height: float, paths: Iterable[Path], labels: Iterable[PlacedLabel], description: str
) -> str:
    across, down = width + 2 * _MARGIN, height + 2 * _MARGIN
    texts = "".join(
        f'<text x="{x:.1f}" y="{height - y:.1f}">{_label(latex)}</text>' for x, y, latex in labels
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(description)}" '
        f'width="{across * PIXELS:.0f}" height="{down * PIXELS:.0f}" '
        f'viewBox="{-_MARGIN:g} {-_MARGIN:g} {across:.1f} {down:.1f}">'
        f"<title>{escape(description, False)}</title>"
        f'<g transform="matrix(1 0 0 -1 0 {height:.1f})" fill="none" stroke-linejoin="round">'
        f"{''.join(map(_path, paths))}</g>"
        f'<g font-family="{_FACES}" font-size="{_TYPE_SIZE:g}" text-anchor="middle" fill="#000">{texts}</g>'
        "</svg>"
    )


def scrolling(picture: str, width: float) -> str:
    """On a narrow screen it shrinks until a point is a pixel, and then scrolls."""
    if width < _NARROWEST_SCREEN:
        return picture
    return f'<span class="sg-wide" tabindex="0" style="--sg-least:{width:.0f}px">{picture}</span>'


@lru_cache(maxsize=64)
def _grey(share: float) -> str:
    return "#" + f"{round(share * 255):02x}" * 3


@lru_cache(maxsize=4096)
def _through(points: tuple[Point, ...]) -> str:
    """A change to a load leaves most of a figure where it was."""
    return "M" + " ".join([f"{x + 0.0:.1f} {y + 0.0:.1f}" for x, y in points])  # -0.0 is 0.0 to the cache


def _path(path: Path) -> str:
    steps = "".join([_through(tuple(run)) + "Z" * path.closed for run in path.runs if run])
    paint = "" if path.fill is None else f' fill="{_grey(path.fill)}"'
    if path.width:
        paint += f' stroke="{_grey(path.stroke)}" stroke-width="{path.width:g}"'
    if path.width and path.dash:
        paint += f' stroke-dasharray="{" ".join(f"{length:g}" for length in path.dash)}"'
    return f'<path d="{steps}"{paint}/>' if steps and paint else ""


@lru_cache(maxsize=2048)
def _label(latex: str) -> str:
    parts, shift, raised = [], 0.0, 0.0
    for (italic, level), runs in groupby(_runs(latex), key=lambda run: run[1:]):
        text = escape("".join(run.text for run in runs), False)
        style = ' font-style="italic"' * italic + f' font-size="{_TYPE_SIZE * 0.76:.1f}"' * bool(level)
        if level < 0 and raised:  # a subscript goes under the superscript
            style += f' dx="{-raised:.1f}"'
        raised = _TYPE_SIZE * 0.4 * len(text) if level > 0 and len(text) < 3 else 0.0
        if _SHIFTS[level] != shift:  # not every browser has baseline-shift
            style += f' dy="{_SHIFTS[level] - shift:.1f}"'
            shift = _SHIFTS[level]
        parts.append(f"<tspan{style}>{text}</tspan>" if style else text)
    return "".join(parts)


def _runs(latex: str) -> Iterator[Run]:
    source = Source(latex)
    while source.peek():
        start = source.place
        try:
            words, maths = source.until("$"), source.until("$")
            character = character_in(maths)
            runs = [Run(character)] if character else list(runs_of(parse_maths(maths), plain))
        except OutsideSubsetError:  # only words are left
            words, runs, source.place = latex[start:], [], len(latex)
        yield from (run for run in (Run(plain(words)), *runs) if run.text)
