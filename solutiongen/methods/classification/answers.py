"""A classification as answers."""

from __future__ import annotations

from collections.abc import Iterator

from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Working
from solutiongen.model.classification import classify
from solutiongen.model.values import ONE, ZERO
from solutiongen.working.expression import Letter, Number
from solutiongen.working.steps import Answer


def answers(working: Working, worked: Worked, figures: int) -> dict[str, Iterator[Answer]]:
    return {"classification": _verdict(classify(working.structure).degree)}


def _verdict(degree: int | None) -> Iterator[Answer]:
    if degree is None:
        no = Letter("no", value=ZERO)
        yield Answer(("stable",), no, no, sense="a mechanism", marked=no)
        return
    yes, number = Letter("yes", value=ONE), Number(degree)
    yield Answer(("stable",), yes, yes, marked=yes)
    yield Answer(
        ("degree",), number, number, sense="indeterminate" if degree else "determinate", marked=number
    )
