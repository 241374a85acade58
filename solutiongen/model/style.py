"""The conventions of a course."""

from __future__ import annotations

from dataclasses import dataclass

# The first value of each key is its default. `cycles` and `digits` take `auto` or a number.
CHOICES = {
    "end_moments": ("clockwise", "anticlockwise"),
    "bending": ("sagging", "hogging"),
    "draw_on": ("compression", "tension"),
    "stiffness": ("modified", "basic", "relative"),
    "pinned_ends": ("release", "propped"),
    "order": ("simultaneous", "joint-by-joint"),
    "factors": ("decimal", "fraction"),
    "symmetry": ("use", "ignore"),
    "detail": ("full", "brief", "answers"),
    "paper": ("a4", "letter"),
}
RANGES = {"cycles": range(1, 201), "digits": range(2, 13)}


@dataclass(frozen=True)
class Style:
    end_moments: str = "clockwise"
    bending: str = "sagging"
    draw_on: str = "compression"
    stiffness: str = "modified"
    pinned_ends: str = "release"
    order: str = "simultaneous"
    factors: str = "decimal"
    symmetry: str = "use"
    cycles: int | None = None  # None is `auto`
    digits: int | None = None
    detail: str = "full"
    paper: str = "a4"

    @property
    def clockwise(self) -> int:
        """The sign that a clockwise end moment or rotation carries."""
        return 1 if self.end_moments == "clockwise" else -1

    @property
    def sagging(self) -> int:
        """The sign that a sagging bending moment carries."""
        return 1 if self.bending == "sagging" else -1
