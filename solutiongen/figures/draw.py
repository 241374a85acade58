"""The way into the package: any illustration as a scene."""

from __future__ import annotations

import re
from functools import cache
from importlib import import_module
from types import ModuleType

from solutiongen.figures.drafting.scene import PAGE_WIDTH, Scene
from solutiongen.working.steps import Illustration


def draw(illustration: Illustration) -> Scene:
    """A `FreeBody` is drawn by `draw` in `free_body.py`, which is loaded only if a page has one."""
    scene: Scene = _module(type(illustration).__name__).draw(illustration)
    return scene


@cache
def _module(kind: str) -> ModuleType:
    return import_module("solutiongen.figures." + re.sub(r"(?<!^)(?=[A-Z])", "_", kind).lower())


def draw_across(width: float, illustration: Illustration) -> Scene:
    """For a narrower page. A figure that keeps its proportions, as a frame does, is as wide as ever."""
    before = PAGE_WIDTH.set(width)
    try:
        return draw(illustration)
    finally:
        PAGE_WIDTH.reset(before)
