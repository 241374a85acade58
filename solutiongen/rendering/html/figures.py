"""An illustration as SVG, with the words that a screen reader says in its place."""

from __future__ import annotations

import re

from solutiongen.figures.drafting.scene import Scene
from solutiongen.figures.draw import draw
from solutiongen.rendering.html.prose import plain
from solutiongen.rendering.html.svg import scene_svg
from solutiongen.rendering.template_files import built_in_macros
from solutiongen.rendering.templates import Templates, templates_in
from solutiongen.working.steps import Illustration


def figure_svg(illustration: Illustration, templates: Templates | None = None) -> str:
    """It may stand in a page, or be saved as a file."""
    scene = draw(illustration)
    return scene_svg(scene, description(illustration, scene, templates or templates_in()))


def description(illustration: Illustration, scene: Scene, templates: Templates) -> str:
    """A `FreeBody` is worded by the macro `describe_free_body`, and one with no macro by `describe_any`."""
    kind = re.sub(r"(?<!^)(?=[A-Z])", "_", type(illustration).__name__).lower()
    topic = f"describe_{kind}" if f"describe_{kind}" in built_in_macros() else "describe_any"
    labels = [label.text for label in sorted(scene.labels, key=lambda label: label.x)]
    facts = {"figure": illustration, "kind": kind.replace("_", " "), "labels": labels}
    return " ".join(plain(templates.words(topic, facts)).split())
