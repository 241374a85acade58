"""The rotations and movements of joints that the problem asks for by name."""

from __future__ import annotations

from collections.abc import Callable

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.deflections import topics
from solutiongen.mechanics.findings import has_found
from solutiongen.mechanics.sway.equilibrium import times_ei
from solutiongen.mechanics.sway.shapes import page_sign
from solutiongen.mechanics.worked import Displacement, Worked
from solutiongen.mechanics.working import EI
from solutiongen.model.asked import Named
from solutiongen.model.kinematics import Freedom
from solutiongen.working.expression import NOTHING, Expr, Letter, signed
from solutiongen.working.steps import Equation


def movements_wanted(analysis: Analysis, worked: Worked) -> list[Named]:
    """Those that the working has yet to find."""
    named = analysis.problem.asked.named("movements")
    return [movement for movement in named if not has_found(analysis.working, worked, movement)]


def needs_curvature(analysis: Analysis, worked: Worked) -> bool:
    """Whether one of them needs Mohr's theorems, and not only the sways that the method has found."""
    swaying = {joint.name for joint in analysis.skeleton.joints} if worked.sways is not None else ()
    wanted = movements_wanted(analysis, worked)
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
    analysis.working.add(topics.named_movement(joint=named.joint, axis=freedom.axis, still=not size.value))
    found = finish(analysis, named, signed(sign, size))
    worked.movements[freedom] = found if sign > 0 else -found


def finish(analysis: Analysis, named: Named, size_times_ei: Expr) -> Displacement:
    working, name = analysis.working, Letter(named.letter, named.joint)
    with working.aside() as lines:
        found = analysis.displacement(name, size_times_ei, angle=named.letter == "theta")
    if not lines:
        expression = size_times_ei / EI if size_times_ei.value else NOTHING
        lines.append(Equation(name, expression, found.shown, formula=False))
    working.steps += lines
    return found
