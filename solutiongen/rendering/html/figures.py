"""An illustration as SVG, with the words that a screen reader says in its place."""

from __future__ import annotations

import re

from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw, draw_across
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.html.svg import scene_svg, scrolling
from solutiongen.rendering.template_files import built_in_macros
from solutiongen.rendering.templates import Templates
from solutiongen.working.steps import Illustration

_PHONE_WIDTH = 270.0  # in points, across which a phone shows labels at about the size of small print
_MOST_SPANS = 4  # that a phone has room for


def fitting_any_screen(illustration: Illustration, scene: Scene, templates: Templates, redraw: bool) -> str:
    """A wide figure is drawn again for a phone, if it can be. If not, it scrolls before it gets too small."""
    words = description(illustration, scene, templates)
    wide = scene_svg(scene, words)
    problem = getattr(illustration, "problem", None)
    if redraw and scene.width > _PHONE_WIDTH and problem and len(problem.structure.members) <= _MOST_SPANS:
        narrow = draw_across(_PHONE_WIDTH, illustration)
        if narrow.width < 0.8 * scene.width and not narrow.lost:
            # The attribute hides it wherever the style sheet is missing.
            spare = scene_svg(narrow, words).replace("<svg", '<svg display="none"', 1)
            return f'<span class="sg-two-widths">{wide}{spare}</span>'
    return scrolling(wide, scene.width)


def description(illustration: Illustration, scene: Scene, templates: Templates) -> str:
    """A `FreeBody` is worded by the macro `describe_free_body`, and one with no macro by `describe_any`."""
    parts = [part for part in getattr(illustration, "parts", ()) if isinstance(part, Illustration)]
    if parts:
        return " ".join(description(part, draw(part), templates) for part in parts)
    kind = re.sub(r"(?<!^)(?=[A-Z])", "_", type(illustration).__name__).lower()
    topic = f"describe_{kind}" if f"describe_{kind}" in built_in_macros() else "describe_any"
    labels = [label.text for label in sorted(scene.labels, key=lambda label: label.x)]
    facts = {"figure": illustration, "kind": kind.replace("_", " "), "labels": labels}
    return " ".join(plain(templates.words(topic, facts)).split())
