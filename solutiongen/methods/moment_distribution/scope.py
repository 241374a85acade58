"""Where moment distribution applies, and how it uses symmetry."""

from __future__ import annotations

from solutiongen.mechanics.hung.finding import without_hung_parts
from solutiongen.mechanics.obstacles import stretch_obstacle
from solutiongen.mechanics.skeleton import Skeleton, halved
from solutiongen.methods.moment_distribution.factors import has_plain_factors


def obstacle(skeleton: Skeleton) -> str | None:
    if reason := stretch_obstacle(skeleton.structure):
        return reason
    if skeleton.problem.alphabet and not has_plain_factors(without_hung_parts(skeleton)):
        return "letters would stay in the distribution factors"
    return None


def simplified(whole: Skeleton) -> Skeleton:
    return halved(whole) or whole
