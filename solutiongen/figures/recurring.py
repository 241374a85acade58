"""Sketches of one member or one joint recur from student to student, and are drawn once.

Each such figure has a likeness: all that its drawing reads, as plain values. A drawing that comes to
read more must add that to its likeness.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Iterable
from functools import lru_cache
from typing import Any

from solutiongen.figures.drafting.layout import position
from solutiongen.figures.drafting.scene import Scene
from solutiongen.model.problem import Problem
from solutiongen.model.structure import Member
from solutiongen.working.expression import Letter, Number, Quantity
from solutiongen.working.illustrations import CoupleArrow, ForceArrow
from solutiongen.working.text import Text


def drawn_once(problem: Problem, likeness: Hashable, draw: Callable[[], Scene]) -> Scene:
    """The scene is shared, and must not be changed."""
    if problem.alphabet:  # a letter is drawn at its sample value, which is the problem's own
        return draw()
    kept = _kept((problem.units, likeness))
    if not kept:
        kept.append(draw())
    return kept[0]


@lru_cache(maxsize=256)
def _kept(likeness: Hashable) -> list[Scene]:
    return []


def of_text(text: Text) -> Hashable:
    return tuple(map(_of_part, text))


def _of_part(part: object) -> Hashable:
    """Any longer expression is like itself alone."""
    if type(part) is Letter:
        return part.name, part.sub, part.sup
    if type(part) is Number:
        return part.units, part.places, part.exponent
    if type(part) is Quantity:
        return _of_part(part.symbol), _of_part(part.printed)
    return part


def of_arrows(forces: Iterable[ForceArrow], couples: Iterable[CoupleArrow]) -> Hashable:
    return (
        *[(force.joint, force.direction, force.pulls, of_text(force.label)) for force in forces],
        *[(couple.joint, couple.clockwise, of_text(couple.label)) for couple in couples],
    )


def of_member(member: Member) -> Hashable:
    """Wherever it lies in the structure."""
    run = position(member.end) - position(member.start)
    return member.start.name, member.end.name, member.dx, member.dy, run, member.is_bar


def of_loads(problem: Problem, member: Member | None, joints: Collection[str]) -> tuple[Any, ...]:
    """Whatever acts on the member or at the joints."""
    return tuple(
        (type(load), *[value for name, value in vars(load).items() if name != "member"])
        for load in problem.loads
        if getattr(load, "joint", None) in joints or (member and getattr(load, "member", None) is member)
    )
