"""The end moments that students' usual slips lead to, found by distributing with each slip made."""

from __future__ import annotations

from copy import copy
from dataclasses import replace

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.method import Procedure, Slip
from solutiongen.mechanics.skeleton import Skeleton
from solutiongen.mechanics.worked import Worked
from solutiongen.mechanics.working import Scales, Working
from solutiongen.methods.moment_distribution import topics
from solutiongen.methods.moment_distribution.factors import work_factors
from solutiongen.methods.moment_distribution.procedure import MomentDistribution
from solutiongen.methods.moment_distribution.scope import obstacle
from solutiongen.model.values import ZERO, Rational, sample
from solutiongen.working.equations.simultaneous import TooFewDigitsError
from solutiongen.working.steps import Note

_NOTICEABLE = Rational(1, 1000)  # of the largest end moment


def slips(procedure: Procedure, worked: Worked) -> list[Slip]:
    """Only the slips that can be made on this problem and that change its answer."""
    right = _distribution(procedure)
    if right is None:
        return []
    working, true = right.working, worked.end_moments
    tolerance = _NOTICEABLE * Scales.of(working.exact).moment
    found = []
    for make in (_full_stiffness, _no_carry_over, _wrong_sign, _no_sway):
        wrong = copy(right)
        with working.aside():
            if (label := make(wrong)) is None:
                continue
            try:
                moments = wrong.end_moments(worked.cycles or None).end_moments | wrong.hung.moments
            except TooFewDigitsError:
                continue
        if any(abs(sample(moments[end].value - true[end].value)) > tolerance for end in true):
            found.append(Slip(label, {end: moments[end].printed for end in working.structure.ends}))
    return found


def _distribution(procedure: Procedure) -> MomentDistribution | None:
    """A wrong fixed-end moment or a forgotten sway gives the same answer by any method, so one serves."""
    if isinstance(procedure, MomentDistribution) and not (
        procedure.skeleton.mirror or procedure.halves.are_used
    ):
        return procedure
    skeleton, exact = Skeleton(procedure.analysis.problem), procedure.working.exact
    if obstacle(skeleton):
        return None
    analysis = Analysis(Working(exact, Scales.of(exact), procedure.working.digits), skeleton)
    return MomentDistribution(analysis, by_halves=False)


def _full_stiffness(method: MomentDistribution) -> Note | None:
    """4EI/L toward a pinned end that is nevertheless left released."""
    shortened = [column for column in method.columns if column.far == "pinned"]
    if not any(not column.node.held and not column.node.pinned for column in shortened):
        return None
    method.columns = [replace(c, far="fixed") if c in shortened else replace(c) for c in method.columns]
    work_factors(method.analysis, method.columns)
    return topics.slip_stiffness()


def _no_carry_over(method: MomentDistribution) -> Note | None:
    method.columns = [replace(column, target=None) for column in method.columns]
    return topics.slip_carry_over()


def _wrong_sign(method: MomentDistribution) -> Note | None:
    """The largest fixed-end moment reversed, at a joint that turns if there is one."""
    entries = [
        (not column.node.held and not column.node.pinned, abs(sample(sum(parts, ZERO))), place, cause)
        for cause, row in method.held.rows.items()
        for place, parts in row.items()
        if (column := method.columns[place]).far
    ]
    if not entries:
        return None
    *_, place, cause = max(entries)
    row = method.held.rows[cause]
    method.held = replace(
        method.held, rows={**method.held.rows, cause: {**row, place: [-p for p in row[place]]}}
    )
    return topics.slip_sign(end=method.columns[place].name)


def _no_sway(method: MomentDistribution) -> Note | None:
    swayed, method.cases = bool(method.cases), []
    return topics.slip_sway() if swayed else None
