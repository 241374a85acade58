"""Which methods a problem gets."""

from __future__ import annotations

from dataclasses import replace

from solutiongen.mechanics.method import Method
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.methods import method_named, method_names, sole_specialist


def methods_for(skeleton: Skeleton) -> list[Method]:
    """The one asked for, all that apply, or the first that applies."""
    problem = skeleton.problem
    if specialist := sole_specialist(problem.asked):
        return [specialist]
    applying = (method for method in map(method_named, method_names()) if not method.obstacle(skeleton))
    if problem.method is None:
        if first := next(applying, None):
            if problem.redundants or (problem.structure.stretching and problem.find):
                first = next(
                    (m for m in (first, *applying) if m.called_for and m.called_for(skeleton)), first
                )
            return [first]
        raise problem.refusal(
            "find", "no one method finds all of this here; ask for less, or make it two problems"
        )
    if problem.method == "all":
        methods = list(applying)
        usual = [method for method in methods if not method.compared or method.compared(skeleton)]
        return usual or methods or methods_for(Skeleton(replace(problem, method=None)))
    asked = method_named(problem.method)
    if reason := asked.obstacle(skeleton):
        others = " or ".join(method.name for method in applying)
        mend = f"use {others}" if others else "ask for less, or make it two problems"
        raise problem.refusal("method", f"{asked.name} does not apply here: {reason}; {mend}")
    return [asked]
