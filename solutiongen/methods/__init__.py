"""The hand methods. Each is a folder that declares its `METHOD`, and is imported only when it is wanted."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from solutiongen.mechanics.method import Chapter, Method

# A problem that names no method gets the first that applies.
_BUILT_IN = (
    "classification",
    "statics",
    "moment-distribution",
    "slope-deflection",
    "three-moment",
    "joints",
    "sections",
    "virtual-work",
    "moment-area",
    "conjugate-beam",
    "macaulay",
    "force",
    "stiffness-matrix",
    "influence-lines",
)
registered: dict[str, Method] = {}  # those from outside this package, by name


def method_names() -> tuple[str, ...]:
    return (*_BUILT_IN, *registered)


def method_named(name: str) -> Method:
    return registered.get(name) or import_module(f"{__name__}.{name.replace('-', '_')}").METHOD


def every_method() -> list[Method]:
    return [method_named(name) for name in method_names()]


def tracing_method() -> Method:
    """The one that draws influence lines. It is listed last, so no other is imported to find it."""
    return next(method for method in map(method_named, reversed(method_names())) if method.traces)


def chapters() -> dict[str, Chapter]:
    """By topic, in teaching order."""
    declared = (chapter for method in every_method() for chapter in method.chapters)
    return {chapter.topic: chapter for chapter in sorted(declared, key=lambda chapter: chapter.place)}
