"""Whether the forces that superposition has found are symmetric, so that half of the rest may be copied."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.exact_values import exact_tension
from solutiongen.mechanics.symmetry import Mirror, loads_follow, mirror_of
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.model.values import ZERO, difference


def mirror_of_forces(working: Working, worked: Worked) -> Mirror | None:
    """Bars and stretch are judged by the forces that they leave in the members."""
    problem, exact, structure = working.problem, working.exact, working.structure
    if structure.is_straight or any(member.axial_ratio is not None for member in structure.members):
        return None
    mirror = mirror_of(replace(structure, bars=()))
    loads = [load for load in problem.loads if getattr(load, "member", None) not in structure.bars]
    if not (mirror and loads_follow(problem, mirror, loads)):
        return None
    for end, twin in mirror.ends.items():
        gaps = (
            difference(exact.end_moments[end], -exact.end_moments[twin]),
            worked.end_moments[end].value + worked.end_moments[twin].value,
            difference(exact_tension(exact, end) or ZERO, exact_tension(exact, twin) or ZERO),
        )
        if any(gaps):
            return None
    return mirror
