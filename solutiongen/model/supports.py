"""Supports, and the directions in which they hold a joint."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from solutiongen.model.caching import cached_property
from solutiongen.model.values import ONE, ZERO, Value, cos_sin, difference

# What each kind of support holds rigidly.
HOLDS = {
    "fixed": ("x", "y", "rotation"),
    "pin": ("x", "y"),
    "roller": ("y",),
    "side-roller": ("x",),
    "guided": ("x", "rotation"),
    "free": (),
}
_LETTERS = {"x": "H", "y": "R", "normal": "N", "rotation": "M"}


class Restraint(NamedTuple):
    """One reaction of a support. It is positive along the unit vector (x, y), or else clockwise."""

    name: str  # x, y, normal (to a sloping roller's surface) or rotation
    x: Value = ZERO
    y: Value = ZERO
    stiffness: Value | None = None  # None where it is rigid

    @property
    def letter(self) -> str:
        return _LETTERS[self.name]

    @property
    def component(self) -> str:
        """As reactions are named: the one against rotation is a `moment`."""
        return "moment" if self.name == "rotation" else self.name

    @property
    def rigid(self) -> bool:
        return self.stiffness is None

    @property
    def shares(self) -> dict[str, Value]:
        """Its parts along `x` and `y`, without those that are zero."""
        x, y = self.x, self.y
        return {"x": x, "y": y} if x and y else {"x": x} if x else {"y": y} if y else {}

    def along(self, x: Value, y: Value) -> Value:
        return difference(x * self.x, -y * self.y)


@dataclass(frozen=True)
class Support:
    kind: str = "free"  # a key of HOLDS
    spring: Value = ZERO  # vertical
    rotational_spring: Value = ZERO
    side_spring: Value = ZERO
    angle: Value = ZERO  # the slope of a roller's surface, in degrees anticlockwise, between -90 and 90

    def holds(self, component: str) -> bool:
        """Whether `x`, `y` or `rotation` is held rigidly. A sloping roller moves along both axes."""
        return component in HOLDS[self.kind] and not self.angle

    def spring_along(self, component: str) -> Value:
        """The stiffness of the spring against `x`, `y` or `rotation`; zero where there is none."""
        return {"x": self.side_spring, "y": self.spring, "rotation": self.rotational_spring}[component]

    def resists(self, component: str) -> bool:
        """Whether the reaction has such a component."""
        return component in self.resisted

    @cached_property
    def resisted(self) -> frozenset[str]:
        held = (part for part in ("x", "y", "rotation") if self.holds(part) or self.spring_along(part))
        return frozenset([*held, *("xy" if self.angle else "")])

    @cached_property
    def restraints(self) -> tuple[Restraint, ...]:
        """One for each unknown reaction, rigid or sprung."""
        found = []
        if self.angle:
            cos, sin = cos_sin(self.angle)
            found.append(Restraint("normal", -sin, cos))
        for name, x, y in (("x", ONE, ZERO), ("y", ZERO, ONE), ("rotation", ZERO, ZERO)):
            if self.holds(name) or self.spring_along(name):
                found.append(Restraint(name, x, y, self.spring_along(name) or None))
        return tuple(found)


PLAIN = {kind: Support(kind) for kind in HOLDS}  # shared, so that each works out its restraints once
