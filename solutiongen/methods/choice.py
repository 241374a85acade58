"""Which methods apply to a problem, and which one it gets by default."""

from __future__ import annotations

from solutiongen.methods import three_moment
from solutiongen.methods.distribution.factors import has_plain_factors
from solutiongen.methods.skeleton import Skeleton
from solutiongen.model.problem import METHODS
from solutiongen.model.stability import redundants


def obstacle(skeleton: Skeleton, method: str) -> str | None:
    """Why the method does not apply, or None."""
    if method == "statics" and (degree := redundants(skeleton.problem)):
        return f"the structure is statically indeterminate to degree {degree}"
    if method == "moment-distribution" and skeleton.problem.alphabet and not has_plain_factors(skeleton):
        return "letters would stay in the distribution factors"
    return three_moment.obstacle(skeleton) if method == "three-moment" else None


def methods_for(skeleton: Skeleton) -> list[str]:
    """The methods to work: the one asked for, all that apply, or the first that applies."""
    problem = skeleton.problem
    asked = problem.method
    if asked in METHODS and not (reason := obstacle(skeleton, asked)):
        return [asked]
    applying = (method for method in METHODS if not obstacle(skeleton, method))
    if asked is None:
        return [next(applying)]
    if asked == "all":
        return list(applying)
    raise problem.refusal("method", f"{asked} does not apply here: {reason}; use {' or '.join(applying)}")
