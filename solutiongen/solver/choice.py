"""Which methods a problem gets."""

from __future__ import annotations

from solutiongen.mechanics.method import Method
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.methods import method_named, method_names


def methods_for(skeleton: Skeleton) -> list[Method]:
    """The one asked for, all that apply, or the first that applies."""
    problem = skeleton.problem
    applying = (method for method in map(method_named, method_names()) if not method.obstacle(skeleton))
    if problem.method is None:
        return [next(applying)]
    if problem.method == "all":
        return list(applying)
    asked = method_named(problem.method)
    if reason := asked.obstacle(skeleton):
        others = " or ".join(method.name for method in applying)
        raise problem.refusal("method", f"{asked.name} does not apply here: {reason}; use {others}")
    return [asked]
