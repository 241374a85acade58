"""The hand methods. Each is a folder that declares its `METHOD`, and is imported only when it is wanted."""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from solutiongen.mechanics.method import Chapter, Method, Speciality
    from solutiongen.model.asked import Asked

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
_SPECIALISTS = ("classification", "influence-lines")  # listed, so that no other is imported to find them
registered: dict[str, Method] = {}  # those from outside this package, by name


def method_names() -> tuple[str, ...]:
    return (*_BUILT_IN, *registered)


def method_named(name: str) -> Method:
    return registered.get(name) or _built_in(name)


@cache
def _built_in(name: str) -> Method:
    method: Method = import_module(f"{__name__}.{name.replace('-', '_')}").METHOD
    return method


def every_method() -> list[Method]:
    return [method_named(name) for name in method_names()]


def specialities(asked: Asked) -> dict[str, Speciality]:
    """Those that are asked for, by the name of the method."""
    methods = (*map(method_named, _SPECIALISTS), *registered.values())
    return {m.name: m.speciality for m in methods if m.speciality and asked.any_of(*m.speciality.groups)}


def sole_specialist(asked: Asked) -> Method | None:
    """Where nothing but specialities is asked, the last of their methods works them all."""
    found = specialities(asked)
    groups = {group for speciality in found.values() for group in speciality.groups}
    return method_named([*found][-1]) if found and groups.issuperset(asked.items) else None


def chapters() -> dict[str, Chapter]:
    """By topic, in teaching order."""
    declared = (chapter for method in every_method() for chapter in method.chapters)
    return {chapter.topic: chapter for chapter in sorted(declared, key=lambda chapter: chapter.place)}
