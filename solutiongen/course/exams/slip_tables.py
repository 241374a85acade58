"""The marker's table of the end moments that each usual slip leads to."""

from __future__ import annotations

from solutiongen.mechanics.working import end_moment
from solutiongen.model.structure import End
from solutiongen.rendering.latex.grids import Grid, Line
from solutiongen.rendering.templates import Latex, Templates, latex
from solutiongen.solver.solution import WorkedSolution
from solutiongen.working.steps import Note


def slip_tables(solution: WorkedSolution, templates: Templates) -> Latex:
    """Empty where no slip applies. Too many member ends for one table go on in another."""
    slips = solution.slips()
    if not slips:
        return Latex()

    def label(topic: str, **facts: object) -> str:
        return str(templates.render("course/slip.tex.j2", topic=topic, **facts)).strip()

    def slip_label(note: Note) -> str:
        """The method words its own slips, unless the user's `slip` template does."""
        own = label(note.topic.removeprefix("slip_"), **note.facts)
        return own or str(templates.words(note.topic, dict(note.facts)))

    right = {end: moment.printed for end, moment in solution.worked.end_moments.items()}
    rows = [(label("none"), right), *((slip_label(s.label), s.end_moments) for s in slips)]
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
