"""Free moments: what each member's loads would give on a simple span."""

from __future__ import annotations

from dataclasses import dataclass

from solutiongen.methods.fixed_end import load_effects
from solutiongen.methods.setting import Setting
from solutiongen.methods.walk import Walk
from solutiongen.model.structure import Member
from solutiongen.model.values import Value
from solutiongen.working.expression import NOTHING, Expr, Letter, signed
from solutiongen.working.steps import Note


@dataclass(frozen=True)
class FreeMoments:
    walk: Walk
    ordinates: list[tuple[int, Value, Expr]]  # stretch, distance, moment


def has_standard_free_moment(setting: Setting, member: Member) -> bool:
    effects = list(load_effects(setting, member))
    return len(effects) == 1 and effects[0].case.free is not None


def work_free_moments(setting: Setting, member: Member) -> FreeMoments:
    page, length = setting.page, setting.loading.lengths[member].value
    walk = Walk(setting, member, (NOTHING, NOTHING), None)
    if has_standard_free_moment(setting, member):
        effect = next(load_effects(setting, member))
        assert effect.case.free
        free = signed(page.sagging * effect.sign, effect.case.free(effect.quantities))
        peak = page.moment(Letter("M", "0"), free, lead=Note("free_moment"))
        at = length / 2 if effect.kind == "uniform" else effect.quantities.a.value
        walk.know(0, at, peak)
        return FreeMoments(walk, [(0, at, peak)])

    places = [(k, x) for k in walk.stretches for x in walk.breaks[k : k + 2]][1:-1]
    if not places and walk.loads:
        places = [(0, length / 2)]
    return FreeMoments(walk, [(k, x, walk.moment(k, x)) for k, x in places])
