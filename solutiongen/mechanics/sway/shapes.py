"""Joint movements as the working holds them: to the right and downward, and drifts clockwise."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from solutiongen.mechanics.working import Working
from solutiongen.model.kinematics import Freedom, Shape, movement_of
from solutiongen.model.structure import Joint, Member
from solutiongen.working.expression import (
    Expr,
    Letter,
    Quantity,
)
from solutiongen.working.illustrations import Vector

Moves = dict[Freedom, Expr]  # those left out are zero


def page_sign(freedom: Freedom) -> int:
    return 1 if freedom.axis == "x" else -1


def only_slides(shape: Shape, prop: Freedom) -> bool:
    """Whether all the joints that move go with the prop, like a floor."""
    return all(freedom.axis == prop.axis and size == shape[prop] for freedom, size in shape.items())


def vectors_of(shape: Shape, joints: Iterable[Joint]) -> dict[str, Vector]:
    """For a figure."""
    pairs = {joint.name: movement_of(shape, joint.name) for joint in joints}
    return {name: (float(x), float(y)) for name, (x, y) in pairs.items()}


def movement_letter(working: Working, freedom: Freedom) -> Letter:
    return Letter("u" if freedom.axis == "x" else working.drop, freedom.joint)


@dataclass(frozen=True)
class Imposed:
    moves: Moves
    drifts: dict[Member, Quantity]
    extensions: dict[Member, Expr]
    bases: Moves = field(default_factory=dict)  # how far the bases of springs move


@dataclass(frozen=True, eq=False)
class Sway:
    """One way to sway, per unit movement of its prop to the right or downward."""

    number: str  # empty where there is only one
    prop: Freedom
    shape: Shape
    moves: Moves
    drifts: dict[Member, Expr]
    slides: bool  # all the joints that move go with the prop, like a floor
    paired: bool  # the prop's mirror image moves with it

    @property
    def letter(self) -> Letter:
        return Letter("Delta", self.number)

    @property
    def joints(self) -> list[str]:
        return list(dict.fromkeys(freedom.joint for freedom in self.shape))
