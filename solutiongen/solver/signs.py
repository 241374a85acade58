"""The note on signs, which speaks only of what its page has."""

from __future__ import annotations

from collections.abc import Sequence

from solutiongen.mechanics import topics
from solutiongen.model.problem import Problem
from solutiongen.working.expression import Letter
from solutiongen.working.illustrations import Diagram
from solutiongen.working.steps import Answers, Distribution, Equation, Figure, Heading, Note, Step, Table

_OF_BENDING = ("peaks", "contraflexure", "sections")


def sign_note(problem: Problem, steps: Sequence[Step], by_statics: bool) -> Note:
    structure = problem.structure
    rises = any(named.letter == "v" for named in problem.asked.named("movements"))
    if structure.is_truss:
        return topics.truss_convention(bar=structure.bars[0].name, rises=rises)
    rows = {
        topic: group for step in steps if isinstance(step, Answers) for topic, group in step.groups.items()
    }
    names = [step.name for step in steps if isinstance(step, Equation)]
    moments = {name.sub.partition(",")[0] for name in names if isinstance(name, Letter) and name.name == "M"}
    tables = [step for step in steps if isinstance(step, Distribution)]
    figures = [step.illustration for step in steps if isinstance(step, Figure)]
    drawn = any(isinstance(figure, Diagram) and figure.quantity == "moment" for figure in figures)
    # The systems of virtual work have diagrams of their own, whose captions give the side.
    captions = [step.caption.topic for step in steps if isinstance(step, Figure) and step.caption]
    in_systems = "moments_caption" in captions or any(
        isinstance(step, Table) and step.topic == "bending_work" for step in steps
    )
    bends = in_systems or (
        any(topic in rows for topic in _OF_BENDING)
        or (by_statics and "movements" in rows)
        or any(isinstance(step, Heading) and step.topic in ("bending", "deflections") for step in steps)
        or any(row.role == "bending" for table in tables for row in table.rows)
    )
    ends = {end.name: end for end in structure.ends}
    return topics.convention(
        beam=structure.is_beam,
        end=None if "AB" in ends else structure.ends[0],
        end_moments=bool(tables or "end_moments" in rows or moments & ends.keys()),
        clamped=any(support.resists("rotation") for support in structure.supports.values()),
        bending=drawn or bends,
        drawn=drawn,
        rises=rises,
        bars=bool(structure.bars),
    )
