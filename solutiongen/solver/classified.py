"""A classification as answers."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.model.classification import classify
from solutiongen.model.problem import Problem
from solutiongen.model.values import ONE, ZERO
from solutiongen.working.expression import Letter, Number
from solutiongen.working.steps import Answer


def classification_answers(problem: Problem) -> Iterator[Answer]:
    if "classification" not in problem.asked:
        return
    degree = classify(problem.structure).degree
    if degree is None:
        no = Letter("no", value=ZERO)
        yield Answer(("stable",), no, no, sense="a mechanism", marked=no)
        return
    yes, number = Letter("yes", value=ONE), Number(degree)
    yield Answer(("stable",), yes, yes, marked=yes)
    yield Answer(
        ("degree",), number, number, sense="indeterminate" if degree else "determinate", marked=number
    )
