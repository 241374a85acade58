"""The rotations and movements of joints that the problem asks for by name."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.findings import has_found
from solutiongen.mechanics.sway.movements import times_ei
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.model.values import sample
from solutiongen.working.expression import Expr, Letter, quantities, signed
from solutiongen.working.rounding import significant
from solutiongen.working.steps import Equation, Note


def movements_wanted(analysis: Analysis, worked: Worked) -> list[Named]:
    """Those that the working has yet to find."""
    named = analysis.problem.asked.named("movements")
    return [movement for movement in named if not has_found(analysis.working, worked, movement)]


def needs_curvature(analysis: Analysis, worked: Worked) -> bool:
    """Whether one of them needs Mohr's theorems, and not only the sways that the method has found."""
    swaying = {joint.name for joint in analysis.skeleton.joints} if worked.sways is not None else ()
    wanted = movements_wanted(analysis, worked)
    if "largest deflection" in analysis.problem.asked:
        return True
    return any(named.letter == "theta" or named.joint not in swaying for named in wanted)


def work_from_sways(analysis: Analysis, worked: Worked) -> None:
    imposed, sways = worked.imposed, worked.sways
    assert imposed is not None
    assert sways is not None
    analysis.working.add(topics.named_movements_heading())
    for named in movements_wanted(analysis, worked):
        work_movement(analysis, worked, named, lambda f: times_ei(analysis, imposed, list(sways), f))


def work_movement(analysis: Analysis, worked: Worked, named: Named, find: Callable[[Freedom], Expr]) -> None:
    """`find` gives EI times a movement to the right or down. The answer is to the right or up."""
    freedom = Freedom(named.joint, named.component)
    sign = page_sign(freedom)
    size = find(freedom)
    bends = any(getattr(quantity.symbol, "name", "") == "EI*delta" for quantity in quantities(size))
    across = signed(sign, size) if bends and not analysis.structure.is_straight else None
    analysis.working.add(
        topics.named_movement(joint=named.joint, axis=freedom.axis, still=not size.value, across=across)
    )
    found = finish(analysis, Letter(named.letter, named.joint), signed(sign, size))
    worked.movements[freedom] = found if sign > 0 else -found


def finish(
    analysis: Analysis,
    name: Expr,
    size: Expr,
    angle: bool = False,
    times_ei: bool = True,
    lead: Note | None = None,
) -> Displacement:
    """The line that gives an answer, which is written even where EI stays a letter."""
    working = analysis.working
    find, keeps = analysis.displacement if times_ei else analysis.movement, working.keeps_short_results
    with working.aside():
        value = sample(find(name, size, angle).shown.value)
    # A rounded number over a round EI may come out even, and yet not be good to all those figures.
    working.keeps_short_results &= significant(value, working.digits + 1).value == value
    with working.aside() as lines:
        found = find(name, size, angle)
    working.keeps_short_results = keeps
    if not (lines and size.value):
        lines = [Equation(name, found.shown, found.shown, formula=False)]
    line = lines[-1]
    assert isinstance(line, Equation)
    line.lead = lead
    working.steps += lines
    return found
