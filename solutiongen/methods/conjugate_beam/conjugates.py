"""The support that stands in the conjugate beam for each of the real beam's."""

from __future__ import annotations

from typing import NamedTuple

from solutiongen.mechanics.deflections.supports import Supports


class ConjugateSupport(NamedTuple):
    joint: str
    outer: bool  # at an end of the beam
    deflection_held: bool
    slope_held: bool
    kinked: bool  # the real beam has a hinge here

    @property
    def ends_a_part(self) -> bool:
        return self.outer or self.deflection_held or self.slope_held

    @property
    def has_hinge(self) -> bool:
        return self.deflection_held and not (self.outer or self.slope_held)

    @property
    def kind(self) -> str:
        """A support; or `slide`, which passes no shear, or `gap`, which passes nothing."""
        if self.outer:
            return (("fixed", "guided"), ("pin", "free"))[self.deflection_held][self.slope_held]
        if self.kinked:
            return "roller"
        return ("gap" if self.deflection_held else "slide") if self.slope_held else "free"


def conjugates(supports: Supports) -> list[ConjugateSupport]:
    """From left to right, without the joints at which both beams simply run on."""
    found = []
    for joint in supports.beam.joints:
        ends = supports.structure.ends_at[joint]
        outer = len(ends) == 1
        held = joint in supports.holding_deflection, joint in supports.holding_slope
        kinked = not outer and any(end.hinged for end in ends)
        if outer or kinked or any(held):
            found.append(ConjugateSupport(joint, outer, *held, kinked))
    return found
