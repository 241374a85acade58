"""The marker's table of the end moments that each usual slip leads to."""

from __future__ import annotations

from solutiongen.course.marking.numbers import numbers_of
from solutiongen.course.marking.slipped import telling_slips
from solutiongen.mechanics.slips.slip import Outcome, forces_of
from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import End
from solutiongen.rendering.latex.grids import Grid, Line
from solutiongen.rendering.templates import Latex, Templates, latex
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.expression import Expr
from solutiongen.working.steps import Note


def slip_tables(solution: WorkedSolution, templates: Templates) -> Latex:
    """Empty where no slip applies. Too many member ends for one table go on in another."""
    slips = telling_slips(solution, numbers_of(solution))
    if not slips or len(solution.worked.end_moments) < len(solution.problem.structure.ends):
        return Latex()

    def label(topic: str, **facts: object) -> str:
        return str(templates.render("course/slip.tex.j2", topic=topic, **facts)).strip()

    def slip_label(note: Note) -> str:
        """The method words its own slips, unless the user's `slip` template does."""
        own = label(note.topic.removeprefix("slip_"), **note.facts)
        return own or str(templates.words(note.topic, dict(note.facts)))

    working = solution.working

    def moments(outcome: Outcome) -> dict[End, Expr]:
        found = {end: outcome.named[f"M_{end.name}"] * working.clockwise for end in working.structure.ends}
        return {end: working.rounded(moment, working.moment_places) for end, moment in found.items()}

    rows = [(label("none"), moments(forces_of(working.exact)))]
    rows += [(slip_label(slip.label), moments(slip.outcome)) for slip, _ in slips]
    corner = label("corner", unit=solution.working.unit(1, 1))
    ends = [end for end in solution.problem.structure.ends if any(row[end].value for _, row in rows)]

    def grid(part: list[End]) -> Grid:
        head = Line([corner, *(str(latex(end_moment(end))) for end in part)])
        body = [Line([words, *(str(latex(row[end])) for end in part)]) for words, row in rows]
        return Grid("l" + "r" * len(part), [head], body, scale=0.92, padding=5.0)

    grids = []
    for count in range(1, len(ends) + 1):
        size = -(-len(ends) // count)
        grids = [grid(ends[start : start + size]) for start in range(0, len(ends), size)]
        if all(sum(part.widths()) <= part.room() for part in grids):
            break
    return Latex("\n".join(part.latex() for part in grids))
