"""The end moments that students' usual slips lead to, found by distributing with each slip made."""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any

from solutiongen.methods.agreement import TOLERANCE
from solutiongen.methods.choice import obstacle
from solutiongen.methods.distribution.factors import work_factors
from solutiongen.methods.distribution.method import MomentDistribution
from solutiongen.methods.page import Page, Scales
from solutiongen.methods.setting import Setting
from solutiongen.methods.skeleton import Skeleton
from solutiongen.methods.solver import WorkedSolution
from solutiongen.model.structure import End
from solutiongen.model.values import ZERO, sample
from solutiongen.working.expression import Expr
from solutiongen.working.simultaneous import TooFewDigitsError


@dataclass(frozen=True)
class Slip:
    """`topic` is stiffness, carry_over, sign (its facts name the `end`) or sway."""

    topic: str
    end_moments: dict[End, Expr]  # in the sign of the course
    facts: dict[str, Any] = field(default_factory=dict)


def slips_of(solution: WorkedSolution) -> list[Slip]:
    """Only the slips that can be made on this problem and that change its answer."""
    right = _distribution(solution)
    if right is None:
        return []
    page = right.page
    tolerance = TOLERANCE / 2 * Scales.of(page.exact).moment
    slips = []
    for topic, make in _SLIPS.items():
        wrong = copy(right)
        with page.aside():
            if (facts := make(wrong)) is None:
                continue
            try:
                moments = wrong.end_moments(solution.worked.cycles or None).end_moments
            except TooFewDigitsError:
                continue
        true = solution.worked.end_moments
        if any(abs(sample(moments[end].value - true[end].value)) > tolerance for end in true):
            slips.append(Slip(topic, {end: moments[end].printed for end in page.structure.ends}, facts))
    return slips


def _distribution(solution: WorkedSolution) -> MomentDistribution | None:
    """A wrong fixed-end moment or a forgotten sway gives the same answer by any method, so one serves."""
    if solution.method == "statics":
        return None
    if isinstance(solution.worker, MomentDistribution) and not solution.worker.setting.skeleton.mirror:
        return solution.worker
    skeleton, exact = Skeleton(solution.problem), solution.page.exact
    if obstacle(skeleton, "moment-distribution"):
        return None
    return MomentDistribution(Setting(Page(exact, Scales.of(exact), solution.page.digits), skeleton))


def _full_stiffness(method: MomentDistribution) -> dict[str, Any] | None:
    """4EI/L toward a pinned end that is nevertheless left released."""
    shortened = [column for column in method.columns if column.far == "pinned"]
    if not any(not column.node.held and not column.node.pinned for column in shortened):
        return None
    method.columns = [replace(c, far="fixed") if c in shortened else replace(c) for c in method.columns]
    work_factors(method.setting, method.columns)
    return {}


def _no_carry_over(method: MomentDistribution) -> dict[str, Any] | None:
    method.columns = [replace(column, target=None) for column in method.columns]
    return {}


def _wrong_sign(method: MomentDistribution) -> dict[str, Any] | None:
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
    return {"end": method.columns[place].name}


def _no_sway(method: MomentDistribution) -> dict[str, Any] | None:
    swayed, method.cases = bool(method.cases), []
    return {} if swayed else None


_SLIPS = {"stiffness": _full_stiffness, "carry_over": _no_carry_over, "sign": _wrong_sign, "sway": _no_sway}
