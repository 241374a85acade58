"""Free moments: what each member's loads would give on a simple span."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.mechanics.analysis import Analysis
from solutiongen.mechanics.bending import topics
from solutiongen.mechanics.bending.internal_forces import InternalForces
from solutiongen.mechanics.fixed_end.moments import load_effects
from solutiongen.model.structure import Member
from solutiongen.model.values import Value
from solutiongen.working.expression import NOTHING, Expr, Letter, signed


@dataclass(frozen=True)
class FreeMoments:
    internal: InternalForces
    ordinates: list[tuple[int, Value, Expr]]  # stretch, distance, moment


def has_standard_free_moment(analysis: Analysis, member: Member) -> bool:
    effects = list(load_effects(analysis, member))
    return len(effects) == 1 and effects[0].case.free is not None


def work_free_moments(analysis: Analysis, member: Member) -> FreeMoments:
    working, length = analysis.working, analysis.loading.lengths[member].value
    internal = InternalForces(analysis, member, (NOTHING, NOTHING), None)
    if has_standard_free_moment(analysis, member):
        effect = next(load_effects(analysis, member))
        assert effect.case.free
        free = signed(working.sagging * effect.sign, effect.case.free(effect.quantities))
        peak = working.moment(Letter("M", "0"), free, lead=topics.free_moment())
        at = length / 2 if effect.kind == "uniform" else effect.quantities.a.value
        internal.know(0, at, peak)
        return FreeMoments(internal, [(0, at, peak)])

    places = [(k, x) for k in internal.stretches for x in internal.breaks[k : k + 2]][1:-1]
    if not places and internal.loads:
        places = [(0, length / 2)]
    return FreeMoments(internal, [(k, x, internal.moment(k, x)) for k, x in places])
